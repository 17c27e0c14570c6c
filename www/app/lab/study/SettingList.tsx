import { useId } from "preact/hooks";
import { phrase } from "../../language/localized";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Icon } from "../../ui/Icon";
import { Line } from "./Line";
import { isCarriedOver, type Question, settingsFor } from "./questions";
import { strings } from "./strings";
import { mostSettings, type Study } from "./study";
import { type Curve, trialsOf } from "./trials";

function State({ curve: { setting, summary } }: { curve: Curve }) {
  const t = useStrings(strings);
  if (setting) return <span class="muted">{`${summary?.results.length ?? 0}/${setting.runs}`}</span>;
  return (
    <span class="badge tone-danger">
      <Icon name="alert" />
      {t.faulty}
    </span>
  );
}

function pose(study: Study, question: Question) {
  const [before, { messages }] = [study.drafts.peek(), study.lab.store];
  const inHand = before.find(({ values }) => values.strategy !== "hybrid");
  study.replace(settingsFor(question, inHand?.values ?? {}));
  if (before.length === 1 && before.every(isCarriedOver)) return;
  const restore = () => {
    study.replace(before);
    messages.dismiss("lab");
  };
  const action = { label: phrase(strings, (t) => t.restore), run: restore };
  messages.show({ topic: "lab", tone: "info", title: phrase(strings, (t) => t.replaced), action });
}

export function SettingList() {
  const t = useStrings(strings);
  const { study, curves } = useStore().part(trialsOf);
  const group = useId();
  const count = curves.value.length;
  return (
    <>
      <details class="lab-family">
        <summary>{t.ask}</summary>
        <div class="lab-questions">
          {(Object.keys(t.questions) as Question[]).map((question) => (
            <Button key={question} kind="quiet" icon="next" onClick={() => pose(study, question)}>
              {t.questions[question]}
            </Button>
          ))}
        </div>
      </details>
      <div class="row">
        <h2>{t.settings}</h2>
        <span class="row push">
          <Button icon="plus" hint={t.addHint} disabled={count >= mostSettings} onClick={() => study.copySelected()}>
            {t.add}
          </Button>
          <Button icon="trash" label={t.remove} disabled={count <= 1} onClick={() => study.removeSelected()} />
        </span>
      </div>
      <fieldset class="lab-settings" aria-label={t.settings}>
        {curves.value.map((curve) => (
          <label key={curve.nth}>
            <input
              type="radio"
              name={group}
              checked={curve.nth === study.selected.value}
              onChange={() => {
                study.selected.value = curve.nth;
              }}
            />
            <Line nth={curve.nth} />
            <b>{curve.letter}</b>
            <span>{curve.label}</span>
            <State curve={curve} />
          </label>
        ))}
      </fieldset>
    </>
  );
}

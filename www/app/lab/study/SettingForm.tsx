import type { ComponentChildren } from "preact";
import { say } from "../../language/localized";
import { useStore, useStrings } from "../../store/context";
import { Entry } from "../Entry";
import { displayKeys } from "./display";
import { FitnessLines } from "./FitnessLines";
import { choicesOf, fieldStrings } from "./fieldStrings";
import { type Key, keysFrom, pathOf, valueIn } from "./fields";
import { strings } from "./strings";
import { type Checked, studyOf } from "./study";

function Family({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <details class="lab-family" open>
      <summary>{title}</summary>
      <div class="lab-entries">{children}</div>
    </details>
  );
}

function Entries({ keys, draft }: { keys: readonly Key[]; draft: Checked }) {
  const t = useStrings(fieldStrings);
  const study = useStore().part(studyOf);
  const read = keys.filter((key) => valueIn(draft.usual, key) !== undefined);
  return read.map((key) => (
    <Entry
      key={key}
      words={t.fields[key]}
      value={draft.values[key]}
      usual={`${valueIn(draft.setting ?? draft.usual, key)}`}
      choices={choicesOf(key, t)}
      error={draft.errors.find(({ place }) => place.path === pathOf(key))}
      onChange={(value) => study.set(key, value)}
    />
  ));
}

function DisplayEntries() {
  const [t, { faults }] = [useStrings(fieldStrings), useStrings(strings)];
  const { display, displayValues } = useStore().part(studyOf);
  return displayKeys.map((key) => {
    const fault = display.value.faults[key];
    return (
      <Entry
        key={key}
        words={t.fields[key]}
        value={displayValues.value[key]}
        usual={t.automatic}
        error={fault && { message: faults[fault], remedy: "" }}
        onChange={(value) => {
          displayValues.value = { ...displayValues.peek(), [key]: value };
        }}
      />
    );
  });
}

/** The selected setting, in the paper's three families of parameters. */
export function SettingForm() {
  const t = useStrings(fieldStrings);
  const store = useStore();
  const study = store.part(studyOf);
  const draft = study.settings.value[study.selected.value];
  if (!draft) return null;
  return (
    <>
      <Entry
        words={t.name(draft.letter)}
        value={say(draft.name ?? "", store.lang.value)}
        usual={draft.label}
        isText
        onChange={(name) => study.rename(name)}
      />
      <Family title={t.basic}>
        <Entries keys={keysFrom("strategy", "seed")} draft={draft} />
      </Family>
      <Family title={t.dynamic}>
        <Entries keys={keysFrom("dayWeight", "lastMutationFitness")} draft={draft} />
        {draft.setting?.strategy === "classic" && <FitnessLines setting={draft.setting} />}
        <Entries keys={keysFrom("maxFitness", "minFitness")} draft={draft} />
      </Family>
      <Family title={t.display}>
        <Entries keys={["sampleEvery"]} draft={draft} />
        <DisplayEntries />
      </Family>
    </>
  );
}

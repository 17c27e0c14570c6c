import type { Problem } from "../../lib/types";
import { say } from "../language/localized";
import { nameOf } from "../model/catalog";
import type { Offer } from "../model/offer";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Icon } from "../ui/Icon";
import { describeTime } from "../week/describe";
import { Legend } from "../week/Legend";
import { createAdjuster } from "./adjuster";
import { createGestures } from "./gestures";
import { strings } from "./strings";
import { describeOffer, looks } from "./words";

function VerdictLegend() {
  const t = useStrings(strings);
  return (
    <ul class="legend" aria-label={t.week.legend}>
      {(["free", "swap", "bump", "barred"] as const).map((verdict) => (
        <li key={verdict} class={`tone-${looks[verdict].tone}`}>
          <Icon name={looks[verdict].icon} />
          {t.verdicts[verdict]}
        </li>
      ))}
      <li>{`◎ ${t.week.wished}`}</li>
    </ul>
  );
}

/** Each hands the keyboard to the week, since it is gone once pressed. */
function Buttons({ offer }: { offer: Offer | undefined }) {
  const store = useStore();
  const t = useStrings(strings);
  const adjuster = store.part(createAdjuster);
  const thenFocusGrid = (action: () => void) => () => {
    action();
    adjuster.focusGrid();
  };
  if (!adjuster.carrying.value) return <Button onClick={thenFocusGrid(() => adjuster.pickUp())}>{t.move}</Button>;
  if (store.part(createGestures).dragging.value) return null;
  return (
    <>
      {!!offer?.moves.length && (
        <Button kind="primary" onClick={thenFocusGrid(() => adjuster.accept(offer))}>
          {t.moveHere}
        </Button>
      )}
      <Button onClick={thenFocusGrid(() => adjuster.putDown())}>{t.cancel}</Button>
    </>
  );
}

/** Says what the slot aimed at would do, or else what has just been done, or else what can be. */
export function Foot({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const adjuster = store.part(createAdjuster);
  const [selected, now, report] = [adjuster.selected.value, adjuster.situation.value, adjuster.report.value];
  const aimed = selected && adjuster.offerAt(adjuster.aim.value);
  const offer = aimed?.verdict === "here" ? undefined : aimed;
  const carried = adjuster.carrying.value ? selected : undefined;
  const locked = selected?.meeting?.pinned ? t.hintPinned : selected?.meeting?.frozen ? t.hintFrozen : undefined;
  const hint =
    locked ?? (carried ? t.hintCarrying(nameOf(problem, "courses", carried.course.id)) : selected && t.hintChosen);
  return (
    <div class="adjust-foot">
      <div>
        {offer && now && (
          <p class={`adjust-aimed tone-${looks[offer.verdict].tone}`}>
            <Icon name={looks[offer.verdict].icon} />
            <strong>{describeTime(problem, adjuster.timeOf(offer), t.week)}</strong>
            {describeOffer(problem, now.timetable, offer, t)}
          </p>
        )}
        <p role="status" class={offer ? "unseen" : undefined}>
          {report && !carried
            ? say(report, store.lang.value)
            : (hint ?? (store.timetable.value ? t.hint : t.hintEmpty))}
        </p>
        {!offer && (selected && !locked ? <VerdictLegend /> : <Legend />)}
      </div>
      {selected && <Buttons offer={offer} />}
    </div>
  );
}

import { percent } from "../language/format";
import { useStore, useStrings } from "../store/context";
import { grantedStrings, totalOf } from "./granted";
import { outlookOf, roundedUp } from "./outlook";
import { ScoreChart } from "./ScoreChart";
import { shownResult } from "./shown";
import { strings } from "./strings";

export function Score() {
  const store = useStore();
  const t = useStrings(strings);
  const granted = useStrings(grantedStrings);
  const { runner } = store;
  const result = store.part(shownResult).value;
  const finished = runner.active.value ? undefined : store.doc.value.result;
  const trace = runner.active.value ? runner.live.value.trace : finished && runner.traces.get(finished);
  // A high score beside a partial timetable would suggest that it can be used.
  const score = result?.unplaced.length === 0 ? percent(result.score, 2) : "–";
  const bound = runner.active.value ? trace?.bounds.at(-1) : finished?.bound;
  const outlook = result?.status === "solved" ? outlookOf(result.score, bound) : undefined;
  return (
    <div class="solve-score">
      {!!result?.wishCounts?.length && <strong>{granted.long(totalOf(result.wishCounts))}</strong>}
      {!store.problem.value?.teachers?.length && !!result?.penalty && result.unplaced.length === 0 && (
        <strong>{t.penalty(Math.round(result.penalty))}</strong>
      )}
      <div class="row">
        <h2>{t.score}</h2>
        <output aria-live="off" aria-label={t.score} title={t.scoreHint}>
          {score}
        </output>
      </div>
      {outlook && <p class="solve-outlook">{t.outlook[outlook](percent(roundedUp(bound ?? 1), 2), score)}</p>}
      {trace && trace.seconds.length > 1 ? (
        <ScoreChart trace={trace} showsBound={!!outlook} />
      ) : (
        <p class="solve-chart muted">{t.scoreHint}</p>
      )}
    </div>
  );
}

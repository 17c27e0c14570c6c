import { useEffect, useState } from "preact/hooks";
import type { Evaluation, Problem, Result, TeacherSatisfaction } from "../../../lib/types";
import { percent } from "../../language/format";
import { phrase } from "../../language/localized";
import { nameOf } from "../../model/catalog";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { createAdjuster } from "../adjuster";
import { strings } from "../strings";
import { countMoved, fairnessOf, tryFairness, withFairness } from "./trial";

const worstOffShown = 8;
/** A run begins once the slider has rested this long. */
const restMilliseconds = 250;

type Teachers = readonly TeacherSatisfaction[];

/** The mean of the lowest share of the satisfactions, which is at least the lowest one. */
function meanOfLowest(teachers: Teachers, share: number): number {
  const values = teachers.map(({ satisfaction }) => satisfaction).sort((a, b) => a - b);
  const lowest = values.slice(0, Math.max(1, Math.round(values.length * share)));
  return lowest.reduce((sum, value) => sum + value, 0) / lowest.length;
}

function Effect({ problem, before, after }: { problem: Problem; before: Teachers; after: Teachers | undefined }) {
  const store = useStore();
  const t = useStrings(strings).fairness;
  const later = new Map(after?.map(({ id, satisfaction }) => [id, satisfaction]));
  const lowerOf = ({ id, satisfaction }: TeacherSatisfaction) => Math.min(satisfaction, later.get(id) ?? 1);
  const cells = (now: number, then: number | undefined) => {
    const [from, to] = [percent(now, 1), then === undefined ? "–" : percent(then, 1)];
    const trend = then === undefined || from === to ? undefined : then > now ? "good" : "danger";
    return (
      <>
        <td>{from}</td>
        <td>{trend ? <b class={`tone-${trend}`}>{`${trend === "good" ? "▲" : "▼"} ${to}`}</b> : to}</td>
      </>
    );
  };
  const heading = (title: string) => (
    <tr>
      {[title, t.now, t.after].map((words) => (
        <th key={words} scope="col">
          {words}
        </th>
      ))}
    </tr>
  );
  const summaries = [
    [t.lowest, 0],
    [t.tenth, 0.1],
    [t.average, 1],
  ] as const;
  return (
    <>
      <table class="adjust-effect">
        <thead>{heading(t.satisfaction)}</thead>
        <tbody>
          {summaries.map(([label, share]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {cells(meanOfLowest(before, share), after && meanOfLowest(after, share))}
            </tr>
          ))}
        </tbody>
      </table>
      <table class="adjust-effect">
        <thead>{heading(t.worstOff)}</thead>
        <tbody>
          {before
            .toSorted((a, b) => lowerOf(a) - lowerOf(b))
            .slice(0, worstOffShown)
            .map(({ id, satisfaction }) => (
              <tr key={id}>
                <th scope="row">
                  <button type="button" class="adjust-link" onClick={() => store.showWeek("teachers", id)}>
                    {nameOf(problem, "teachers", id)}
                  </button>
                </th>
                {cells(satisfaction, later.get(id))}
              </tr>
            ))}
        </tbody>
      </table>
    </>
  );
}

/** Tries another fairness on the side, and shows what it would do for the worst-off teachers. */
export function Fairness({ problem, evaluation }: { problem: Problem; evaluation: Evaluation }) {
  const store = useStore();
  const t = useStrings(strings).fairness;
  const now = store.part(createAdjuster).situation.value;
  // A trial belongs to the work as it was when the slider moved.
  const [latest, setTrial] = useState<{ about: unknown; fairness: number; result?: Result }>();
  const trial = latest?.about === now ? latest : undefined;
  const fairness = trial?.fairness ?? fairnessOf(problem);

  useEffect(() => {
    if (!trial || trial.result) return;
    const abort = new AbortController();
    const timer = setTimeout(async () => {
      try {
        const result = await tryFairness(store, problem, trial.fairness, abort.signal);
        if (!abort.signal.aborted) setTrial({ ...trial, result });
      } catch (error) {
        if (abort.signal.aborted) return;
        setTrial(undefined);
        store.messages.fail(
          "adjust",
          phrase(strings, (t) => t.fairness.failed),
          error,
        );
      }
    }, restMilliseconds);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [store, problem, trial]);

  const result = trial?.result;
  const apply = () => {
    const label = phrase(strings, (t) => t.fairness.step(percent(fairness)));
    if (result)
      store.edit(label, { problem: withFairness(problem, fairness), timetable: { placements: result.placements } });
    store.part(createAdjuster).focusGrid();
  };
  const status = result && now ? t.moves(...countMoved(now.timetable, result)) : trial && t.searching;
  return (
    <div class="adjust-fairness adjust-scroll">
      <Field label={`${t.label} ${percent(fairness)}`} hint={evaluation.feasible ? t.hint : t.needsWhole}>
        {(control) => (
          <>
            <input
              {...control}
              class=""
              type="range"
              min={0}
              max={100}
              step={5}
              value={fairness * 100}
              disabled={!evaluation.feasible}
              onInput={(event) => setTrial({ about: now, fairness: event.currentTarget.valueAsNumber / 100 })}
            />
            <div class="adjust-ends">
              <span>{t.low}</span>
              <span>{t.high}</span>
            </div>
          </>
        )}
      </Field>
      <div class="adjust-trial">
        <p role="status">{status}</p>
        {result && (
          <Button kind="primary" onClick={apply}>
            {t.apply}
          </Button>
        )}
      </div>
      {evaluation.teachers.length > 0 && (
        <Effect problem={problem} before={evaluation.teachers} after={result?.teachers} />
      )}
    </div>
  );
}

import { useEffect, useState } from "preact/hooks";
import type { Evaluation, Problem, Result } from "../../../lib/types";
import { percent } from "../../language/format";
import { phrase } from "../../language/localized";
import { nameOf } from "../../model/catalog";
import { timetableOf } from "../../model/timetable";
import { type CountedTeacher, countedTeachers, grantedStrings, hasFigure, totalOf } from "../../solve/granted";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { createAdjuster } from "../adjuster";
import { strings } from "../strings";
import { countMoved, fairnessOf, tryFairness, withFairness } from "./trial";

const worstOffShown = 8;
/** A run begins once the slider has rested this long. */
const restMilliseconds = 250;

type Teachers = readonly CountedTeacher[];

/** The mean of the lowest share of the satisfactions, which is at least the lowest one. */
function meanOfLowest(teachers: Teachers, share: number): number {
  const values = teachers.map(({ satisfaction }) => satisfaction).sort((a, b) => a - b);
  const lowest = values.slice(0, Math.max(1, Math.round(values.length * share)));
  return lowest.reduce((sum, value) => sum + value, 0) / lowest.length;
}

function Effect({ problem, before, after }: { problem: Problem; before: Teachers; after: Teachers | undefined }) {
  const store = useStore();
  const t = useStrings(strings).fairness;
  const granted = useStrings(grantedStrings);
  const later = new Map(after?.map((teacher) => [teacher.id, teacher]));
  const lowerOf = ({ id, satisfaction }: CountedTeacher) => Math.min(satisfaction, later.get(id)?.satisfaction ?? 1);
  const cells = (now: number, then: number | undefined, counts: readonly string[] = []) => {
    const led = (share: string, nth: number) => (counts[nth] ? `${counts[nth]} (${share})` : share);
    const [from, to] = [percent(now, 1), then === undefined ? "–" : percent(then, 1)];
    const trend = then === undefined || from === to ? undefined : then > now ? "good" : "danger";
    return (
      <>
        <td>{led(from, 0)}</td>
        <td>{trend ? <b class={`tone-${trend}`}>{`${trend === "good" ? "▲" : "▼"} ${led(to, 1)}`}</b> : led(to, 1)}</td>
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
          <tr>
            <th scope="row">{granted.heading}</th>
            <td>{granted.short(totalOf(before))}</td>
            <td>{after ? granted.short(totalOf(after)) : "–"}</td>
          </tr>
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
            .filter(hasFigure)
            .toSorted((a, b) => lowerOf(a) - lowerOf(b))
            .slice(0, worstOffShown)
            .map(({ id, satisfaction, ...counts }) => (
              <tr key={id}>
                <th scope="row">
                  <button type="button" class="adjust-link" onClick={() => store.showWeek("teachers", id)}>
                    {nameOf(problem, "teachers", id)}
                  </button>
                </th>
                {cells(
                  satisfaction,
                  later.get(id)?.satisfaction,
                  [counts, later.get(id)].flatMap((each) => (each ? granted.short(each) : [])),
                )}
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
    if (result) store.edit(label, { problem: withFairness(problem, fairness), timetable: timetableOf(result) });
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
        <Effect problem={problem} before={countedTeachers(evaluation)} after={result && countedTeachers(result)} />
      )}
    </div>
  );
}

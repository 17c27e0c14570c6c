import { useEffect, useState } from "preact/hooks";
import type { Evaluation, Lang, Problem, Timetable } from "../../lib/types";
import { count, percent } from "../language/format";
import { phrase } from "../language/localized";
import { nameOf } from "../model/catalog";
import { unplacedOf } from "../model/meetings";
import { countedTeachers, grantedStrings, hasFigure, totalOf } from "../solve/granted";
import { ask } from "../store/background";
import { useStore, useStrings } from "../store/context";
import { Paged } from "../ui/Paged";
import type { Edition } from "./moves";
import { strings } from "./strings";

/** For `store.part`. A campus takes several frames to judge. */
const evaluations = () => new WeakMap<Timetable, WeakMap<Problem, Evaluation>>();

/** Each timetable is judged once, by its own data, after the screen has been drawn. */
function useEvaluation({ problem, timetable }: Edition): Evaluation | undefined {
  const store = useStore();
  const known = store.part(evaluations);
  const lookUp = () => known.get(timetable)?.get(problem);
  const [, redraw] = useState<Evaluation>();
  const ready = store.engineLoaded.value;
  useEffect(() => {
    if (!ready) return;
    // A task of its own, so that a click can be answered between the two.
    const timer = setTimeout(async () => {
      try {
        const evaluation = lookUp() ?? (await ask<Evaluation>("evaluate", [problem, timetable], store.lang.peek()));
        known.set(timetable, (known.get(timetable) ?? new WeakMap()).set(problem, evaluation));
        redraw(evaluation);
      } catch (error) {
        const title = phrase(strings, (t) => t.notCompared);
        store.messages.fail("moves", title, error);
      }
    });
    return () => clearTimeout(timer);
  }, [store, problem, timetable, ready]);
  return lookUp();
}

function figuresOf({ problem, timetable }: Edition, evaluation: Evaluation, lang: Lang) {
  const [{ score, violations }, teachers] = [evaluation, countedTeachers(evaluation)];
  const unplaced = unplacedOf(problem, timetable).reduce((sum, { meetings }) => sum + meetings, 0);
  const { short } = grantedStrings[lang];
  const [worst] = teachers.filter(hasFigure).sort((a, b) => a.satisfaction - b.satisfaction);
  const broken = violations.filter(({ hard, code }) => hard && !(unplaced > 0 && code === "meeting-count"));
  return {
    granted: short(totalOf(teachers)),
    // A timetable with meetings left out scores on another scale.
    score: unplaced > 0 ? "–" : percent(score, 2),
    lowest: worst ? `${short(worst)} (${percent(worst.satisfaction)})` : "–",
    unplaced: count(unplaced),
    broken: count(broken.length),
    unmet: count(violations.filter(({ hard }) => !hard).length),
  };
}

interface Props {
  before: Edition & { name: string };
  after: Edition & { name: string };
}

/** Two timetables' figures side by side, and each teacher who gains or loses, the worst loss first. */
export function Figures({ before, after }: Props) {
  const t = useStrings(strings);
  const [old, now] = [useEvaluation(before), useEvaluation(after)];
  const lang = useStore().lang.value;
  const granted = grantedStrings[lang];
  const columns = [old && figuresOf(before, old, lang), now && figuresOf(after, now, lang)];
  const was = new Map(old && countedTeachers(old).map((teacher) => [teacher.id, teacher]));
  const shifts = (now ? countedTeachers(now) : [])
    .map((is) => ({ is, was: was.get(is.id) ?? is }))
    .map(({ was, is }) => ({ was, is, from: was.satisfaction, to: is.satisfaction }))
    .filter(({ from, to }) => percent(from) !== percent(to))
    .sort((a, b) => a.to - a.from - (b.to - b.from));
  const losers = shifts.filter(({ from, to }) => to < from).length;
  return (
    <div class="stack versions-figures">
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">{before.name}</th>
            <th scope="col">{after.name}</th>
          </tr>
        </thead>
        <tbody>
          {(Object.keys(t.figures) as (keyof typeof t.figures)[]).map((key) => (
            <tr key={key}>
              <th scope="row">{t.figures[key]}</th>
              <td>{columns[0]?.[key]}</td>
              <td>{columns[1]?.[key]}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {shifts.length > 0 && (
        <details>
          <summary>{t.shifts(shifts.length - losers, losers)}</summary>
          <Paged items={shifts}>
            {({ was, is, from, to }) => (
              <>
                <span class="truncate">{nameOf(after.problem, "teachers", is.id)}</span>
                <span class={to < from ? "tone-danger" : "tone-good"}>
                  {`${granted.short(was)} → ${granted.long(is)} (${percent(from)} → ${percent(to)}) ${to < from ? "▼" : "▲"}`}
                </span>
              </>
            )}
          </Paged>
        </details>
      )}
    </div>
  );
}

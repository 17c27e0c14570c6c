import type { Problem } from "../../../lib/types";
import type { strings } from "./strings";
import type { Walk } from "./walker";

/** What a walk's numbers stand for. */
export function namesIn(problem: Problem, walk: Walk, t: typeof strings.en) {
  const { days, periods } = problem;
  const courseOf = (row: number | undefined) => problem.courses[walk.rows[row ?? -1]?.course ?? -1];
  const time = (day: number, period: number) => t.slot(`${days[day]}`, `${periods[period]}`);
  return {
    courseOf,
    time,
    course: (row: number | undefined) => courseOf(row)?.name || (courseOf(row)?.id ?? ""),
    slot: (slot = 0) => time(Math.floor(slot / periods.length), slot % periods.length),
  };
}

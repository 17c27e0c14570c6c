import { solve } from "../../../lib/index";
import type { Placement, Problem, Result, Timetable } from "../../../lib/types";
import { meetingCount } from "../../model/catalog";
import { frozenProblem } from "../../store/freezes";
import type { Store } from "../../store/store";

export function fairnessOf(problem: Problem): number {
  return problem.satisfaction?.fairness ?? 0.5;
}

export function withFairness(problem: Problem, fairness: number): Problem {
  return { ...problem, satisfaction: { ...problem.satisfaction, fairness } };
}

/**
 * A short run from the document's timetable under another fairness, which leaves the document alone.
 * It is no repair: helping the worst-off takes long chains of moves, which a price on each move would forbid.
 */
export async function tryFairness(
  store: Store,
  problem: Problem,
  fairness: number,
  signal: AbortSignal,
): Promise<Result> {
  const start = store.timetable.peek();
  return solve(withFairness(await frozenProblem(store, problem), fairness), {
    ...(start && { start }),
    seconds: Math.min(4, 1 + meetingCount(problem) / 500),
    seed: 1,
    lang: store.lang.peek(),
    signal,
  });
}

/** How many meetings are at a time when none of their course was, and how many more change only their room. */
export function countMoved(before: Timetable, after: Timetable): [times: number, rooms: number] {
  const countNew = (keyOf: (placement: Placement) => string) => {
    const old = new Set(before.placements.map(keyOf));
    return after.placements.filter((placement) => !old.has(keyOf(placement))).length;
  };
  const times = countNew(({ course, day, period }) => JSON.stringify([course, day, period]));
  return [times, countNew(({ course, day, period, room }) => JSON.stringify([course, day, period, room])) - times];
}

import { solve } from "../../../lib/index";
import type { Problem, Result, Timetable } from "../../../lib/types";
import { meetingCount } from "../../model/catalog";
import { frozenProblem } from "../../store/freezes";
import type { Store } from "../../store/store";

/** The points, of a meeting's 100, that a move must win. It keeps the solver from moves that change nothing. */
const moveCost = 0.5;

export function fairnessOf(problem: Problem): number {
  return problem.satisfaction?.fairness ?? 0.5;
}

export function withFairness(problem: Problem, fairness: number): Problem {
  return { ...problem, satisfaction: { ...problem.satisfaction, fairness } };
}

/** A short run from the document's timetable under another fairness, in a worker. The document is left alone. */
export async function tryFairness(
  store: Store,
  problem: Problem,
  fairness: number,
  signal: AbortSignal,
): Promise<Result> {
  const from = store.timetable.peek();
  return solve(withFairness(await frozenProblem(store, problem), fairness), {
    ...(from && { from }),
    parameters: { moveCost },
    seconds: Math.min(4, 1 + meetingCount(problem) / 500),
    seed: 1,
    lang: store.lang.peek(),
    signal,
  });
}

/** How many meetings are at a time or in a room where none of their course was. */
export function countMoved(before: Timetable, after: Timetable): number {
  const keys = ({ placements }: Timetable) =>
    placements.map(({ course, day, period, room }) => JSON.stringify([course, day, period, room ?? null]));
  const old = new Set(keys(before));
  return keys(after).filter((key) => !old.has(key)).length;
}

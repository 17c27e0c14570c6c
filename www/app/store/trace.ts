import type { Progress } from "../../lib/types";

/** The best score and the bound at each moment of a run, as the chart wants it. */
export interface Trace {
  readonly seconds: readonly number[];
  readonly scores: readonly number[];
  readonly bounds: readonly number[];
}

export const emptyTrace: Trace = { seconds: [], scores: [], bounds: [] };

const mostPoints = 600;

/** Adds a point. Points come further apart as the run grows, so that a long one stays cheap to draw. */
export function extendTrace(trace: Trace, { seconds, score, bound }: Progress): Trace {
  const [before, last] = [trace.seconds.at(-2), trace.seconds.at(-1)];
  if (last !== undefined && seconds <= last) return trace;
  const crowded = before !== undefined && last !== undefined && last - before < seconds / mostPoints;
  const kept = crowded ? -1 : undefined;
  const extended = (values: readonly number[], value: number) => [...values.slice(0, kept), value];
  return {
    seconds: extended(trace.seconds, seconds),
    scores: extended(trace.scores, score),
    bounds: extended(trace.bounds, bound),
  };
}

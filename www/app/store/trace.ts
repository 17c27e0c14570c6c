/** The best score at each moment of a run, as the chart wants it. */
export interface Trace {
  readonly seconds: readonly number[];
  readonly scores: readonly number[];
}

export const emptyTrace: Trace = { seconds: [], scores: [] };

const mostPoints = 600;

/** Adds a point. Points come further apart as the run grows, so that a long one stays cheap to draw. */
export function extendTrace(trace: Trace, seconds: number, score: number): Trace {
  const [before, last] = [trace.seconds.at(-2), trace.seconds.at(-1)];
  if (last !== undefined && seconds <= last) return trace;
  const crowded = before !== undefined && last !== undefined && last - before < seconds / mostPoints;
  const kept = crowded ? -1 : undefined;
  return { seconds: [...trace.seconds.slice(0, kept), seconds], scores: [...trace.scores.slice(0, kept), score] };
}

import type { Estimate } from "../../../lib/generated/lab";
import type { Trace } from "./plot";
import type { strings } from "./strings";
import type { Curve } from "./trials";

export type Spread = keyof typeof strings.en.spreads;

function edges({ mean, margin, sd, min, max }: Estimate, spread: Spread): [high: number, low: number] {
  const reach = (spread === "interval" ? margin : sd) ?? 0;
  return spread === "range" ? [max, min] : [mean + reach, mean - reach];
}

export function scoreTraces(curves: readonly Curve[], spread: Spread): Trace[] {
  return curves.flatMap(({ nth, summary, progress }) => {
    const [points, live] = [summary?.curve ?? [], progress?.scores ?? []];
    const edge = (side: 0 | 1) => points.map(({ score }) => edges(score, spread)[side]);
    const [x, y] = [points.map((point) => point.offspring), points.map(({ score }) => score.mean)];
    const traces: Trace[] = summary ? [{ nth, x, y, band: [edge(0), edge(1)] }] : [];
    if (progress) traces.push({ nth, isLive: true, x: live.map(([x]) => x), y: live.map(([, y]) => y) });
    return traces;
  });
}

/** A strategy that has no such measure has no line. */
export function measureTraces(curves: readonly Curve[], measure: string): Trace[] {
  return curves.flatMap(({ nth, summary }) => {
    if (!summary?.end[measure]) return [];
    const { curve } = summary;
    return { nth, x: curve.map((point) => point.offspring), y: curve.map(({ means }) => means[measure] ?? 0) };
  });
}

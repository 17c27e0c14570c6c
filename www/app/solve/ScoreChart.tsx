import { useLayoutEffect, useRef } from "preact/hooks";
import type uPlot from "uplot";
import { percent } from "../language/format";
import { useStrings } from "../store/context";
import type { Trace } from "../store/trace";
import { type Palette, usePalette } from "../ui/palette";
import { usePlot } from "../ui/plot";
import { type Size, useSize } from "../ui/size";
import { strings } from "./strings";

/** Enough decimals to tell ticks this far apart from each other. */
function decimalsFor(step: number): number {
  return Math.min(4, String(Number(step.toPrecision(2))).split(".")[1]?.length ?? 0);
}

function chartOptions(size: Size, palette: Palette, t: typeof strings.en): uPlot.Options {
  const axis = { stroke: palette.muted, font: `10px ${palette.font}`, ticks: { show: false }, gap: 4 };
  return {
    ...size,
    padding: [6, 12, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: (_, _least, most) => [0, most] },
      y: {
        range: (_, least, most) => {
          const margin = Math.max((most - least) * 0.1, 0.001);
          return [least - margin, Math.min(1, most + margin)];
        },
      },
    },
    axes: [
      { ...axis, size: 20, grid: { show: false }, values: (_, ticks) => ticks.map((tick) => t.seconds(tick)) },
      {
        ...axis,
        size: 44,
        space: 22,
        grid: { stroke: palette.line, width: 1 },
        values: (_, ticks, _axis, _space, step) =>
          ticks.map((tick) => `${(tick * 100).toFixed(decimalsFor(step * 100))}%`),
      },
    ],
    series: [
      {},
      { stroke: palette.accent, width: 2, points: { show: false } },
      { stroke: palette.muted, width: 1, dash: [4, 4], points: { show: false } },
    ],
  };
}

/** The best score against time, under the bound. */
export function ScoreChart({ trace, showsBound }: { trace: Trace; showsBound: boolean }) {
  const t = useStrings(strings);
  const box = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot>(null);
  const size = useSize(box);
  const palette = usePalette(box);
  const Plot = usePlot();
  useLayoutEffect(() => {
    if (!Plot || !box.current || !palette || size.width === 0) return;
    const plot = new Plot(chartOptions(size, palette, t), [[], [], []], box.current);
    chart.current = plot;
    return () => {
      chart.current = null;
      plot.destroy();
    };
  }, [Plot, size, palette, t]);
  // The latest bound holds for the whole run, and the earlier ones would only stretch the axis.
  const bounds = trace.bounds.map(() => (showsBound ? trace.bounds.at(-1) : null));
  useLayoutEffect(() => chart.current?.setData([[...trace.seconds], [...trace.scores], bounds]));

  const { scores, seconds } = trace;
  const label = t.chart(percent(scores[0] ?? 0, 2), percent(scores.at(-1) ?? 0, 2), t.elapsed(seconds.at(-1) ?? 0));
  return <div ref={box} class="solve-chart" role="img" aria-label={label} />;
}

import type uPlot from "uplot";
import type { Palette } from "../../ui/palette";
import { lineOf } from "./Line";

/** One line of a chart, with the band around it. */
export interface Trace {
  /** The setting's position. */
  nth: number;
  /** The run under way, which is drawn thin. */
  isLive?: boolean;
  x: number[];
  y: number[];
  band?: [high: number[], low: number[]];
}

/** An end that is left out follows the data. */
export type Range = readonly [least: number | undefined, most: number | undefined];

export interface Axes {
  xLabel: string;
  yLabel: string;
  x: Range;
  y: Range;
}

const tick: Intl.NumberFormatOptions = { maximumFractionDigits: 6 };
const largeTick: Intl.NumberFormatOptions = { notation: "compact", maximumFractionDigits: 2 };

function rangeOf([least, most]: Range, [low, high]: readonly [number, number]): [number, number] {
  const span = high - low;
  const from = least ?? (most !== undefined && most <= low ? most - span : low);
  return [from, most ?? (high <= from ? from + span : high)];
}

export function dataOf(Plot: typeof uPlot, traces: readonly Trace[]): uPlot.AlignedData {
  return traces.length === 0 ? [[]] : Plot.join(traces.map(({ x, y, band = [] }) => [x, y, ...band]));
}

/** `longest` is the longest run's offspring, so that the axis stands still while a curve grows. */
export function optionsOf(traces: readonly Trace[], axes: Axes, longest: number, palette: Palette) {
  const [series, bands]: [uPlot.Series[], uPlot.Band[]] = [[{}], []];
  for (const { nth, isLive, band } of traces) {
    const { colour, dash } = lineOf(nth);
    const stroke = palette[colour];
    series.push({
      stroke,
      width: isLive ? 0.75 : 2,
      dash: isLive ? [] : dash.map((length) => length * devicePixelRatio),
      // A curve of one sample has no line to show.
      points: { show: (plot, own) => [...(plot.data[own] ?? [])].filter(Number.isFinite).length === 1, fill: stroke },
    });
    if (!band) continue;
    bands.push({ series: [series.length, series.length + 1], fill: `color-mix(in srgb, ${stroke} 15%, transparent)` });
    series.push(...band.map(() => ({ stroke: "transparent", points: { show: false } })));
  }
  const axis: uPlot.Axis = {
    stroke: palette.muted,
    font: `11px ${palette.font}`,
    labelFont: `12px ${palette.font}`,
    labelSize: 18,
    ticks: { show: false },
    grid: { stroke: palette.line, width: 1 },
    values: (_, ticks) => ticks.map((value) => value.toLocaleString("en", Math.abs(value) < 1e6 ? tick : largeTick)),
  };
  return {
    series,
    bands,
    padding: [8, 24, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: () => rangeOf(axes.x, [0, longest]) },
      y: {
        range: (_, low, high) => {
          const margin = Math.max((high - low) * 0.05, 1e-4);
          return rangeOf(axes.y, low === null ? [0, 1] : [low - margin, high + margin]);
        },
      },
    },
    axes: [
      { ...axis, label: axes.xLabel, size: 24, space: 64 },
      { ...axis, label: axes.yLabel, size: 56 },
    ],
  } satisfies Partial<uPlot.Options>;
}

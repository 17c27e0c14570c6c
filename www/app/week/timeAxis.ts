import type { Problem } from "../../lib/types";
import { periodEdges } from "../model/clock";
import type { Extent, Meeting } from "../model/meetings";

/** A day's or a period's stretch along its axis. */
export interface Band {
  start: number;
  size: number;
}

/** Where the times of a day lie along a line. */
export interface TimeAxis {
  periods: Band[];
  /** Only by the clock. */
  clock?: {
    at(minutes: number): number;
    /** The whole hours, in minutes, of which the last ends the axis. */
    hours: number[];
  };
}

export function bandEnd(band: Band | undefined): number {
  return band ? band.start + band.size : 0;
}

/** The whole hours around all the periods and these meetings. */
export function hoursAround(problem: Problem, meetings: readonly Meeting[]): number[] {
  const edges = periodEdges(problem);
  const first = Math.floor((edges[0] ?? 0) / 60);
  const last = Math.ceil(meetings.reduce((latest, { end = 0 }) => Math.max(latest, end), edges.at(-1) ?? 0) / 60);
  return Array.from({ length: Math.max(1, last - first) + 1 }, (_, nth) => 60 * (first + nth));
}

/** An axis on which every hour is as long as any other. The last period reaches its end. */
export function clockAxis(problem: Problem, hours: number[], origin: number, hourLength: number): TimeAxis {
  const at = (minutes: number) => Math.round(origin + ((minutes - (hours[0] ?? 0)) / 60) * hourLength);
  const edges = periodEdges(problem)
    .with(-1, hours.at(-1) ?? 0)
    .map(at);
  const periods = edges.slice(0, -1).map((start, period) => ({ start, size: (edges[period + 1] ?? start) - start }));
  return { periods, clock: { at, hours } };
}

/** Where a stretch of a day lies: by its minutes if it has them, and else by its periods. */
export function bandOf({ periods, clock }: TimeAxis, { period, duration = 1, start, end }: Extent): Band {
  const from = clock && start !== undefined ? clock.at(start) : (periods[period]?.start ?? 0);
  const to = clock && end !== undefined ? clock.at(end) : bandEnd(periods[period + duration - 1] ?? periods.at(-1));
  return { start: from, size: to - from };
}

/** The period at a point of the axis, or -1. The time before the first period counts as its own. */
export function periodOn({ periods, clock }: TimeAxis, point: number): number {
  if (clock && point >= clock.at(clock.hours[0] ?? 0) && point < (periods[0]?.start ?? 0)) return 0;
  return periods.findIndex((band) => point >= band.start && point < bandEnd(band));
}

// Where classes go by the clock, a period is only a time at which some begin. People are shown times, never periods.

import type { Course, Problem } from "../../lib/types";

/** Minutes since midnight, from `"09:05"`. */
export function minutesOf(time: string): number {
  const [hours = 0, minutes = 0] = time.split(":").map((digits) => Number(digits) || 0);
  return 60 * hours + minutes;
}

/** `9:05`, as people write it. */
export function timeLabel(minutes: number): string {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

/** `09:05`, as files hold it. */
export const timeText = (minutes: number) => timeLabel(minutes).padStart(5, "0");

const edgesByLabels = new WeakMap<readonly string[], number[]>();

/** When each period begins, and then when the last one ends, which is taken to be an hour later. */
export function periodEdges({ periods }: Pick<Problem, "periods">): readonly number[] {
  const known = edgesByLabels.get(periods);
  if (known) return known;
  const starts = periods.map(minutesOf);
  const edges = [...starts, Math.min(24 * 60, (starts.at(-1) ?? 0) + 60)];
  edgesByLabels.set(periods, edges);
  return edges;
}

/** The period that a time lies in, or -1 before the first. */
export function periodAt(problem: Pick<Problem, "periods">, minutes: number): number {
  return periodEdges(problem).findLastIndex((start, period) => period < problem.periods.length && start <= minutes);
}

/** How long a meeting lasts: in periods and, by the clock, from and to which minute. */
export interface Span {
  duration: number;
  start?: number | undefined;
  end?: number | undefined;
}

export const minutesIn = ({ minutes, duration = 1 }: Course) => minutes ?? 60 * duration;

/** The span of a meeting that begins in this period. */
export function spanOf(problem: Problem, course: Course, period: number): Span {
  if (!problem.clock) return { duration: course.duration ?? 1 };
  const edges = periodEdges(problem);
  const start = course.starts?.map(minutesOf).find((time) => periodAt(problem, time) === period) ?? edges[period] ?? 0;
  const end = start + minutesIn(course);
  return { duration: Math.max(1, periodAt(problem, end - 1) - period + 1), start, end };
}

/** The periods in which a course may begin, in order. */
export function startPeriods(problem: Problem, course: Course): number[] {
  const own = problem.clock ? course.starts?.map((time) => periodAt(problem, minutesOf(time))) : undefined;
  return [...problem.periods.keys()].filter((period) => !own?.length || own.includes(period));
}

/** Some periods that are shown as one line of a week. */
export interface TimeRow {
  label: string;
  period: number;
  duration: number;
}

/** A row from each of these periods to the next. */
export function rowsFrom(problem: Problem, firsts: readonly number[], label: (from: number, to: number) => string) {
  return firsts.map((period, nth): TimeRow => {
    const next = firsts[nth + 1] ?? problem.periods.length;
    return { label: label(period, next), period, duration: next - period };
  });
}

/** The lines of a week: the periods or, by the clock, those that begin in each hour together. */
export function timeRows(problem: Problem): TimeRow[] {
  const periods = [...problem.periods.keys()];
  if (!problem.clock) return rowsFrom(problem, periods, (period) => problem.periods[period] ?? "");
  const edge = (period: number) => periodEdges(problem)[period] ?? 0;
  const hour = (period: number) => Math.floor(edge(period) / 60);
  const firsts = periods.filter((period) => period === 0 || hour(period) !== hour(period - 1));
  return rowsFrom(problem, firsts, (from, to) => `${timeLabel(edge(from))}–${timeLabel(edge(to))}`);
}

/** The position of the row that holds a period; the first row for one before it. */
export function rowAt(rows: readonly TimeRow[], period: number): number {
  return Math.max(
    0,
    rows.findLastIndex((row) => row.period <= period),
  );
}

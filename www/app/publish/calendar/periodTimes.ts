import type { PeriodTimes, Problem } from "../../../lib/types";

/** A day of equal periods. Lengths are in minutes. */
export interface Pattern {
  start: string | undefined;
  length: number;
  pause: number;
  lunch: number;
}

const dayEnd = 24 * 60;

function minutesOf(time: string | undefined): number {
  const [hour = Number.NaN, minute = Number.NaN] = time?.split(":").map(Number) ?? [];
  return hour * 60 + minute;
}

function clock(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

export function usualPattern({ periods }: Problem): Pattern {
  if (periods.length > 13) return { start: "08:00", length: 30, pause: 0, lunch: 0 };
  return { start: "09:00", length: periods.length > 7 ? 50 : 90, pause: 10, lunch: 50 };
}

/** Undefined unless they fit in a day. Lunch is the problem's break nearest noon, or the first pause from noon on. */
export function evenPeriods(problem: Problem, { start, length, pause, lunch }: Pattern): PeriodTimes[] | undefined {
  if (![length - 1, pause, lunch].every((minutes) => Number.isInteger(minutes) && minutes >= 0)) return undefined;
  const plainStart = (period: number) => minutesOf(start) + period * (length + pause);
  const pastNoon = (period: number) => plainStart(period) + length - 12 * 60;
  const [nearest] = (problem.breaksAfter ?? []).toSorted((a, b) => Math.abs(pastNoon(a)) - Math.abs(pastNoon(b)));
  const beforeLunch = nearest ?? problem.periods.findIndex((_, period) => pastNoon(period) >= -pause);
  const hasLunch = nearest !== undefined || plainStart(0) < 12 * 60;
  const delay = hasLunch && beforeLunch >= 0 ? Math.max(lunch - pause, 0) : 0;
  const starts = problem.periods.map((_, period) => plainStart(period) + (period > beforeLunch ? delay : 0));
  if (!starts.every((minutes) => minutes + length < dayEnd)) return undefined;
  return starts.map((minutes) => ({ start: clock(minutes), end: clock(minutes + length) }));
}

/** The times in labels such as "9:00-10:30". A period without an end lasts until the next. */
export function labelledPeriods({ periods }: Problem): PeriodTimes[] | undefined {
  const found = periods.map((label) =>
    (label.normalize("NFKC").match(/\b([01]?\d|2[0-3]):[0-5]\d\b/g) ?? []).map(minutesOf),
  );
  if (found.some((times) => times.length === 0)) return undefined;
  return found.map(([start = 0, stated], period) => {
    const end = stated ?? found[period + 1]?.[0] ?? 2 * start - (found[period - 1]?.[0] ?? start - 60);
    return { start: clock(start), end: clock(Math.max(0, Math.min(end, dayEnd - 1))) };
  });
}

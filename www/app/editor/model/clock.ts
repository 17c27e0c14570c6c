// Edits of a week whose periods are the times at which classes start.

import type { Course, Part, Problem, Slot, Timetable } from "../../../lib/types";
import { catalogOf } from "../../model/catalog";
import { minutesOf, periodAt, spanOf, startPeriods, timeText } from "../../model/clock";
import { courseAt, courseIn } from "../../model/parts";
import { courseUnder } from "../../model/patterns";
import type { Doc } from "../../store/doc";
import { patch, revise } from "./patch";
import { periodOf } from "./patterns";
import { remap } from "./remap";
import { withClosedSlots } from "./week";

const isTime = (label: string) => /^([01]?\d|2[0-3]):[0-5]\d$/.test(label);

/** `9:00` and `９：００` as `09:00`. Anything else stays, for the engine to refuse. */
export function asTime(label: string): string {
  const plain = label.normalize("NFKC").trim();
  return isTime(plain) ? timeText(minutesOf(plain)) : label;
}

/**
 * Gives the week these start times, which stand for its present ones and then any new ones, and puts them in order.
 * A new one parts a period in two, and what was closed or avoided stays so in both halves.
 */
export function withStartTimes(doc: Doc, problem: Problem, labels: readonly string[]): Doc {
  const periods = labels.toSorted();
  const kept = problem.periods.map((_, nth) => periods.indexOf(labels[nth] ?? ""));
  const moved = remap(doc, { ...problem, periods }, { periods: kept });
  const added = labels.slice(problem.periods.length).map((label) => ({
    period: periods.indexOf(label),
    from: kept[periodAt(problem, minutesOf(label))],
  }));
  const split = (slots: Slot[] | undefined) =>
    slots &&
    revise(slots, (slot) => [
      slot,
      ...added.flatMap(({ period, from }) => (from === slot[1] ? [slot.with(1, period) as Slot] : [])),
    ]);
  const next = withClosedSlots(moved.problem ?? problem, split);
  // A start that lay inside a period may now lie in its second half.
  const follow = <T extends { period: number; part?: number; pattern?: string }>(
    whole: Course | undefined,
    meeting: T,
  ): T[] => {
    const starts = whole ? startPeriods(next, courseAt(next, whole, meeting)) : [meeting.period];
    const halves = added.filter(({ from }) => from === meeting.period).map(({ period }) => period);
    const period = [meeting.period, ...halves].find((own) => starts.includes(own)) ?? meeting.period;
    return [patch(meeting, { period } as Partial<T>)];
  };
  const placed = (timetable: Timetable | undefined) =>
    timetable && {
      ...timetable,
      placements: revise(timetable.placements, (each) => follow(catalogOf(next).courses.get(each.course), each)),
    };
  const courses = revise(next.courses, (course) => [
    patch(course, { pins: revise(course.pins, (pin) => follow(course, pin)) }),
  ]);
  return patch(moved, {
    problem: { ...next, courses },
    timetable: placed(moved.timetable),
    baseline: placed(moved.baseline),
  });
}

/** Makes the periods start times: those that their labels tell, or else one an hour from 9:00. */
export function byTheClock(problem: Problem): Problem {
  const told = problem.periods.map(asTime);
  const areTimes = told.every((label, nth) => isTime(label) && label > (told[nth - 1] ?? ""));
  const step = Math.min(60, Math.floor((15 * 60) / told.length));
  const periods = areTimes ? told : told.map((_, nth) => timeText(9 * 60 + nth * step));
  const patterns = revise(problem.patterns, (pattern) => {
    const [start, minutes] = [periods[pattern.period ?? -1], pattern.duration && 60 * pattern.duration];
    return [patch(pattern, { period: undefined, duration: undefined, start, minutes })];
  });
  return patch(problem, { clock: true, periods, patterns });
}

/** Makes the start times plain periods. A meeting then lasts as many as it did from its earliest start. */
export function byPeriods(problem: Problem): Problem {
  const counted = <T extends Course | Part>(item: T, course: Course): T => {
    const { duration } = spanOf(problem, course, startPeriods(problem, course)[0] ?? 0);
    const stated = duration === 1 && item === course ? undefined : duration;
    return patch(item, { duration: stated, minutes: undefined, starts: undefined } as Partial<T>);
  };
  const courses = problem.courses.map((course) =>
    patch(counted(course, course), { parts: course.parts?.map((part, nth) => counted(part, courseIn(course, nth))) }),
  );
  const patterns = revise(problem.patterns, (pattern) => {
    const period = periodOf(problem, pattern);
    const duration = pattern.minutes && spanOf(problem, courseUnder({ id: "" }, pattern), period ?? 0).duration;
    return [patch(pattern, { start: undefined, minutes: undefined, period, duration })];
  });
  return { ...patch(problem, { clock: undefined, patterns }), courses };
}

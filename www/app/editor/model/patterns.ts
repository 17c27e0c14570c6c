// Keeps patterns right through edits of the week, and placements right through edits of patterns.

import type { Course, Pattern, Pin, Placement, Problem, Timetable } from "../../../lib/types";
import { catalogOf } from "../../model/catalog";
import { minutesOf, periodAt } from "../../model/clock";
import { patternOf } from "../../model/patterns";
import { listOf, type Mapping, mapIds, mapMeeting, mapPosition, mapStart } from "./mapping";
import { patch, revise } from "./patch";

/** A pattern goes with its last day, its last term or its start, since without them it would stand for any. */
export function remapPattern(pattern: Pattern, before: Problem, after: Problem, mapping: Mapping): Pattern[] {
  const { days, period, duration = 1, start, terms } = pattern;
  const moved = revise(days, (day) => listOf(mapPosition(mapping, "days", day)));
  const [time] = period === undefined ? [] : mapMeeting({ periods: mapping.periods }, { day: 0, period }, duration);
  const next = patch(pattern, {
    days: moved === days ? days : moved.toSorted((a, b) => a - b),
    period: time?.period,
    start: start && mapStart(mapping, before, after, start),
    terms: mapIds(mapping, "terms", terms),
  });
  const isLost = (key: "days" | "terms") => !!pattern[key]?.length && !next[key];
  const hasLostStart = (period !== undefined && !time) || (start && !next.start);
  return hasLostStart || isLost("days") || (isLost("terms") && !mapping.endsTerms) ? [] : [next];
}

export function periodOf(problem: Problem, { period, start }: Pattern): number | undefined {
  return start === undefined ? period : periodAt(problem, minutesOf(start));
}

/** The placements or the pin of a class that takes this pattern, as near to `old` as the pattern allows. */
function under<T extends Pin | Placement>(problem: Problem, pattern: Pattern, old: T): T[] {
  const period = periodOf(problem, pattern) ?? old.period;
  const days = pattern.days?.length ? pattern.days : [old.day];
  return days.map((day) => patch(old, { day, period, pattern: pattern.id } as Partial<T>));
}

/** Without the pins at which none of the course's patterns starts any more. */
export function withoutStrayPins(course: Course, problem: Problem): Course {
  const patterns = course.patterns?.flatMap((id) => patternOf(problem, id) ?? []) ?? [];
  const isStart = (pin: Pin) =>
    patterns.some((own) =>
      under(problem, own, pin).some(({ day, period }) => day === pin.day && period === pin.period),
    );
  return patterns.length > 0
    ? patch(course, { pins: revise(course.pins, (pin) => (isStart(pin) ? [pin] : [])) })
    : course;
}

/** A pin follows its pattern's time, and goes if its course may no longer take that pattern. */
export function fitPins(problem: Problem, course: Course): Course {
  const fit = (pin: Pin): Pin[] => {
    const pattern = patternOf(problem, pin.pattern);
    if (!pattern) return [pin];
    const pins = course.patterns?.includes(pattern.id) ? under(problem, pattern, pin) : [];
    return listOf(pins.find(({ day }) => day === pin.day) ?? pins[0]);
  };
  return patch(course, { pins: revise(course.pins, fit) });
}

/** Each class follows its pattern. One that has lost it takes another that it already fits, or else leaves its slots. */
export function fitToPatterns(timetable: Timetable, problem: Problem, isEdited: (course: Course) => boolean) {
  const placed = new Map<string, Placement[]>(problem.courses.filter(isEdited).map(({ id }) => [id, []]));
  for (const placement of timetable.placements) placed.get(placement.course)?.push(placement);
  const placements = revise(timetable.placements, (first) => {
    const [own, course] = [placed.get(first.course), catalogOf(problem).courses.get(first.course)];
    if (!own || !course) return [first];
    if (!course.patterns?.length) {
      return own.indexOf(first) < (course.meetings ?? 1) ? [patch(first, { pattern: undefined })] : [];
    }
    const patterns = course.patterns.flatMap((id) => patternOf(problem, id) ?? []);
    const times = (list: readonly Placement[]) => String(list.map(({ day, period }) => `${day} ${period}`).sort());
    const fits = (pattern: Pattern) => times(under(problem, pattern, own[0] ?? first)) === times(own);
    const pattern = patterns.find(({ id }) => id === own[0]?.pattern) ?? patterns.find(fits);
    if (pattern && fits(pattern)) return [patch(first, { pattern: pattern.id })];
    return pattern && first === own[0] ? under(problem, pattern, first) : [];
  });
  return placements === timetable.placements ? timetable : { ...timetable, placements };
}

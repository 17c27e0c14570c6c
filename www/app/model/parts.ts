// A course's meetings are alike, except for those of its parts.

import type { Course, Placement, Problem, Timetable } from "../../lib/types";
import { catalogOf } from "./catalog";
import { minutesOf, spanOf, timeText } from "./clock";
import { courseUnder, patternOf } from "./patterns";

const narrowedCourses = new WeakMap<Course, Course[]>();

/** The course as the meetings of one part see it. Without a part, it is the course itself. */
export function courseIn(course: Course, part: number | undefined): Course {
  if (part === undefined || !course.parts) return course;
  const narrowed =
    narrowedCourses.get(course) ??
    course.parts.map(({ meetings: _, ...own }) => {
      const stated = Object.entries(own).filter(([, value]) => !Array.isArray(value) || value.length > 0);
      // A length in periods outranks the minutes of the course.
      return { ...course, ...(own.duration !== undefined && { minutes: undefined }), ...Object.fromEntries(stated) };
    });
  narrowedCourses.set(course, narrowed);
  return narrowed[part] ?? course;
}

/** The course as one placement or pin sees it, by its part or its pattern. */
export function courseAt(problem: Problem, course: Course, at: Pick<Placement, "part" | "pattern">): Course {
  const pattern = patternOf(problem, at.pattern);
  return pattern ? courseUnder(course, pattern) : courseIn(course, at.part);
}

/** The positions of a course's parts, after `undefined` for its other meetings. */
export function partsOf(course: Course): (number | undefined)[] {
  return [undefined, ...(course.parts?.keys() ?? [])];
}

/** How many meetings a part has, or the course has outside its parts. */
export function meetingsInPart({ meetings = 1, parts = [] }: Course, part: number | undefined): number {
  if (part === undefined) return parts.reduce((left, own) => left - (own.meetings ?? 1), meetings);
  return parts[part] ? (parts[part].meetings ?? 1) : 0;
}

/** Every room that a meeting holds, the one it was given first. */
export function roomsHeld(course: Course, room: string | null | undefined): string[] {
  return [...new Set([...(room ? [room] : []), ...(course.alsoRooms ?? [])])];
}

/** Gives the placements for which their own part has no meeting left to a part that has, of their length if any. */
function assignParts(problem: Problem, placements: readonly Placement[]): Placement[] {
  const { courses } = catalogOf(problem);
  const taken = new Map<string, number>();
  const take = (course: Course, part: number | undefined) => {
    const key = `${part} ${course.id}`;
    const count = taken.get(key) ?? 0;
    if (count < meetingsInPart(course, part)) taken.set(key, count + 1);
    return count < meetingsInPart(course, part);
  };
  const fits = ({ period, duration, end }: Placement, course: Course, part: number | undefined) => {
    const span = spanOf(problem, courseIn(course, part), period);
    return end && span.end ? minutesOf(end) === span.end : span.duration === (duration ?? course.duration ?? 1);
  };
  const open = new Set(placements.filter(({ course }) => courses.get(course)?.parts?.length));
  const assigned = new Map<Placement, number | undefined>();
  const rounds: ((placement: Placement, course: Course, part: number | undefined) => boolean)[] = [
    (placement, _, part) => part !== undefined && part === placement.part,
    fits,
    () => true,
  ];
  for (const suits of rounds) {
    for (const placement of open) {
      const course = courses.get(placement.course);
      const found = course && partsOf(course).findIndex((part) => suits(placement, course, part) && take(course, part));
      if (found === undefined || found < 0) continue;
      assigned.set(placement, found === 0 ? undefined : found - 1);
      open.delete(placement);
    }
  }
  return placements.map((placement) => {
    const part = open.has(placement) ? placement.part : assigned.get(placement);
    if (part === placement.part) return placement;
    const { part: _, ...plain } = placement;
    return part === undefined ? plain : { ...plain, part };
  });
}

/** Works out anew what placements say about their parts, lengths, terms and rooms. With nothing to change, it is the same object. */
export function completed(problem: Problem, timetable: Timetable): Timetable {
  const { courses } = catalogOf(problem);
  const placements = assignParts(problem, timetable.placements).map((placement): Placement => {
    const whole = courses.get(placement.course);
    if (!whole) return placement;
    const { duration: _duration, start: _start, end: _end, rooms: _rooms, terms: _terms, ...stated } = placement;
    const course = courseAt(problem, whole, placement);
    const { duration, start, end } = spanOf(problem, course, placement.period);
    // Without a known pattern, the engine tells which it is by what else the placement says.
    if (whole.patterns?.length && !patternOf(problem, placement.pattern)) return placement;
    const terms = patternOf(problem, placement.pattern)?.terms;
    const rooms = roomsHeld(course, placement.room);
    const next: Placement = {
      ...stated,
      ...(duration !== (whole.duration ?? 1) && { duration }),
      ...(start !== undefined && end !== undefined && { start: timeText(start), end: timeText(end) }),
      ...(!!course.alsoRooms?.length && { rooms }),
      ...(!!terms?.length && { terms }),
    };
    const keys = ["duration", "start", "end", "rooms", "terms"] as const;
    return keys.every((key) => String(next[key]) === String(placement[key])) ? placement : next;
  });
  return placements.every((each, nth) => each === timetable.placements[nth]) ? timetable : { ...timetable, placements };
}

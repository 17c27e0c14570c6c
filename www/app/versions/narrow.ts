import { patternsUsed } from "../model/patterns";
import { isSame } from "../store/project";
import type { Edition } from "./moves";

/** Only the courses that may differ, with only what names them. Reading a whole campus would stall the page. */
export function narrowed(before: Edition, after: Edition): [Edition, Edition] {
  const [old, now] = [fingerprints(before), fingerprints(after)];
  const sameWeek = (["days", "periods"] as const).every((key) => isSame(before.problem[key], after.problem[key]));
  const mayDiffer = (course: string) => !sameWeek || old.get(course) !== now.get(course);
  return [only(before, mayDiffer), only(after, mayDiffer)];
}

function fingerprints({ problem, timetable }: Edition): Map<string, string> {
  const prints = new Map(
    problem.courses.map((c) => [
      c.id,
      JSON.stringify([c.teachers, c.groups, c.duration, c.minutes, c.starts, c.parts, c.alsoRooms]),
    ]),
  );
  for (const { course, day, period, room, part, pattern, start, end, duration, terms } of timetable.placements) {
    prints.set(
      course,
      `${prints.get(course)}${JSON.stringify([day, period, room, part, pattern, start, end, duration, terms])}`,
    );
  }
  return prints;
}

function only({ problem, timetable }: Edition, wanted: (course: string) => boolean): Edition {
  const { version, clock, days, periods, terms } = problem;
  const named = (items: readonly { id: string; name?: string }[] = []) => items.map(({ id, name }) => ({ id, name }));
  const [teachers, groups, rooms] = [problem.teachers, problem.groups, problem.rooms].map((items) => named(items));
  const courses = problem.courses
    .filter(({ id }) => wanted(id))
    .map(
      ({ wishes: _wishes, forbidden: _forbidden, pins: _pins, extra: _extra, parent: _parent, ...course }) => course,
    );
  return {
    problem: {
      version,
      clock,
      days,
      periods,
      terms,
      teachers,
      groups,
      rooms,
      courses,
      patterns: patternsUsed(problem, courses),
    },
    timetable: { placements: timetable.placements.filter(({ course }) => wanted(course)) },
  };
}

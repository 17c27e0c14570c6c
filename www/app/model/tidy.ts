import type { Placement, Problem, Timetable } from "../../lib/types";
import { catalogOf } from "./catalog";

const tidied = new WeakMap<Timetable, { problem: Problem; tidy: Timetable }>();

/**
 * A timetable less what the problem has no place for: unknown courses, slots outside the week, and meetings beyond a
 * course's number. An unknown room becomes none. With nothing to take out, it is the same object.
 */
export function tidy(problem: Problem, timetable: Timetable): Timetable {
  const known = tidied.get(timetable);
  if (known?.problem === problem) return known.tidy;
  const { courses, rooms } = catalogOf(problem);
  const isPinned = ({ course, day, period }: Placement) =>
    courses.get(course)?.pins?.some((pin) => pin.day === day && pin.period === period) ?? false;
  const inWeek = ({ day, period }: Placement) => day in problem.days && period in problem.periods;

  const counts = new Map<string, number>();
  const kept = new Set<number>();
  // Of too many meetings, the pinned ones stay.
  for (const pinned of [true, false]) {
    timetable.placements.forEach((placement, index) => {
      if (isPinned(placement) !== pinned || !inWeek(placement)) return;
      const course = courses.get(placement.course);
      const count = counts.get(placement.course) ?? 0;
      if (!course || count >= (course.meetings ?? 1)) return;
      counts.set(course.id, count + 1);
      kept.add(index);
    });
  }
  const placements = timetable.placements
    .filter((_, index) => kept.has(index))
    .map((each) =>
      typeof each.room === "string" && !rooms.has(each.room)
        ? { course: each.course, day: each.day, period: each.period }
        : each,
    );
  const result = timetable.placements.every((each, index) => each === placements[index]) ? timetable : { placements };
  tidied.set(timetable, { problem, tidy: result });
  return result;
}

import type { Course, Placement, Problem, Timetable } from "../../lib/types";
import { catalogOf } from "./catalog";
import { isHeldBy } from "./meetings";
import { meetingsInPart } from "./parts";
import { patternOf } from "./patterns";

const tidied = new WeakMap<Timetable, { problem: Problem; tidy: Timetable }>();

/** One that names no pattern may be a day of any, which the engine works out. */
function mostPlacements(problem: Problem, course: Course, { part, pattern }: Placement): number {
  if (!course.patterns?.length) return meetingsInPart(course, part);
  return pattern === undefined ? problem.days.length : patternOf(problem, pattern)?.days?.length || 1;
}

/**
 * A timetable less what the problem has no place for: unknown courses, slots outside the week, and meetings beyond a
 * course's number. An unknown room becomes none. With nothing to take out, it is the same object.
 */
export function tidy(problem: Problem, timetable: Timetable): Timetable {
  const known = tidied.get(timetable);
  if (known?.problem === problem) return known.tidy;
  const { courses, rooms } = catalogOf(problem);
  const isPinned = (placement: Placement) =>
    courses.get(placement.course)?.pins?.some((pin) => isHeldBy(placement, pin)) ?? false;
  const inWeek = ({ day, period }: Placement) => day in problem.days && period in problem.periods;

  const counts = new Map<string, number>();
  const kept = new Set<number>();
  // Of too many meetings, the pinned ones stay.
  for (const pinned of [true, false]) {
    timetable.placements.forEach((placement, index) => {
      if (isPinned(placement) !== pinned || !inWeek(placement)) return;
      const course = courses.get(placement.course);
      const key = `${placement.part} ${placement.course}`;
      const count = counts.get(key) ?? 0;
      if (!course || count >= mostPlacements(problem, course, placement)) return;
      counts.set(key, count + 1);
      kept.add(index);
    });
  }
  const placements = timetable.placements
    .filter((_, index) => kept.has(index))
    .map((each) =>
      typeof each.room === "string" && !rooms.has(each.room)
        ? {
            course: each.course,
            day: each.day,
            period: each.period,
            ...(each.part !== undefined && { part: each.part }),
            ...(each.pattern !== undefined && { pattern: each.pattern }),
          }
        : each,
    );
  const result = timetable.placements.every((each, index) => each === placements[index])
    ? timetable
    : { ...timetable, placements };
  tidied.set(timetable, { problem, tidy: result });
  return result;
}

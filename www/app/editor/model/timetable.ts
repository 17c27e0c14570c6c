import type { Problem, Timetable } from "../../../lib/types";
import { catalogOf } from "../../model/catalog";
import { patch, revise } from "./patch";

/** Drops the meetings and the rooms that edited courses no longer have. Any other misfit is left for a repair. */
export function fitTimetable(timetable: Timetable, before: Problem, after: Problem): Timetable {
  const surplus = new Set<unknown>();
  const roomless = new Set<string>();
  for (const [nth, course] of after.courses.entries()) {
    const old = before.courses[nth];
    if (!old || old === course) continue;
    if (course.needsRoom === false && old.needsRoom !== false) roomless.add(course.id);
    if ((course.meetings ?? 1) >= (old.meetings ?? 1)) continue;
    const isPinned = (at: { day: number; period: number }) =>
      Number(course.pins?.some(({ day, period }) => day === at.day && period === at.period) ?? false);
    const own = timetable.placements.filter((placed) => placed.course === course.id);
    for (const placed of own.sort((a, b) => isPinned(b) - isPinned(a)).slice(course.meetings ?? 1)) surplus.add(placed);
  }
  const placements = revise(timetable.placements, (placed) =>
    surplus.has(placed) ? [] : [roomless.has(placed.course) ? patch(placed, { room: undefined }) : placed],
  );
  return placements === timetable.placements ? timetable : { placements };
}

/** How many students a course has unless it says so itself. */
export function studentsOf(problem: Problem, groups: readonly string[] = []): number {
  return groups.reduce((sum, id) => sum + (catalogOf(problem).groups.get(id)?.size ?? 0), 0);
}

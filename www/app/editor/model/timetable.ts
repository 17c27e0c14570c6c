import type { Course, Placement, Problem, Timetable } from "../../../lib/types";
import { catalogOf } from "../../model/catalog";
import { isHeldBy } from "../../model/meetings";
import { courseIn, meetingsInPart } from "../../model/parts";
import { patch, revise } from "./patch";
import { fitToPatterns } from "./patterns";

/** Drops the meetings and the rooms that edited courses no longer have. Any other misfit is left for a repair. */
export function fitTimetable(timetable: Timetable, before: Problem, after: Problem): Timetable {
  const surplus = new Set<unknown>();
  const edited = new Set<string>();
  const repatterned = new Set<Course>();
  for (const [nth, course] of after.courses.entries()) {
    const old = before.courses[nth];
    if (!old || old === course) continue;
    if (course.patterns !== old.patterns) repatterned.add(course);
    if (course.needsRoom === false && old.needsRoom !== false) edited.add(course.id);
    if ((course.meetings ?? 1) >= (old.meetings ?? 1)) continue;
    // The parts keep their numbers of meetings, so it is the others that are fewer.
    const isPinned = (placed: Placement) => Number(course.pins?.some((pin) => isHeldBy(placed, pin)) ?? false);
    const own = timetable.placements.filter((placed) => placed.course === course.id && placed.part === undefined);
    for (const placed of own.sort((a, b) => isPinned(b) - isPinned(a)).slice(meetingsInPart(course, undefined)))
      surplus.add(placed);
  }
  const isRoomless = ({ course: id, part }: Placement) => {
    const course = edited.has(id) && catalogOf(after).courses.get(id);
    return course && courseIn(course, part).needsRoom === false;
  };
  const placements = revise(timetable.placements, (placed) =>
    surplus.has(placed) ? [] : [isRoomless(placed) ? patch(placed, { room: undefined }) : placed],
  );
  const fitted = placements === timetable.placements ? timetable : { ...timetable, placements };
  return repatterned.size > 0 ? fitToPatterns(fitted, after, (course) => repatterned.has(course)) : fitted;
}

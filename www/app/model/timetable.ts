import type { Timetable } from "../../lib/types";

/** The timetable in a result. */
export function timetableOf({ placements, classLists }: Timetable): Timetable {
  return { placements, ...(!!classLists?.length && { classLists }) };
}

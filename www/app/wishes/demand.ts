import type { Course, Problem, Slot, Teacher } from "../../lib/types";
import { catalogOf, groupsOverlapping, nameOf } from "../model/catalog";
import { rowAt, timeRows } from "../model/clock";
import { courseIn, meetingsInPart, partsOf } from "../model/parts";
import { wishesOf } from "../store/wishes";

/** Who wants one slot of one term, and who does not. */
export interface Demand {
  /** The courses that wish to start here. */
  wished: Course[];
  avoided: Teacher[];
  refused: Teacher[];
  /** Each teacher or group that several of those courses need. */
  contests: { name: string; courses: Course[] }[];
  /** How many of the courses need a room, if that is more than there are. */
  roomsNeeded?: number;
  closed: boolean;
}

/** By day and then row. With a group, only the courses that its students attend count, and their teachers. */
export function demandOf(problem: Problem, term: string | undefined, group: string | undefined): Demand[][] {
  const rows = timeRows(problem);
  const week = problem.days.map(() =>
    rows.map((): Demand => ({ wished: [], avoided: [], refused: [], contests: [], closed: false })),
  );
  const at = (slots: readonly Slot[] = []) =>
    new Set(
      slots.flatMap(([day, period, only]) => ((only ?? term) === term && week[day]?.[rowAt(rows, period)]) || []),
    );
  const { teachers } = catalogOf(problem);
  const teachersOf = (course: Course) => (course.teachers ?? []).flatMap((id) => teachers.get(id) ?? []);
  const attending = group === undefined ? undefined : groupsOverlapping(problem, group);
  const isInTerm = ({ terms }: Course) => !terms?.length || term === undefined || terms.includes(term);
  const courses = problem.courses.filter(
    (course) =>
      course.meetings !== 0 && isInTerm(course) && (!attending || course.groups?.some((id) => attending.has(id))),
  );
  for (const course of courses) {
    const runs = (part: number | undefined) => meetingsInPart(course, part) > 0 && isInTerm(courseIn(course, part));
    const wishes = partsOf(course).flatMap((part) => (runs(part) ? wishesOf(problem, { course, part }) : []));
    for (const slot of at(wishes)) slot.wished.push(course);
  }
  for (const teacher of new Set(courses.flatMap(teachersOf))) {
    for (const slot of at(teacher.avoid)) slot.avoided.push(teacher);
    for (const slot of at(teacher.forbidden)) slot.refused.push(teacher);
  }
  const closed = new Set(
    problem.forbidden?.flatMap(([day, period, only]) => ((only ?? term) === term ? `${day} ${period}` : [])),
  );
  const open = problem.days.flatMap((_, day) => problem.periods.map((_, period): Slot => [day, period]));
  const opened = at(open.filter(([day, period]) => !closed.has(`${day} ${period}`)));
  const rooms = problem.rooms?.length ?? 0;
  for (const slot of week.flat()) {
    slot.closed = !opened.has(slot);
    slot.contests = contestsAmong(problem, slot.wished);
    const housed = slot.wished.filter((course) => course.needsRoom !== false).length;
    if (rooms > 0 && housed > rooms) slot.roomsNeeded = housed;
  }
  return week;
}

export const contestCount = (slot: Demand) => slot.contests.length + (slot.roomsNeeded ? 1 : 0);

function contestsAmong(problem: Problem, courses: readonly Course[]): Demand["contests"] {
  const { groups } = catalogOf(problem);
  const permits = problem.rules?.filter(({ kind }) => kind === "mayOverlap") ?? [];
  const booked = (course: Course) => {
    const ids = new Set(course.groups);
    for (const id of ids) for (const part of groups.get(id)?.includes ?? []) ids.add(part);
    return ids;
  };
  const contests = (kind: "teachers" | "groups", needs: (course: Course) => Iterable<string>) => {
    const needing = new Map<string, Course[]>();
    for (const course of courses) {
      for (const id of needs(course)) needing.set(id, [...(needing.get(id) ?? []), course]);
    }
    const clashes = (one: Course, other: Course) =>
      one !== other &&
      !(kind === "teachers" ? one.inTurns || other.inTurns : one.elective && other.elective) &&
      !permits.some(({ courses }) => courses?.includes(one.id) && courses.includes(other.id));
    const several = [...needing].filter(([, courses]) =>
      courses.some((one) => courses.some((other) => clashes(one, other))),
    );
    return several.map(([id, courses]) => ({ name: nameOf(problem, kind, id), courses }));
  };
  return [...contests("teachers", (course) => course.teachers ?? []), ...contests("groups", booked)];
}

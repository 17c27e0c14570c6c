import type { Course, Evaluation, Problem, Slot, Timetable } from "../../lib/types";
import { catalogOf } from "./catalog";

/** A place in the week, counted from 0. */
export interface Cell {
  day: number;
  period: number;
}

/** One placement with what it takes to show it. */
export interface Meeting extends Cell {
  /** Its position in the timetable's `placements`. */
  index: number;
  course: Course;
  duration: number;
  room: string | undefined;
  /** The terms it runs in; empty when it runs in all. */
  terms: readonly string[];
  pinned: boolean;
  frozen?: boolean;
  /** Its teachers' mean points, 0 to 100, when known. */
  points?: number | undefined;
  /** Whether it takes part in breaking a hard rule. */
  conflict?: boolean;
}

/** The placements that can be drawn. Those naming no known course or slot show up as violations. */
export function meetingsOf(problem: Problem, timetable: Timetable | undefined): Meeting[] {
  const { courses } = catalogOf(problem);
  return (timetable?.placements ?? []).flatMap(({ course: id, day, period, room }, index) => {
    const course = courses.get(id);
    if (!course || day >= problem.days.length || period >= problem.periods.length) return [];
    const terms = course.terms ?? [];
    return {
      index,
      course,
      day,
      period,
      duration: Math.min(course.duration ?? 1, problem.periods.length - period),
      room: room ?? undefined,
      terms: problem.terms?.every((term) => terms.includes(term)) ? [] : terms,
      pinned: course.pins?.some((pin) => pin.day === day && pin.period === period) ?? false,
    };
  });
}

export function covers(meeting: Cell & { duration: number }, { day, period }: Cell): boolean {
  return meeting.day === day && period >= meeting.period && period < meeting.period + meeting.duration;
}

/** Adds the points and conflicts from an evaluation of the timetable that the meetings came from. */
export function withEvaluation(meetings: readonly Meeting[], evaluation: Evaluation | undefined): Meeting[] {
  const broken = new Map<string, Cell[]>();
  for (const { hard, courses, slots } of evaluation?.violations ?? []) {
    if (!hard) continue;
    const cells = slots.map(([day, period]) => ({ day, period }));
    for (const course of courses) broken.set(course, (broken.get(course) ?? []).concat(cells));
  }
  return meetings.map((meeting) => ({
    ...meeting,
    points: evaluation?.points[meeting.index] ?? undefined,
    conflict: broken.get(meeting.course.id)?.some((cell) => covers(meeting, cell)) ?? false,
  }));
}

/** The starts that a meeting's points are measured from. */
export function wishesOf(problem: Problem, { course, terms }: Pick<Meeting, "course" | "terms">): Slot[] {
  const applying = (slots: readonly Slot[] | undefined) =>
    slots?.filter(([, , term]) => term === undefined || terms.length === 0 || terms.includes(term)) ?? [];
  const own = applying(course.wishes);
  const { teachers } = catalogOf(problem);
  return own.length > 0 ? own : (course.teachers ?? []).flatMap((id) => applying(teachers.get(id)?.wishes));
}

/** The meetings that each course still lacks. */
export function unplacedOf(problem: Problem, timetable: Timetable): { course: string; meetings: number }[] {
  const placed = new Map<string, number>();
  for (const { course } of timetable.placements) placed.set(course, (placed.get(course) ?? 0) + 1);
  return problem.courses
    .map(({ id, meetings = 1 }) => ({ course: id, meetings: meetings - (placed.get(id) ?? 0) }))
    .filter(({ meetings }) => meetings > 0);
}

import type { Course, Evaluation, Pin, Placement, Problem, Timetable } from "../../lib/types";
import { catalogOf } from "./catalog";
import { type Span, spanOf } from "./clock";
import { courseAt, meetingsInPart, partsOf, roomsHeld } from "./parts";
import { patternOf } from "./patterns";

/** A place in the week, counted from 0. */
export interface Cell {
  day: number;
  period: number;
}

/** A stretch of a day: one period, unless it says more. */
export type Extent = Cell & Partial<Span> & Pick<Meeting, "days">;

/** One placement with what it takes to show it. */
export interface Meeting extends Cell, Span {
  /** Its position in the timetable's `placements`. */
  index: number;
  /** As its part or its pattern, if any, narrows it. */
  course: Course;
  part: number | undefined;
  pattern?: string | undefined;
  /** All the days of its pattern. */
  days?: readonly number[] | undefined;
  room: string | undefined;
  /** `room`, and those that it holds besides. */
  rooms: readonly string[];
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
  return (timetable?.placements ?? []).flatMap((placement, index) => {
    const { day, period, room, part, pattern } = placement;
    const whole = courses.get(placement.course);
    if (!whole || day >= problem.days.length || period >= problem.periods.length) return [];
    const course = courseAt(problem, whole, placement);
    const days = patternOf(problem, pattern)?.days;
    const [terms, span] = [course.terms ?? [], spanOf(problem, course, period)];
    return {
      index,
      course,
      day,
      period,
      part,
      ...(pattern !== undefined && { pattern, days }),
      ...span,
      duration: Math.min(span.duration, problem.periods.length - period),
      room: room ?? undefined,
      rooms: roomsHeld(course, room),
      terms: problem.terms?.every((term) => terms.includes(term)) ? [] : terms,
      pinned: course.pins?.some((pin) => isHeldBy({ ...placement, days }, pin)) ?? false,
    };
  });
}

/** A pin on one day of a pattern holds them all. */
export function isHeldBy(meeting: Cell & Partial<Pick<Meeting, "part" | "pattern" | "days">>, pin: Pin): boolean {
  const { day, days, period, part, pattern } = meeting;
  const isOnDay = pin.day === day || !!days?.includes(pin.day);
  return isOnDay && pin.period === period && pin.part === part && (pin.pattern ?? pattern) === pattern;
}

/** Whether they are the same meeting, or two days of a class with patterns, which moves as one. */
export function moveTogether(one: Meeting, other: Meeting): boolean {
  return one.index === other.index || (one.course.id === other.course.id && !!one.course.patterns?.length);
}

/** When a placement's meeting begins and ends. */
export function extentOf(problem: Problem, placement: Placement): Extent {
  const { course, day, period, pattern } = placement;
  const days = patternOf(problem, pattern)?.days;
  const whole = catalogOf(problem).courses.get(course);
  return {
    day,
    period,
    ...(days && { days }),
    ...(whole && spanOf(problem, courseAt(problem, whole, placement), period)),
  };
}

/** Whether they have a period in common. */
export function coincide(one: Extent, other: Extent): boolean {
  const endsAfter = (a: Extent, b: Extent) => a.period + (a.duration ?? 1) > b.period;
  return one.day === other.day && endsAfter(one, other) && endsAfter(other, one);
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

/** The meetings that each course still lacks. */
export function unplacedOf(problem: Problem, timetable: Timetable): { course: string; meetings: number }[] {
  const placed = new Map<string, number>();
  for (const { course } of timetable.placements) placed.set(course, (placed.get(course) ?? 0) + 1);
  return problem.courses
    .map(({ id, meetings = 1 }) => ({ course: id, meetings: meetings - (placed.get(id) ?? 0) }))
    .filter(({ meetings }) => meetings > 0);
}

/** As `unplacedOf`, with each part of a course by itself. */
export function unplacedParts(problem: Problem, timetable: Timetable) {
  const placed = new Map<string, (number | undefined)[]>();
  for (const { course, part } of timetable.placements) placed.set(course, [...(placed.get(course) ?? []), part]);
  return problem.courses.flatMap((course) =>
    partsOf(course).flatMap((part) => {
      const meetings =
        meetingsInPart(course, part) - (placed.get(course.id)?.filter((own) => own === part).length ?? 0);
      return meetings > 0 ? { course: course.id, part, meetings } : [];
    }),
  );
}

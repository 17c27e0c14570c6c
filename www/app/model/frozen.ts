import type { Course, Problem, Slot } from "../../lib/types";
import { catalogOf, groupsOverlapping } from "./catalog";
import { covers, type Meeting } from "./meetings";
import { pinFor } from "./pins";

/** What stays as it is, by hand and in runs. It is kept apart from the pins, so thawing leaves those alone. */
export interface Frozen {
  /** Positions from 0. No meeting leaves or enters these days. */
  readonly days?: number[];
  /** Their placed meetings keep their times and rooms. */
  readonly teachers?: string[];
  readonly groups?: string[];
}

export type Freezable = { kind: "days"; id: number } | { kind: "teachers" | "groups"; id: string };

/** The frozen things that the problem still has. */
export function frozenItems(problem: Problem, frozen: Frozen | undefined): Freezable[] {
  const people = (kind: "teachers" | "groups") =>
    (frozen?.[kind] ?? []).filter((id) => catalogOf(problem)[kind].has(id)).map((id) => ({ kind, id }));
  const days = (frozen?.days ?? []).filter((day) => day in problem.days).map((id) => ({ kind: "days" as const, id }));
  return [...days, ...people("groups"), ...people("teachers")];
}

export function isFrozen(frozen: Frozen | undefined, { kind, id }: Freezable): boolean {
  return frozen?.[kind]?.some((each) => each === id) ?? false;
}

/** Freezes something, or thaws it. With nothing left frozen, the answer is nothing. */
export function withFreezeToggled(frozen: Frozen | undefined, item: Freezable): Frozen | undefined {
  const old: readonly (string | number)[] = frozen?.[item.kind] ?? [];
  const ids = isFrozen(frozen, item) ? old.filter((id) => id !== item.id) : [...old, item.id];
  const lists = Object.entries({ ...frozen, [item.kind]: ids }).filter(([, list]) => list.length > 0);
  return lists.length > 0 ? Object.fromEntries(lists) : undefined;
}

/** Tells the meetings that are frozen. A group's are all that its week shows. */
export function frozenTest(problem: Problem, frozen: Frozen | undefined): (meeting: Meeting) => boolean {
  if (!frozen) return () => false;
  const teachers = new Set(frozen.teachers);
  const groups = new Set(frozen.groups?.flatMap((id) => [...groupsOverlapping(problem, id)]));
  return ({ day, course }) =>
    !!(
      frozen.days?.includes(day) ||
      course.teachers?.some((id) => teachers.has(id)) ||
      course.groups?.some((id) => groups.has(id))
    );
}

/** The problem as a run must see it: these meetings pinned, and the rest of these days closed. */
export function withFreezesAsPins(problem: Problem, held: readonly Meeting[], days: readonly number[]): Problem {
  const byCourse = new Map<string, Meeting[]>();
  for (const meeting of held) byCourse.set(meeting.course.id, [...(byCourse.get(meeting.course.id) ?? []), meeting]);
  const slots = days.flatMap((day) => problem.periods.map((_, period): Slot => [day, period]));
  const freeze = (course: Course): Course => {
    const pins = [...(course.pins ?? [])];
    for (const meeting of byCourse.get(course.id) ?? []) {
      const same = pins.findIndex(({ day, period }) => day === meeting.day && period === meeting.period);
      if (same >= 0) pins[same] = { ...pinFor(meeting), ...pins[same] };
      else if (pins.length < (course.meetings ?? 1)) pins.push(pinFor(meeting));
    }
    const duration = course.duration ?? 1;
    const closed = slots.filter(([day, period]) => !pins.some((pin) => covers({ ...pin, duration }, { day, period })));
    return { ...course, pins, forbidden: [...(course.forbidden ?? []), ...closed] };
  };
  return { ...problem, courses: problem.courses.map(freeze) };
}

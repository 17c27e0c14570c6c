import type { Problem } from "../../lib/types";
import { nameOf, namesOf } from "../model/catalog";
import type { Cell, Meeting } from "../model/meetings";
import type { ViewKind } from "../model/view";
import { gradeOf } from "./grade";
import type { WeekStrings } from "./strings";

/** "Mon 3" or "Mon 3–4". */
export function describeTime(problem: Problem, cell: Cell & { duration?: number }, t: WeekStrings): string {
  const { day, period, duration = 1 } = cell;
  const label = (index: number) => problem.periods[index] ?? String(index + 1);
  return t.when(problem.days[day] ?? String(day + 1), label(period), label(period + duration - 1));
}

/** A meeting's teachers, room and groups, less what goes without saying in a week of this kind. */
export function describeParties(problem: Problem, meeting: Meeting, t: WeekStrings, kind?: ViewKind): string[] {
  const { course, room } = meeting;
  const teachers = kind === "teachers" ? [] : namesOf(problem, "teachers", course.teachers);
  const groups = kind === "groups" ? [] : namesOf(problem, "groups", course.groups);
  const where = kind === "rooms" || room === undefined ? "" : nameOf(problem, "rooms", room);
  return [where, t.list(teachers), t.list(groups)].filter(Boolean);
}

export function describeGrade(problem: Problem, meeting: Meeting, t: WeekStrings): string {
  const grade = gradeOf(problem, meeting);
  if (grade === "none" || grade === "met" || meeting.points === undefined) return t.grades[grade];
  return t.list([t.grades[grade], t.points(Math.floor(meeting.points))]);
}

/** All that a card shows, in words. */
export function describeMeeting(problem: Problem, meeting: Meeting, t: WeekStrings): string {
  const parts = [
    nameOf(problem, "courses", meeting.course.id),
    describeTime(problem, meeting, t),
    ...meeting.terms,
    ...describeParties(problem, meeting, t),
    describeGrade(problem, meeting, t),
    meeting.pinned ? t.pinned : "",
    meeting.frozen ? t.frozen : "",
    meeting.conflict ? t.conflict : "",
  ];
  return t.list(parts.filter(Boolean));
}

/** A slot in words: its meetings, or that it has none, and anything more. */
export function describeSlot(
  problem: Problem,
  meetings: readonly Meeting[],
  closed: boolean | undefined,
  more: string | undefined,
  t: WeekStrings,
): string {
  const held = meetings.map((meeting) => describeMeeting(problem, meeting, t));
  const state = closed ? t.closed : held.length === 0 && !more && t.free;
  return [...held, state, more].filter(Boolean).join("; ");
}

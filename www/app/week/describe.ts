import type { Course, Problem } from "../../lib/types";
import { nameOf, namesOf } from "../model/catalog";
import { minutesIn, periodEdges, timeLabel } from "../model/clock";
import type { Extent, Meeting } from "../model/meetings";
import type { ViewKind } from "../model/view";
import { gradeOf } from "./grade";
import type { WeekStrings } from "./strings";

/** "Mon 3", "Mon 3–4" or, by the clock, "Mon 9:00–10:15". A pattern names all its days. */
export function describeTime(problem: Problem, cell: Extent, t: WeekStrings): string {
  const { day, period, duration = 1 } = cell;
  const days = t.days((cell.days?.length ? cell.days : [day]).map((own) => problem.days[own] ?? String(own + 1)));
  if (problem.clock) {
    const start = cell.start ?? periodEdges(problem)[period] ?? 0;
    return t.when(days, timeLabel(start), timeLabel(cell.end ?? start));
  }
  const label = (index: number) => problem.periods[index] ?? String(index + 1);
  return t.when(days, label(period), label(period + duration - 1));
}

/** The terms that a meeting runs in. Four or more in a row, as weeks often are, are told by their ends. */
export function describeTerms({ terms: all = [] }: Problem, terms: readonly string[]): string[] {
  const runs: string[][] = [];
  for (const term of terms) {
    const run = runs.at(-1);
    if (run && all[all.indexOf(term) - 1] === run.at(-1)) run.push(term);
    else runs.push([term]);
  }
  return runs.flatMap((run) => (run.length < 4 ? run : `${run[0]}–${run.at(-1)}`));
}

/** "75 minutes", or "2 periods". */
export function describeLength(problem: Problem, course: Course, t: WeekStrings): string {
  return problem.clock ? t.minutes(minutesIn(course)) : t.periods(course.duration ?? 1);
}

/** A meeting's teachers, room and groups, less what goes without saying in a week of this kind. */
export function describeParties(problem: Problem, meeting: Meeting, t: WeekStrings, kind?: ViewKind): string[] {
  const { course, rooms } = meeting;
  const teachers = kind === "teachers" ? [] : namesOf(problem, "teachers", course.teachers);
  const groups = kind === "groups" ? [] : namesOf(problem, "groups", course.groups);
  const where = kind === "rooms" && rooms.length < 2 ? "" : t.list(namesOf(problem, "rooms", rooms));
  return [where, t.list(teachers), t.list(groups)].filter(Boolean);
}

/** Why a meeting may share its time with others. */
export function describeSharing({ course }: Meeting, t: WeekStrings): string[] {
  return [course.elective && t.elective, course.inTurns && t.inTurns].filter((words) => typeof words === "string");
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
    ...describeTerms(problem, meeting.terms),
    ...describeParties(problem, meeting, t),
    ...describeSharing(meeting, t),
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

/** Whether every period of a stretch is closed. */
export function isClosed(closed: ((cell: Extent) => boolean) | undefined, { day, period, duration = 1 }: Extent) {
  return Array.from({ length: duration }).every((_, nth) => closed?.({ day, period: period + nth }));
}

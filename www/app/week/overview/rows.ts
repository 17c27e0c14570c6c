import type { Problem } from "../../../lib/types";
import { catalogOf, groupsOverlapping, matches, nameOf, titleOf } from "../../model/catalog";
import type { Meeting } from "../../model/meetings";
import { roomsHeld } from "../../model/parts";
import type { Owned, RowKind } from "../../model/view";

/** One group's, teacher's or room's week on a line. */
export interface Row {
  id: string;
  name: string;
  /** Lines to show under the name. */
  facts?: readonly string[];
  meetings: Meeting[];
}

/** Tells whose weeks a meeting is in. */
export function ownersIn(problem: Problem, kind: RowKind): (meeting: Owned) => Set<string> {
  const overlapping = new Map<string, string[]>();
  const around = (group: string) => {
    const groups = overlapping.get(group) ?? [...groupsOverlapping(problem, group)];
    overlapping.set(group, groups);
    return groups;
  };
  if (kind === "groups") return ({ course }) => new Set(course.groups?.flatMap(around));
  return ({ course, room }) => new Set(kind === "teachers" ? course.teachers : roomsHeld(course, room));
}

export function rowsOf(problem: Problem, kind: RowKind, meetings: readonly Meeting[]): Row[] {
  const owners = ownersIn(problem, kind);
  const rows = new Map<string, Row>();
  for (const id of catalogOf(problem)[kind].keys()) rows.set(id, { id, name: nameOf(problem, kind, id), meetings: [] });
  for (const meeting of meetings) for (const id of owners(meeting)) rows.get(id)?.meetings.push(meeting);
  return [...rows.values()];
}

/** The rows whose name holds the query, and those that have a course whose name does, with those courses' ids. */
export function search(problem: Problem, rows: readonly Row[], query: string): { rows: Row[]; found: Set<string> } {
  if (query.trim() === "") return { rows: [...rows], found: new Set() };
  const holds = ({ id, name }: { id: string; name?: string }) => matches(name || id, query) || id === query.trim();
  const found = new Set(
    problem.courses.filter((course) => holds({ id: course.id, name: titleOf(course) })).map(({ id }) => id),
  );
  const named = new Set(rows.filter(holds));
  const others = rows.filter((row) => !named.has(row) && row.meetings.some(({ course }) => found.has(course.id)));
  return { rows: [...named, ...others], found };
}

import type { Course, Group, Pattern, Problem, Room, Student, Teacher } from "../../lib/types";

export type Kind = "groups" | "teachers" | "rooms" | "courses";

/** Every list whose items have ids and names. */
export type Listed = Kind | "students" | "patterns";

/** A problem's items by id, in the problem's order. */
export interface Catalog {
  teachers: ReadonlyMap<string, Teacher>;
  groups: ReadonlyMap<string, Group>;
  rooms: ReadonlyMap<string, Room>;
  courses: ReadonlyMap<string, Course>;
  students: ReadonlyMap<string, Student>;
  patterns: ReadonlyMap<string, Pattern>;
  /** For each group, those that include it. */
  parents: ReadonlyMap<string, string[]>;
}

const catalogs = new WeakMap<Problem, Catalog>();

const indexed = new WeakMap<readonly object[], unknown>();

/** An edit leaves most lists as they are, so each is indexed once. */
function byId<T extends { id: string }>(items: readonly T[] = []): Map<string, T> {
  if (!indexed.has(items)) indexed.set(items, new Map(items.map((item) => [item.id, item])));
  return indexed.get(items) as Map<string, T>;
}

function parentsOf(groups: readonly Group[] = []): Map<string, string[]> {
  const parents = new Map<string, string[]>();
  for (const { id, includes } of groups) {
    for (const child of includes ?? []) parents.set(child, [...(parents.get(child) ?? []), id]);
  }
  return parents;
}

/** Problems never change in place, so each is indexed once. */
export function catalogOf(problem: Problem): Catalog {
  const catalog = catalogs.get(problem) ?? {
    teachers: byId(problem.teachers),
    groups: byId(problem.groups),
    rooms: byId(problem.rooms),
    courses: byId(problem.courses),
    students: byId(problem.students),
    patterns: byId(problem.patterns),
    parents: parentsOf(problem.groups),
  };
  catalogs.set(problem, catalog);
  return catalog;
}

/** All the names of a class, and its letter if it is for one of a year's classes. It follows `Course::title` in Rust. */
export function titleOf({ id, name, joint = [], groups = [] }: Course): string {
  const names = [...new Set([name || id, ...joint.map((other) => other.name || other.id)])].join(" / ");
  const letter = groups.length === 1 ? /\d年* ([A-Z])$/.exec(groups[0] ?? "")?.[1] : undefined;
  return letter && !names.replace(/[)）]+$/, "").endsWith(letter) ? `${names}(${letter})` : names;
}

/** What people call an item: its name, or else its id. */
export function nameOf(problem: Problem, kind: Listed, id: string): string {
  const course = kind === "courses" && catalogOf(problem).courses.get(id);
  if (course) return titleOf(course);
  return catalogOf(problem)[kind].get(id)?.name || id;
}

export function namesOf(problem: Problem, kind: Listed, ids: readonly string[] | undefined): string[] {
  return ids?.map((id) => nameOf(problem, kind, id)) ?? [];
}

export function meetingCount(problem: Problem): number {
  return problem.courses.reduce((sum, course) => sum + (course.meetings ?? 1), 0);
}

/** These groups and all that `next` leads to from them. */
function reach(groups: Iterable<string>, next: (group: string) => readonly string[] | undefined): Set<string> {
  const found = new Set(groups);
  for (const group of found) for (const other of next(group) ?? []) found.add(other);
  return found;
}

/** These groups and every group that includes one of them. */
export function groupsAbove(problem: Problem, groups: Iterable<string>): Set<string> {
  const { parents } = catalogOf(problem);
  return reach(groups, (group) => parents.get(group));
}

/** Every group that shares students with this one. */
export function groupsOverlapping(problem: Problem, group: string): Set<string> {
  const { groups } = catalogOf(problem);
  return groupsAbove(
    problem,
    reach([group], (id) => groups.get(id)?.includes),
  );
}

export const fold = (text: string) => text.normalize("NFKC").toLowerCase().replace(/\s/g, "");

/** Whether a name holds what was typed, whatever the width, case and spacing of either. */
export function matches(name: string, query: string): boolean {
  return fold(name).includes(fold(query));
}

/** How many students a course has unless it says so itself. */
export function studentsOf(problem: Problem, groups: readonly string[] = []): number {
  return groups.reduce((sum, id) => sum + (catalogOf(problem).groups.get(id)?.size ?? 0), 0);
}

// A course's departments are text in its `extra`. `src/model/department.rs` reads the same keys.

import type { Course, Described, Problem } from "../../lib/types";

const offeredBy = ["Offered by", "開講部局"];
const listed = ["開講学科", "学科", "学科名", "Department", "Dept"];

const textUnder = ({ extra }: Described, keys: readonly string[]) =>
  keys.map((key) => extra?.[key]).find((text) => text !== undefined);

export function departmentsOf(course: Course): string[] {
  const pieces = textUnder(course, [...offeredBy, ...listed])?.split(/[、;；\n]/) ?? [];
  return pieces.map((piece) => piece.trim().replace(/ \[.*\]$/, "")).filter(Boolean);
}

const counted = new WeakMap<readonly Course[], Map<string, number>>();

/** Each department with the number of its courses. */
export function departmentSizes({ courses }: Problem): ReadonlyMap<string, number> {
  const known = counted.get(courses);
  if (known) return known;
  const sizes = new Map<string, number>();
  for (const name of courses.flatMap(departmentsOf)) sizes.set(name, (sizes.get(name) ?? 0) + 1);
  counted.set(courses, sizes);
  return sizes;
}

/** Those worth handling one by one: none where all the courses are one department's, whoever else attends. */
export function separateDepartments(problem: Problem): [name: string, courses: number][] {
  const sizes = [...departmentSizes(problem)];
  const isJoined = problem.courses.some((course) => textUnder(course, offeredBy));
  return sizes.length > 1 && (isJoined || sizes.every(([, size]) => size < problem.courses.length)) ? sizes : [];
}

/** Whether `part` was handed back from `whole`, or from work like it. */
export function isPartOf(part: Problem, whole: Problem): boolean {
  const name = textUnder(part, offeredBy);
  return name !== undefined && name !== textUnder(whole, offeredBy) && departmentSizes(whole).has(name);
}

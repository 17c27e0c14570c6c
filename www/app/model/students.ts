import type { Course, Evaluation, Problem } from "../../lib/types";
import { catalogOf } from "./catalog";

/** The name by which students ask for a course. */
export const requestFor = (course: Course) => course.sectionOf ?? course.id;

/** The number, and the name if there is one. */
export function studentLabel(problem: Problem, id: string): string {
  const name = catalogOf(problem).students.get(id)?.name;
  return name ? `${id} ${name}` : id;
}

/** Two courses that overlap, or leave too little time to walk, for some of their students. */
export interface Clash {
  courses: readonly string[];
  students: number;
  /** How many of their meetings do. */
  times: number;
}

/** Those with the most students first. */
export function clashesOf({ violations }: Evaluation): Clash[] {
  const pairs = new Map<string, Clash>();
  for (const { code, courses, count } of violations) {
    if (code !== "student-clash") continue;
    const key = JSON.stringify(courses.toSorted());
    pairs.set(key, { courses, students: count, times: (pairs.get(key)?.times ?? 0) + 1 });
  }
  return [...pairs.values()].sort((a, b) => b.students - a.students);
}

export const totalOfClashes = (clashes: readonly Clash[]) =>
  clashes.reduce((sum, { students, times }) => sum + students * times, 0);

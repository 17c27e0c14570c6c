// A class with patterns takes one of them, and has a placement on each of that pattern's days.

import type { Course, Pattern, Problem } from "../../lib/types";
import { catalogOf } from "./catalog";

export function patternOf(problem: Problem, id: string | undefined): Pattern | undefined {
  return id === undefined ? undefined : catalogOf(problem).patterns.get(id);
}

const narrowedCourses = new WeakMap<Course, WeakMap<Pattern, Course>>();

/** The course as it is when it takes this pattern. */
export function courseUnder(course: Course, pattern: Pattern): Course {
  const known = narrowedCourses.get(course) ?? new WeakMap<Pattern, Course>();
  const { duration, minutes, start, terms } = pattern;
  const narrowed = known.get(pattern) ?? {
    ...course,
    ...(duration !== undefined && { duration, minutes: undefined }),
    ...(minutes !== undefined && { minutes }),
    ...(start !== undefined && { starts: [start] }),
    ...(!!terms?.length && { terms }),
  };
  narrowedCourses.set(course, known.set(pattern, narrowed));
  return narrowed;
}

/** The course with the starts of all its patterns, for choosing among them. */
export function withPatternStarts(problem: Problem, course: Course): Course {
  const starts = course.patterns?.map((id) => patternOf(problem, id)?.start) ?? [];
  return starts.length > 0 && starts.every((start) => start !== undefined) ? { ...course, starts } : course;
}

/** The patterns that any of these courses may take, if there are some. */
export function patternsUsed(problem: Problem, courses: readonly Course[]): Pattern[] | undefined {
  const ids = new Set(courses.flatMap((course) => course.patterns ?? []));
  return ids.size > 0 ? problem.patterns?.filter(({ id }) => ids.has(id)) : undefined;
}

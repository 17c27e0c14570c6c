import type { Problem } from "../../lib/types";

/** The headings of the courses' own text, which is published although the office may have meant it for itself. */
export function officeColumns({ courses }: Problem, noteHeading: string): string[] {
  const extras = courses.flatMap(({ extra = {} }) => Object.keys(extra).filter((key) => extra[key]));
  return [...new Set(courses.some(({ note }) => note) ? [noteHeading, ...extras] : extras)];
}

import type { Described, Problem, Teacher } from "../../lib/types";

const ADDRESS = /[\w.+'-]+@[\w-]+(\.[\w-]+)+/;

/** The first of an item's own columns that holds a mail address, whatever its heading. */
function findAddress({ extra = {} }: Described): { column: string; address: string } | undefined {
  for (const [column, text] of Object.entries(extra)) {
    const address = text.normalize("NFKC").match(ADDRESS)?.[0];
    if (address) return { column, address };
  }
  return undefined;
}

/** By teacher's id: from the list of teachers, or else from the row of a course that they teach alone. */
export function addressesOf({ teachers = [], courses }: Problem): Map<string, string> {
  const addresses = new Map<string, string>();
  const note = (id: string | undefined, item: Described) => {
    const found = findAddress(item);
    if (id !== undefined && found) addresses.set(id, found.address);
  };
  for (const course of courses) if (course.teachers?.length === 1) note(course.teachers[0], course);
  for (const teacher of teachers) note(teacher.id, teacher);
  return addresses;
}

/** It goes in the column that holds the teacher's address or the others', or else in a new one. */
export function withAddress(problem: Problem, teacher: Teacher, address: string, newColumn: string): Problem {
  const teachers = problem.teachers ?? [];
  const column = [teacher, ...teachers].map(findAddress).find(Boolean)?.column ?? newColumn;
  const { [column]: _, ...others } = teacher.extra ?? {};
  const extra = address ? { ...others, [column]: address } : others;
  return { ...problem, teachers: teachers.map((each) => (each.id === teacher.id ? { ...each, extra } : each)) };
}

// Keeps students' requests and class lists right through edits of courses and students.

import type { Problem, Timetable } from "../../../lib/types";
import { catalogOf } from "../../model/catalog";
import { requestFor } from "../../model/students";
import { listOf, type Mapping, mapId, mapIds } from "./mapping";
import { patch, revise, unique } from "./patch";

/** What becomes of each name that students may ask for, where that changes. */
function renamedRequests(before: Problem, after: Problem, mapping: Mapping): Map<string, string | undefined> {
  const sectioned = ({ courses }: Problem) => new Set(courses.flatMap(({ sectionOf }) => sectionOf ?? []));
  const [wasSectioned, isSectioned] = [sectioned(before), sectioned(after)];
  const renamed = new Map<string, string | undefined>();
  for (const course of before.courses) {
    const next = catalogOf(after).courses.get(mapId(mapping, "courses", course.id) ?? "");
    if (next === course) continue;
    const { id, sectionOf, joint = [] } = course;
    // To ask for one section by its id or code is to ask for its course.
    const name = next ? requestFor(next) : isSectioned.has(sectionOf ?? "") ? sectionOf : undefined;
    if (sectionOf !== undefined && !isSectioned.has(sectionOf)) renamed.set(sectionOf, renamed.get(sectionOf) ?? name);
    if (!wasSectioned.has(id)) renamed.set(id, sectionOf !== undefined && next ? next.id : name);
    for (const [nth, { id }] of joint.entries()) {
      const isKept = wasSectioned.has(id) || next?.joint?.some((other) => other.id === id);
      if (!isKept) renamed.set(id, next?.joint?.length === joint.length ? next.joint[nth]?.id : name);
    }
  }
  return new Map([...renamed].filter(([old, name]) => old !== name));
}

/** The edited problem, in which students ask for the same courses under their new names. */
export function followRequests(before: Problem, after: Problem, mapping: Mapping = {}): Problem {
  if (!after.students?.length || before.courses === after.courses) return after;
  const renamed = renamedRequests(before, after, mapping);
  if (renamed.size === 0) return after;
  const students = revise(after.students, (student) => {
    if (!student.courses?.some((name) => renamed.has(name))) return [student];
    const courses = student.courses.flatMap((name) => (renamed.has(name) ? listOf(renamed.get(name)) : [name]));
    return [{ ...student, courses: unique(courses) }];
  });
  return { ...after, students };
}

/** The lists keep only students who still ask for the course that the class is a section of. */
export function fitClassLists(timetable: Timetable, problem: Problem, mapping: Mapping = {}): Timetable {
  const { courses, students } = catalogOf(problem);
  if (!timetable.classLists) return timetable;
  const sectionNames = new Map(
    problem.courses.flatMap(({ id, sectionOf, joint = [] }) => [{ id }, ...joint].map(({ id }) => [id, sectionOf])),
  );
  const classLists = revise(timetable.classLists, (list) => {
    const course = courses.get(mapId(mapping, "courses", list.course) ?? "");
    const name = course?.sectionOf;
    if (!course || name === undefined) return [];
    const asks = (id: string) =>
      students.get(id)?.courses?.some((own) => own === name || sectionNames.get(own) === name);
    const kept = revise(mapIds(mapping, "students", list.students), (id) => (asks(id) ? [id] : []));
    return kept.length > 0 ? [patch(list, { course: course.id, students: kept })] : [];
  });
  return patch(timetable, { classLists });
}

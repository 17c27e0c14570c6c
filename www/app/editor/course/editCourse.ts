import type { Course, Notice } from "../../../lib/types";
import { phrase } from "../../language/localized";
import type { Editor } from "../editor";
import { followRequests } from "../model/enrolments";
import { strings } from "./strings";

export const editLabel = (course: Course) => phrase(strings, (t) => t.edited(course.name || course.id));

/** Replaces a course as one edit, or else gives the engine's reasons against that. */
export function replaceCourse(editor: Editor, old: Course, next: Course): Notice[] {
  const problem = editor.store.problem.peek();
  if (!problem || next === old) return [];
  const edited = followRequests(problem, {
    ...problem,
    courses: problem.courses.map((course) => (course === old ? next : course)),
  });
  const errors = editor.errorsIn(edited);
  if (errors.length === 0) editor.attempt(editLabel(old), (doc) => ({ ...doc, problem: edited }));
  return errors.map((error) => ({ ...error, place: {} }));
}

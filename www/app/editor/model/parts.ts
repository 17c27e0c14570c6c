// Keeps a course's parts, and the pins and placements that name them by position, right through edits.

import type { Course, Part, Problem, Timetable } from "../../../lib/types";
import type { Doc } from "../../store/doc";
import { patch, revise } from "./patch";

/** A part keeps only teachers and groups that its course has. */
export function fitParts(course: Course): Course {
  const among = (own: string[] | undefined, all: string[] | undefined) =>
    revise(own, (id) => (all?.includes(id) ? [id] : []));
  const fit = (part: Part) =>
    patch(part, {
      teachers: among(part.teachers, course.teachers),
      groups: among(part.groups, course.groups),
    });
  return patch(course, { parts: revise(course.parts, (part) => [fit(part)]) });
}

/** Takes parts away. Their meetings either become like the course's others, or go too. */
export function dropParts(doc: Doc, problem: Problem, goes: (part: Part) => boolean, fate: "plain" | "gone") {
  const renumbered = new Map<string, (number | undefined)[]>();
  const follow = <T extends { part?: number }>(course: string, item: T): T[] => {
    const positions = renumbered.get(course);
    if (!positions || item.part === undefined) return [item];
    const part = positions[item.part];
    return part === undefined && fate === "gone" ? [] : [patch(item, { part } as Partial<T>)];
  };
  const courses = revise(problem.courses, (course) => {
    if (!course.parts?.some(goes)) return [course];
    const parts = course.parts.filter((part) => !goes(part));
    renumbered.set(
      course.id,
      course.parts.map((part) => (goes(part) ? undefined : parts.indexOf(part))),
    );
    const lost = fate === "gone" ? course.parts.filter(goes).reduce((sum, { meetings = 1 }) => sum + meetings, 0) : 0;
    const meetings = lost > 0 ? (course.meetings ?? 1) - lost : course.meetings;
    return [patch(course, { parts, meetings, pins: revise(course.pins, (pin) => follow(course.id, pin)) })];
  });
  if (courses === problem.courses) return { ...doc, problem };
  const placed = (timetable: Timetable | undefined) =>
    timetable && { ...timetable, placements: revise(timetable.placements, (each) => follow(each.course, each)) };
  return {
    ...patch(doc, { timetable: placed(doc.timetable), baseline: placed(doc.baseline) }),
    problem: { ...problem, courses },
  };
}

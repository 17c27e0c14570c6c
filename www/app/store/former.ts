// The list of changes compares two timetables, so it must remember the courses that were removed or changed hands.

import type { Course, Problem } from "../../lib/types";
import { catalogOf } from "../model/catalog";
import { patternsUsed } from "../model/patterns";
import type { Doc } from "./doc";
import { areRelated, isSame } from "./project";

const renamed = new WeakSet<Problem>();

/** Notes that an edit only gave things other ids, which nobody needs to be told. */
export function markRenamed(problem: Problem) {
  renamed.add(problem);
}

const peopleOf = ({ teachers = [], groups = [] }: Course) => JSON.stringify([teachers.toSorted(), groups.toSorted()]);

/** The edited document, with `former` and `baseline` as the edit leaves them. */
export function withFormer(doc: Doc, next: Doc): Doc {
  const [before, after, told] = [doc.problem, next.problem, doc.baseline ?? doc.timetable];
  const kept = next.former && !next.baseline ? { ...next, former: undefined } : next;
  if (!before || !after || !told || !next.timetable || before === after || renamed.has(after)) return kept;
  if (next.work !== doc.work && !(next.timetable === doc.timetable && areRelated(before, after))) return kept;
  const placed = new Set(told.placements.map(({ course }) => course));
  const changed = before.courses.filter((course) => {
    const now = catalogOf(after).courses.get(course.id);
    return placed.has(course.id) && now !== course && (!now || peopleOf(now) !== peopleOf(course));
  });
  if (changed.length === 0) return kept;
  const former = only(before, changed);
  return { ...next, baseline: next.baseline ?? told, former: kept.former ? withCourses(former, kept.former) : former };
}

/** These courses, with no more than names them and their people. */
function only(problem: Problem, courses: readonly Course[]): Problem {
  const { version, clock, days, periods, terms } = problem;
  const named = (kind: "teachers" | "groups") =>
    [...new Set(courses.flatMap((course) => course[kind] ?? []))].map((id) => {
      return { id, name: catalogOf(problem)[kind].get(id)?.name };
    });
  const brief = ({
    id,
    name,
    joint,
    teachers,
    groups,
    terms,
    meetings,
    duration,
    minutes,
    parts,
    patterns,
  }: Course): Course => {
    const lengths = parts?.map(({ meetings, duration, minutes }) => ({ meetings, duration, minutes }));
    return { id, name, joint, teachers, groups, terms, meetings, duration, minutes, parts: lengths, patterns };
  };
  const people = { teachers: named("teachers"), groups: named("groups") };
  const patterns = patternsUsed(problem, courses);
  return JSON.parse(
    JSON.stringify({ version, clock, days, periods, terms, patterns, ...people, courses: courses.map(brief) }),
  );
}

/** A problem with the former courses in place of its own, and with whatever those need. */
export function withCourses(problem: Problem, former: Problem): Problem {
  const joined = <T extends { id: string }>(first: readonly T[] = [], others: readonly T[] = []) => {
    const ids = new Set(first.map(({ id }) => id));
    return [...first, ...others.filter(({ id }) => !ids.has(id))];
  };
  const isSameWeek = (["days", "periods", "terms"] as const).every((key) => isSame(former[key], problem[key]));
  const inWeek = (course: Course): Course => {
    const terms = course.terms?.filter((term) => problem.terms?.includes(term));
    const lengths = former.clock === problem.clock ? {} : { duration: undefined, minutes: undefined, parts: undefined };
    return { ...course, terms, ...lengths, ...(!isSameWeek && { patterns: undefined }) };
  };
  return {
    ...problem,
    version: Math.max(former.version, problem.version) as Problem["version"],
    ...(isSameWeek && former.patterns && { patterns: joined(problem.patterns, former.patterns) }),
    teachers: joined(problem.teachers, former.teachers),
    groups: joined(problem.groups, former.groups),
    courses: joined(former.courses.map(inWeek), problem.courses),
  };
}

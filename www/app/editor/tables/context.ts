// A whole campus takes several frames to pass to Rust, so each question takes along only what bears on it.

import type { CellWords, Holds } from "../../../lib/editing";
import type { Course, Notice, Problem } from "../../../lib/types";
import { meetingCount } from "../../model/catalog";
import { patternsUsed } from "../../model/patterns";

/** Under which the engine reads every key. */
const latestVersion = 3 as const;

const lists = ["days", "periods", "terms", "teachers", "groups", "rooms", "courses"] as const;

/** Whether such cells name the items of the list that they are called after. */
export function isItems(holds: Holds | undefined): holds is "teachers" | "groups" | "rooms" | "courses" | "patterns" {
  return ["teachers", "groups", "rooms", "courses", "patterns"].includes(holds ?? "");
}

/** As much of a problem as it takes to read and write such cells. */
export function contextFor(problem: Problem, holds: Holds): Problem {
  const { clock, days, periods, breaksAfter, terms } = problem;
  const week = { version: latestVersion, clock, days, periods, breaksAfter, terms, courses: [] };
  if (holds === "features") return { ...week, rooms: problem.rooms?.map(({ id, features }) => ({ id, features })) };
  if (holds === "requests") {
    return {
      ...week,
      courses: problem.courses.map(({ id, name, sectionOf, joint }) => ({ id, name, sectionOf, joint })),
    };
  }
  const others = { pins: ["rooms", "patterns"], roomCosts: ["rooms"], patternCosts: ["patterns"] } as const;
  const named = isItems(holds) ? [holds] : (others[holds as keyof typeof others] ?? []);
  const names = named.map((list) => [list, problem[list]?.map(({ id, name }) => ({ id, name }))]);
  return { ...week, ...Object.fromEntries(names) };
}

/** The errors that an edit brings. Those that a reopened project had already must not stand in the way of mending it. */
export function newErrors(words: CellWords, before: Problem, after: Problem): Notice[] {
  const { part, positions } = touchedPart(before, after);
  const inWhole = (_: string, list: keyof typeof positions, nth: string) => `${list}[${positions[list][Number(nth)]}]`;
  const errors = words.check(part).errors.map((error) => {
    return {
      ...error,
      place: { path: error.place.path?.replace(/^(courses|rules|students|patterns)\[(\d+)\]/, inWhole) },
    };
  });
  const key = ({ code, message }: Notice) => `${code} ${message}`;
  const old = new Set(errors.length > 0 ? words.check(before).errors.map(key) : []);
  return errors.filter((error) => !old.has(key(error)));
}

/** The edited problem under the lowest version that it needs, so that earlier releases can read it if possible. */
export function versioned(words: CellWords, before: Problem, after: Problem): Problem {
  if (after.students?.length || after.patterns?.length) {
    return after.version === latestVersion ? after : { ...after, version: latestVersion };
  }
  const needed = (problem: Problem) => words.check({ ...problem, version: latestVersion }).version ?? after.version;
  let version = needed(touchedPart(before, after).part);
  if (version < after.version) {
    // Only an edit of something that needed the version can have ended the need.
    version = needed(touchedPart(after, before).part) < after.version ? after.version : needed(after);
  }
  return version === after.version ? after : { ...after, version };
}

/** The edited problem without what cannot have become invalid, and where the items that are left stand in the whole. */
function touchedPart(before: Problem, after: Problem) {
  const touched = <T>(old: T[] | undefined, items: T[] = []) => {
    const untouched = new Set(old);
    return new Map([...items.entries()].filter(([, item]) => !untouched.has(item)));
  };
  const cut = <T>(old: T[] | undefined, items: T[] | undefined, core: (item: T) => T) => {
    const whole = touched(old, items);
    return items?.map((item, position) => whole.get(position) ?? core(item));
  };
  // Any course's starts may cease to fit other start times.
  const isRetimed = after.clock && after.periods !== before.periods;
  const [courses, rules] = [
    touched(isRetimed ? [] : before.courses, after.courses),
    touched(before.rules, after.rules),
  ];
  // Only growth can pass a limit on size, and then every course counts.
  const sizes = (problem: Problem) => [meetingCount(problem), ...lists.map((list) => problem[list]?.length ?? 0)];
  const old = sizes(before);
  const hasGrown = sizes(after).some((size, nth) => size > (old[nth] ?? 0));
  const named = new Set(
    [...rules.values()].flatMap((rule) => [...(rule.courses ?? []), ...(rule.targetCourses ?? [])]),
  );
  const students = touched(before.students, after.students);
  const patterns = touched(isRetimed ? [] : before.patterns, after.patterns);
  const retimed = new Set([...patterns.values()].map(({ id }) => id));
  // Sections are judged together with their parents and the others of their course.
  const hasSections = [...courses.values()].some(({ sectionOf, parent }) => (sectionOf ?? parent) !== undefined);
  const needsAll = hasGrown || hasSections || students.size > 0;
  for (const [position, course] of after.courses.entries()) {
    if (course.patterns?.some((id) => retimed.has(id))) courses.set(position, course);
    else if (!courses.has(position) && (needsAll || named.has(course.id)))
      courses.set(position, outline(course, needsAll));
  }
  const rooms = cut(before.rooms, after.rooms, ({ id, shared, building, features, madeOf }) => ({
    id,
    shared,
    building,
    features,
    madeOf,
  }));
  const closing = (rooms ?? []).map(({ id, closed }) => ({ id, patterns: closed }));
  const used = new Set(patternsUsed(after, [...courses.values(), ...closing]));
  for (const [position, pattern] of after.patterns?.entries() ?? [])
    if (used.has(pattern)) patterns.set(position, pattern);
  const part: Problem = {
    ...after,
    version: latestVersion,
    teachers: cut(before.teachers, after.teachers, ({ id }) => ({ id })),
    groups: cut(before.groups, after.groups, ({ id, includes }) => ({ id, includes })),
    rooms,
    students: [...students.values()],
    patterns: [...patterns.values()],
    courses: [...courses.values()],
    rules: [...rules.values()],
  };
  const keys = (items: Map<number, unknown>) => [...items.keys()];
  return {
    part,
    positions: { courses: keys(courses), rules: keys(rules), students: keys(students), patterns: keys(patterns) },
  };
}

/** What other items may need of a course that is not itself edited. A parent can be named only among all the courses. */
function outline(
  { id, meetings, joint, sectionOf, component, arrangement, parent, limit }: Course,
  isAmongAll: boolean,
) {
  return isAmongAll ? { id, meetings, joint, sectionOf, component, arrangement, parent, limit } : { id, meetings };
}

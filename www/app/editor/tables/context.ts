// A whole campus takes several frames to pass to Rust, so each question takes along only what bears on it.

import type { CellWords, Holds } from "../../../lib/editing";
import type { Notice, Problem } from "../../../lib/types";
import { meetingCount } from "../../model/catalog";

/** Under which the engine reads every key. */
const latestVersion = 2 as const;

const lists = ["days", "periods", "terms", "teachers", "groups", "rooms", "courses"] as const;

/** As much of a problem as it takes to read and write such cells. */
export function contextFor(problem: Problem, holds: Holds): Problem {
  const { clock, days, periods, breaksAfter, terms } = problem;
  const week = { version: latestVersion, clock, days, periods, breaksAfter, terms, courses: [] };
  if (holds === "features") return { ...week, rooms: problem.rooms?.map(({ id, features }) => ({ id, features })) };
  const list = holds === "pins" ? "rooms" : holds;
  if (list !== "teachers" && list !== "groups" && list !== "rooms" && list !== "courses") return week;
  return { ...week, [list]: problem[list]?.map(({ id, name }) => ({ id, name })) };
}

/** The errors that an edit brings. Those that a reopened project had already must not stand in the way of mending it. */
export function newErrors(words: CellWords, before: Problem, after: Problem): Notice[] {
  const { part, positions } = touchedPart(before, after);
  const inWhole = (_: string, list: "courses" | "rules", nth: string) => `${list}[${positions[list][Number(nth)]}]`;
  const errors = words.check(part).errors.map((error) => {
    return { ...error, place: { path: error.place.path?.replace(/^(courses|rules)\[(\d+)\]/, inWhole) } };
  });
  const key = ({ code, message }: Notice) => `${code} ${message}`;
  const old = new Set(errors.length > 0 ? words.check(before).errors.map(key) : []);
  return errors.filter((error) => !old.has(key(error)));
}

/** The edited problem under the lowest version that it needs, so that earlier releases can read it if possible. */
export function versioned(words: CellWords, before: Problem, after: Problem): Problem {
  const needed = (problem: Problem) => words.check({ ...problem, version: latestVersion }).version ?? after.version;
  let version = needed(touchedPart(before, after).part);
  if (version < after.version) {
    // Only an edit of something that needed the version can have ended the need.
    version = needed(touchedPart(after, before).part) < after.version ? after.version : needed(after);
  }
  return version === after.version ? after : { ...after, version };
}

/** The edited problem without what cannot have become invalid, and where its courses and rules stand in the whole. */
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
  const named = new Set([...rules.values()].flatMap((rule) => rule.courses ?? []));
  for (const [position, { id, meetings }] of after.courses.entries()) {
    if (!courses.has(position) && (hasGrown || named.has(id))) courses.set(position, { id, meetings });
  }
  const part: Problem = {
    ...after,
    version: latestVersion,
    teachers: cut(before.teachers, after.teachers, ({ id }) => ({ id })),
    groups: cut(before.groups, after.groups, ({ id, includes }) => ({ id, includes })),
    rooms: cut(before.rooms, after.rooms, ({ id, shared }) => ({ id, shared })),
    courses: [...courses.values()],
    rules: [...rules.values()],
  };
  return { part, positions: { courses: [...courses.keys()], rules: [...rules.keys()] } };
}

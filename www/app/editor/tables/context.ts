// A whole campus takes several frames to pass to Rust, so each question takes along only what bears on it.

import type { CellWords, Holds } from "../../../lib/editing";
import type { Notice, Problem } from "../../../lib/types";

/** As much of a problem as it takes to read and write such cells. */
export function contextFor(problem: Problem, holds: Holds): Problem {
  const { version, days, periods, breaksAfter, terms } = problem;
  const week = { version, days, periods, breaksAfter, terms, courses: [] };
  if (holds === "features") return { ...week, rooms: problem.rooms?.map(({ id, features }) => ({ id, features })) };
  const list = holds === "pins" ? "rooms" : holds;
  if (list !== "teachers" && list !== "groups" && list !== "rooms" && list !== "courses") return week;
  return { ...week, [list]: problem[list]?.map(({ id, name }) => ({ id, name })) };
}

/** The errors that an edit brings. Those that a reopened project had already must not stand in the way of mending it. */
export function newErrors(words: CellWords, before: Problem, after: Problem): Notice[] {
  const { errors } = words.check(touchedPart(before, after));
  const key = ({ code, message }: Notice) => `${code} ${message}`;
  const old = new Set(errors.length > 0 ? words.check(before).errors.map(key) : []);
  return errors.filter((error) => !old.has(key(error)));
}

/** The edited problem, with each untouched item cut down to what others' validity depends on. Positions are kept. */
function touchedPart(before: Problem, after: Problem): Problem {
  const cut = <T>(old: T[] | undefined, items: T[], core: (item: T) => T) => {
    const untouched = new Set(old);
    return items.map((item) => (untouched.has(item) ? core(item) : item));
  };
  return {
    ...after,
    teachers: cut(before.teachers, after.teachers ?? [], ({ id }) => ({ id })),
    groups: cut(before.groups, after.groups ?? [], ({ id, includes }) => ({ id, includes })),
    rooms: cut(before.rooms, after.rooms ?? [], ({ id }) => ({ id })),
    courses: cut(before.courses, after.courses, ({ id, meetings }) => ({ id, meetings })),
    rules: after.rules === before.rules ? [] : after.rules,
  };
}

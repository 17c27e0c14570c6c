// Adding to the week, and changing its order.

import type { Problem, Slot } from "../../../lib/types";
import type { Doc } from "../../store/doc";
import { patch, revise } from "./patch";
import { remap } from "./remap";

export type Axis = "days" | "periods";

/** Whoever closed or avoided a whole day still does when it gains a period, and likewise a period on every day. */
export function extendLines(problem: Problem, axis: Axis, oldLength: number): Problem {
  if (oldLength < 2 || problem[axis].length <= oldLength) return problem;
  const [along, across] = axis === "periods" ? ([1, 0] as const) : ([0, 1] as const);
  const extend = (slots: Slot[] | undefined) => {
    const has = new Set(slots?.map((slot) => `${slot[along]} ${slot[across]} ${slot[2] ?? ""}`));
    const isWhole = (line: number, term = "") =>
      Array.from({ length: oldLength }).every(
        (_, nth) => has.has(`${nth} ${line} ${term}`) || has.has(`${nth} ${line} `),
      );
    const lines = new Map(slots?.map((slot) => [`${slot[across]} ${slot[2] ?? ""}`, slot]));
    const added = [...lines.values()]
      .filter((slot) => isWhole(slot[across], slot[2]))
      .flatMap((slot) => problem[axis].slice(oldLength).map((_, nth) => slot.with(along, oldLength + nth) as Slot));
    return added.length > 0 ? [...(slots ?? []), ...added] : slots;
  };
  return withClosedSlots(problem, extend);
}

/** Changes every list of slots that are closed or avoided. */
export function withClosedSlots(problem: Problem, extend: (slots: Slot[] | undefined) => Slot[] | undefined): Problem {
  const closed = <T extends { forbidden?: Slot[] }>(item: T) =>
    patch(item, { forbidden: extend(item.forbidden) } as Partial<T>);
  return {
    ...patch(closed(problem), {
      teachers: revise(problem.teachers, (teacher) => [patch(closed(teacher), { avoid: extend(teacher.avoid) })]),
      groups: revise(problem.groups, (group) => [closed(group)]),
      rooms: revise(problem.rooms, (room) => [closed(room)]),
    }),
    courses: revise(problem.courses, (course) => [closed(course)]),
  };
}

/** Exchanges two days, periods or terms. Each takes along what is marked or placed on it. */
export function exchange(doc: Doc, problem: Problem, list: Axis | "terms", one: number, other: number): Doc {
  const labels = problem[list] ?? [];
  const order = labels.map((_, nth) => (nth === one ? other : nth === other ? one : nth));
  const next = { ...problem, [list]: order.map((nth) => labels[nth]) };
  return remap(doc, next, list === "terms" ? {} : { [list]: order });
}

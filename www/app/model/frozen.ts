import type { Frozen, Problem } from "../../lib/types";
import { catalogOf } from "./catalog";
import { departmentSizes } from "./departments";

export type { Frozen };

export type Freezable = { kind: "days"; id: number } | { kind: "departments" | "teachers" | "groups"; id: string };

/** The frozen things that the problem still has. */
export function frozenItems(problem: Problem, frozen: Frozen | undefined): Freezable[] {
  const people = (kind: "teachers" | "groups") =>
    (frozen?.[kind] ?? []).filter((id) => catalogOf(problem)[kind].has(id)).map((id) => ({ kind, id }));
  const days = (frozen?.days ?? []).filter((day) => day in problem.days).map((id) => ({ kind: "days" as const, id }));
  const departments = (frozen?.departments ?? [])
    .filter((id) => departmentSizes(problem).has(id))
    .map((id) => ({ kind: "departments" as const, id }));
  return [...departments, ...days, ...people("groups"), ...people("teachers")];
}

export function isFrozen(frozen: Frozen | undefined, { kind, id }: Freezable): boolean {
  return frozen?.[kind]?.some((each) => each === id) ?? false;
}

/** Freezes something, or thaws it. With nothing left frozen, the answer is nothing. */
export function withFreezeToggled(frozen: Frozen | undefined, item: Freezable): Frozen | undefined {
  const old: readonly (string | number)[] = frozen?.[item.kind] ?? [];
  const ids = isFrozen(frozen, item) ? old.filter((id) => id !== item.id) : [...old, item.id];
  const lists = Object.entries({ ...frozen, [item.kind]: ids }).filter(([, list]) => list.length > 0);
  return lists.length > 0 ? Object.fromEntries(lists) : undefined;
}

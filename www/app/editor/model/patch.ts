// Changes to plain JSON that leave what they do not change identical, so that `===` tells what an edit touched.

export type Patch<T> = { [Key in keyof T]?: T[Key] | undefined };

const isBlank = (value: unknown) =>
  value === undefined || value === null || (Array.isArray(value) && value.length === 0);

/** A blank value removes its key, as a problem file means the same by both. */
export function patch<T extends object>(item: T, changes: NoInfer<Patch<T>>): T {
  const old = item as Record<string, unknown>;
  const changed = Object.entries(changes).filter(
    ([key, value]) => value !== old[key] && !(isBlank(value) && isBlank(old[key])),
  );
  if (changed.length === 0) return item;
  const next = { ...old, ...Object.fromEntries(changed) };
  for (const [key, value] of changed) if (isBlank(value)) delete next[key];
  return next as T;
}

/** `flatMap` over a list that may be missing. */
export function revise<T>(list: readonly T[] | undefined, change: (item: T, index: number) => T[]): T[] {
  const next = list?.flatMap(change) ?? [];
  return list && next.length === list.length && next.every((item, index) => item === list[index])
    ? (list as T[])
    : next;
}

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** The text itself, or with a number after it if it is taken. It is taken from then on. */
export function claim(text: string, taken: Set<string>): string {
  let free = text;
  for (let copy = 2; taken.has(free); copy++) free = `${text} (${copy})`;
  taken.add(free);
  return free;
}

// Slots as marks on a grid, term by term.

import type { Slot } from "../../../lib/types";
import type { Patch } from "../model/patch";

/** The keys under which an item lists slots. */
export type Mark = "wishes" | "avoid" | "forbidden" | "slots";
export type Layers = { [Key in Mark]?: Slot[] };
export type Time = readonly [day: number, period: number];

/** A year without terms counts as one term. */
export const termsOf = (terms: readonly string[] | undefined): readonly string[] => (terms?.length ? terms : [""]);

/** For each marked time, by `String(time)`, the terms in which it is marked. */
export function termsByTime(slots: readonly Slot[] | undefined, year: readonly string[]): Map<string, Set<string>> {
  const marked = new Map<string, Set<string>>();
  for (const [day, period, term] of slots ?? []) {
    const key = String([day, period]);
    marked.set(key, new Set([...(marked.get(key) ?? []), ...(term === undefined ? year : [term])]));
  }
  return marked;
}

export interface Stroke {
  times: readonly Time[];
  terms: readonly string[];
  /** Missing for the eraser. */
  mark: Mark | undefined;
}

/** The lists that a stroke changes. A slot has one mark at most, and names a term only where the terms differ. */
export function paint(layers: Layers, marks: readonly Mark[], year: readonly string[], stroke: Stroke): Patch<Layers> {
  const changes: Patch<Layers> = {};
  for (const mark of marks) {
    const marked = termsByTime(layers[mark], year);
    const isOn = mark === stroke.mark;
    const changed = stroke.times.filter((time) =>
      stroke.terms.some((term) => !!marked.get(String(time))?.has(term) !== isOn),
    );
    if (changed.length === 0) continue;
    const keys = new Set(changed.map(String));
    const kept = (layers[mark] ?? []).filter(([day, period]) => !keys.has(String([day, period])));
    const fresh = changed.flatMap((time): Slot[] => {
      const terms = year.filter((term) => (stroke.terms.includes(term) ? isOn : marked.get(String(time))?.has(term)));
      return terms.length === year.length ? [[...time]] : terms.map((term) => [...time, term]);
    });
    changes[mark] = [...kept, ...fresh].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  }
  return changes;
}

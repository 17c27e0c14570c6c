import { signal } from "@preact/signals";
import type { Result, SolveOptions, Timetable } from "../../lib/types";
import { phrase } from "../language/localized";
import type { Doc } from "../store/doc";
import type { Store } from "../store/store";
import { strings } from "./strings";

/** For `store.part`: the points that a move must win. Without them, fewer moves always win. */
export const moveCost = () => signal<number | undefined>(undefined);

/** For `store.part`: the timetable that lists last gave. Solving from it is a repair, though nobody would call it one. */
export const importedTimetable = () => signal<Timetable | undefined>(undefined);

/** Whether the timetable is more than a run's answer to today's data, so that solving should keep what it can of it. */
export function wantsRepair({ timetable, result, baseline }: Doc): boolean {
  return !!timetable?.placements.length && (!result || !!baseline);
}

/** What the first button does. Options that name a timetable are taken as they are. */
export function solveOrRepair(store: Store, options: SolveOptions = {}): Promise<Result> {
  const doc = store.doc.peek();
  if (options.start || options.from || !wantsRepair(doc)) return store.runner.solve(options);
  const cost = store.part(moveCost).peek();
  const parameters = { ...(cost !== undefined && { moveCost: cost }), ...options.parameters };
  const label = phrase(strings, (t) => t.repair);
  return store.runner.solve({ ...options, from: doc.timetable, parameters }, label);
}

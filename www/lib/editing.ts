// What the page's tables ask of the formats module. The package does not export it.

import { guarded } from "./boundary.js";
import { loadFormats } from "./files.js";
import type { Lang, Notice, Problem } from "./types.js";

export type NumberKind = "count" | "meetings" | "duration" | "weight" | "strength" | "share";
export type ListKind = "slots" | "pins" | "terms" | "features" | "teachers" | "groups" | "rooms" | "courses";

/** What a column's cells hold. */
export type Holds = "text" | "flag" | NumberKind | ListKind;

/** What a new name means if it looks like a known one. */
export type NearMiss = "ask" | "same" | "new";

export interface Doubt {
  name: string;
  other: string;
}

export interface ColumnReading {
  /** A value is as a problem file holds it, or null for a blank. */
  cells: ({ value: unknown } | { error: Notice } | { doubt: Doubt })[];
  /** The ids of the items that the values name and the problem lacks. */
  added: string[];
}

export type CellWords = Awaited<ReturnType<typeof loadCellWords>>;

/** Every call returns at once, so that no edit can come between reading a problem and replacing it. */
export async function loadCellWords(langNow: () => Lang) {
  const formats = await loadFormats(langNow());
  const json = JSON.stringify;
  const call = <T>(work: (lang: Lang) => unknown) => guarded(langNow(), () => work(langNow()) as T);
  return {
    read: (
      problem: Problem,
      column: { holds: Holds; adds?: boolean; nearMiss?: NearMiss },
      cells: readonly { text: string; duration?: unknown }[],
    ) => call<ColumnReading>((lang) => formats.readColumn(json(problem), json(column), json(cells), lang)),
    /** Text that `read` turns back into each list. */
    write: (problem: Problem, holds: Holds, lists: readonly unknown[]) =>
      call<string[]>((lang) => formats.writeColumn(json(problem), json({ holds }), json(lists), lang)),
    split: (text: string) => call<{ rows: string[][]; hasHeadings: boolean }>(() => formats.splitCells(text)),
    join: (rows: readonly (readonly string[])[]) => call<string>(() => formats.joinCells(json(rows))),
    check: (problem: Problem) =>
      call<{ errors: Notice[]; warnings: Notice[] }>((lang) => formats.checkProblem(json(problem), lang)),
  };
}

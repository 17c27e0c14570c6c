// What the page's tables ask of the formats module. The package does not export it.

import { guarded } from "./boundary.js";
import { loadFormats } from "./files.js";
import type { Block, Checked, Column, ColumnReading, Holds, Typed } from "./generated/editing.js";
import type { Lang, Problem } from "./types.js";

export type * from "./generated/editing.js";

export type CellWords = Awaited<ReturnType<typeof loadCellWords>>;

/** Every call returns at once, so that no edit can come between reading a problem and replacing it. */
export async function loadCellWords(langNow: () => Lang) {
  const formats = await loadFormats(langNow());
  const json = JSON.stringify;
  const call = <T>(work: (lang: Lang) => unknown) => guarded(langNow(), () => work(langNow()) as T);
  return {
    read: (problem: Problem, column: Pick<Column, "holds"> & Partial<Column>, cells: readonly Typed[]) =>
      call<ColumnReading>((lang) => formats.readColumn(json(problem), json(column), json(cells), lang)),
    /** Text that `read` turns back into each list. */
    write: (problem: Problem, holds: Holds, lists: readonly unknown[]) =>
      call<string[]>((lang) => formats.writeColumn(json(problem), json({ holds }), json(lists), lang)),
    split: (text: string) => call<Block>(() => formats.splitCells(text)),
    join: (rows: readonly (readonly string[])[]) => call<string>(() => formats.joinCells(json(rows))),
    check: (problem: Problem) => call<Checked>((lang) => formats.checkProblem(json(problem), lang)),
  };
}

import type { Holds } from "../../../lib/editing";
import type { Lang, Problem } from "../../../lib/types";
import type { Listed } from "../../model/catalog";
import type { Doc } from "../../store/doc";

export type TableId = Listed | "travel" | "rules" | "days" | "periods" | "terms" | "facts";

/** What the grid needs to know of any row. */
export interface Row {
  id?: string;
  name?: string;
  duration?: number;
}

export interface Column<R = Row> {
  /** The key in a problem file, by which the engine's errors find the column. */
  key: string;
  title: string;
  /** What to write here. */
  hint: string;
  /** Missing if the cell is not typed in, but opened. */
  holds: Holds | undefined;
  /** The least, in pixels. */
  width: number;
  /** A name that is not known yet adds an item. */
  adds?: boolean;
  /** It is read as a list, of which it takes one item at most. */
  isSingle?: boolean;
  /** Few need it, so it is shown only if it is filled or asked for. */
  isRare?: boolean;
  value(row: R): unknown;
  set(row: R, value: unknown): R;
  /** What a blank cell stands for. */
  fallback?(row: R): string;
  /** Why this row can have no value here. */
  refuses?(row: R): string | undefined;
}

/** One list of a problem, as rows and columns. */
export interface Table<R = Row> {
  id: TableId;
  problem: Problem;
  title: string;
  /** The first one names the row. */
  columns: readonly Column<R>[];
  rows: readonly R[];
  /** An item has a name and perhaps a code for its id; a label is its own id. Rows of neither kind are not typed anew. */
  identity?: "item" | "label";
  /** Invites a new row. Without it, the rows follow from other data, and cannot be added or deleted. */
  add?: string;
  /** Stands in for the name of a new row that was given none. */
  untitled: string;
  /** Puts these rows in the place of the present ones, position by position, and any further ones after them. */
  write(doc: Doc, rows: readonly R[]): Doc;
}

/** `extraKeys` asks for columns of free text that no row has yet. */
export type TableMaker = (problem: Problem, lang: Lang, extraKeys: readonly string[]) => Table;

/** The old id and the new one of each row that was renamed. */
export function renames(before: readonly Row[], after: readonly Row[]): Map<string, string | undefined> {
  return new Map(
    before.flatMap(({ id }, nth) => (id === undefined || id === after[nth]?.id ? [] : [[id, after[nth]?.id]])),
  );
}

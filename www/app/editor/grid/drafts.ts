// Text that a cell could not take. It stays in sight, over the cell's last good value, until it is mended or discarded.

import type { Fault } from "../tables/enter";
import type { Row, Table } from "../tables/table";

export interface Draft {
  row: number;
  column: string;
  text: string;
  fault: Fault;
  /** The row and its cell when the text was refused, by which the draft finds its place after other edits. */
  on: Row;
  was: string;
}

export function cellValue(table: Table, row: Row, column: string): string {
  return JSON.stringify(table.columns.find(({ key }) => key === column)?.value(row) ?? null);
}

/** The drafts where they now belong, without those whose row is gone or whose cell has been given another value. */
export function follow(drafts: readonly Draft[], table: Table): Draft[] {
  const keyOf = (row: Row) => (table.identity ? row.id : row);
  const positions = new Map(table.rows.map((row, position) => [keyOf(row), position]));
  return drafts.flatMap((draft) => {
    const position = positions.get(keyOf(draft.on)) ?? -1;
    const row = table.rows[position];
    return row && cellValue(table, row, draft.column) === draft.was ? [{ ...draft, row: position }] : [];
  });
}

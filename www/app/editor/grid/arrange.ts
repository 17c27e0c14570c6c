// Which rows are in sight, and in what order. Neither changes the data.

import type { Lang } from "../../../lib/types";
import { fold } from "../../model/catalog";
import { show } from "../tables/show";
import type { Column, Row, Table } from "../tables/table";

export interface Sort {
  column: string;
  isDescending: boolean;
}

const texts = new WeakMap<Table, string[]>();

export function arrange(table: Table, query: string, sort: Sort | undefined, lang: Lang): number[] {
  const shown = (column: Column, row: Row) => show(table.problem, column.holds, column.value(row), lang);
  let order = table.rows.map((_, position) => position);
  if (query.trim()) {
    const searched = table.columns.filter(({ holds }) => holds !== "flag");
    const rows =
      texts.get(table) ?? table.rows.map((row) => fold(searched.map((column) => shown(column, row)).join("|")));
    texts.set(table, rows);
    const sought = fold(query);
    order = order.filter((position) => rows[position]?.includes(sought));
  }
  const column = table.columns.find(({ key }) => key === sort?.column);
  if (!column) return order;
  const keys = table.rows.map((row) => {
    const value = column.value(row);
    // Slots go by the week, not by the days' spelling.
    if (column.holds === "slots" && Array.isArray(value))
      return value.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]).join(" ");
    return shown(column, row) || (column.fallback?.(row) ?? "");
  });
  const { compare } = new Intl.Collator(lang, { numeric: true });
  const direction = sort?.isDescending ? -1 : 1;
  return order.sort((one, other) => {
    const [a = "", b = ""] = [keys[one], keys[other]];
    if (a === b) return 0;
    // Blank cells come last either way, as in a spreadsheet.
    return a && b ? direction * (Number(a) - Number(b) || compare(a, b)) : a ? -1 : 1;
  });
}

// What can be done to the selected cells.

import { openFiles } from "../../data/open";
import { phrase } from "../../language/localized";
import { strings } from "../strings";
import type { Entry } from "../tables/enter";
import { spell } from "../tables/show";
import { type Selection, type Spot, span } from "./selection";
import type { Sheet } from "./sheet";

/** The selected cells as text to edit or copy, line by line. */
export function textsOf(sheet: Sheet, selection: Selection): string[][] {
  const { editor } = sheet;
  const [words, table, order] = [editor.words.value, sheet.table.value, sheet.order.value];
  const positions = span(selection, "line").flatMap((line) => order[line] ?? []);
  const rows = positions.flatMap((position) => table.rows[position] ?? []);
  const drafts = new Map(sheet.drafts.value.map(({ row, column, text }) => [`${row} ${column}`, text]));
  const columns = span(selection, "column").map((nth) => {
    const column = table.columns[nth];
    const texts = words && column ? spell(words, table.problem, column, rows, editor.store.lang.value) : [];
    return texts.map((text, line) => drafts.get(`${positions[line]} ${column?.key}`) ?? text);
  });
  return rows.map((_, line) => columns.map((texts) => texts[line] ?? ""));
}

/** Enters a block of text from a spot on. Lines past the last row become new rows, unless they are blank. */
export function put(sheet: Sheet, from: Spot, block: readonly (readonly string[])[]): boolean {
  const [{ columns, rows, add }, order] = [sheet.table.value, sheet.order.value];
  let end = rows.length;
  const entries = block.flatMap((texts, nth): Entry[] => {
    const row = order[from.line + nth] ?? (add && texts.some((text) => text.trim()) ? end++ : undefined);
    if (row === undefined) return [];
    return texts.flatMap((text, offset) => {
      const column = columns[from.column + offset];
      return column?.holds ? [{ row, column: column.key, text }] : [];
    });
  });
  return sheet.enter(entries);
}

function topLeft(selection: Selection): Spot {
  return { line: span(selection, "line")[0] ?? 0, column: span(selection, "column")[0] ?? 0 };
}

/** Repeats a block over the selected rows. */
function fill(sheet: Sheet, block: readonly (readonly string[])[]) {
  const selection = sheet.selection.value;
  const line = (nth: number) => block[nth % block.length] ?? [];
  const filled = sheet.positions.value.map((_, nth) =>
    span(selection, "column").map((_, offset) => line(nth)[offset % line(nth).length] ?? ""),
  );
  put(sheet, topLeft(selection), filled);
}

/** On a cell whose text was not taken, it only discards that text. */
export function clear(sheet: Sheet) {
  const { cursor, corner } = sheet.selection.value;
  const draft = cursor.line === corner.line && cursor.column === corner.column && sheet.draftAt(cursor);
  if (draft) sheet.discard([draft]);
  else fill(sheet, [[""]]);
}

export function fillDown(sheet: Sheet) {
  const selection = sheet.selection.value;
  const top = topLeft(selection).line;
  // One line is filled from the line above.
  const line = sheet.positions.value.length > 1 ? top : top - 1;
  const source = textsOf(sheet, { cursor: { ...selection.cursor, line }, corner: { ...selection.corner, line } });
  if (source.length > 0) fill(sheet, source);
}

export function copy(sheet: Sheet): string {
  return sheet.editor.words.value?.join(textsOf(sheet, sheet.selection.value)) ?? "";
}

export function paste(sheet: Sheet, text: string) {
  const { store, words } = sheet.editor;
  const [table, selection] = [sheet.table.value, sheet.selection.value];
  const from = topLeft(selection);
  const { rows = [], hasHeadings } = (text && words.value?.split(text)) || {};
  if (hasHeadings && table.identity !== "label") {
    return void openFiles(store, [new File([text], strings[store.lang.value].pastedCells)]);
  }
  const isHeading = (text: string, offset: number) => text.trim() === table.columns[from.column + offset]?.title;
  const block = rows.length > 1 && rows[0]?.every(isHeading) ? rows.slice(1) : rows;
  const width = block.reduce((most, texts) => Math.max(most, texts.findLastIndex((text) => text.trim()) + 1), 1);
  const isTooWide = from.column + width > table.columns.length;
  if (isTooWide || (!table.identity && from.line + block.length > sheet.order.value.length)) {
    const title = phrase(strings, (t) =>
      isTooWide ? t.tooWide(width, table.columns.length - from.column) : t.tooLong[table.add ? "rules" : "travel"],
    );
    return store.messages.show({ topic: "edit", tone: "danger", title });
  }
  const [lines, columns] = [sheet.positions.value.length, span(selection, "column").length];
  const [first] = block;
  if (!first) return;
  const isEven = block.every((texts) => texts.length === first.length);
  if (isEven && lines > 0 && lines % block.length === 0 && columns % first.length === 0) return fill(sheet, block);
  put(sheet, from, block);
  const last = Math.min(from.line + block.length, sheet.order.value.length) - 1;
  sheet.select(from, { line: Math.max(from.line, last), column: from.column + width - 1 });
}

/** Turns the selected cells of a yes-or-no column to the opposite of the cursor's. */
export function toggle(sheet: Sheet) {
  const { columns, rows } = sheet.table.value;
  const [column, row] = [columns[sheet.selection.value.cursor.column], rows[sheet.position.value ?? -1]];
  if (!column || !row) return;
  const text = column.value(row) ? "no" : "yes";
  sheet.enter(sheet.positions.value.map((row) => ({ row, column: column.key, text })));
}

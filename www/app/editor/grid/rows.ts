// What can be done to the selected rows.

import type { Course, Problem } from "../../../lib/types";
import { phrase } from "../../language/localized";
import type { Doc } from "../../store/doc";
import { claim, patch } from "../model/patch";
import { exchange } from "../model/week";
import { consequencesOf } from "../removal/consequences";
import { remove } from "../removal/remove";
import { sideEffects } from "../sideEffects";
import { strings } from "../strings";
import type { Row } from "../tables/table";
import type { Sheet } from "./sheet";

export function addRow(sheet: Sheet) {
  sheet.goTo(sheet.table.value.rows.length);
  sheet.wantsFocus.value = "open";
}

/** Each copy follows its original. It has no pins, other listings or answer, which belong to the original alone. */
export function duplicateRows(sheet: Sheet) {
  const [{ rows, identity }, positions] = [sheet.table.value, new Set(sheet.positions.value)];
  const taken = new Set(rows.flatMap(({ id = "", name = "" }) => [id, name]));
  const copyOf = (
    row: Row & Partial<Pick<Course, "pins" | "joint">> & { answer?: unknown; lastAnswer?: unknown },
  ): Row =>
    identity
      ? patch(row, {
          id: claim(row.name || (row.id ?? ""), taken),
          name: undefined,
          pins: undefined,
          joint: undefined,
          answer: undefined,
          lastAnswer: undefined,
        })
      : patch({ ...row }, { id: undefined });
  const next = rows.flatMap((row, position) => (positions.has(position) ? [row, copyOf(row)] : [row]));
  const label = sheet.label((t, title) => t.duplicated(title));
  if (!sheet.editor.editProblem(label, (problem) => ({ ...problem, [sheet.id]: next }))) return;
  sheet.release();
  sheet.goTo(Math.min(...positions) + 1);
}

/** Asks first if anything else would change. */
export function deleteRows(sheet: Sheet) {
  const { id, editor } = sheet;
  const [table, positions, doc] = [sheet.table.value, sheet.positions.value, editor.store.doc.value];
  if (positions.length === 0 || id === "travel") return;
  if (id === "rules" || id === "facts") {
    const leaving = new Set(positions);
    return finishDeleting(
      sheet,
      table.write(
        doc,
        table.rows.filter((_, position) => !leaving.has(position)),
      ),
    );
  }
  if ((id === "days" || id === "periods") && positions.length === table.rows.length) {
    return sheet.tell(phrase(strings, (t) => t.keepOne));
  }
  const removal = { list: id, positions };
  const removed = remove(doc, table.problem, removal);
  if (consequencesOf(doc, table.problem, removal, removed, "en").length > 0) sheet.dialog.value = { removal };
  else finishDeleting(sheet, removed.doc);
}

export function finishDeleting(sheet: Sheet, doc: Doc) {
  const { cursor, corner } = sheet.selection.value;
  const count = sheet.positions.value.length;
  sheet.dialog.value = undefined;
  // Taking things away cannot make the problem invalid, and a check of every row that moved up would be felt.
  if (
    !sheet.editor.attempt(
      sheet.label((t, title) => t.deleted(title)),
      () => doc,
    )
  )
    return;
  sheet.release();
  sheet.select({ line: Math.min(cursor.line, corner.line), column: cursor.column });
  sheet.tell(phrase(strings, (t) => t.rowsDeleted(count)));
  sheet.wantsFocus.value = true;
}

export function canMove(sheet: Sheet, by: -1 | 1): boolean {
  const position = sheet.position.value;
  const isSorted = sheet.id === "periods" && sheet.table.value.problem.clock;
  return !isSorted && position !== undefined && sheet.table.value.rows[position + by] !== undefined;
}

/** Moves the cursor's day, period or term one place. */
export function moveRow(sheet: Sheet, by: -1 | 1) {
  const [{ id }, position, before] = [sheet, sheet.position.value, sheet.table.value.problem];
  if (position === undefined || !canMove(sheet, by) || (id !== "days" && id !== "periods" && id !== "terms")) return;
  const change = (doc: Doc, problem: Problem) => exchange(doc, problem, id, position, position + by);
  if (
    !sheet.editor.edit(
      sheet.label((t, title) => t.moved(title)),
      change,
    )
  )
    return;
  sheet.goTo(position + by);
  sheet.tell(sideEffects(id, before, sheet.table.value.problem));
}

import { signal } from "@preact/signals";
import { clear, fillDown, put, textsOf, toggle } from "./cells";
import { deleteRows, moveRow } from "./rows";
import { only, type Spot, span, step } from "./selection";
import type { Sheet } from "./sheet";
import { type Suggestion, suggestionsFor } from "./suggestions";

/**
 * The keyboard in a grid. One text box has the focus throughout, empty and unseen until something is typed,
 * so that an input method can compose from the very first key.
 */
export class Typing {
  /** Typing over a cell ends at an arrow key, as in a spreadsheet; amending its text does not. */
  readonly mode = signal<"idle" | "over" | "amend">("idle");
  readonly suggestions = signal<readonly Suggestion[]>([]);
  readonly chosen = signal(-1);
  box: HTMLTextAreaElement | null = null;
  /** The text that amending began with, unless that was refused before. */
  #original: string | undefined;
  /** Where a run of Tabs began, which is where Enter returns. */
  #tabbedFrom: number | undefined;
  #mayLeave = false;

  constructor(readonly sheet: Sheet) {}

  get #column() {
    return this.sheet.table.value.columns[this.sheet.selection.value.cursor.column];
  }

  /** Whether the cursor's cell takes no text, and opens a dialog instead. */
  get opens(): boolean {
    return !this.#column?.holds || (!this.sheet.table.value.identity && this.sheet.position.value === undefined);
  }

  /** What F2 or a double click does. */
  open() {
    const { sheet, box } = this;
    const { cursor } = sheet.selection.value;
    if (this.opens) sheet.dialog.value = { rule: sheet.position.value ?? sheet.table.value.rows.length };
    if (this.opens || !box || this.mode.value !== "idle" || this.#column?.holds === "flag") return;
    box.value = textsOf(sheet, only(cursor))[0]?.[0] ?? "";
    this.#original = sheet.draftAt(cursor) ? undefined : box.value;
    box.inputMode = "text";
    this.mode.value = box.value ? "amend" : "over";
    sheet.select(cursor);
  }

  typed() {
    const { sheet, box } = this;
    if (!box) return;
    if (this.opens) return this.#end();
    if (this.mode.value === "idle") [this.mode.value, this.#original] = ["over", undefined];
    this.suggestions.value = suggestionsFor(sheet.table.value.problem, this.#column?.holds, box.value);
    this.chosen.value = -1;
  }

  /** Enters what was typed. Says whether the cell took it. */
  commit(suggestion = this.suggestions.value[this.chosen.value]): boolean {
    if (this.mode.value === "idle" || !this.box) return true;
    const text = suggestion?.text ?? this.box.value;
    this.#end();
    return text === this.#original || put(this.sheet, this.sheet.selection.value.cursor, [[text]]);
  }

  /** For a pointer, which ends any run of Tabs. */
  point(cursor: Spot, corner?: Spot) {
    this.#tabbedFrom = undefined;
    this.sheet.select(cursor, corner);
  }

  keyDown(event: KeyboardEvent, page: number) {
    // Safari reports the Enter that ends a composition after the end, with only this code to tell.
    if (event.isComposing || event.keyCode === 229 || event.key === "Shift") return;
    const mayLeave = this.#mayLeave;
    this.#mayLeave = false;
    if (event.key === "Tab" && mayLeave) return;
    if (this.mode.value === "idle" ? this.#idleKey(event, page) : this.#editingKey(event, page)) event.preventDefault();
  }

  #editingKey(event: KeyboardEvent, page: number): boolean {
    const { key } = event;
    const offered = this.suggestions.value.length;
    if (key === "Escape") this.#end();
    else if (key === "F2") this.mode.value = "amend";
    else if (key === "Enter" && event.altKey)
      this.box?.setRangeText("\n", this.box.selectionStart, this.box.selectionEnd, "end");
    else if (offered > 0 && (key === "ArrowDown" || key === "ArrowUp")) {
      this.chosen.value = Math.max(-1, Math.min(offered - 1, this.chosen.value + (key === "ArrowDown" ? 1 : -1)));
    } else if (
      key === "Enter" ||
      key === "Tab" ||
      (this.mode.value === "over" && key.startsWith("Arrow") && !event.shiftKey)
    ) {
      // The cursor stays on a refused cell, beside the reason.
      return !this.commit() || this.#move(event, page);
    } else return false;
    return true;
  }

  #idleKey(event: KeyboardEvent, page: number): boolean {
    const { sheet } = this;
    const { cursor } = sheet.selection.value;
    const [key, command] = [event.key.toLowerCase(), (event.ctrlKey || event.metaKey) && !event.altKey];
    const last = { line: sheet.order.value.length - 1, column: sheet.table.value.columns.length - 1 };
    const isWholeRows = last.column > 0 && span(sheet.selection.value, "column").length > last.column;
    if (key === "escape") this.#mayLeave = true;
    else if (key === "f2" || (this.opens && (key === "enter" || key === " ") && !event.shiftKey)) this.open();
    else if (key === " " && event.shiftKey)
      sheet.select({ ...cursor, column: 0 }, { ...sheet.selection.value.corner, column: last.column });
    else if (key === " " && this.#column?.holds === "flag") toggle(sheet);
    else if (key === "delete" || key === "backspace") {
      if (isWholeRows || command || this.opens) deleteRows(sheet);
      else clear(sheet);
    } else if (command && key === "a") sheet.select({ line: 0, column: 0 }, last);
    else if (command && key === "d") fillDown(sheet);
    else if (event.altKey && (key === "arrowup" || key === "arrowdown")) moveRow(sheet, key === "arrowup" ? -1 : 1);
    // The buttons that answer a question about the cell come next.
    else if (key === "tab" && !event.shiftKey && sheet.draftAt(cursor)?.fault.doubt) return false;
    else return this.#move(event, page);
    return true;
  }

  /** Says whether the key moved the cursor. Tab leaves the grid past its first and last cells. */
  #move(event: KeyboardEvent, page: number): boolean {
    const { sheet } = this;
    const { cursor, corner } = sheet.selection.value;
    const [lines, columns] = [sheet.order.value.length + 1, sheet.table.value.columns.length];
    const onward = event.shiftKey ? -1 : 1;
    if (event.key === "Tab") {
      const next = cursor.line * columns + cursor.column + onward;
      if (next < 0 || next >= lines * columns) return false;
      this.#tabbedFrom = Math.floor(next / columns) === cursor.line ? (this.#tabbedFrom ?? cursor.column) : undefined;
      sheet.select({ line: Math.floor(next / columns), column: next % columns });
    } else if (event.key === "Enter") {
      this.point({ line: cursor.line + onward, column: this.#tabbedFrom ?? cursor.column });
    } else {
      const from = event.shiftKey ? corner : cursor;
      const to = event.altKey ? undefined : step(from, event, page);
      if (!to) return false;
      // A jump stops at the last row, before the line for a new one.
      if (to.line > from.line + 1) to.line = Math.min(to.line, Math.max(from.line, lines - 2));
      this.point(event.shiftKey ? cursor : to, to);
    }
    return true;
  }

  #end() {
    if (this.box) this.box.value = "";
    [this.mode.value, this.suggestions.value, this.chosen.value] = ["idle", [], -1];
  }
}

// Turns typed or pasted cells into the next document. Rust reads each cell and judges the outcome.

import type { CellWords, Doubt, NearMiss } from "../../../lib/editing";
import { KomawariError } from "../../../lib/error";
import type { Lang, Notice, Problem } from "../../../lib/types";
import type { Doc } from "../../store/doc";
import { contextFor, newErrors } from "./context";
import { identify, type Naming } from "./identify";
import { strings } from "./strings";
import type { Column, Table } from "./table";

export interface Entry {
  /** A position past the table's end makes a new row. */
  row: number;
  column: string;
  text: string;
}

export interface Fault {
  message: string;
  remedy?: string;
  doubt?: Doubt;
}

export interface Setting {
  words: CellWords;
  lang: Lang;
  tableOf: (problem: Problem) => Table;
  nearMiss?: NearMiss | undefined;
}

/** Takes every entry that leaves the problem valid, and gives the cause for each of the others. */
export function enter(doc: Doc, problem: Problem, entries: readonly Entry[], setting: Setting) {
  const refused = new Map<Entry, Fault>();
  const table = setting.tableOf(problem);
  const length = entries.reduce((most, { row }) => Math.max(most, row + 1), table.rows.length);
  for (;;) {
    const open = entries.filter((entry) => !refused.has(entry));
    const next = new Attempt(doc, table, setting, refused).run(open, length);
    if (!next?.problem) continue;
    if (next === doc) return { doc, refused };
    const [first, ...others] = newErrors(setting.words, problem, next.problem);
    if (!first) return { doc: next, refused };
    const known = refused.size;
    for (const error of [first, ...others]) for (const entry of blame(error, table, open)) refused.set(entry, error);
    if (refused.size === known) throw new KomawariError([first, ...others]);
  }
}

/** The list, the position and the key in a path such as `courses[3].pins[0]`. */
export function parsePath(path = ""): { list: string; row: number | undefined; key: string | undefined } {
  const [, list = "", row, key] = /^(\w*)(?:\[(\d+)\])?(?:\.(\w+))?/.exec(path) ?? [];
  return { list, row: row === undefined ? undefined : Number(row), key };
}

/** An error about pins may come from an edit of these. */
const bearOnPins = ["meetings", "needsRoom", "patterns"];

function blame({ place }: Notice, table: Table, entries: readonly Entry[]): Entry[] {
  const { list, row, key } = parsePath(place.path);
  if (list !== table.id || row === undefined) return [];
  const suspects = [
    (entry: Entry) => entry.row === row && entry.column === key,
    (entry: Entry) => entry.row === row && key === "pins" && bearOnPins.includes(entry.column),
    // A cycle of groups is reported at any one of them.
    (entry: Entry) => key === "includes" && entry.column === key,
  ];
  return suspects.map((isSuspect) => entries.filter(isSuspect)).find((found) => found.length > 0) ?? [];
}

class Attempt {
  constructor(
    private doc: Doc,
    private table: Table,
    private readonly setting: Setting,
    private readonly refused: Map<Entry, Fault>,
  ) {}

  /** Names come first, as other cells may refer to them. Gives nothing if a refused name calls for a fresh start. */
  run(entries: readonly Entry[], length: number): Doc | undefined {
    const names = entries.filter(({ column }) => this.table.identity && (column === "name" || column === "id"));
    if (!this.#name(names, length)) return undefined;
    const isName = new Set(names);
    for (const column of this.table.columns) {
      this.#fill(
        column,
        entries.filter((entry) => entry.column === column.key && !isName.has(entry)),
      );
    }
    return this.doc;
  }

  #name(entries: readonly Entry[], length: number): boolean {
    if (entries.length === 0 && length === this.table.rows.length) return true;
    const known = this.refused.size;
    const namings = new Map<number, Naming>();
    for (const [{ row, column }, value] of this.#read({ holds: "text" }, entries).values) {
      namings.set(row, { ...namings.get(row), [column]: value });
    }
    const rows = identify(this.table, length, namings, strings[this.setting.lang], (row, column, message) => {
      const entry = entries.find((entry) => entry.row === row && entry.column === column);
      if (entry) this.refused.set(entry, { message });
    });
    if (this.refused.size > known) return false;
    this.#write(rows);
    return true;
  }

  #fill(column: Column, entries: readonly Entry[]) {
    if (entries.length === 0 || !column.holds) return;
    const { values, added } = this.#read(column, entries);
    const rows = [...this.table.rows];
    const blank = (value: unknown) => JSON.stringify(value ?? []);
    for (const [entry, value] of values) {
      const row = rows[entry.row];
      if (!row || blank(value) === blank(column.value(row))) continue;
      const isTooMany = column.isSingle && Array.isArray(value) && value.length > 1;
      const refusal = isTooMany ? strings[this.setting.lang].onlyOne : column.refuses?.(row);
      const message = blank(value) === "[]" ? undefined : refusal;
      if (message) this.refused.set(entry, { message });
      else rows[entry.row] = column.set(row, value);
    }
    this.#write(rows);
    const list = column.holds === "pins" ? "rooms" : column.holds;
    // A name that came before a fault in its cell is named by no value.
    const named = new Set(
      values.flatMap(([, value]) => (Array.isArray(value) ? value.map((one) => one.room ?? one) : [])),
    );
    const items = added.filter((id) => named.has(id)).map((id) => ({ id }));
    if (items.length === 0 || (list !== "teachers" && list !== "groups" && list !== "rooms")) return;
    const { problem } = this.table;
    this.#take({ ...this.doc, problem: { ...problem, [list]: [...(problem[list] ?? []), ...items] } });
  }

  #read({ holds = "text", adds = false }: Pick<Column, "holds" | "adds">, entries: readonly Entry[]) {
    const { words, lang, nearMiss } = this.setting;
    const typed = entries.map(({ row, text }) => ({ text, duration: this.table.rows[row]?.duration }));
    const { cells, added } = words.read(contextFor(this.table.problem, holds), { holds, adds, nearMiss }, typed);
    const values = entries.flatMap((entry, nth): [Entry, unknown][] => {
      const cell = cells[nth] ?? { value: null };
      if ("value" in cell) return [[entry, cell.value]];
      const fault =
        "error" in cell ? cell.error : { message: strings[lang].doubt(cell.doubt.name, cell.doubt.other), ...cell };
      this.refused.set(entry, fault);
      return [];
    });
    return { values, added };
  }

  #write(rows: Table["rows"]) {
    if (rows.some((row, position) => row !== this.table.rows[position])) this.#take(this.table.write(this.doc, rows));
  }

  #take(doc: Doc) {
    this.doc = doc;
    if (doc.problem) this.table = this.setting.tableOf(doc.problem);
  }
}

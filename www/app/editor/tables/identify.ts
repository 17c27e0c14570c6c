// Gives rows the names and codes that were typed, all at once, so that a paste may exchange two of them.

import { claim, patch } from "../model/patch";
import type { strings } from "./strings";
import type { Row, Table } from "./table";

/** `null` is a cell that was cleared. */
export type Naming = { name?: string | null; id?: string | null };

export type Refuse = (row: number, column: keyof Naming, message: string) => void;

/** The table's rows, and new ones up to `length`, each with an id of its own unless something was refused. */
export function identify(
  table: Table,
  length: number,
  namings: ReadonlyMap<number, Naming>,
  t: typeof strings.en,
  refuse: Refuse,
): Row[] {
  const isLabel = table.identity === "label";
  const rows = Array.from({ length }, (_, position): Row => table.rows[position] ?? {});
  const wanted = rows.map((row, position) => {
    const typed = namings.get(position);
    if (!typed && row.id !== undefined) return { id: row.id, isKept: true };
    const id = typed?.id === undefined ? (isLabel || row.name ? row.id : undefined) : (typed.id ?? undefined);
    const name = isLabel ? undefined : typed?.name === undefined ? row.name || row.id : (typed.name ?? undefined);
    if (row.id !== undefined && !id && !name)
      refuse(position, isLabel || typed?.name !== null ? "id" : "name", t.needsName);
    return { id, name, isKept: false };
  });
  const taken = new Set(
    wanted.flatMap(({ id }, position) => (id !== undefined && id === rows[position]?.id ? [id] : [])),
  );
  for (const [position, { id }] of wanted.entries()) {
    if (id === undefined || id === rows[position]?.id) continue;
    if (taken.has(id)) refuse(position, "id", t.taken(id));
    taken.add(id);
  }
  // An id outranks a name, so a name that became an id would hide a namesake who has a code.
  for (const [position, { isKept, id, name }] of wanted.entries()) {
    const coded = isKept ? rows[position]?.name : id && name;
    if (coded) taken.add(coded);
  }
  return rows.map((row, position) => {
    const { id: code, name, isKept } = wanted[position] ?? {};
    if (isKept) return row;
    const id = code ?? claim(name ?? table.untitled, taken);
    return patch(row, { id, name: name === id ? undefined : name });
  });
}

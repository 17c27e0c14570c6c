import type { Holds } from "../../../lib/editing";
import type { Described } from "../../../lib/types";
import { type Patch, patch, unique } from "../model/patch";
import type { strings } from "./strings";
import type { Column } from "./table";

type Words = readonly [title: string, hint: string] | readonly string[];

/** The column for one key of a row. */
export function column<R extends object>(
  key: keyof R & string,
  [title = "", hint = ""]: Words,
  holds: Holds,
  width: number,
  more: Partial<Column<R>> = {},
): Column<R> {
  const set = (row: R, value: unknown) => patch(row, { [key]: value } as Patch<R>);
  return { key, title, hint, holds, width, value: (row) => row[key], set, ...more };
}

/** The column for a key that is either true or left out. */
export function flag<R extends object>(key: keyof R & string, words: Words): Column<R> {
  return column<R>(key, words, "flag", 96, {
    value: (row) => !!row[key],
    set: (row, value) => patch(row, { [key]: value || undefined } as Patch<R>),
  });
}

/** The note, and a column for each key that any row has under `extra`. */
export function freeText<R extends Described>(t: typeof strings.en, rows: readonly R[], extraKeys: readonly string[]) {
  const keys = unique([...rows.flatMap((row) => (row.extra ? Object.keys(row.extra) : [])), ...extraKeys]);
  const extra = (key: string): Column<R> => ({
    key: `extra.${key}`,
    title: key,
    hint: t.extra,
    holds: "text",
    width: 110,
    value: ({ extra = {} }) => (Object.hasOwn(extra, key) ? extra[key] : undefined),
    set: (row, value) => {
      const entries = Object.entries({ ...row.extra, [key]: value }).filter(([, text]) => text !== null);
      return patch(row, { extra: entries.length > 0 ? Object.fromEntries(entries) : undefined } as Patch<R>);
    },
  });
  return [column<R>("note", t.note, "text", 160), ...keys.map(extra)];
}

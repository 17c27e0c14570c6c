// What the page's import preview asks of the formats module. The package does not export it.

import { guarded, langOf, toJson } from "./boundary.js";
import { loadFormats } from "./files.js";
import type { Notice, Place, Reading, ReadOptions } from "./types.js";

export type ListKind = "courses" | "timetable" | "teachers" | "groups" | "rooms" | "rules";
export type SheetKind = ListKind | "wishes" | "settings" | "skipped" | "unknown";

/** What the user says of one sheet. */
export interface SheetChoice {
  kind?: SheetKind | undefined;
  /** 0 if the sheet has no headings. */
  headingRow?: number | undefined;
  /** Each field by its column's letters. */
  columns?: Record<string, string> | undefined;
}

export interface SheetPreview {
  place: Place;
  kind: SheetKind;
  headingRow: number;
  rowCount: number;
  /** Empty unless the sheet is a list. */
  columns: { letters: string; heading: string; field: string }[];
  /** The first few, each with its number. */
  rows: [number, string[]][];
  /** The fields that this kind of list may have, with their headings. */
  fields: [string, string][];
}

/** Is this new name the same as that known one? */
export interface Question {
  name: string;
  other: string;
  place: Place;
}

export interface Preview {
  sheets: SheetPreview[];
  questions: Question[];
  /** Whether periods were read in pairs, where they could be. */
  pairedPeriods?: boolean;
  /** Missing if there are errors. */
  reading?: Reading;
  errors: Notice[];
}

/** As `readFiles`, with a correction for each sheet of an earlier preview. It throws only for bad options. */
export async function previewFiles(
  files: readonly { name: string; bytes: Uint8Array }[],
  options: ReadOptions,
  choices: readonly SheetChoice[],
): Promise<Preview> {
  const lang = langOf(options);
  const formats = await loadFormats(lang);
  const [names, contents] = [files.map((file) => file.name), files.map((file) => file.bytes)];
  const [settings, corrections] = [toJson(options, lang), JSON.stringify(choices)];
  return guarded(lang, () => formats.previewFiles(names, contents, settings, corrections, lang) as Preview);
}

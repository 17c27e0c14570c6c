// Generated from the Rust types by `npm run types`. Do not edit.

import type { Notice } from "./public.js";

export interface Block {
  /** Blank cells and blank rows too, as they clear what they land on. */
  rows: Array<Array<string>>;
  /** Whether it is a list under its headings, which belongs to the importer. */
  hasHeadings: boolean;
}

export interface Checked {
  errors: Array<Notice>;
  warnings: Array<Notice>;
  /** The lowest that can state the problem, if it is valid. */
  version: 1 | 2 | 3 | null;
}

export interface Column {
  holds: Holds;
  /** Whether a name that is not known yet is a new item, and no error. */
  adds: boolean;
  nearMiss: NearMiss;
}

export interface ColumnReading {
  cells: Array<Outcome>;
  /** The ids of the items that the values name and the problem lacks. */
  added: Array<string>;
}

/** Is this new name the same as that known one? */
export interface Doubt {
  name: string;
  other: string;
}

/** What a column's cells hold. */
export type Holds = "text" | "count" | "meetings" | "duration" | "minutes" | "times" | "weight" | "strength" | "share" | "flag" | "slots" | "pins" | "terms" | "features" | "teachers" | "groups" | "rooms" | "courses" | "days" | "period" | "patterns" | "patternCosts" | "roomCosts" | "requests";

/** What a new name means if it looks like a known one. */
export type NearMiss = "ask" | "same" | "new";

export type Outcome = { "value": unknown } | { "error": Notice } | { "doubt": Doubt };

export interface Typed {
  text: string;
  /** Of the row's meetings, all of whose periods make one pin. */
  duration?: number;
}

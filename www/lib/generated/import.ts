// Generated from the Rust types by `npm run types`. Do not edit.

import type { Notice, Place, Problem, Reading } from "./public.js";

export interface Case {
  key: string;
  text: string;
  answer: string;
}

export interface Collected {
  problem: Problem;
  merged: Array<MergedAnswer>;
  refused: Array<Notice>;
  warnings: Array<Notice>;
}

export interface ColumnPreview {
  letters: string;
  heading: string;
  field: Field;
}

export interface Doubt {
  key: string;
  question: Notice;
  /** Each value with its label. The first is the default. */
  choices: Array<[string, string]>;
  answer: string;
  cases: Array<Case>;
  count: number;
}

export type Field = "id" | "name" | "note" | "teachers" | "groups" | "year" | "department" | "students" | "meetings" | "duration" | "terms" | "wishes" | "avoid" | "forbidden" | "features" | "rooms" | "needsRoom" | "pins" | "day" | "period" | "slots" | "room" | "includes" | "capacity" | "weight" | "answer" | "rule" | "courses" | "value" | "subject" | "section" | "academicYear" | "part" | "dates" | "start" | "end" | "building" | "elective" | "inTurns" | "available" | "minutes" | "starts" | "alsoRooms" | "shared" | "partOf" | "jointWith" | "patterns" | "patternCosts" | "roomCosts" | "lastRooms" | "sectionOf" | "component" | "arrangement" | "parent" | "limit" | "closed" | "gap" | "averaged" | "targetCourses" | "madeOf" | "courseCode" | "ticked" | "status" | "from" | "to" | "minutesTo" | "extra" | "ignored";

export interface MergedAnswer {
  /** The teacher's name. */
  teacher: string;
  changes: Array<Notice>;
  warnings: Array<Notice>;
}

export interface Preview {
  assumptions: Array<Notice>;
  /** The weightiest first. */
  doubts: Array<Doubt>;
  /** Missing if there are errors. */
  reading?: Reading;
  errors: Array<Notice>;
  /** In the order of the choices that correct them. */
  sheets: Array<SheetPreview>;
  questions: Array<Question>;
  /** Whether periods were read in pairs, where they could be. */
  pairedPeriods?: boolean;
}

/** Is this new name the same as that known one? */
export interface Question {
  name: string;
  other: string;
  place: Place;
}

/** What the user says of one sheet. */
export interface SheetChoice {
  kind?: SheetKind;
  /** 0 if the sheet has no headings. */
  headingRow?: number;
  /** By column letters. */
  columns?: { [key in string]: Field };
}

export type SheetKind = "courses" | "timetable" | "teachers" | "groups" | "rooms" | "rules" | "enrolments" | "travel" | "wishes" | "settings" | "skipped" | "unknown";

export interface SheetPreview {
  place: Place;
  kind: SheetKind;
  headingRow: number;
  /** The same for any list with these headings, so that answers can be remembered under it. */
  signature: string;
  rowCount: number;
  columns: Array<ColumnPreview>;
  /** The first few, each with its number. */
  rows: Array<[number, Array<string>]>;
  /** The fields that this kind of sheet may have, with their headings. */
  fields: Array<[Field, string]>;
}

// Generated from the Rust types by `npm run types`. Do not edit.

import type { Placement, Violation, WishCount } from "./public.js";

/** A meeting in the way: its course, and the people or the room that both need. */
export interface Holder {
  placement: number | null;
  /** Course ids. */
  courses: Array<string>;
  /** Teacher ids. */
  teachers: Array<string>;
  /** Group ids. */
  groups: Array<string>;
  /** Room ids. */
  rooms: Array<string>;
}

/** Where one meeting goes under an offer. */
export interface Move {
  /** Its position among the placements, unless it comes from the tray. */
  placement: number | null;
  /** Nothing for the tray. */
  to: Placement | null;
  /** With patterns: the positions of its placements on its other days, which go, and those that come beside `to`. */
  others: Array<number>;
  toOthers: Array<Placement>;
}

/** What a move would do, or why it cannot be made. */
export interface Offer {
  day: number;
  period: number;
  /** The room that was asked for. */
  room: string | null;
  verdict: Verdict;
  /** Why it is barred. */
  why: string;
  holders: Array<Holder>;
  /** The meeting's own move first. */
  moves: Array<Move>;
  /** The change in the score. */
  score: number;
  /** The change in the number of students' clashes. */
  studentClashes: number;
  teachers: Array<TeacherChange>;
  broken: Array<Violation>;
  mended: Array<Violation>;
}

export interface TeacherChange {
  id: string;
  before: number;
  after: number;
  /** Before and after. */
  counts: [WishCount, WishCount];
}

/** From the least trouble to the most. */
export type Verdict = "here" | "free" | "swap" | "bump" | "barred";

// The options of the package's calls. Every type that Rust reads or writes is generated from it.

import type { Lang, Notice, Problem, Progress, ProjectContents, Timetable } from "./generated/public.js";

export type * from "./generated/public.js";

/** All of a user's work in the page: the contents of a project file. */
export interface Project extends ProjectContents {
  /** The version of this format. */
  project: 1 | 2 | 3;
}

export interface LangOptions {
  /** Default `"en"`. */
  lang?: Lang;
}

export interface Options extends LangOptions {
  /** A whole number from 0 to 2⁵³ - 1. Default: drawn at random, and reported in the result. */
  seed?: number;
  /** Default `"hybrid"`. */
  strategy?: "hybrid" | "classic";
  /** A budget of time inside the steps. With no budget, the run takes a few seconds. */
  seconds?: number;
  /** A budget of work. On one thread, one seed and one such budget always give one result. */
  offspring?: number;
  /** A timetable to improve freely. */
  start?: Timetable;
  /** A timetable to repair with the fewest meetings changed. */
  from?: Timetable;
  /** Agrees to a timetable that may break the hard constraints in the problem's `leftOut`. */
  leaveOut?: boolean;
  /** Settings of the genetic algorithm, by name. */
  parameters?: Record<string, number | string | boolean>;
}

export interface SolveOptions extends Options {
  /**
   * Islands, each in its own worker; 0 steps on the calling thread.
   * Default: one for each core, at most 8, or one if `offspring` is given. A repair (`from`) uses one at most.
   */
  workers?: number;
  /** Aborting ends the run, which then resolves to the best so far. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface InputFile {
  name: string;
  bytes: Uint8Array | ArrayBuffer;
}

export interface ReadOptions extends LangOptions {
  /** The number of days, for files that leave it open. */
  days?: number;
  /** The number of periods in a day, for files that leave it open. */
  periods?: number;
  /** The problem that the files add to, so that a timetable can be read without its problem's file. */
  problem?: Problem;
  /** The timetable of `problem`, which comes back fitted to what the files make of that. */
  timetable?: Timetable;
  /**
   * Whether the files are other departments' work, to be joined to `problem` and to each other.
   * If unset, whole problems are joined to each other, and lists are if they seem to be different departments'.
   */
  join?: boolean;
  /** Departments whose placed meetings are to stay as they are. They come back as pins. */
  freeze?: string[];
  /** Gives only this department's part, as a problem of its own that can be joined again. */
  handBack?: string;
  /** Begins the next year from the problem before any list is read. A course list then removes the courses it lacks. */
  nextYear?: boolean;
  /** Lets last year's answers stand in for the teachers who have not answered. */
  lastAnswers?: boolean;
  /** Whether a timetable's periods are numbered in pairs, so that "3, 4" is the second. Judged from the sheet if unset. */
  pairedPeriods?: boolean;
  /** Headings of your own, each with the usual heading that it stands for: `{ Dozent: "Teacher" }`. */
  columns?: Record<string, string>;
  /** Names, each with the one that it is another spelling of, or with itself if it only looks like one. */
  sameNames?: Record<string, string>;
  /** Whether a course list removes the problem's courses that it lacks. */
  removeUnlisted?: boolean;
  /** Answers to the questions among a reading's `assumptions`, by their keys: `{ lunch: "3" }`. */
  answers?: Record<string, string>;
}

/** Give at most one of `teacher`, `group` and `room`: the id of the one whose timetable alone is published. */
export interface WriteOptions extends LangOptions {
  teacher?: string;
  group?: string;
  room?: string;
  /** Makes `html` and `zip` the teachers' private notes, which show their wishes. */
  private?: boolean;
  /** Whether private notes show points and a percentage. Default true. */
  points?: boolean;
  /** Makes `html` and `xlsx` the sheet for the wall: a page for each department and term. */
  wall?: boolean;
  /** Of the wall sheet. Default `"A3"`. */
  paper?: "A3" | "A4";
  /** Heads the wall sheet. Default: the problem's name. */
  title?: string;
  /** Text at the foot of each page of the wall sheet. */
  footnote?: string;
  /** The wish form's deadline: a date such as `"2027-01-15"`, or any words. */
  deadline?: string;
  /** Whom the wish form's answers go to. Its mail button uses the addresses in this text. */
  replyTo?: string;
  /** Hears of each thing that the format cannot hold. Only `fet` and `csv` have any to tell. */
  onWarning?: (warning: Notice) => void;
}

import type { LeftOut, Problem } from "./problem.js";

export type * from "./calendar.js";
export type * from "./problem.js";

/** The language of messages. */
export type Lang = "en" | "ja";

/** Where in the input something is. Rows and lines count from 1. */
export interface Place {
  file?: string;
  sheet?: string;
  row?: number;
  column?: string;
  line?: number;
  /** Such as `courses[3].teachers[0]`. */
  path?: string;
}

/** An error or a warning. */
export interface Notice {
  /** Stable from release to release, unlike the wording. */
  code: string;
  message: string;
  remedy: string;
  place: Place;
}

/** One meeting's start and room. */
export interface Placement {
  course: string;
  day: number;
  period: number;
  room?: string | null;
}

/** Anything with placements, such as a {@link Result}. */
export interface Timetable {
  placements: Placement[];
}

/** All of a user's work in the page: the contents of a project file. */
export interface Project {
  /** The version of this format. */
  project: 1;
  problem: Problem;
  timetable?: Timetable;
  /** The timetable before a repair, for as long as people have yet to be told what moved. */
  baseline?: Timetable;
  /** Whose meetings the page leaves where they are: days counted from 0, the others by id. */
  frozen?: { days?: number[]; groups?: string[]; teachers?: string[] };
  /** Oldest first. */
  versions?: ProjectVersion[];
}

/** A timetable that the user has kept under a name. */
export interface ProjectVersion {
  name: string;
  /** ISO 8601. */
  time: string;
  /** The problem as it then was. Absent if that is the project's. */
  problem?: Problem;
  timetable: Timetable;
}

export interface TeacherSatisfaction {
  id: string;
  /** From 0 to 1. A near miss keeps most of its points, and a meeting with no wish keeps all. */
  satisfaction: number;
}

/** One teacher's weekly meetings, counted against their wishes. */
export interface WishCount {
  id: string;
  /** The meetings for which they have a wish. */
  wished: number;
  /** Those of them that start at a wished time. */
  granted: number;
  /** The meetings that cover a slot that they would rather avoid. */
  avoided: number;
}

/** The ids of the things that a reason or a violation is about. */
export interface Involved {
  courses: string[];
  teachers: string[];
  groups: string[];
  rooms: string[];
}

/** A proof if the result is `impossible`, or else what blocks one course that is left over. */
export interface Reason extends Involved {
  code: string;
  message: string;
  /** Changes that would help. */
  remedy: string;
  /** The hard rules involved, as positions in the problem's `rules`. */
  rules: number[];
}

export interface Result extends Timetable {
  version: 1;
  /** Unless `solved`, the placements are the best clash-free part. `impossible` is proved; `incomplete` is not. */
  status: "solved" | "impossible" | "incomplete";
  /** At most 1, which means every wish met and no soft rule broken. */
  score: number;
  /** The sum of weight × violations over the soft rules. */
  penalty: number;
  seed: number;
  teachers: TeacherSatisfaction[];
  /** In the order of `teachers`. A result stored by an earlier release lacks it. */
  wishCounts?: WishCount[];
  unplaced: { course: string; meetings: number }[];
  reasons: Reason[];
  /** Constraints of the problem's source that the timetable may break, whatever its status. */
  leftOut?: LeftOut[];
}

export interface Violation extends Involved {
  code: string;
  message: string;
  hard: boolean;
  count: number;
  penalty: number;
  /** The index in the problem's `rules`; absent for what is always hard. */
  rule?: number;
  slots: [day: number, period: number][];
}

export interface Evaluation {
  feasible: boolean;
  score: number;
  penalty: number;
  teachers: TeacherSatisfaction[];
  /** In the order of `teachers`. */
  wishCounts?: WishCount[];
  violations: Violation[];
  /** For each placement, its teachers' mean points from 0 to 100; null where it has no teacher. */
  points: (number | null)[];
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

export interface Progress {
  /** The total so far. */
  offspring: number;
  /** Of the best timetable so far. */
  score: number;
  done: boolean;
  /** The share of the budget used, from 0 to 1. */
  fraction: number;
  /** Meetings that the best timetable leaves out. */
  unplaced: number;
  /** Time spent inside the steps. */
  seconds: number;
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
  /** Hears of each thing that the format cannot hold. So far only `fet` has any to tell. */
  onWarning?: (warning: Notice) => void;
}

/** What a set of files holds. */
export interface Reading {
  problem: Problem;
  timetable?: Timetable;
  warnings: Notice[];
  /** What the teachers' answers among the files changed. */
  changes: Notice[];
  /** What the lists left open and how it was taken, with the questions that `answers` may answer. */
  assumptions?: Notice[];
}

// Generated from the Rust types by `npm run types`. Do not edit.

import type { Problem } from "./public.js";

/** The paper's two conditions. */
export type DeadEnd = { "kind": "starved", row: number } | { "kind": "crowded" };

export interface Estimate {
  mean: number;
  /** Half the width of the mean's 95% confidence interval. One run gives none. */
  margin: number | null;
  /** The sample standard deviation. */
  sd: number | null;
  min: number;
  max: number;
}

/** A slot is counted day by day. */
export type Move = { "kind": "placed", row: number, slot: number } | { "kind": "refused", row: number, slot: number } | { "kind": "backtracked", row: number, slot: number } | { "kind": "stuck" } | { "kind": "leftOut", row: number } | { "kind": "finished" };

export interface Point {
  offspring: number;
  score: Estimate;
  /** Of the other measures. */
  means: { [key in string]: number };
}

export interface Row {
  course: number;
  slot: number | null;
  /** For each slot, the paper's mark. */
  marks: Array<number>;
}

/** Every default is spelled out, so that a saved setting outlives a change of defaults. */
export interface Setting {
  /** What charts and tables call it. */
  name: string;
  strategy: "classic" | "hybrid";
  offspring: number;
  runs: number;
  /** Of the first run. Each further run takes the next. */
  seed: number;
  sampleEvery: number;
  /** Only those that the strategy reads. */
  parameters: Record<string, number | string>;
  satisfaction: Record<string, number>;
}

/** Everything that an experiment's numbers depend on. */
export interface StudyFile {
  problem: Problem;
  settings: Array<Setting>;
  /** How the page draws. It changes no number. */
  display: Record<string, number>;
}

/** What the finished runs of one setting came to. */
export interface Summary {
  /** The runs that found a complete timetable. */
  completeRuns: number;
  /** Each measure at the end of the runs. */
  end: { [key in string]: Estimate };
  lead: Estimate | null;
  /** Each run's end, in the order of the seeds. */
  results: Array<{ [key in string]: number }>;
  curve: Array<Point>;
  /** What charts and tables call it. */
  name: string;
  strategy: "classic" | "hybrid";
  offspring: number;
  runs: number;
  /** Of the first run. Each further run takes the next. */
  seed: number;
  sampleEvery: number;
  /** Only those that the strategy reads. */
  parameters: Record<string, number | string>;
  satisfaction: Record<string, number>;
}

export interface TrialProgress {
  /** The runs that are over. */
  finished: number;
  /** Offspring of the run under way. */
  made: number;
  /** That run's score after each number of offspring. */
  scores: Array<[number, number]>;
}

/** Every move, and the table after some of them. */
export interface Walk {
  moves: Array<Move>;
  /** One for each meeting. */
  rows: Array<Row>;
  deadEnd: DeadEnd | null;
}

// The shapes of src/experiment/.

import type { Problem } from "../../../lib/types";

export interface Setting {
  name: string;
  strategy: "classic" | "hybrid";
  offspring: number;
  runs: number;
  seed: number;
  sampleEvery: number;
  parameters: Record<string, number | string>;
  satisfaction: Record<string, number>;
}

export interface Estimate {
  mean: number;
  margin: number | null;
  sd: number | null;
  min: number;
  max: number;
}

export interface Point {
  offspring: number;
  score: Estimate;
  means: Record<string, number>;
}

export interface Summary extends Setting {
  completeRuns: number;
  end: Record<string, Estimate>;
  results: Record<string, number>[];
  curve: Point[];
}

export interface Progress {
  finished: number;
  /** Offspring of the run under way. */
  made: number;
  scores: [offspring: number, score: number][];
}

export interface StudyFile {
  problem: Problem;
  settings: Setting[];
  display: Record<string, number>;
}

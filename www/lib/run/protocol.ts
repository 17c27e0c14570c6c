// What a run and its islands say to each other. Timetables travel as JSON text, which is cheap to copy and to pass on.

import type { Lang, Notice, Progress, Result } from "../types.js";

/** All that an island needs to make its session. */
export interface Assignment {
  problem: string;
  options: string;
  lang: Lang;
  island: number;
  islands: number;
}

export interface Best {
  status: Result["status"];
  score: number;
  unplaced: number;
  json: string;
}

export type Command = { type: "pause" | "resume" | "stop" } | { type: "adopt"; timetable: string };

export type Report =
  | { type: "progress"; progress: Progress; best?: Best; last: boolean }
  | { type: "refused"; errors: [Notice, ...Notice[]] }
  /** A worker that never ran was `blocked`, as by a site's policy. */
  | { type: "crashed" | "blocked"; cause: string };

export type ToWorker = Command | { type: "start"; module: WebAssembly.Module; assignment: Assignment };

export type FromWorker = Report | { type: "alive" };

/** An island as its run sees it, wherever it is stepping. */
export interface Island {
  send(command: Command): void;
  /** Frees it at once, with no further report. */
  close(): void;
}

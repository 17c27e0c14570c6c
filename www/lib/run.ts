// A run that can be paused and watched. `solve` and the page both use it; the package does not export it.

import { demand, langOf, toJson } from "./boundary.js";
import { IslandRun, type Plan } from "./run/islands.js";
import { cores } from "./run/platform.js";
import { loadSolver } from "./solver.js";
import type { Problem, Result, SolveOptions } from "./types.js";

const MAX_DEFAULT_WORKERS = 8;
const MAX_WORKERS = 64;

export type RunOptions = Omit<SolveOptions, "signal">;

export interface Run {
  pause(): void;
  resume(): void;
  /** Ends the run, whose `finished` then resolves to the best so far. */
  stop(): void;
  /** The best timetable that the islands have sent: the same object until a better one arrives. */
  best(): Result | undefined;
  /** Bad input rejects it with a `KomawariError`; `startRun` itself never throws. */
  finished: Promise<Result>;
}

/** Starts a run, loading the solver first if need be. `crash` hears of each island that dies. */
export function startRun(problem: Problem, options: RunOptions = {}, crash = (_cause: string) => {}): Run {
  let islands: IslandRun | undefined;
  const finished = new Promise<Result>((resolve, reject) => {
    const plan = makePlan(problem, options);
    islands = new IslandRun(plan, { progress: options.onProgress ?? (() => {}), crash, resolve, reject });
    loadSolver(plan.lang)
      .then((module) => islands?.launch(module))
      .catch(reject);
  });
  return {
    pause: () => islands?.setPaused(true),
    resume: () => islands?.setPaused(false),
    stop: () => islands?.stop(),
    best: () => islands?.best(),
    finished,
  };
}

function makePlan(problem: Problem, runOptions: RunOptions): Plan {
  const lang = langOf(runOptions);
  const { workers: asked, onProgress, ...options } = runOptions;
  demand(!onProgress || typeof onProgress === "function", "onProgress", "(progress) => { … }", lang);
  const budgeted = typeof options.offspring === "number";
  // Islands trade timetables by the clock, so only a lone one repeats exactly.
  let workers = asked ?? (budgeted ? 1 : Math.min(cores(), MAX_DEFAULT_WORKERS));
  demand(Number.isInteger(workers) && workers >= 0 && workers <= MAX_WORKERS, "workers", `0 … ${MAX_WORKERS}`, lang);
  // Islands are compared by score, which is not what a repair is after.
  if (options.from) workers = Math.min(workers, 1);
  if (budgeted) workers = Math.min(workers, Math.max(1, Math.floor(options.offspring || 1)));
  const seed = options.seed ?? crypto.getRandomValues(new Uint32Array(1))[0] ?? 0;
  return { problem: toJson(problem, lang), options: toJson({ ...options, seed }, lang), lang, seed, workers };
}

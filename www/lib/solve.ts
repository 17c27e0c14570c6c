import { demand, langOf } from "./boundary.js";
import { startRun } from "./run.js";
import type { Problem, Result, SolveOptions } from "./types.js";

/** Solves a problem on all cores without blocking the caller. It loads the solver if `init` has not. */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Result> {
  const lang = langOf(options);
  const { signal, ...runOptions } = options;
  demand(!signal || typeof signal.addEventListener === "function", "signal", "AbortSignal", lang);
  const run = startRun(problem, runOptions);
  const stop = () => run.stop();
  if (signal?.aborted) stop();
  signal?.addEventListener("abort", stop);
  try {
    return await run.finished;
  } finally {
    signal?.removeEventListener("abort", stop);
  }
}

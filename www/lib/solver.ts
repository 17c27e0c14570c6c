import instantiate, * as glue from "#built/solver/komawari.js";
import packed from "#built/solver/komawari.wasm.txt";
import { demand, failure, guarded, langOf, toJson } from "./boundary.js";
import { load, once } from "./load.js";
import type { Evaluation, Lang, LangOptions, Options, Problem, Progress, Result, Timetable } from "./types.js";

let loaded = false;

/** @internal The compiled solver, instantiated on this thread and fit to be posted to workers. */
export const loadSolver = once(async () => {
  const module = await load(packed, instantiate);
  loaded = true;
  return module;
});

/** @internal */
export const isSolverLoaded = () => loaded;

/** Loads the solver, which `Session` and `evaluate` need. Calling it again costs nothing. */
export async function init(options: LangOptions = {}): Promise<void> {
  await loadSolver(langOf(options));
}

function langOnceLoaded(options: LangOptions): Lang {
  const lang = langOf(options);
  if (!loaded) throw failure("not-initialised", lang);
  return lang;
}

/** A run that the caller drives step by step, on the calling thread. */
export class Session {
  #inner: glue.Session | undefined;
  readonly #lang: Lang;

  constructor(problem: Problem, options: Options = {}) {
    const lang = langOnceLoaded(options);
    this.#lang = lang;
    this.#inner = guarded(lang, () => new glue.Session(toJson(problem, lang), toJson(options, lang), lang, 0, 1));
  }

  /** Makes this many more offspring, or fewer if the run ends first. */
  step(offspring = 1): Progress {
    demand(Number.isSafeInteger(offspring) && offspring >= 0, "offspring", "0, 1, 2, …", this.#lang);
    return this.#use((inner) => inner.step(offspring) as Progress);
  }

  /** Makes as many offspring as fit in this time. */
  stepFor(milliseconds: number): Progress {
    demand(Number.isFinite(milliseconds) && milliseconds >= 0, "milliseconds", "0 ≤ n < ∞", this.#lang);
    return this.#use((inner) => inner.stepFor(milliseconds) as Progress);
  }

  /** The best timetable so far. */
  best(): Result {
    return this.#use((inner) => inner.best() as Result);
  }

  /** Releases the session's memory. Calling it again does nothing. */
  free(): void {
    const inner = this.#inner;
    this.#inner = undefined;
    guarded(this.#lang, () => inner?.free());
  }

  #use<T>(call: (inner: glue.Session) => T): T {
    const inner = this.#inner;
    if (!inner) throw failure("session-freed", this.#lang);
    return guarded(this.#lang, () => call(inner));
  }
}

/** Scores any timetable and lists what it breaks. */
export function evaluate(problem: Problem, timetable: Timetable, options: LangOptions = {}): Evaluation {
  const lang = langOnceLoaded(options);
  return guarded(lang, () => glue.evaluate(toJson(problem, lang), toJson(timetable, lang), lang) as Evaluation);
}

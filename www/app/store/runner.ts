import { batch, computed, signal } from "@preact/signals";
import { type Run, type RunOptions, startRun } from "../../lib/run";
import type { Problem, Progress, Result, SolveOptions } from "../../lib/types";
import { needsConsent, obtainConsent } from "../fet/consent";
import { type Phrase, phrase } from "../language/localized";
import { timetableOf } from "../model/timetable";
import { baselineAfter } from "./doc";
import { frozenProblem, underFreezes } from "./freezes";
import type { Store } from "./store";
import { strings } from "./strings";
import { emptyTrace, extendTrace, type Trace } from "./trace";

/** Faster than this, a changing week cannot be read, and drawing it takes time from the search. */
const redrawMilliseconds = 120;

/** A run as the screen last saw it. */
export interface Live {
  progress?: Progress | undefined;
  best?: Result | undefined;
  trace: Trace;
}

interface Attempt {
  run?: Run;
  progress?: Progress;
  trace: Trace;
  stopped: boolean;
}

/** Runs the solver on the store's problem, one run at a time, and makes the outcome an edit. */
export class Runner {
  readonly state = signal<"idle" | "running" | "paused">("idle");
  readonly active = computed(() => this.state.value !== "idle");
  readonly live = signal<Live>({ trace: emptyTrace });
  /** The user's settings, which every run starts from. */
  readonly settings = signal<Pick<SolveOptions, "seconds" | "seed" | "strategy">>({});
  /** The curve behind each result, so that undo brings back the right one. */
  readonly traces = new WeakMap<Result, Trace>();
  #attempt: Attempt | undefined;

  constructor(private readonly store: Store) {}

  /** Resolves to the best timetable found. A failure is shown as well as thrown. */
  async solve(options: SolveOptions = {}, label: Phrase = phrase(strings, (t) => t.solving)): Promise<Result> {
    const { store } = this;
    const problem = store.problem.peek();
    if (!problem) throw new Error(strings[store.lang.peek()].noProblem);
    if (!options.leaveOut && needsConsent(problem)) return obtainConsent(store).then(() => this.solve(options, label));
    this.cancel();
    const attempt: Attempt = { trace: emptyTrace, stopped: false };
    this.#become(attempt);
    store.messages.dismiss("solve");
    try {
      await store.engine();
      const asked = await frozenProblem(store, problem);
      const found = await this.#run(attempt, asked, options);
      const result = asked === problem || this.#attempt !== attempt ? found : underFreezes(store, found);
      if (this.#attempt === attempt) this.#keep(attempt, result, label, options);
      return result;
    } catch (error) {
      if (this.#attempt === attempt) {
        this.cancel();
        store.messages.fail(
          "solve",
          phrase(strings, (t) => t.runFailed),
          error,
        );
      }
      throw error;
    }
  }

  /** `solve` for a button, which has nobody to throw to. */
  start(options?: SolveOptions, label?: Phrase) {
    this.solve(options, label).catch(() => {});
  }

  /** The running search's best timetable. Unlike `live`, it is up to date in a hidden tab too. */
  best(): Result | undefined {
    return this.#attempt?.run?.best();
  }

  pause() {
    if (!this.#attempt?.run) return;
    this.#attempt.run.pause();
    this.state.value = "paused";
  }

  resume() {
    if (!this.#attempt?.run) return;
    this.#attempt.run.resume();
    this.state.value = "running";
  }

  /** Ends the run and keeps its best timetable. */
  stop() {
    if (!this.#attempt) return;
    this.#attempt.stopped = true;
    this.#attempt.run?.stop();
  }

  /** Ends the run and leaves the document as it was. */
  cancel() {
    this.stop();
    if (this.#attempt) this.#become(undefined);
  }

  #become(attempt: Attempt | undefined) {
    this.#attempt = attempt;
    batch(() => {
      this.state.value = attempt ? "running" : "idle";
      this.live.value = { trace: emptyTrace };
    });
  }

  async #run(attempt: Attempt, problem: Problem, { signal: abort, ...options }: SolveOptions): Promise<Result> {
    const { seconds, ...settings } = this.settings.peek();
    const runOptions: RunOptions = {
      lang: this.store.lang.peek(),
      ...settings,
      ...(seconds !== undefined && options.offspring === undefined && { seconds }),
      ...options,
      onProgress: (progress) => {
        attempt.progress = progress;
        // A timetable with meetings left out scores on another scale.
        if (progress.unplaced === 0) attempt.trace = extendTrace(attempt.trace, progress);
        options.onProgress?.(progress);
      },
    };
    const title = phrase(strings, (t) => t.crashed);
    const run = startRun(problem, runOptions, (detail) => {
      if (this.#attempt === attempt) this.store.messages.show({ topic: "solve", tone: "warning", title, detail });
    });
    attempt.run = run;
    const stop = () => run.stop();
    if (attempt.stopped || abort?.aborted) stop();
    abort?.addEventListener("abort", stop);
    this.#watch(attempt);
    return run.finished.finally(() => abort?.removeEventListener("abort", stop));
  }

  /** Hands the latest state to the screen on animation frames, which a hidden tab does not get. */
  #watch(attempt: Attempt) {
    let drawnAt = Number.NEGATIVE_INFINITY;
    const frame = (now: number) => {
      if (this.#attempt !== attempt) return;
      const { progress, trace, run } = attempt;
      if (now - drawnAt >= redrawMilliseconds && progress !== this.live.peek().progress) {
        drawnAt = now;
        const live = { progress, trace, best: run?.best() };
        // Reading a campus's timetable, rendering it and painting it would together be one long task.
        setTimeout(() => {
          if (this.#attempt === attempt) this.live.value = live;
        });
      }
      requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  }

  #keep(attempt: Attempt, result: Result, label: Phrase, options: SolveOptions) {
    this.traces.set(result, attempt.trace);
    this.#become(undefined);
    const baseline = baselineAfter(this.store.doc.peek(), options);
    this.store.edit(label, { timetable: timetableOf(result), result, baseline });
    this.store.emit("solved");
  }
}

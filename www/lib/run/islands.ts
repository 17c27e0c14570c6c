import { failure } from "../boundary.js";
import { KomawariError } from "../error.js";
import { renewInstances } from "../instances.js";
import type { Lang, Progress, Result } from "../types.js";
import { SteppingIsland } from "./island.js";
import { nextFrame } from "./platform.js";
import type { Assignment, Command, Island, Report } from "./protocol.js";
import { spawnIsland } from "./spawn.js";
import { Standings } from "./standings.js";

/** How long Stop waits for the islands' last word before it settles for what they said earlier. */
const STOP_GRACE_MS = 70;
/** Half a frame, which leaves the page time to draw. */
const LOCAL_SLICE_MS = 8;
/** The key of the island on the calling thread; workers count from 0. */
const LOCAL = -1;

export interface Plan {
  problem: string;
  options: string;
  lang: Lang;
  seed: number;
  workers: number;
}

export interface RunListeners {
  progress(progress: Progress): void;
  /** An island has died. The run goes on if it can. */
  crash(cause: string): void;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** Runs a plan's islands, passes the best timetable among them, and steps here if no worker survives. */
export class IslandRun {
  readonly #islands = new Map<number, Island>();
  readonly #standings: Standings;
  #state: "running" | "paused" | "stopping" | "ended" = "running";
  #anyCompleted = false;
  #grace: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly listeners: RunListeners,
  ) {
    this.#standings = new Standings(plan.seed);
  }

  launch(module: WebAssembly.Module): void {
    const workers = this.#state === "stopping" ? 0 : this.plan.workers;
    if (workers === 0) this.#launchHere();
    for (let key = 0; key < workers; key++) {
      this.#add(key, spawnIsland(module, this.#assignment(key, workers), this.#receiver(key)));
    }
  }

  best(): Result | undefined {
    return this.#standings.result();
  }

  setPaused(paused: boolean): void {
    if (this.#state !== (paused ? "running" : "paused")) return;
    this.#state = paused ? "paused" : "running";
    this.#broadcast({ type: paused ? "pause" : "resume" });
  }

  stop(): void {
    if (this.#state === "stopping" || this.#state === "ended") return;
    this.#state = "stopping";
    if (this.#islands.size === 0) return;
    this.#grace = setTimeout(() => (this.#standings.leader() ? this.#finish() : this.#launchHere()), STOP_GRACE_MS);
    this.#broadcast({ type: "stop" });
  }

  #assignment(island: number, islands: number): Assignment {
    const { problem, options, lang } = this.plan;
    return { problem, options, lang, island, islands };
  }

  #add(key: number, island: Island): void {
    this.#islands.set(key, island);
    if (this.#state === "paused") island.send({ type: "pause" });
    if (this.#state === "stopping") island.send({ type: "stop" });
  }

  #launchHere(): void {
    this.#closeAll();
    const pace = { sliceMs: LOCAL_SLICE_MS, schedule: nextFrame };
    this.#add(LOCAL, new SteppingIsland(this.#assignment(0, 1), pace, this.#receiver(LOCAL)));
  }

  #broadcast(command: Command, except?: number): void {
    for (const [key, island] of this.#islands) if (key !== except) island.send(command);
  }

  #receiver(key: number): (report: Report) => void {
    return (report) => {
      try {
        if (report.type === "progress") this.#advance(key, report);
        else if (report.type === "refused") throw new KomawariError(report.errors);
        else this.#lose(key, report);
      } catch (error) {
        this.#end();
        this.listeners.reject(error);
      }
    };
  }

  #advance(key: number, { progress, best, last }: Extract<Report, { type: "progress" }>): void {
    this.#standings.record(key, progress, best);
    if (last) {
      this.#anyCompleted = true;
      this.#remove(key);
      const metBound = progress.done && progress.fraction < 1;
      const unbeatable = best?.status === "impossible" || (best?.status === "solved" && (best.score >= 1 || metBound));
      if (unbeatable || this.#islands.size === 0) this.#finish();
      return;
    }
    if (this.#state === "running" && best?.status === "solved" && best === this.#standings.leader()) {
      this.#broadcast({ type: "adopt", timetable: best.json }, key);
    }
    this.#announce(false);
  }

  #lose(key: number, { type, cause }: Extract<Report, { cause: string }>): void {
    if (key === LOCAL) renewInstances();
    if (type === "crashed") this.listeners.crash(cause);
    this.#remove(key);
    this.#standings.forget(key);
    if (this.#islands.size > 0) return;
    const known = this.#standings.leader() !== undefined;
    if (known && (this.#anyCompleted || this.#state === "stopping" || key === LOCAL)) this.#finish();
    else if (key === LOCAL) throw failure("internal", this.plan.lang, cause);
    else this.#launchHere();
  }

  #announce(done: boolean): void {
    const progress = this.#standings.progress(done);
    if (progress) this.listeners.progress(progress);
  }

  #finish(): void {
    this.#end();
    try {
      this.#announce(true);
      const result = this.best();
      if (result) this.listeners.resolve(result);
    } catch (error) {
      this.listeners.reject(error);
    }
  }

  #end(): void {
    this.#state = "ended";
    clearTimeout(this.#grace);
    this.#closeAll();
  }

  #closeAll(): void {
    for (const key of this.#islands.keys()) this.#remove(key);
  }

  #remove(key: number): void {
    this.#islands.get(key)?.close();
    this.#islands.delete(key);
  }
}

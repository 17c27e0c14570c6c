import type { Progress, Result } from "../types.js";
import type { Best } from "./protocol.js";

const STATUS_RANK = { incomplete: 0, impossible: 1, solved: 2 };

function byQuality(a: Pick<Best, "unplaced" | "score">, b: Pick<Best, "unplaced" | "score">): number {
  return a.unplaced - b.unplaced || b.score - a.score;
}

/** The latest word from each island, and what it all adds up to. */
export class Standings {
  readonly #progress = new Map<number, Progress>();
  readonly #bests = new Map<number, Best>();
  #parsed: { from: Best; result: Result } | undefined;

  constructor(private readonly seed: number) {}

  record(island: number, progress: Progress, best?: Best): void {
    this.#progress.set(island, progress);
    if (best) this.#bests.set(island, best);
  }

  /** Leaves a lost island's work out of the totals. Its best timetable still counts. */
  forget(island: number): void {
    this.#progress.delete(island);
  }

  leader(): Best | undefined {
    return [...this.#bests.values()].sort(
      (a, b) => STATUS_RANK[b.status] - STATUS_RANK[a.status] || byQuality(a, b),
    )[0];
  }

  /** The same object until a better timetable arrives. */
  result(): Result | undefined {
    const from = this.leader();
    if (from && from !== this.#parsed?.from) {
      const result = JSON.parse(from.json) as Result;
      this.#parsed = { from, result: { ...result, seed: this.seed, bound: this.#bound(result.score, result.bound) } };
    }
    return this.#parsed?.result;
  }

  /** Each island's bound holds for all, so the lowest counts. */
  #bound(score: number, known = 1): number {
    return Math.max(score, Math.min(known, ...[...this.#progress.values()].map((progress) => progress.bound)));
  }

  progress(done: boolean): Progress | undefined {
    const all = [...this.#progress.values()].sort(byQuality);
    const [first] = all;
    if (!first) return undefined;
    const total = (key: "offspring" | "fraction") => all.reduce((sum, progress) => sum + progress[key], 0);
    const { score, unplaced } = (done && this.leader()) || first;
    const seconds = Math.max(...all.map((progress) => progress.seconds));
    return {
      offspring: total("offspring"),
      score,
      bound: this.#bound(score),
      done,
      fraction: total("fraction") / all.length,
      unplaced,
      seconds,
    };
  }
}

import { batch, computed, signal } from "@preact/signals";
import type { Walk } from "../../../lib/generated/lab";
import type { Store } from "../../store/store";
import { type Answer, type Lab, labOf } from "../lab";
import { typed } from "../typed";

export type { Move, Walk } from "../../../lib/generated/lab";

interface Setup {
  seed: string;
  threshold: string;
  isFigure5: boolean;
}

/** What the paper's figure 5.1 has placed already, as course, day and period. */
// biome-ignore format: one teacher to a line
const figure5 = [
  ["1-1", 0, 0], ["1-2", 1, 0], ["1-3", 2, 1],
  ["2-1", 2, 2], ["2-3", 1, 1],
  ["3-1", 1, 2], ["3-3", 0, 1],
].map(([course, day, period]) => ({ course, day, period }));

export const usualSeed = 1;
/** Off, because with the least free first there is seldom a backtrack to see. */
export const usualThreshold = 0;
const seedsToSearch = 100;
const searchMilliseconds = 500;

/** Where the user is in one random generation. The engine makes it anew for each move that is shown. */
export class Walker {
  readonly setup = signal<Setup>({ seed: "", threshold: "", isFigure5: false });
  readonly #place = signal<{ subject?: object; shown: number }>({ shown: 0 });

  readonly isFigure5 = computed(() => this.setup.value.isFigure5 && this.lab.problemId.value === "paper");
  /** The moves made. Another problem starts again from none. */
  readonly shown = computed(() => (this.#place.value.subject === this.lab.subject.value ? this.#place.value.shown : 0));
  readonly walk = computed(() => this.#ask(this.#seed(), this.shown.value));

  constructor(readonly lab: Lab) {}

  show(shown: number) {
    this.#place.value = { subject: this.lab.subject.peek(), shown };
  }

  change(setup: Partial<Setup>) {
    batch(() => {
      this.setup.value = { ...this.setup.peek(), ...setup };
      this.show(0);
    });
  }

  /** Goes to the next dead end that a backtrack follows, under a later seed if need be. Tells whether there is one. */
  seekDeadEnd(): boolean {
    const [first, began] = [Number(this.#seed()), performance.now()];
    for (let seed = first; seed <= first + seedsToSearch && performance.now() - began < searchMilliseconds; seed++) {
      const passed = seed === first ? this.shown.peek() : 0;
      const found = this.#ask(seed, 0).value?.moves.findIndex(
        ({ kind }, nth) => kind === "backtracked" && nth > passed,
      );
      if (found === undefined || found < 0) continue;
      batch(() => {
        this.change({ seed: `${seed}` });
        this.show(found);
      });
      return true;
    }
    return false;
  }

  /** Sets the table as it stands in one of the paper's figures. */
  showFigure(figure: 4 | 5) {
    batch(() => {
      this.lab.chosen.value = "paper";
      this.change({ seed: "", threshold: "", isFigure5: figure === 5 });
      if (figure === 5) this.seekDeadEnd();
      this.show(0);
    });
  }

  #seed() {
    return typed(this.setup.value.seed) ?? usualSeed;
  }

  #ask(seed: number | string, shown: number): Answer<Walk> {
    const options = JSON.stringify({
      seed,
      parameters: { freedomThreshold: typed(this.setup.value.threshold) ?? usualThreshold },
      ...(this.isFigure5.value && { start: { placements: figure5 } }),
    });
    const problem = JSON.stringify(this.lab.subject.value);
    return this.lab.ask<Walk>((engine, lang) => engine.walkTable(problem, options, shown, lang));
  }
}

export const walkerOf = (store: Store) => new Walker(store.part(labOf));

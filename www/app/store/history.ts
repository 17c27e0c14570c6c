import { computed, signal } from "@preact/signals";
import type { Phrase } from "../language/localized";

const mostSteps = 200;

interface Step<T> {
  label: Phrase;
  value: T;
}

/** An immutable value with undo and redo. */
export class History<T> {
  readonly #state;
  readonly current;
  /** What undo would take back, if anything. */
  readonly undoLabel = computed((): Phrase | undefined => this.#state.value.past.at(-1)?.label);
  readonly redoLabel = computed((): Phrase | undefined => this.#state.value.future.at(-1)?.label);

  constructor(value: T) {
    this.#state = signal({ past: [] as Step<T>[], value, future: [] as Step<T>[] });
    this.current = computed(() => this.#state.value.value);
  }

  push(label: Phrase, next: T) {
    const { past, value } = this.#state.peek();
    this.#state.value = { past: [...past, { label, value }].slice(-mostSteps), value: next, future: [] };
  }

  reset(value: T) {
    this.#state.value = { past: [], value, future: [] };
  }

  /** Says whether there was a step to take back. */
  undo(): boolean {
    const { past, value, future } = this.#state.peek();
    const step = past.at(-1);
    if (!step) return false;
    this.#state.value = { past: past.slice(0, -1), value: step.value, future: [...future, { ...step, value }] };
    return true;
  }

  redo(): boolean {
    const { past, value, future } = this.#state.peek();
    const step = future.at(-1);
    if (!step) return false;
    this.#state.value = { past: [...past, { ...step, value }], value: step.value, future: future.slice(0, -1) };
    return true;
  }
}

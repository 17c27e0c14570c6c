import { computed, signal } from "@preact/signals";
import { guarded } from "../../lib/boundary";
import { KomawariError } from "../../lib/index";
import type { Lang, Notice, Problem } from "../../lib/types";
import { type Localized, phrase } from "../language/localized";
import type { Store } from "../store/store";
import { loadWorkbench, type Workbench } from "../store/workbench";
import { builtInProblems } from "./problems";
import { strings } from "./strings";

export type ProblemId = keyof typeof strings.en.problems;
export type LabView = keyof typeof strings.en.views;

/** What the engine answered, or what it found wrong. */
export type Answer<T> = { value: T; errors?: undefined } | { value?: undefined; errors: readonly Notice[] };

/** What both views share: the engine, and the problem under study. */
export class Lab {
  readonly #builtIn = builtInProblems();
  readonly #engine = signal<Workbench | undefined>(undefined);

  readonly view = signal<LabView>("study");
  readonly chosen = signal<ProblemId>("grid");
  /** The problem that came with a settings file. */
  readonly saved = signal<Problem | undefined>(undefined);
  readonly isReady = computed(() => this.#engine.value !== undefined);

  readonly available = computed((): Partial<Record<ProblemId, Localized<Problem>>> => {
    const [own, saved] = [this.store.problem.value, this.saved.value];
    return {
      ...this.#builtIn,
      ...(own && { own: { en: own, ja: own } }),
      ...(saved && { saved: { en: saved, ja: saved } }),
    };
  });
  readonly problemId = computed(() => (this.available.value[this.chosen.value] ? this.chosen.value : "grid"));
  readonly problem = computed(() => this.#problemIn(this.store.lang.value));
  /** The same object in every language, for results to be filed under. */
  readonly subject = computed(() => this.#problemIn("en"));

  constructor(readonly store: Store) {}

  async load() {
    try {
      this.#engine.value = await loadWorkbench(this.store.lang.peek());
    } catch (error) {
      this.store.messages.fail(
        "lab",
        phrase(strings, (t) => t.notLoaded),
        error,
      );
    }
  }

  /** Throws what the engine throws, as the library's error. */
  call<T>(work: (engine: Workbench, lang: Lang) => T): T {
    const [engine, lang] = [this.#engine.value, this.store.lang.value];
    if (!engine) throw new Error(strings[lang].notLoaded);
    return guarded(lang, () => work(engine, lang));
  }

  /** For a call that answers in JSON. */
  ask<T>(question: (engine: Workbench, lang: Lang) => string): Answer<T> {
    try {
      return { value: JSON.parse(this.call(question)) as T };
    } catch (error) {
      if (error instanceof KomawariError) return { errors: error.errors };
      throw error;
    }
  }

  #problemIn(lang: Lang): Problem {
    return (this.available.value[this.problemId.value] ?? this.#builtIn.grid)[lang];
  }
}

export const labOf = (store: Store) => new Lab(store);

import { batch, computed, effect } from "@preact/signals";
import { isRemembered, rememberedImports } from "../data/import/memory";
import { moveCost } from "../solve/repair";
import type { Store } from "../store/store";
import { unlessBlocked } from "./tab";

/** Keeps the Timetable screen's settings, and the answers to imports. They are the user's, not one piece of work's, so undo and files leave them out. */
export class StoredSettings {
  readonly #key;
  readonly #imports;
  /** Ends the watch. */
  readonly close: () => void;

  constructor(
    store: Store,
    storageName: string,
    private readonly view: Window,
  ) {
    this.#key = `komawari settings ${storageName}`;
    const [{ settings }, cost] = [store.runner, store.part(moveCost)];
    this.#imports = store.part(rememberedImports);
    const stored = this.#read();
    if (stored) {
      batch(() => {
        settings.value = {
          seconds: numberIn(stored.seconds, (seconds) => seconds > 0),
          seed: numberIn(stored.seed, Number.isSafeInteger),
          strategy: stored.strategy === "classic" ? "classic" : "hybrid",
        };
        cost.value = numberIn(stored.moveCost, Number.isFinite);
        if (Array.isArray(stored.imports)) this.#imports.value = stored.imports.filter(isRemembered);
      });
    }
    const text = computed(() =>
      JSON.stringify({ ...settings.value, moveCost: cost.value, imports: this.#imports.value }),
    );
    let written = text.peek();
    this.close = effect(() => {
      if (text.value === written) return;
      written = text.value;
      unlessBlocked(() => view.localStorage.setItem(this.#key, written));
    });
  }

  clear() {
    this.#imports.value = [];
    unlessBlocked(() => this.view.localStorage.removeItem(this.#key));
  }

  #read(): Record<string, unknown> | null | undefined {
    return unlessBlocked(() => JSON.parse(this.view.localStorage.getItem(this.#key) ?? "null"));
  }
}

/** A damaged value must not make every run fail. */
function numberIn(value: unknown, isSound: (value: number) => boolean): number | undefined {
  return typeof value === "number" && value >= 0 && isSound(value) ? value : undefined;
}

import { batch, computed, signal } from "@preact/signals";
import type { Setting } from "../../../lib/generated/lab";
import type { Notice } from "../../../lib/types";
import { type Phrase, say } from "../../language/localized";
import type { Store } from "../../store/store";
import { type Lab, labOf } from "../lab";
import { type DisplayValues, readDisplay } from "./display";
import { type Key, stated, type Values } from "./fields";
import { describe } from "./names";

/** As many as there are distinct lines to draw them with. */
export const mostSettings = 20;

/** A setting as it is being typed. */
export interface Draft {
  name?: Phrase;
  values: Values;
}

/** A draft as the engine reads it. */
export interface Checked extends Draft {
  /** Its position, which picks its letter and its line. */
  nth: number;
  letter: string;
  label: string;
  /** The strategy's defaults on this problem. */
  usual: Setting;
  setting: Setting | undefined;
  errors: readonly Notice[];
}

/** The settings under comparison. */
export class Study {
  readonly drafts = signal<readonly Draft[]>([{ values: {} }]);
  readonly selected = signal(0);
  readonly displayValues = signal<DisplayValues>({});
  readonly display = computed(() => readDisplay(this.displayValues.value));

  readonly settings = computed((): Checked[] => {
    const lang = this.lab.store.lang.value;
    const read = this.drafts.value.map((draft) => {
      const usual = this.usual({ strategy: draft.values.strategy });
      const { value, errors = [] } = this.#read(stated(draft.values, usual));
      return { ...draft, usual, setting: value, errors };
    });
    const sound = read.flatMap(({ setting }) => setting ?? []);
    return read.map((draft, nth) => ({
      ...draft,
      nth,
      letter: String.fromCharCode(65 + nth),
      label: say(draft.name ?? "", lang).trim() || describe(draft.setting ?? draft.usual, sound, lang),
    }));
  });

  constructor(readonly lab: Lab) {}

  /** What blanks stand for, beside these values. */
  usual(given: { strategy: string | undefined; offspring?: number }): Setting {
    const setting = JSON.stringify({ ...given, satisfaction: this.lab.subject.value.satisfaction });
    return JSON.parse(this.lab.call((engine, lang) => engine.readSetting(setting, lang))) as Setting;
  }

  set(key: Key, value: string) {
    this.#changeSelected((draft) => ({ ...draft, values: { ...draft.values, [key]: value } }));
  }

  rename(name: string) {
    this.#changeSelected((draft) => ({ ...draft, name }));
  }

  /** The copy is left unnamed, so that it is called after what is changed in it. */
  copySelected() {
    const drafts = this.drafts.peek();
    this.replace([...drafts, { values: drafts[this.selected.peek()]?.values ?? {} }], drafts.length);
  }

  removeSelected() {
    const rest = this.drafts.peek().filter((_, nth) => nth !== this.selected.peek());
    this.replace(rest, Math.min(this.selected.peek(), rest.length - 1));
  }

  replace(drafts: readonly Draft[], selected = 0) {
    batch(() => {
      this.drafts.value = drafts;
      this.selected.value = selected;
    });
  }

  #changeSelected(change: (draft: Draft) => Draft) {
    this.drafts.value = this.drafts.peek().map((draft, nth) => (nth === this.selected.peek() ? change(draft) : draft));
  }

  #read(setting: object) {
    return this.lab.ask<Setting>((engine, lang) => engine.readSetting(JSON.stringify(setting), lang));
  }
}

export const studyOf = (store: Store) => new Study(store.part(labOf));

import { computed, signal } from "@preact/signals";
import { type CellWords, loadCellWords } from "../../lib/editing";
import { KomawariError } from "../../lib/error";
import type { Problem } from "../../lib/types";
import { type Phrase, phrase } from "../language/localized";
import type { Doc } from "../store/doc";
import type { Store } from "../store/store";
import { Sheet } from "./grid/sheet";
import { strings } from "./strings";
import { tables } from "./tables";
import { newErrors, versioned } from "./tables/context";
import type { TableId } from "./tables/table";

export const tabs = [
  "overview",
  "week",
  "teachers",
  "groups",
  "rooms",
  "courses",
  "students",
  "patterns",
  "travel",
  "rules",
  "score",
] as const;
export type Tab = (typeof tabs)[number];

/** The state of the editing screens, which outlasts a visit to another screen. */
export class Editor {
  readonly tab = signal<Tab>("overview");
  /** Missing until the formats module has loaded. */
  readonly words = signal<CellWords | undefined>(undefined);
  readonly sheets: Record<TableId, Sheet>;
  /** The cells whose text was not taken, in all the tables. */
  readonly unread = computed(() =>
    Object.values(this.sheets).flatMap((sheet) => sheet.drafts.value.map((draft) => ({ sheet, draft }))),
  );

  constructor(readonly store: Store) {
    const sheets = (Object.keys(tables) as TableId[]).map((id) => [id, new Sheet(this, id)]);
    this.sheets = Object.fromEntries(sheets);
    computed(() => store.doc.value.work).subscribe(() => {
      for (const sheet of Object.values(this.sheets)) sheet.reset();
    });
  }

  async load() {
    try {
      this.words.value ??= await loadCellWords(() => this.store.lang.peek());
    } catch (error) {
      this.store.messages.fail(
        "edit",
        phrase(strings, (t) => t.notLoaded),
        error,
      );
    }
  }

  /** One undo step. If `change` throws, a banner says why and nothing changes. */
  attempt(label: Phrase, change: (doc: Doc, problem: Problem) => Doc): boolean {
    const doc = this.store.doc.peek();
    try {
      const next = doc.problem ? change(doc, doc.problem) : doc;
      const words = this.words.peek();
      const isEdited = words && doc.problem && next.problem && next.problem !== doc.problem;
      const problem = isEdited ? versioned(words, doc.problem, next.problem) : next.problem;
      if (next !== doc) this.store.edit(label, () => ({ ...next, problem }));
      this.store.messages.dismiss("edit");
      return true;
    } catch (error) {
      this.store.messages.fail(
        "edit",
        phrase(strings, (t) => t.notChanged),
        error,
      );
      return false;
    }
  }

  /** As `attempt`, and only if the engine accepts the outcome. */
  edit(label: Phrase, change: (doc: Doc, problem: Problem) => Doc): boolean {
    return this.attempt(label, (doc, problem) => {
      const next = change(doc, problem);
      const [first, ...others] = this.errorsIn(next.problem ?? problem);
      if (first) throw new KomawariError([first, ...others]);
      return next;
    });
  }

  editProblem(label: Phrase, change: (problem: Problem) => Problem): boolean {
    return this.edit(label, (doc, problem) => {
      const next = change(problem);
      return next === problem ? doc : { ...doc, problem: next };
    });
  }

  /** What the engine would refuse in this edit of the open problem. */
  errorsIn(edited: Problem) {
    const [words, problem] = [this.words.peek(), this.store.problem.peek()];
    return words && problem ? newErrors(words, problem, edited) : [];
  }
}

export const createEditor = (store: Store) => new Editor(store);

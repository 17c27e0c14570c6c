import { batch, computed, signal } from "@preact/signals";
import type { NearMiss } from "../../../lib/editing";
import type { Problem, Rule } from "../../../lib/types";
import { type Localized, type Phrase, phrase } from "../../language/localized";
import type { Editor } from "../editor";
import type { Removal } from "../removal/remove";
import { sideEffects } from "../sideEffects";
import { strings } from "../strings";
import { tables } from "../tables";
import { type Entry, enter } from "../tables/enter";
import type { Column, Table, TableId } from "../tables/table";
import { arrange, type Sort } from "./arrange";
import { cellValue, type Draft, follow } from "./drafts";
import { clamp, only, type Selection, type Spot, span } from "./selection";

const none: readonly Draft[] = [];
const noProblem: Problem = { version: 1, days: [], periods: [], courses: [] };

/** One table as the user has it: the order, the selection, and the text that was not taken. */
export class Sheet {
  readonly query = signal("");
  readonly sort = signal<Sort | undefined>(undefined);
  readonly extraKeys = signal<readonly string[]>([]);
  /** Whether the rare columns are shown even if they are blank. */
  readonly showsAll = signal(false);
  /** Set to have the grid take the keyboard, and perhaps open the cursor's cell. */
  readonly wantsFocus = signal<boolean | "open">(false);
  /** The dialog that is open: a rule's, by its position, or a deletion's. */
  readonly dialog = signal<{ rule: number; start?: Rule } | { removal: Removal } | undefined>(undefined);
  readonly #selection = signal(only({ line: 0, column: 0 }));
  readonly #drafts = signal<readonly Draft[]>([]);
  /** Keeps edited rows where they are, and new ones in sight, until the rows are next sorted, sought or removed. */
  readonly #held = signal<{ order: number[]; rows: number } | undefined>(undefined);
  readonly #told = signal<{ about: Problem; words: Phrase } | undefined>(undefined);

  readonly table = computed(() => this.#tableOf(this.editor.store.problem.value ?? noProblem));

  /** With the line for a new row, if there is one. */
  readonly lines = computed((): number => this.order.value.length + Number(this.table.value.add !== undefined));

  /** For each line, its row's position. */
  readonly order = computed(() => {
    const [table, held] = [this.table.value, this.#held.value];
    if (held?.rows === table.rows.length) return held.order;
    return arrange(table, this.query.value, this.sort.value, this.editor.store.lang.value);
  });

  readonly selection = computed((): Selection => {
    const { cursor, corner } = this.#selection.value;
    return { cursor: this.#within(cursor), corner: this.#within(corner) };
  });

  /** The position of the cursor's row, unless it is on the line for a new one. */
  readonly position = computed(() => this.order.value[this.selection.value.cursor.line]);
  readonly positions = computed(() =>
    span(this.selection.value, "line").flatMap((line) => this.order.value[line] ?? []),
  );
  readonly drafts = computed(() =>
    this.#drafts.value.length > 0 ? follow(this.#drafts.value, this.table.value) : none,
  );

  /** What the latest action did besides the evident. */
  readonly news = computed(() =>
    this.#told.value?.about === this.table.value.problem ? this.#told.value.words : undefined,
  );

  constructor(
    readonly editor: Editor,
    readonly id: TableId,
  ) {}

  select(cursor: Spot, corner = cursor) {
    this.#selection.value = { cursor: this.#within(cursor), corner: this.#within(corner) };
  }

  arrangeBy(query: string, sort: Sort | undefined) {
    batch(() => {
      [this.query.value, this.sort.value, this.#held.value] = [query, sort, undefined];
      this.select({ line: 0, column: this.selection.value.cursor.column });
    });
  }

  /** Puts the cursor and the keyboard on a row, or on the line for a new one. */
  goTo(position: number, key?: string) {
    const { rows, columns } = this.table.value;
    if (rows[position] && !this.order.value.includes(position)) this.arrangeBy("", this.sort.value);
    const line = rows[position] ? this.order.value.indexOf(position) : this.order.value.length;
    this.select({ line, column: columns.findIndex((column) => column.key === key) });
    this.wantsFocus.value = true;
  }

  draftAt({ line, column }: Spot): Draft | undefined {
    const [row, key] = [this.order.value[line], this.table.value.columns[column]?.key];
    return this.drafts.value.find((draft) => draft.row === row && draft.column === key);
  }

  discard(drafts: readonly Draft[]) {
    this.#drafts.value = this.drafts.value.filter((draft) => !drafts.includes(draft));
  }

  tell(words: Phrase | undefined) {
    this.#told.value = words === undefined ? undefined : { about: this.table.value.problem, words };
  }

  /** For other work than before. */
  reset() {
    [this.query.value, this.sort.value, this.#held.value] = ["", undefined, undefined];
    this.#selection.value = only({ line: 0, column: 0 });
    [this.#drafts.value, this.extraKeys.value, this.dialog.value] = [[], [], undefined];
  }

  /** After rows have come, gone or moved. */
  release() {
    this.#held.value = undefined;
  }

  /** Says what an edit of this table is, for undo. */
  label(say: (t: typeof strings.en, title: string) => string): Localized<string> {
    const title = (lang: "en" | "ja") => tables[this.id](noProblem, lang, []).title;
    return phrase(strings, (t) => say(t, title(t === strings.ja ? "ja" : "en")));
  }

  /** Takes text for cells as one edit. What cannot be taken becomes a draft. Says whether all was taken. */
  enter(entries: readonly Entry[], nearMiss?: NearMiss): boolean {
    const { editor } = this;
    const [words, lang] = [editor.words.value, editor.store.lang.value];
    if (!words || entries.length === 0) return true;
    const [before, order, drafts] = [this.table.value, this.order.value, this.drafts.value];
    let refused: ReturnType<typeof enter>["refused"] = new Map();
    return batch(() => {
      const isDone = editor.attempt(
        this.label((t, title) => t.edited(title)),
        (doc, problem) => {
          const outcome = enter(doc, problem, entries, {
            words,
            lang,
            nearMiss,
            tableOf: (next) => this.#tableOf(next),
          });
          refused = outcome.refused;
          return outcome.doc;
        },
      );
      if (!isDone) return false;
      const table = this.table.value;
      const entered = new Set(entries.map(({ row, column }) => `${row} ${column}`));
      const kept = drafts.filter(({ row, column }) => !entered.has(`${row} ${column}`));
      this.#drafts.value = [...kept, ...[...refused].map(([entry, fault]) => ({ ...entry, fault }))]
        .map((draft) => {
          const on = table.rows[draft.row] ?? {};
          return { ...draft, on, was: cellValue(table, on, draft.column) };
        })
        .sort((a, b) => a.row - b.row);
      const added = table.rows.slice(before.rows.length).map((_, nth) => before.rows.length + nth);
      this.#held.value = { order: [...order, ...added], rows: table.rows.length };
      this.tell(sideEffects(this.id, before.problem, table.problem));
      return refused.size === 0;
    });
  }

  #tableOf(problem: Problem): Table & { hasRare: boolean } {
    const table = tables[this.id](problem, this.editor.store.lang.value, this.extraKeys.value);
    const isBlank = (column: Column) => table.rows.every((row) => (column.value(row) ?? false) === false);
    const usual = table.columns.filter((column) => !column.isRare || !isBlank(column));
    return { ...table, hasRare: usual.length < table.columns.length, ...(!this.showsAll.value && { columns: usual }) };
  }

  #within(spot: Spot): Spot {
    return clamp(spot, Math.max(1, this.lines.value), this.table.value.columns.length);
  }
}

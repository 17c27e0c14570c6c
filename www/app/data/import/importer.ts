import { signal } from "@preact/signals";
import { type Preview, previewFiles, type Question, type SheetChoice, type SheetPreview } from "../../../lib/preview";
import type { Problem, ReadOptions } from "../../../lib/types";
import type { Store } from "../../store/store";

export interface Input {
  name: string;
  bytes: Uint8Array;
}

/** What the sheets do to the open work: add to it, also remove the courses that they lack, or replace it. */
export type Mode = "add" | "sync" | "new";

/** Everything that the user can say about the files. */
export interface Corrections {
  mode: Mode;
  sheets: readonly SheetChoice[];
  sameNames: Readonly<Record<string, string>>;
  pairedPeriods?: boolean | undefined;
  days?: number | undefined;
  periods?: number | undefined;
}

/** Files that have been read, and have changed nothing yet. */
export interface Pending {
  files: readonly Input[];
  corrections: Corrections;
  preview: Preview;
  /** The open problem when they were read. */
  base: Problem | undefined;
  /** Answered ones too, so that an answer can be changed. */
  questions: readonly Question[];
}

const layoutOf = (sheet: SheetPreview | undefined) =>
  JSON.stringify([sheet?.place.file, sheet?.place.sheet, sheet?.columns.map(({ heading }) => heading)]);

export class Importer {
  readonly pending = signal<Pending | undefined>(undefined);

  constructor(readonly store: Store) {}

  async read(files: readonly Input[], corrections: Corrections, asked: readonly Question[] = []): Promise<Pending> {
    const { mode, sheets, sameNames, pairedPeriods, days, periods } = corrections;
    const base = this.store.problem.peek();
    const options: ReadOptions = {
      lang: this.store.lang.peek(),
      sameNames,
      removeUnlisted: mode === "sync",
      ...(base && mode !== "new" && { problem: base }),
      ...(pairedPeriods !== undefined && { pairedPeriods }),
      ...(days && { days }),
      ...(periods && { periods }),
    };
    const preview = await previewFiles(files, options, sheets);
    const open = new Set(preview.questions.map(({ name }) => name));
    const kept = asked.filter(({ name }) => open.has(name) || Object.hasOwn(sameNames, name));
    const fresh = preview.questions.filter(({ name }) => !kept.some((question) => question.name === name));
    return { files, corrections, preview, base, questions: [...kept, ...fresh] };
  }

  /**
   * Reads newer copies of some of the files. Choices go by position and letter,
   * so a sheet keeps its own only if it still has its place and headings.
   */
  async revise({ files, corrections, preview, questions }: Pending, copies: readonly Input[]): Promise<Pending> {
    const revised = files.map((file) => copies.find(({ name }) => name === file.name) ?? file);
    const read = await this.read(revised, corrections, questions);
    const holds = (nth: number) => layoutOf(read.preview.sheets[nth]) === layoutOf(preview.sheets[nth]);
    if (corrections.sheets.every((_, nth) => holds(nth))) return read;
    const sheets = corrections.sheets.map((choice, nth) => (holds(nth) ? choice : {}));
    return this.read(revised, { ...corrections, sheets }, questions);
  }

  /** Reads the same files again, with these corrections on top of the earlier ones. */
  async correct(change: Partial<Corrections> = {}): Promise<void> {
    const before = this.pending.peek();
    if (!before) return;
    const waiting = { ...before, corrections: { ...before.corrections, ...change } };
    this.pending.value = waiting;
    const read = await this.read(waiting.files, waiting.corrections, waiting.questions);
    if (this.pending.peek() === waiting) this.pending.value = read;
  }

  correctSheet(position: number, change: SheetChoice): Promise<void> {
    const pending = this.pending.peek();
    const sheets = (pending?.preview.sheets ?? []).map((_, nth) => pending?.corrections.sheets[nth] ?? {});
    return this.correct({
      sheets: sheets.map((choice, nth) => (nth === position ? { ...choice, ...change } : choice)),
    });
  }
}

export const createImporter = (store: Store) => new Importer(store);

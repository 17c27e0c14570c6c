import { signal } from "@preact/signals";
import { type Preview, previewFiles, type Question, type SheetChoice, type SheetPreview } from "../../../lib/preview";
import type { Placement, Problem, ReadOptions, Timetable } from "../../../lib/types";
import type { Store } from "../../store/store";
import { recall, remember, rememberedImports } from "./memory";

export interface Input {
  name: string;
  bytes: Uint8Array;
}

/** What the sheets do to the open work: add to it, also remove the courses that they lack, join it, or replace it. */
export type Mode = "add" | "sync" | "join" | "new";

/** Everything that the user can say about the files. */
export interface Corrections {
  mode: Mode;
  sheets: readonly SheetChoice[];
  sameNames: Readonly<Record<string, string>>;
  /** To the doubts, by key. */
  answers: Readonly<Record<string, string>>;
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
  /** Each sheet's headings before any correction, under which the corrections are remembered. */
  signatures: readonly string[];
  /** Whether corrections of an earlier list with these headings were applied. */
  isRecalled?: boolean;
  /** The preview does not show the latest correction yet. */
  isStale?: boolean;
}

/** Whether departments were joined, or one was taken in again. */
export function joinOf({ preview }: Pending): string | undefined {
  return preview.reading?.differences?.find(({ code }) => code === "joined" || code === "taken-in")?.code;
}

/** Whether the files have times of their own, beside those of the open timetable that the reading carries along. */
export function bringsTimes({ preview }: Pending, open: Timetable | undefined): boolean {
  const key = ({ day, period, room }: Placement) => `${day} ${period} ${room ?? ""}`;
  const known = new Set(open?.placements.map(key));
  return preview.reading?.timetable?.placements.some((placed) => !known.has(key(placed))) ?? false;
}

const layoutOf = (sheet: SheetPreview | undefined) =>
  JSON.stringify([sheet?.place.file, sheet?.place.sheet, sheet?.columns.map(({ heading }) => heading)]);

export class Importer {
  readonly pending = signal<Pending | undefined>(undefined);

  constructor(readonly store: Store) {}

  /** Reads files that are new to the preview, with what the user said of such lists before. */
  async begin(files: readonly Input[], corrections: Corrections, earlier?: Pending): Promise<Pending> {
    const first = await this.read(files, corrections, earlier);
    const memory = this.store.part(rememberedImports).peek();
    const recalled = recall(memory, first.signatures, corrections);
    // A choice that another release stored may mean nothing to this one.
    const second = recalled && (await this.read(files, recalled, first).catch(() => undefined));
    return second ? { ...second, isRecalled: true } : first;
  }

  /** Keeps the corrections for the next lists with these headings. */
  remember({ signatures, corrections }: Pending) {
    const memory = this.store.part(rememberedImports);
    memory.value = remember(memory.peek(), signatures, corrections);
  }

  /** Reads the files as if none like them had been seen. */
  forget(): Promise<void> {
    const pending = this.pending.peek();
    if (pending) this.pending.value = { ...pending, isRecalled: false };
    return this.correct({ sheets: [], answers: {}, sameNames: {} });
  }

  /** `earlier` is a reading of the same files, or of the first of them. */
  async read(files: readonly Input[], corrections: Corrections, earlier?: Pending): Promise<Pending> {
    const asked = earlier?.questions ?? [];
    const { mode, sheets, sameNames, answers, pairedPeriods, days, periods } = corrections;
    const { problem: base, timetable } = this.store.doc.peek();
    const options: ReadOptions = {
      lang: this.store.lang.peek(),
      sameNames,
      answers,
      removeUnlisted: mode === "sync",
      ...(base && mode !== "new" && { problem: base, timetable }),
      ...(mode === "join" && { join: true }),
      ...(pairedPeriods !== undefined && { pairedPeriods }),
      ...(days && { days }),
      ...(periods && { periods }),
    };
    const preview = await previewFiles(files, options, sheets);
    const unfit = preview.doubts.filter(
      ({ key, choices }) => key in answers && !choices.some(([value]) => value === answers[key]),
    );
    if (unfit.length > 0) {
      // The answer was for another file, or for this one before a correction.
      const fitting = Object.entries(answers).filter(([own]) => !unfit.some(({ key }) => key === own));
      return this.read(files, { ...corrections, answers: Object.fromEntries(fitting) }, earlier);
    }
    const signatures = preview.sheets.map(({ signature }, nth) => earlier?.signatures[nth] || signature);
    const open = new Set(preview.questions.map(({ name }) => name));
    const kept = asked.filter(({ name }) => open.has(name) || Object.hasOwn(sameNames, name));
    const fresh = preview.questions.filter(({ name }) => !kept.some((question) => question.name === name));
    return {
      files,
      corrections,
      preview,
      base,
      questions: [...kept, ...fresh],
      signatures,
      isRecalled: earlier?.isRecalled,
    };
  }

  /**
   * Reads newer copies of some of the files. Choices go by position and letter,
   * so a sheet keeps its own only if it still has its place and headings.
   */
  async revise(shown: Pending, copies: readonly Input[]): Promise<Pending> {
    const { files, corrections, preview } = shown;
    const revised = files.map((file) => copies.find(({ name }) => name === file.name) ?? file);
    const read = await this.read(revised, corrections, shown);
    const holds = (nth: number) => layoutOf(read.preview.sheets[nth]) === layoutOf(preview.sheets[nth]);
    const signatures = read.preview.sheets.map(
      ({ signature }, nth) => (holds(nth) && shown.signatures[nth]) || signature,
    );
    if (corrections.sheets.every((_, nth) => holds(nth))) return { ...read, signatures };
    const sheets = corrections.sheets.map((choice, nth) => (holds(nth) ? choice : {}));
    return this.read(revised, { ...corrections, sheets }, { ...shown, signatures });
  }

  /** Reads the same files again, with these corrections on top of the earlier ones. */
  async correct(change: Partial<Corrections> = {}): Promise<void> {
    const before = this.pending.peek();
    if (!before) return;
    const waiting = { ...before, corrections: { ...before.corrections, ...change }, isStale: true };
    this.pending.value = waiting;
    // A long list takes seconds to read again. The choice is drawn first.
    await new Promise((resolve) => setTimeout(resolve));
    if (this.pending.peek() !== waiting) return;
    const read = await this.read(waiting.files, waiting.corrections, waiting);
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

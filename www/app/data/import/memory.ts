// What the user said of earlier lists, kept under their headings for the next list that has the same.

import { signal } from "@preact/signals";
import type { SheetChoice } from "../../../lib/preview";
import type { Corrections } from "./importer";

export interface Remembered {
  /** The headings as the reader first found them. */
  signature: string;
  sheet: SheetChoice;
  answers: Record<string, string>;
}

const mostRemembered = 30;

/** For `store.part`: the latest first. It is stored with the settings. */
export const rememberedImports = () => signal<readonly Remembered[]>([]);

const isEmpty = (value: object) => Object.keys(value).length === 0;

export function remember(
  memory: readonly Remembered[],
  signatures: readonly string[],
  said: Corrections,
): Remembered[] {
  const fresh = signatures
    .map((signature, nth) => ({ signature, sheet: said.sheets[nth] ?? {}, answers: said.answers }))
    // That a sheet was left out is about that sheet, and not about others with its headings.
    .filter(
      ({ signature, sheet, answers }) => signature && sheet.kind !== "skipped" && !(isEmpty(sheet) && isEmpty(answers)),
    );
  return [...fresh, ...memory.filter(({ signature }) => !signatures.includes(signature))].slice(0, mostRemembered);
}

/** The corrections with what is remembered of these sheets under them, if anything is. */
export function recall(memory: readonly Remembered[], signatures: readonly string[], said: Corrections) {
  const known = signatures.map((own) => memory.find(({ signature }) => signature === own));
  if (!known.some(Boolean)) return undefined;
  const answers = Object.fromEntries(known.flatMap((each) => Object.entries(each?.answers ?? {})));
  const sheets = known.map((each, nth) => said.sheets[nth] ?? each?.sheet ?? {});
  return { ...said, sheets, answers: { ...answers, ...said.answers } };
}

/** Stored text may be damaged, and must not make every import fail. */
export function isRemembered(value: Partial<Remembered> | null): value is Remembered {
  const isObject = (part: unknown): part is object => typeof part === "object" && part !== null;
  if (typeof value?.signature !== "string" || !isObject(value.sheet) || !isObject(value.answers)) return false;
  return Object.values(value.answers).every((answer) => typeof answer === "string");
}

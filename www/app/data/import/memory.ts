// What the user said of earlier lists, kept under their headings for the next list that has the same.

import { signal } from "@preact/signals";
import type { SheetChoice } from "../../../lib/preview";
import type { Corrections } from "./importer";

export interface Remembered {
  /** The headings as the reader first found them. */
  signature: string;
  sheet: SheetChoice;
  answers: Record<string, string>;
  sameNames?: Record<string, string>;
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
  // Letting rows replace other courses loses data, so it is asked anew each time.
  const answers = Object.fromEntries(Object.entries(said.answers).filter(([key]) => !key.startsWith("sameCode")));
  const fresh = signatures
    .map((signature, nth) => ({ signature, sheet: said.sheets[nth] ?? {}, answers, sameNames: said.sameNames }))
    // That a sheet was left out is about that sheet, and not about others with its headings.
    .filter(({ signature, sheet }) => signature && sheet.kind !== "skipped")
    .filter(({ sheet }) => ![sheet, answers, said.sameNames].every(isEmpty));
  return [...fresh, ...memory.filter(({ signature }) => !signatures.includes(signature))].slice(0, mostRemembered);
}

/** The corrections with what is remembered of these sheets under them, if anything is. */
export function recall(memory: readonly Remembered[], signatures: readonly string[], said: Corrections) {
  const known = signatures.map((own) => memory.find(({ signature }) => signature === own));
  if (!known.some(Boolean)) return undefined;
  const answers = Object.fromEntries(known.flatMap((each) => Object.entries(each?.answers ?? {})));
  const sheets = known.map((each, nth) => said.sheets[nth] ?? each?.sheet ?? {});
  const sameNames = Object.fromEntries(known.flatMap((each) => Object.entries(each?.sameNames ?? {})));
  return { ...said, sheets, answers: { ...answers, ...said.answers }, sameNames: { ...sameNames, ...said.sameNames } };
}

/** Stored text may be damaged, and must not make every import fail. */
export function isRemembered(value: Partial<Remembered> | null): value is Remembered {
  const isObject = (part: unknown): part is object => typeof part === "object" && part !== null;
  if (typeof value?.signature !== "string" || !isObject(value.sheet) || !isObject(value.answers)) return false;
  return Object.values({ ...value.answers, ...value.sameNames }).every((answer) => typeof answer === "string");
}

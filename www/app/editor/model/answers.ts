import type { Answered, Problem } from "../../../lib/types";
import { type Mapping, mapId, mapPosition } from "./mapping";

/** A day's label, a period's and perhaps a term's. */
type NamedSlot = string[];

type Lists = Record<string, Record<string, NamedSlot[]>>;

/** The parts of an answer's record in which `src/wishes/record.rs` keeps slots: by kind of mark, and by course id. */
type Recorded = Answered & { marks?: Lists; courses?: Lists; shared?: Lists };

/** The record of which marks are the teacher's own, which the next merge of answers builds on. */
export function remapAnswer(answer: Recorded, before: Problem, after: Problem, mapping: Mapping): Answered {
  const slot = ([day = "", period = "", term]: NamedSlot): NamedSlot[] => {
    const labels = [mapLabel(before, after, mapping, "days", day), mapLabel(before, after, mapping, "periods", period)];
    if (term !== undefined && !mapping.endsTerms) labels.push(mapId(mapping, "terms", term));
    return labels.every((label) => label !== undefined) ? [labels] : [];
  };
  const next = { ...answer };
  for (const part of ["marks", "courses", "shared"] as const) {
    const entries = Object.entries(answer[part] ?? {}).flatMap(([key, lists]) => {
      const id = part === "marks" ? key : mapId(mapping, "courses", key);
      const moved = Object.entries(lists).map(([key, slots]) => [key, slots.flatMap(slot)]);
      return id === undefined ? [] : [[id, Object.fromEntries(moved)]];
    });
    if (answer[part]) next[part] = Object.fromEntries(entries);
  }
  return JSON.stringify(next) === JSON.stringify(answer) ? answer : next;
}

/** What a day or a period is called afterwards. */
export function mapLabel(before: Problem, after: Problem, mapping: Mapping, kind: "days" | "periods", label: string) {
  return after[kind][mapPosition(mapping, kind, before[kind].indexOf(label)) ?? -1];
}

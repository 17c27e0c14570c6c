import type { Answered, Problem } from "../../../lib/types";
import { type Mapping, mapId, mapPosition } from "./mapping";

/** A day's label, a period's and perhaps a term's. */
type NamedSlot = string[];

/** The part of an answer's record that `src/wishes/record.rs` keeps by course id. */
interface Shared {
  shared?: Record<string, Record<string, NamedSlot[]>>;
}

/** A teacher's share in the wishes of co-taught courses, which the next merge of answers builds on. */
export function remapAnswer(answer: Answered & Shared, before: Problem, after: Problem, mapping: Mapping): Answered {
  if (!answer.shared) return answer;
  const slot = ([day = "", period = "", term]: NamedSlot): NamedSlot[] => {
    const labels = [mapLabel(before, after, mapping, "days", day), mapLabel(before, after, mapping, "periods", period)];
    if (term !== undefined && !mapping.endsTerms) labels.push(mapId(mapping, "terms", term));
    return labels.every((label) => label !== undefined) ? [labels] : [];
  };
  const shares = Object.entries(answer.shared).flatMap(([course, share]) => {
    const id = mapId(mapping, "courses", course);
    const lists = Object.entries(share).map(([key, slots]) => [key, slots.flatMap(slot)]);
    return id === undefined ? [] : [[id, Object.fromEntries(lists)]];
  });
  const next = { ...answer, shared: Object.fromEntries(shares) };
  return JSON.stringify(next) === JSON.stringify(answer) ? answer : next;
}

/** What a day or a period is called afterwards. */
export function mapLabel(before: Problem, after: Problem, mapping: Mapping, kind: "days" | "periods", label: string) {
  return after[kind][mapPosition(mapping, kind, before[kind].indexOf(label)) ?? -1];
}

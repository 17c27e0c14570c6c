// Cells as people read them. The text that is edited and copied comes from Rust, which makes sure that it reads back.

import type { CellWords, Holds } from "../../../lib/editing";
import type { Lang, Pin, Problem, Slot } from "../../../lib/types";
import { nameOf, namesOf } from "../../model/catalog";
import { minutesOf, periodEdges, timeLabel } from "../../model/clock";
import { strings as courseStrings } from "../course/strings";
import { contextFor, isItems } from "./context";
import { strings } from "./strings";
import type { Column, Row } from "./table";

const spaced = (day: string, period: string) =>
  /[\p{sc=Han}\p{sc=Hiragana}]$/u.test(day) ? day + period : `${day} ${period}`;

/** The same periods on neighbouring days. */
interface Block {
  days: number[];
  from: number;
  to: number;
  term: string | undefined;
}

function blocksOf(slots: readonly Slot[]): Block[] {
  const sorted = slots.toSorted((a, b) => (a[2] ?? "").localeCompare(b[2] ?? "") || a[0] - b[0] || a[1] - b[1]);
  const runs: Block[] = [];
  for (const [day, period, term] of sorted) {
    const run = runs.at(-1);
    if (run && run.days[0] === day && run.term === term && period <= run.to + 1) run.to = period;
    else runs.push({ days: [day], from: period, to: period, term });
  }
  const latest = new Map<string, Block>();
  return runs.filter((run) => {
    const key = `${run.from} ${run.to} ${run.term}`;
    const block = latest.get(key);
    const joins = block?.days.at(-1) === (run.days[0] ?? 0) - 1;
    if (joins) block?.days.push(...run.days);
    else latest.set(key, run);
    return !joins;
  });
}

/** `Mon–Wed 2, Thu 3–4, Fri (Q2)`. */
export function showSlots(problem: Problem, slots: readonly Slot[], lang: Lang): string {
  const { days, clock } = problem;
  const periods = clock ? periodEdges(problem).map(timeLabel) : problem.periods;
  const range = (labels: string[], first = 0, last = 0) =>
    first === last ? `${labels[first]}` : `${labels[first]}${lang === "ja" ? "〜" : "–"}${labels[last]}`;
  const worded = blocksOf(slots).map(({ days: own, from, to, term }) => {
    const label = range(days, own[0], own.at(-1));
    // By the clock, several periods are told by the time at which the last one ends.
    const last = clock && to > from ? to + 1 : to;
    const time =
      to > from && to - from + 1 === problem.periods.length ? label : spaced(label, range(periods, from, last));
    return term === undefined ? time : `${time} (${term})`;
  });
  return worded.join(lang === "ja" ? "、" : ", ");
}

export function show(problem: Problem, holds: Holds | undefined, value: unknown, lang: Lang): string {
  if (typeof value === "boolean") return value ? strings[lang].yes : strings[lang].no;
  const list = (texts: readonly unknown[]) => texts.join(lang === "ja" ? "、" : "; ");
  if (value && (holds === "patternCosts" || holds === "roomCosts")) {
    const kind = holds === "roomCosts" ? "rooms" : "patterns";
    return list(Object.entries(value).map(([id, cost]) => `${nameOf(problem, kind, id)} = ${cost}`));
  }
  if (!Array.isArray(value)) return `${value ?? ""}`;
  if (holds === "slots") return showSlots(problem, value, lang);
  const pin = ({ day, period, room, part, pattern }: Pin) =>
    (pattern === undefined ? "" : `${nameOf(problem, "patterns", pattern)}: `) +
    (part === undefined ? "" : `${courseStrings[lang].part(part + 1)}: `) +
    showSlots(problem, [[day, period]], lang) +
    (room ? ` @ ${nameOf(problem, "rooms", room)}` : "");
  if (holds === "pins") return value.map(pin).join("; ");
  if (holds === "times") return list(value.map((time) => timeLabel(minutesOf(time))));
  if (holds === "days" || holds === "period")
    return list(value.map((nth) => problem[holds === "days" ? holds : "periods"][nth]));
  if (holds === "requests") return list(namesOf(problem, "courses", value));
  return list(isItems(holds) ? namesOf(problem, holds, value) : value);
}

/** For each row, the text that gives its cell the same value when it is entered. */
export function spell(words: CellWords, problem: Problem, column: Column, rows: readonly Row[], lang: Lang): string[] {
  const values = rows.map((row) => column.value(row));
  if (!column.holds || !values.some((value) => typeof value === "object"))
    return values.map((value) => show(problem, column.holds, value, lang));
  return words.write(
    contextFor(problem, column.holds),
    column.holds,
    values.map((value) => value ?? (column.holds?.endsWith("Costs") ? {} : [])),
  );
}

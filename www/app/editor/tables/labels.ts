// The tables whose rows are labels: days, periods, terms, and the problem's own free text.

import { asTime, withStartTimes } from "../model/clock";
import { patch } from "../model/patch";
import { remap } from "../model/remap";
import { extendLines } from "../model/week";
import { column } from "./columns";
import { strings } from "./strings";
import { renames, type Table, type TableMaker } from "./table";

interface Label {
  id: string;
  breakAfter?: boolean;
  text?: string;
}

function labelTable(id: "days" | "periods" | "terms"): TableMaker {
  return (problem, lang): Table<Label> => {
    const t = strings[lang];
    const isClock = id === "periods" && problem.clock;
    const { title, name, hint, add, untitled } = isClock ? t.startTimes : t.labels[id];
    const hasBreak = (position: number) => id === "periods" && !!problem.breaksAfter?.includes(position);
    const before = (problem[id] ?? []).map((label, position) => ({ id: label, breakAfter: hasBreak(position) }));
    const columns = [column<Label>("id", [name, hint], "text", 100)];
    if (id === "periods")
      columns.push(column("breakAfter", t.breakAfter, "flag", 96, { value: (row) => !!row.breakAfter }));
    const write: Table<Label>["write"] = (doc, rows) => {
      const labelled = { ...problem, [id]: rows.map((row) => row.id) };
      if (id === "terms") return remap(doc, labelled, { terms: renames(before, rows) });
      const breaksAfter = rows.flatMap((row, position) => (row.breakAfter ? [position] : []));
      const next = id === "periods" ? patch(labelled, { breaksAfter }) : labelled;
      if (isClock)
        return withStartTimes(
          doc,
          patch(problem, { breaksAfter }),
          rows.map((row) => asTime(row.id)),
        );
      return remap(doc, extendLines(next, id, before.length), {});
    };
    return { id, problem, title, columns, rows: before, identity: "label", add, untitled, write };
  };
}

export const [days, periods, terms] = [labelTable("days"), labelTable("periods"), labelTable("terms")];

export const facts: TableMaker = (problem, lang): Table<Label> => {
  const t = strings[lang];
  const { title, name, hint, add, untitled } = t.labels.facts;
  return {
    id: "facts",
    problem,
    title,
    columns: [column("id", [name, hint], "text", 100), column("text", [t.text, hint], "text", 140)],
    rows: Object.entries(problem.extra ?? {}).map(([id, text]) => ({ id, text })),
    identity: "label",
    add,
    untitled,
    write: (doc, rows) => {
      const extra = rows.length > 0 ? Object.fromEntries(rows.map(({ id, text = "" }) => [id, text])) : undefined;
      return { ...doc, problem: patch(problem, { extra }) };
    },
  };
};

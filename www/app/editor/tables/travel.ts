import type { Travel } from "../../../lib/types";
import { patch } from "../model/patch";
import { buildingsOf, pairKey } from "../model/travel";
import { column } from "./columns";
import { strings } from "./strings";
import type { Row, Table, TableMaker } from "./table";

type Pair = Row & Omit<Travel, "minutes"> & Partial<Travel>;

/** A row for each two buildings, whether or not it has minutes. */
export const travel: TableMaker = (problem, lang): Table<Pair> => {
  const t = strings[lang].travel;
  const stated = new Map(problem.travel?.map((walk) => [pairKey(walk.from, walk.to), walk]));
  const buildings = buildingsOf(problem);
  const pairs = buildings.flatMap((from, nth) =>
    buildings.slice(nth + 1).map((to): Pair => {
      const walk = stated.get(pairKey(from, to));
      stated.delete(pairKey(from, to));
      return walk ?? { from, to };
    }),
  );
  const building = (key: "from" | "to") => column<Pair>(key, [t[key], t.hint], "text", 160, { holds: undefined });
  const isStated = (pair: Pair): pair is Travel => pair.minutes !== undefined;
  return {
    id: "travel",
    problem,
    title: t.title,
    columns: [building("from"), building("to"), column("minutes", t.minutes, "count", 100, { fallback: () => "0" })],
    rows: [...pairs, ...stated.values()],
    untitled: "",
    write: (doc, rows) => ({ ...doc, problem: patch(problem, { travel: rows.filter(isStated) }) }),
  };
};

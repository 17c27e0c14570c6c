import type { Problem } from "../../../lib/types";
import { namesOf } from "../../model/catalog";
import { useStrings } from "../../store/context";
import { namesIn } from "./names";
import { strings } from "./strings";
import type { Move, Walk } from "./walker";

const free = 0;
const none = "–";

interface Props {
  problem: Problem;
  walk: Walk;
  latest: Move | undefined;
}

/** Laid out as in the paper: a row for each meeting, and the slots period by period. */
export function PlacementTable({ problem, walk, latest }: Props) {
  const t = useStrings(strings);
  const [{ days, periods }, { rows }, names] = [problem, walk, namesIn(problem, walk, t)];
  const columns = periods.flatMap((_, period) =>
    days.map((label, day) => ({ label, slot: day * periods.length + period, edge: day === 0 ? "edge" : "" })),
  );
  const heads = Object.values(t.columns);
  const total = (label: string, of: (slot: number) => string | number) => (
    <tr class="lab-totals">
      <th scope="row" colSpan={heads.length}>
        {label}
      </th>
      {columns.map(({ slot, edge }) => (
        <td key={slot} class={edge}>
          {of(slot)}
        </td>
      ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="lab-scroll" tabIndex={0} aria-label={t.table}>
      <table class="lab-table">
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head} scope="col" rowSpan={2}>
                {head}
              </th>
            ))}
            {periods.map((period, nth) => (
              <th key={nth} scope="colgroup" colSpan={days.length} class="edge">
                {period}
              </th>
            ))}
          </tr>
          <tr>
            {columns.map(({ label, slot, edge }) => (
              <th key={slot} scope="col" class={edge}>
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {total(t.columns.free, (slot) => rows.filter(({ marks }) => marks[slot] === free).length)}
          {total(
            t.columns.slot,
            (slot) => rows.flatMap((row, nth) => (row.slot === slot ? nth : [])).join(" ") || none,
          )}
          {rows.map((row, nth) => (
            <tr key={nth} class={walk.deadEnd?.kind === "starved" && walk.deadEnd.row === nth ? "starved" : undefined}>
              <td>{nth}</td>
              <th scope="row" class="words">
                {names.course(nth)}
              </th>
              <td class="words">{namesOf(problem, "teachers", names.courseOf(nth)?.teachers).join(", ")}</td>
              <td class="words">
                {names
                  .courseOf(nth)
                  ?.wishes?.map(([day, at]) => names.time(day, at))
                  .join(", ")}
              </td>
              <td class="count">{row.marks.filter((mark) => mark === free).length}</td>
              <td>{row.slot === null ? none : names.slot(row.slot)}</td>
              {columns.map(({ slot, edge }) => {
                const mark = row.slot === slot ? "placed" : `mark-${row.marks[slot]}`;
                const isLatest = latest && "slot" in latest && latest.row === nth && latest.slot === slot;
                return (
                  <td key={slot} class={`lab-mark ${mark} ${edge} ${isLatest ? "latest" : ""}`}>
                    {row.marks[slot]}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

// biome-ignore-all lint/a11y/useSemanticElements: rows of a table element cannot be laid out on their own
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid's text box holds the focus, and names the active cell

import { useStore, useStrings } from "../../store/context";
import { Icon } from "../../ui/Icon";
import { strings } from "../strings";
import { show } from "../tables/show";
import type { Column } from "../tables/table";
import type { Sheet } from "./sheet";

const numeric = ["count", "meetings", "duration", "weight", "strength"];
const alignment = ({ holds = "text" }: Column) => (numeric.includes(holds) ? "number" : holds === "flag" ? "flag" : "");

/** A cell shows only the start of its text, and laying out hundreds of patterns in each would be felt. */
const mostCharacters = 400;
const shortened = (text: string) => (text.length > mostCharacters ? `${text.slice(0, mostCharacters)}…` : text);

/** Only the heading of the `current` column is a stop for Tab. */
export function Headings({ sheet, current }: { sheet: Sheet; current: number }) {
  const t = useStrings(strings);
  const [{ columns, identity }, sort] = [sheet.table.value, sheet.sort.value];
  const sortBy = (column: string) => {
    const next =
      sort?.column !== column
        ? { column, isDescending: false }
        : sort.isDescending
          ? undefined
          : { column, isDescending: true };
    sheet.arrangeBy(sheet.query.value, next);
  };
  return (
    <div role="row" class="grid-line grid-head" aria-rowindex={1}>
      <div role="columnheader">
        <span class="unseen">{t.row}</span>
      </div>
      {columns.map((column) => {
        const direction = sort?.column !== column.key ? undefined : sort.isDescending ? "descending" : "ascending";
        return (
          <div key={column.key} role="columnheader" class={alignment(column)} aria-sort={direction} title={column.hint}>
            {identity === "label" ? (
              column.title
            ) : (
              <button type="button" onClick={() => sortBy(column.key)} tabIndex={column === columns[current] ? 0 : -1}>
                <span class="truncate">{column.title}</span>
                {direction && <Icon name={direction === "ascending" ? "up" : "down"} />}
              </button>
            )}
          </div>
        );
      })}
    </div>
  );
}

interface LineProps {
  sheet: Sheet;
  line: number;
  /** The selected columns, if any, from the cursor's on. */
  from?: number;
  to?: number;
  /** The id for the cursor's cell, if that is on this line. */
  cursorId?: string;
}

/** One row, or the line for a new one. */
export function Line({ sheet, line, from = -1, to = -1, cursorId }: LineProps) {
  const lang = useStore().lang.value;
  const table = sheet.table.value;
  const position = sheet.order.value[line] ?? -1;
  const row = table.rows[position];
  const drafts = sheet.drafts.value.filter((draft) => draft.row === position);
  const isCurrent = cursorId !== undefined;
  return (
    <div role="row" class={isCurrent ? "grid-line current" : "grid-line"} aria-rowindex={line + 2}>
      <div role="rowheader" data-line={line} data-column={-1}>
        {row ? position + 1 : "+"}
      </div>
      {table.columns.map((column, nth) => {
        const draft = drafts.find((draft) => draft.column === column.key);
        const value = row && column.value(row);
        const text = draft?.text ?? shortened(show(table.problem, column.holds, value, lang));
        const fallback = row ? column.fallback?.(row) : nth === 0 && table.add;
        const isCursor = isCurrent && from === nth;
        const classes = [
          alignment(column),
          isCursor && "cursor",
          !text && "muted",
          row && column.refuses?.(row) && "unused",
        ];
        return (
          <div
            key={column.key}
            role="gridcell"
            id={isCursor ? cursorId : undefined}
            class={classes.filter(Boolean).join(" ")}
            aria-selected={(nth - from) * (nth - to) <= 0}
            aria-invalid={draft && true}
            title={draft?.fault.message ?? (text.length > 8 ? text : undefined)}
            data-line={line}
            data-column={nth}
          >
            {draft && <Icon name="alert" />}
            {typeof value === "boolean" && !draft ? (
              <span class="grid-tick">
                {value && <Icon name="check" />}
                <span class="unseen">{text}</span>
              </span>
            ) : (
              text || fallback
            )}
          </div>
        );
      })}
    </div>
  );
}

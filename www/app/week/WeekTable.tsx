import type { Ref } from "preact";
import { useId } from "preact/hooks";
import type { Problem } from "../../lib/types";
import type { Cell } from "../model/meetings";
import { useStrings } from "../store/context";
import { strings } from "./strings";

interface Props {
  problem: Problem;
  label: string;
  cursor: Cell;
  describe: (cell: Cell) => string;
  tableRef: Ref<HTMLTableElement>;
  onKeyDown: (event: KeyboardEvent) => void;
  onFocusChange: (focused: boolean) => void;
}

/** The canvas's twin for keyboards and screen readers: one tab stop, and each slot in words. */
export function WeekTable({ problem, label, cursor, describe, tableRef, onKeyDown, onFocusChange }: Props) {
  const t = useStrings(strings);
  const id = useId();
  return (
    <div class="unseen">
      <p id={id}>{t.keys}</p>
      <table
        ref={tableRef}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's own pattern for a grid
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-describedby={id}
        aria-activedescendant={`${id}-${cursor.day}-${cursor.period}`}
        onKeyDown={onKeyDown}
        onFocus={(event) => onFocusChange(event.currentTarget.matches(":focus-visible"))}
        onBlur={() => onFocusChange(false)}
      >
        <tbody>
          <tr>
            {[t.period, ...problem.days].map((heading, column) => (
              <th key={column} scope="col">
                {heading}
              </th>
            ))}
          </tr>
          {problem.periods.map((heading, period) => (
            <tr key={period}>
              <th scope="row">{heading}</th>
              {problem.days.map((_, day) => (
                <td key={day} id={`${id}-${day}-${period}`}>
                  {describe({ day, period })}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

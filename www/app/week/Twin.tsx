import { useId } from "preact/hooks";

interface Props {
  label: string;
  /** How to use the keys. */
  keys: string;
  columns: readonly string[];
  /** Each row's heading, then its cells in words. */
  rows: readonly (readonly string[])[];
  /** For a long grid of which `rows` is a part: where the part begins, and how many rows there are. */
  part?: { first: number; all: number };
  cursor: { row: number; column: number };
  onKeyDown: (event: KeyboardEvent) => void;
  onFocusChange: (focused: boolean) => void;
}

/** A canvas's twin for keyboards and screen readers: one tab stop, and each slot in words. */
export function Twin({ label, keys, columns, rows, part, cursor, onKeyDown, onFocusChange }: Props) {
  const id = useId();
  const first = part?.first ?? 0;
  const idOf = (row: number, column: number) => `${id}-${row}-${column}`;
  return (
    <div class="week-twin unseen">
      <p id={id}>{keys}</p>
      <table
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA's own pattern for a grid
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-describedby={id}
        aria-rowcount={part && part.all + 1}
        aria-activedescendant={rows.length > 0 ? idOf(cursor.row, cursor.column) : undefined}
        onKeyDown={onKeyDown}
        onFocus={(event) => onFocusChange(event.currentTarget.matches(":focus-visible"))}
        onBlur={() => onFocusChange(false)}
      >
        <tbody>
          <tr aria-rowindex={part && 1}>
            {columns.map((heading, column) => (
              <th key={column} scope="col">
                {heading}
              </th>
            ))}
          </tr>
          {rows.map(([heading, ...cells], nth) => (
            <tr key={first + nth} aria-rowindex={part && first + nth + 2}>
              <th scope="row" id={idOf(first + nth, 0)}>
                {heading}
              </th>
              {cells.map((words, column) => (
                <td key={column} id={idOf(first + nth, column + 1)}>
                  {words}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

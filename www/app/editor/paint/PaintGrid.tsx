import { useId, useState } from "preact/hooks";
import type { Problem, Slot } from "../../../lib/types";
import { periodEdges, timeLabel, timeRows } from "../../model/clock";
import { useStrings } from "../../store/context";
import { Segmented } from "../../ui/Segmented";
import { clamp, covers, only, type Selection, span, spotAt, spotOf, step } from "../grid/selection";
import type { Patch } from "../model/patch";
import { type Layers, type Mark, paint, type Time, termsByTime, termsOf } from "./marks";
import { strings } from "./strings";

/** The signs of the teachers' form. */
const signs = { wishes: "◎", avoid: "△", forbidden: "×", slots: "✓" };

interface Props {
  label: string;
  problem: Problem;
  /** The brushes on offer. */
  marks: readonly [Mark, ...Mark[]];
  layers: Layers;
  /** Slots closed to everyone, shown behind the marks. */
  closed?: Slot[] | undefined;
  /** Called once for each stroke. */
  onPaint: (changes: Patch<Layers>) => void;
}

/** The week, on which slots are painted with a mouse, a finger or the keyboard. */
export function PaintGrid({ label, problem, marks, layers, closed, onPaint }: Props) {
  const t = useStrings(strings);
  const id = useId();
  const { days } = problem;
  const rows = timeRows(problem);
  const periodsOf = (line: number) =>
    Array.from({ length: rows[line]?.duration ?? 0 }, (_, nth) => (rows[line]?.period ?? 0) + nth);
  const [chosenBrush, setBrush] = useState(marks[0]);
  const [chosenTerm, setTerm] = useState("");
  const [keyed, setKeyed] = useState(only({ line: 0, column: 0 }));
  const [dragged, setDragged] = useState<Selection>();
  const year = termsOf(problem.terms);
  const brush = marks.includes(chosenBrush) ? chosenBrush : marks[0];
  const terms = year.includes(chosenTerm) ? [chosenTerm] : year;
  const within = (spot: Selection["cursor"]) => clamp(spot, rows.length, days.length);
  const selection = { cursor: within(keyed.cursor), corner: within(keyed.corner) };

  /** A heading stands for its whole line. The stroke erases if all that it began on has the brush's mark already. */
  const changesFor = (range: Selection, start: Selection) => {
    const timesOf = (range: Selection): Time[] => {
      const along = (axis: "line" | "column", labels: readonly unknown[]) =>
        range.cursor[axis] < 0 ? [...labels.keys()] : span(range, axis).filter((nth) => nth >= 0);
      return along("column", days).flatMap((day) =>
        along("line", rows)
          .flatMap(periodsOf)
          .map((period) => [day, period] as const),
      );
    };
    const has = termsByTime(layers[brush], year);
    const erases = timesOf(start).every((time) => terms.every((term) => has.get(String(time))?.has(term)));
    return paint(layers, erases ? [brush] : marks, year, {
      times: timesOf(range),
      terms,
      mark: erases ? undefined : brush,
    });
  };
  const shown = dragged ? { ...layers, ...changesFor(dragged, only(dragged.cursor)) } : layers;
  const marked = marks.map((mark) => [mark, termsByTime(shown[mark], year)] as const);
  const shut = termsByTime(closed, year);

  const keyDown = (event: KeyboardEvent) => {
    const to = step(event.shiftKey ? selection.corner : selection.cursor, event, rows.length);
    const times = span(selection, "column").flatMap((day) =>
      span(selection, "line")
        .flatMap(periodsOf)
        .map((period) => [day, period] as const),
    );
    if (to) setKeyed({ cursor: event.shiftKey ? selection.cursor : within(to), corner: within(to) });
    else if (event.key === " " || event.key === "Enter") onPaint(changesFor(selection, selection));
    else if (event.key === "Delete" || event.key === "Backspace")
      onPaint(paint(layers, marks, year, { times, terms, mark: undefined }));
    else return;
    event.preventDefault();
  };
  const pointerDown = (event: PointerEvent) => {
    const spot = spotOf(event.target);
    if (!spot || event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    setDragged(only(spot));
    setKeyed(only(within(spot)));
  };
  const pointerMove = (event: PointerEvent) => {
    const corner = dragged && spotAt(event, event.currentTarget as Element);
    if (corner && String(Object.values(corner)) !== String(Object.values(dragged.corner)))
      setDragged({ ...dragged, corner });
  };
  const pointerUp = () => {
    if (dragged) onPaint(changesFor(dragged, only(dragged.cursor)));
    setDragged(undefined);
  };

  const cell = (day: number, line: number) => {
    const [periods, spot] = [periodsOf(line), { line, column: day }];
    const found = marked.flatMap(([mark, times]) => {
      const has = (period: number, term: string) => times.get(String([day, period]))?.has(term);
      const ownTerms = terms.filter((term) => periods.some((period) => has(period, term)));
      const ownPeriods = periods.filter((period) => terms.some((term) => has(period, term)));
      const only = [
        ...(ownPeriods.length < periods.length
          ? ownPeriods.map((period) => timeLabel(periodEdges(problem)[period] ?? 0))
          : []),
        ...(ownTerms.length < terms.length ? ownTerms : []),
      ];
      return ownTerms.length > 0 ? [{ mark, only: only.length > 0 ? only : undefined }] : [];
    });
    const isClosed = periods.every((period) => terms.every((term) => shut.get(String([day, period]))?.has(term)));
    const words = found.map(({ mark, only }) => (only ? t.inTerms(t.marks[mark], only) : t.marks[mark]));
    const said = [...words, ...(isClosed ? [t.closed] : [])].join("; ");
    const classes = [
      found.findLast(({ only }) => !only)?.mark,
      isClosed && "closed",
      covers(selection, spot) && "keyed",
    ];
    return (
      <td
        key={day}
        id={`${id}-${day}-${line}`}
        class={classes.filter(Boolean).join(" ")}
        title={said}
        data-line={line}
        data-column={day}
      >
        <span class="unseen">{said || t.free}</span>
        {found.map(({ mark, only }) => (
          <span key={mark} class={`paint-sign ${mark}${only ? " partial" : ""}`} aria-hidden="true">
            {signs[mark]}
            {only?.join(" ")}
          </span>
        ))}
      </td>
    );
  };

  return (
    <div class="paint">
      {marks.length > 1 && (
        <Segmented
          label={t.brush}
          choices={marks.map((value) => ({ value, label: `${signs[value]} ${t.marks[value]}` }))}
          value={brush}
          onChange={setBrush}
        />
      )}
      {year.length > 1 && (
        <Segmented
          label={t.term}
          choices={["", ...year].map((value) => ({ value, label: value || t.allTerms }))}
          value={terms === year ? "" : chosenTerm}
          onChange={setTerm}
        />
      )}
      <div class="paint-scroller">
        <table
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: a table with this role is ARIA's own pattern
          role="grid"
          tabIndex={0}
          aria-label={label}
          aria-describedby={id}
          aria-activedescendant={`${id}-${selection.corner.column}-${selection.corner.line}`}
          onKeyDown={keyDown}
          onPointerDown={pointerDown}
          onPointerMove={pointerMove}
          onPointerUp={pointerUp}
          onPointerCancel={() => setDragged(undefined)}
        >
          <tbody>
            <tr>
              <td class="paint-corner" />
              {days.map((day, column) => (
                <th key={column} scope="col" data-line={-1} data-column={column}>
                  {day}
                </th>
              ))}
            </tr>
            {rows.map(({ label, period, duration }, line) => (
              <tr key={line} class={problem.breaksAfter?.includes(period + duration - 1) ? "paint-break" : undefined}>
                <th scope="row" data-line={line} data-column={-1}>
                  {label}
                </th>
                {days.map((_, day) => cell(day, line))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p id={id} class="muted">
        {t.help}
      </p>
    </div>
  );
}

import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Problem } from "../../../lib/types";
import { rowAt, timeRows } from "../../model/clock";
import { type Cell, coincide, type Extent, moveTogether } from "../../model/meetings";
import { closedIn, type RowKind } from "../../model/view";
import { useStrings } from "../../store/context";
import { inset, outline, type Pen, type Rect } from "../../ui/canvas";
import { useSize } from "../../ui/size";
import { Board, overlaps, type Point } from "../Board";
import { type Controls, handleKey } from "../controls";
import { reveal, stopAt } from "../cursor";
import { describeMeeting, describeSlot, isClosed } from "../describe";
import { strings } from "../strings";
import { Twin } from "../Twin";
import { drawChip, drawLabels, drawLines } from "./draw";
import { cardsOf, headerHeight, hitTest, type Line, layOutOverview, lineAt, slotRect } from "./layout";
import type { Row } from "./rows";

interface Props extends Controls {
  problem: Problem;
  kind: RowKind;
  term: string | undefined;
  rows: readonly Row[];
  /** The ids of the courses to pick out. */
  found: ReadonlySet<string>;
  /** The id of the row that `overlay` and `describeCell` are about. */
  active: string | undefined;
  keys: string;
  /** A row's name was chosen. */
  onOpen: (id: string) => void;
}

/** A slot of -1 is the row's name. */
interface Cursor {
  row: number;
  slot: number;
}

const rowsInAPage = 10;

function stepped({ row, slot }: Cursor, key: string): Cursor | undefined {
  const steps: Record<string, Cursor> = {
    ArrowLeft: { row, slot: slot - 1 },
    ArrowRight: { row, slot: slot + 1 },
    ArrowUp: { row: row - 1, slot },
    ArrowDown: { row: row + 1, slot },
    Home: { row, slot: -1 },
    End: { row, slot: Number.POSITIVE_INFINITY },
    PageUp: { row: row - rowsInAPage, slot },
    PageDown: { row: row + rowsInAPage, slot },
  };
  return steps[key];
}

/** Every group, teacher or room against the week, a line each. It fills a flex column. */
export function Overview(props: Props) {
  const { problem, kind, term, rows, selected, active } = props;
  const t = useStrings(strings);
  const scroller = useRef<HTMLDivElement>(null);
  const space = useSize(scroller);
  const layout = useMemo(() => layOutOverview(problem, rows, space.width), [problem, rows, space.width]);
  const { lines } = layout;
  const labels = { width: layout.labelWidth, height: headerHeight };
  const closedTo = ({ id }: Line) => closedIn(problem, { kind, id, term });

  const columns = useMemo(() => props.stops ?? timeRows(problem), [problem, props.stops]);
  const slots = problem.days.length * columns.length;
  const slotOf = ({ day, period }: Cell) => day * columns.length + rowAt(columns, period);
  const cellOf = (slot: number) =>
    stopAt(problem, columns, {
      day: Math.floor(slot / columns.length),
      period: columns[slot % columns.length]?.period ?? 0,
    });
  const hitAt = (point: Point) => {
    const hit = hitTest(layout, point);
    return hit && { ...hit, cell: stopAt(problem, columns, hit.cell) };
  };
  const clamp = ({ row, slot }: Cursor) => ({
    row: Math.max(0, Math.min(row, lines.length - 1)),
    slot: Math.max(-1, Math.min(slot, slots - 1)),
  });
  const [lastCursor, setCursor] = useState<Cursor>({ row: 0, slot: 0 });
  const [cursorShown, showCursor] = useState(false);
  const cursor = clamp(lastCursor);
  const rectAt = (line: Line, slot: number) =>
    slot < 0 ? { ...labels, x: 0, y: line.start, height: line.size } : slotRect(layout, line, cellOf(slot));
  const placeAt = ({ row, slot }: Cursor) => {
    const [line, cell] = [lines[row], cellOf(slot)];
    return line && slot >= 0 ? { cell, row: line.id, meetings: meetingsAt(line, cell) } : undefined;
  };
  const goTo = (target: Cursor) => {
    const line = lines[target.row];
    setCursor(target);
    if (line) reveal(scroller.current, rectAt(line, target.slot), labels);
  };

  const activeRow = lines.findIndex(({ id }) => id === active);
  const chosen = lines[activeRow]?.meetings.find(({ index }) => index === selected);
  useLayoutEffect(() => {
    if (activeRow < 0 || props.dragging || space.width === 0) return;
    goTo({ row: activeRow, slot: chosen ? slotOf(chosen) : Math.max(0, cursor.slot) });
  }, [selected, !props.stops, chosen?.day, chosen?.period, activeRow < 0, space.width > 0]);

  const draw = (pen: Pen, sight: Rect) => {
    const seen = lines.filter(({ start, size }) => start + size > sight.y && start < sight.y + sight.height);
    drawLines(pen, problem, layout, seen, sight, closedTo);
    for (const line of seen) {
      const cards = cardsOf(layout, line);
      for (const card of cards.filter(({ rect }) => overlaps(rect, sight))) {
        drawChip(pen, problem, card, props.found.has(card.meeting.course.id));
      }
      const rectOf = (extent: Extent) => slotRect(layout, line, extent);
      if (line.id === active) props.overlay?.(pen, { cards, rectOf, sight, runsAcross: true });
      const own = cards.find(({ meeting }) => meeting.index === selected)?.meeting;
      for (const { meeting, rect } of cards)
        if (own && moveTogether(meeting, own)) outline(pen, pen.palette.text, rect);
    }
    const line = cursorShown ? lines[cursor.row] : undefined;
    const mark = (rect: Rect) => outline(pen, pen.palette.accent, inset(rect, 1));
    if (line && cursor.slot >= 0) mark(rectAt(line, cursor.slot));
    drawLabels(pen, problem, layout, seen, sight);
    if (line && cursor.slot < 0) mark({ ...rectAt(line, -1), x: sight.x });
  };

  const line = lines[cursor.row];
  const keyDown = (event: KeyboardEvent) => {
    showCursor(true);
    if (line && cursor.slot < 0 && event.key === "Enter") return props.onOpen(line.id);
    handleKey(event, props, placeAt(cursor), () => {
      const target = stepped(cursor, event.key);
      if (!target) return false;
      const place = placeAt(clamp(target));
      goTo(clamp(target));
      props.onCursor?.(place && { ...place, meeting: undefined });
      return true;
    });
  };
  const namedAt = ({ x, y }: Point) => (x < labels.width ? lineAt(layout, y) : undefined);
  const click = (point: Point) => {
    const [named, hit] = [namedAt(point), hitAt(point)];
    showCursor(false);
    if (hit) setCursor({ row: lines.findIndex(({ id }) => id === hit.row), slot: slotOf(hit.cell) });
    if (named) props.onOpen(named.id);
    else props.onActivate?.(hit);
  };

  const cells = Array.from({ length: slots }, (_, slot) => cellOf(slot));
  const inWords = (line: Line) => {
    const closed = closedTo(line);
    const more = line.id === active ? props.describeCell : undefined;
    return cells.map((cell) => describeSlot(problem, meetingsAt(line, cell), isClosed(closed, cell), more?.(cell), t));
  };
  return (
    <Board
      {...{ scroller, space, labels, draw }}
      size={layout}
      dragging={props.dragging}
      grabs={(point) => selected !== undefined && hitAt(point)?.meeting?.index === selected}
      titleAt={(point) => {
        const [named, meeting] = [namedAt(point), hitAt(point)?.meeting];
        return meeting ? describeMeeting(problem, meeting, t) : named ? t.weekOf(named.name) : "";
      }}
      onPointer={(event, point) => props.onPointer?.(event, hitAt(point))}
      onClick={(_, point) => click(point)}
    >
      <Twin
        label={t.overviewOf(t.kinds[kind])}
        keys={`${props.keys} ${t.overviewKeys}`}
        columns={[
          t.kinds[kind],
          ...problem.days.flatMap((day) => columns.map(({ label }) => t.when(day, label, label))),
        ]}
        rows={line ? [[t.list([line.name, ...(line.facts ?? [])]), ...inWords(line)]] : []}
        part={{ first: cursor.row, all: lines.length }}
        cursor={{ row: cursor.row, column: cursor.slot + 1 }}
        onKeyDown={keyDown}
        onFocusChange={showCursor}
      />
    </Board>
  );
}

function meetingsAt({ lanes }: Line, cell: Extent) {
  return lanes.flat().filter((meeting) => coincide(meeting, cell));
}

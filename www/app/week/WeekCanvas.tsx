import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { rowAt, timeRows } from "../model/clock";
import { type Cell, coincide, covers, type Meeting, moveTogether } from "../model/meetings";
import type { ViewKind } from "../model/view";
import { useStrings } from "../store/context";
import { inset, outline, type Pen, type Rect } from "../ui/canvas";
import { useSize } from "../ui/size";
import { Board, overlaps, type Point } from "./Board";
import { type Controls, handleKey } from "./controls";
import { moveCursor, reveal, stopAt } from "./cursor";
import { describeMeeting, describeSlot, isClosed } from "./describe";
import { drawCard } from "./drawCard";
import { drawGrid, drawLabels } from "./drawGrid";
import { cellRect, headerHeight, hitTest, layOutWeek } from "./layout";
import { strings } from "./strings";
import { Twin } from "./Twin";

export interface WeekCanvasProps extends Controls {
  problem: Problem;
  meetings: readonly Meeting[];
  /** The week's name for screen readers. */
  label: string;
  /** How to use the keys, for screen readers. */
  keys?: string;
  /** Whose week it is; cards do not repeat that. */
  kind?: ViewKind | undefined;
  closed?: (cell: Cell) => boolean;
}

/** One week on a canvas. It fills a flex column, and scrolls under its labels when the week needs more. */
export function WeekCanvas(props: WeekCanvasProps) {
  const { problem, meetings, kind, closed, selected } = props;
  const t = useStrings(strings);
  const scroller = useRef<HTMLDivElement>(null);
  const space = useSize(scroller);
  const layout = useMemo(() => layOutWeek(problem, meetings, space), [problem, meetings, space]);
  const labels = { width: layout.labelWidth, height: headerHeight };
  const [lastCursor, setCursor] = useState<Cell>({ day: 0, period: 0 });
  const [cursorShown, showCursor] = useState(false);
  const rows = useMemo(() => props.stops ?? timeRows(problem), [problem, props.stops]);
  const cursor = stopAt(problem, rows, lastCursor);
  const chosen = layout.cards.find(({ meeting }) => meeting.index === selected);
  const goTo = (cell: Cell) => {
    setCursor({ day: cell.day, period: cell.period });
    reveal(scroller.current, cellRect(layout, stopAt(problem, rows, cell)), labels);
  };

  // For a screen that would rather grow the week than scroll it.
  useLayoutEffect(() => {
    scroller.current?.style.setProperty("--least-height", `${layout.leastHeight}px`);
  }, [layout.leastHeight]);

  useLayoutEffect(() => {
    if (!chosen || props.dragging || space.width === 0) return;
    goTo(!problem.clock && covers(chosen.meeting, cursor) ? cursor : chosen.meeting);
  }, [selected, !props.stops, chosen?.meeting.day, chosen?.meeting.period, space.width > 0]);

  const draw = (pen: Pen, sight: Rect) => {
    drawGrid(pen, layout, sight, closed);
    for (const card of layout.cards) if (overlaps(card.rect, sight)) drawCard(pen, card, { problem, t, kind });
    props.overlay?.(pen, { cards: layout.cards, rectOf: (extent) => cellRect(layout, extent), sight });
    for (const { meeting, rect } of layout.cards) {
      if (chosen && moveTogether(meeting, chosen.meeting)) outline(pen, pen.palette.text, rect);
    }
    if (cursorShown) outline(pen, pen.palette.accent, inset(cellRect(layout, cursor), 1));
    drawLabels(pen, problem, layout, sight);
  };

  const meetingsAt = (cell: Cell) => layout.cards.map((card) => card.meeting).filter((each) => coincide(each, cell));
  const keyDown = (event: KeyboardEvent) => {
    showCursor(true);
    handleKey(event, props, { cell: cursor, meetings: meetingsAt(cursor) }, () => {
      const cell = moveCursor(problem, rows, cursor, event.key);
      if (!cell) return false;
      goTo(cell);
      props.onCursor?.({ cell, meeting: undefined });
      return true;
    });
  };
  const hitAt = ({ x, y }: Point) => {
    const hit = hitTest(layout, x, y);
    return hit && { ...hit, cell: stopAt(problem, rows, hit.cell) };
  };

  return (
    <Board
      {...{ scroller, space, labels, draw }}
      size={layout}
      dragging={props.dragging}
      grabs={(point) => !!props.onPointer && !!chosen && hitAt(point)?.meeting === chosen.meeting}
      titleAt={(point) => {
        const meeting = hitAt(point)?.meeting;
        return meeting ? describeMeeting(problem, meeting, t) : "";
      }}
      onPointer={(event, point) => props.onPointer?.(event, hitAt(point))}
      onClick={(_, point) => {
        const hit = hitAt(point);
        if (hit) setCursor(hit.cell);
        showCursor(false);
        props.onActivate?.(hit);
      }}
    >
      <Twin
        label={props.label}
        keys={props.keys ?? t.keys}
        columns={[problem.clock ? t.time : t.period, ...problem.days]}
        rows={rows.map(({ label, period, duration }) => [
          label,
          ...problem.days.map((_, day) => {
            const cell = { day, period, duration };
            return describeSlot(problem, meetingsAt(cell), isClosed(closed, cell), props.describeCell?.(cell), t);
          }),
        ])}
        cursor={{ row: rowAt(rows, cursor.period), column: cursor.day + 1 }}
        onKeyDown={keyDown}
        onFocusChange={showCursor}
      />
    </Board>
  );
}

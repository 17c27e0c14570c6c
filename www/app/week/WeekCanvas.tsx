import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { type Cell, covers, type Meeting } from "../model/meetings";
import type { ViewKind } from "../model/view";
import { useStrings } from "../store/context";
import { inset, outline, type Pen, useCanvas } from "../ui/canvas";
import { useSize } from "../ui/size";
import { clampCell, moveCursor, reveal } from "./cursor";
import { describeMeeting } from "./describe";
import { drawCard } from "./drawCard";
import { drawGrid } from "./drawGrid";
import { cellRect, type Hit, hitTest, layOutWeek, type WeekLayout } from "./layout";
import { strings } from "./strings";
import { WeekTable } from "./WeekTable";

export interface WeekCanvasProps {
  problem: Problem;
  meetings: readonly Meeting[];
  /** The week's name for screen readers. */
  label: string;
  /** Whose week it is; cards do not repeat that. */
  kind?: ViewKind | undefined;
  closed?: (cell: Cell) => boolean;
  /** The `index` of the meeting to outline. */
  selected?: number | undefined;
  /** A click, Enter or Space. Escape, or a click beside the slots, gives no hit. */
  onActivate?: (hit: Hit | undefined) => void;
  /** Each pointer down, move, up and cancel, for dragging and painting. */
  onPointer?: (event: PointerEvent, hit: Hit | undefined) => void;
  /** Sees each key first. `preventDefault` keeps it from the week. */
  onKey?: (event: KeyboardEvent, cursor: Cell) => void;
  /** The keyboard has moved to a slot. */
  onCursor?: (cursor: Cell) => void;
  /** Draw under and over the cards, after each render. Say the same in words through `describeCell`. */
  underlay?: (pen: Pen, layout: WeekLayout) => void;
  overlay?: (pen: Pen, layout: WeekLayout) => void;
  describeCell?: (cell: Cell) => string;
}

/** One week on a canvas. It fills a flex column, and scrolls when the week needs more. */
export function WeekCanvas(props: WeekCanvasProps) {
  const { problem, meetings, kind, closed, selected, onActivate } = props;
  const t = useStrings(strings);
  const scroller = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const table = useRef<HTMLTableElement>(null);
  const space = useSize(scroller);
  const layout = useMemo(() => layOutWeek(problem, meetings, space), [problem, meetings, space]);
  const [lastCursor, setCursor] = useState<Cell>({ day: 0, period: 0 });
  const [cursorShown, showCursor] = useState(false);
  const cursor = clampCell(problem, lastCursor);

  // For a screen that would rather grow the week than scroll it.
  useLayoutEffect(() => {
    scroller.current?.style.setProperty("--least-height", `${layout.leastHeight}px`);
  }, [layout.leastHeight]);

  useCanvas(canvas, space.width > 0 ? layout : space, (pen) => {
    drawGrid(pen, problem, layout, closed);
    props.underlay?.(pen, layout);
    for (const card of layout.cards) drawCard(pen, card, { problem, t, kind });
    props.overlay?.(pen, layout);
    const chosen = layout.cards.find(({ meeting }) => meeting.index === selected);
    if (chosen) outline(pen, pen.palette.text, chosen.rect);
    if (cursorShown) outline(pen, pen.palette.accent, inset(cellRect(layout, cursor), 1));
  });

  const meetingsAt = (cell: Cell) => layout.cards.map((card) => card.meeting).filter((each) => covers(each, cell));
  const describe = (cell: Cell) => {
    const held = meetingsAt(cell).map((meeting) => describeMeeting(problem, meeting, t));
    const state = closed?.(cell) ? t.closed : held.length === 0 && t.free;
    return [...held, state, props.describeCell?.(cell)].filter(Boolean).join("; ");
  };

  const keyDown = (event: KeyboardEvent) => {
    showCursor(true);
    props.onKey?.(event, cursor);
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const target = moveCursor(problem, cursor, event.key);
    if (target) {
      setCursor(target);
      if (scroller.current) reveal(scroller.current, cellRect(layout, target));
      props.onCursor?.(target);
    } else if (event.key === "Enter" || event.key === " ") {
      const here = meetingsAt(cursor);
      onActivate?.({
        cell: cursor,
        meeting: here[(here.findIndex((each) => each.index === selected) + 1) % here.length],
      });
    } else {
      if (event.key === "Escape") onActivate?.(undefined);
      return;
    }
    event.preventDefault();
  };

  const hitAt = (event: MouseEvent) => hitTest(layout, event.offsetX, event.offsetY);
  const pointer = (event: PointerEvent) => props.onPointer?.(event, hitAt(event));
  const hover = (event: PointerEvent & { currentTarget: HTMLCanvasElement }) => {
    const meeting = hitAt(event)?.meeting;
    event.currentTarget.title = meeting ? describeMeeting(problem, meeting, t) : "";
    pointer(event);
  };
  const click = (event: MouseEvent) => {
    const hit = hitAt(event);
    if (hit) setCursor(hit.cell);
    table.current?.focus({ preventScroll: true });
    showCursor(false);
    onActivate?.(hit);
  };

  return (
    <div ref={scroller} class="week">
      <WeekTable
        problem={problem}
        label={props.label}
        cursor={cursor}
        describe={describe}
        tableRef={table}
        onKeyDown={keyDown}
        onFocusChange={showCursor}
      />
      {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: the table speaks for it, and takes the keys */}
      <canvas
        ref={canvas}
        aria-hidden="true"
        onClick={click}
        onPointerDown={pointer}
        onPointerMove={hover}
        onPointerUp={pointer}
        onPointerCancel={pointer}
      />
    </div>
  );
}

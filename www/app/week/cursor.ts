import type { Problem } from "../../lib/types";
import { rowAt, type TimeRow } from "../model/clock";
import type { Cell } from "../model/meetings";
import type { Rect } from "../ui/canvas";
import type { Size } from "../ui/size";

const clamp = (index: number, length: number) => Math.max(0, Math.min(index, length - 1));

/** The periods of the row that holds a cell, on the nearest day that there is. */
export function stopAt({ days }: Problem, rows: readonly TimeRow[], cell: Cell): Cell & { duration: number } {
  const { period = 0, duration = 1 } = rows[rowAt(rows, cell.period)] ?? {};
  return { day: clamp(cell.day, days.length), period, duration };
}

/** Where a key takes the cursor, if it is a key that moves. */
export function moveCursor(problem: Problem, rows: readonly TimeRow[], cell: Cell, key: string): Cell | undefined {
  const [day, row] = [cell.day, rowAt(rows, cell.period)];
  const moves: Record<string, [day: number, row: number]> = {
    ArrowLeft: [day - 1, row],
    ArrowRight: [day + 1, row],
    ArrowUp: [day, row - 1],
    ArrowDown: [day, row + 1],
    Home: [0, row],
    End: [problem.days.length, row],
    PageUp: [day, 0],
    PageDown: [day, rows.length],
  };
  const target = moves[key];
  return (
    target && { day: clamp(target[0], problem.days.length), period: rows[clamp(target[1], rows.length)]?.period ?? 0 }
  );
}

/** Scrolls as little as brings a rectangle of the content out from under the labels and into sight. */
export function reveal(scroller: Element | null, { x, y, width, height }: Rect, labels: Size) {
  if (!scroller) return;
  scroller.scrollLeft = Math.min(x - labels.width, Math.max(scroller.scrollLeft, x + width - scroller.clientWidth));
  scroller.scrollTop = Math.min(y - labels.height, Math.max(scroller.scrollTop, y + height - scroller.clientHeight));
}

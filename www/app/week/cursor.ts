import type { Problem } from "../../lib/types";
import type { Cell } from "../model/meetings";
import type { Rect } from "../ui/canvas";
import type { Size } from "../ui/size";

export function clampCell({ days, periods }: Problem, { day, period }: Cell): Cell {
  const clamp = (index: number, length: number) => Math.max(0, Math.min(index, length - 1));
  return { day: clamp(day, days.length), period: clamp(period, periods.length) };
}

/** Where a key takes the cursor, if it is a key that moves. */
export function moveCursor(problem: Problem, { day, period }: Cell, key: string): Cell | undefined {
  const moves: Record<string, Cell> = {
    ArrowLeft: { day: day - 1, period },
    ArrowRight: { day: day + 1, period },
    ArrowUp: { day, period: period - 1 },
    ArrowDown: { day, period: period + 1 },
    Home: { day: 0, period },
    End: { day: problem.days.length, period },
    PageUp: { day, period: 0 },
    PageDown: { day, period: problem.periods.length },
  };
  const target = moves[key];
  return target && clampCell(problem, target);
}

/** Scrolls as little as brings a rectangle of the content out from under the labels and into sight. */
export function reveal(scroller: Element | null, { x, y, width, height }: Rect, labels: Size) {
  if (!scroller) return;
  scroller.scrollLeft = Math.min(x - labels.width, Math.max(scroller.scrollLeft, x + width - scroller.clientWidth));
  scroller.scrollTop = Math.min(y - labels.height, Math.max(scroller.scrollTop, y + height - scroller.clientHeight));
}

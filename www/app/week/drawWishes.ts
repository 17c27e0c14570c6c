import type { Slot } from "../../lib/types";
import { inset, outline, type Pen } from "../ui/canvas";
import type { Stage } from "./controls";

/** Rings each wished slot and marks it with the paper's ◎. */
export function drawWishes(pen: Pen, { rectOf }: Stage, wishes: readonly Slot[]) {
  const { context, palette } = pen;
  for (const [day, period] of wishes) {
    const rect = inset(rectOf({ day, period }), 1);
    outline(pen, palette.accent, rect, [2, 4]);
    context.fillStyle = palette.surface;
    context.strokeStyle = palette.accent;
    // In a narrow slot it keeps clear of whatever is drawn along the foot.
    const y = rect.width < 100 ? rect.y + 9 : rect.y + rect.height - 11;
    for (const radius of rect.height < 40 ? [5, 2.5] : [7, 3.5]) {
      context.beginPath();
      context.arc(rect.x + rect.width - 11, y, radius, 0, 2 * Math.PI);
      context.fill();
      context.stroke();
    }
  }
}

import type { Slot } from "../../lib/types";
import { inset, outline, type Pen } from "../ui/canvas";
import { cellRect, type WeekLayout } from "./layout";

/** Rings each wished slot and marks it with the paper's ◎. */
export function drawWishes(pen: Pen, layout: WeekLayout, wishes: readonly Slot[]) {
  const { context, palette } = pen;
  for (const [day, period] of wishes) {
    const rect = inset(cellRect(layout, { day, period }), 1);
    outline(pen, palette.accent, rect, [2, 4]);
    context.fillStyle = palette.surface;
    context.strokeStyle = palette.accent;
    for (const radius of [7, 3.5]) {
      context.beginPath();
      context.arc(rect.x + rect.width - 11, rect.y + rect.height - 11, radius, 0, 2 * Math.PI);
      context.fill();
      context.stroke();
    }
  }
}

import type { Problem } from "../../lib/types";
import { spanOf } from "../model/clock";
import type { Meeting } from "../model/meetings";
import { wishesOf } from "../store/wishes";
import { inset, outline, type Pen } from "../ui/canvas";
import type { Stage } from "./controls";

/** Rings each wished slot and marks it with the paper's ◎. */
export function drawWishes(pen: Pen, { rectOf }: Stage, problem: Problem, meeting: Pick<Meeting, "course" | "part">) {
  const { context, palette } = pen;
  for (const [day, period] of wishesOf(problem, meeting)) {
    const rect = inset(rectOf({ day, period, ...(problem.clock && spanOf(problem, meeting.course, period)) }), 1);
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

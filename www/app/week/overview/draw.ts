import type { Problem } from "../../../lib/types";
import { nameOf } from "../../model/catalog";
import type { Cell } from "../../model/meetings";
import { fillSharp, inset, outline, type Pen, type Rect } from "../../ui/canvas";
import { ellipsize, setFont } from "../../ui/canvasText";
import { drawIcon } from "../drawCard";
import { hatch } from "../drawGrid";
import { gradeOf, grades } from "../grade";
import type { Card } from "../layout";
import { cellOf, headerHeight, type Line, type OverviewLayout, slotRect } from "./layout";

function cellsIn(layout: OverviewLayout, sight: Rect): Cell[] {
  const first = Math.max(0, Math.floor(sight.x / layout.slotWidth));
  const count = Math.min(layout.slots - first, Math.ceil(sight.width / layout.slotWidth) + 1);
  return Array.from({ length: count }, (_, nth) => cellOf(layout, first + nth));
}

/** The rules between slots and lines, and each line's closed slots. */
export function drawLines(
  pen: Pen,
  layout: OverviewLayout,
  lines: readonly Line[],
  sight: Rect,
  closedTo: (line: Line) => (cell: Cell) => boolean,
) {
  const { palette } = pen;
  const cells = cellsIn(layout, sight);
  fillSharp(pen, palette.surface, sight);
  for (const line of lines) {
    for (const cell of cells.filter(closedTo(line))) hatch(pen, slotRect(layout, line, cell));
  }
  for (const cell of cells) {
    const { x } = slotRect(layout, { start: 0, size: 0 }, cell);
    fillSharp(pen, cell.period === 0 ? palette["line-strong"] : palette.line, { ...sight, x, width: 1 });
  }
  for (const { start, size } of lines) fillSharp(pen, palette.line, { ...sight, y: start + size, height: 1 });
}

/** A card too small for marks: the length of the bar along its foot says how well the wish is met. */
export function drawChip(pen: Pen, problem: Problem, { meeting, rect }: Card, isFound: boolean) {
  const { context, palette } = pen;
  const { tone, filled } = grades[gradeOf(problem, meeting)];
  context.save();
  context.beginPath();
  context.roundRect(rect.x, rect.y, rect.width, rect.height, 3);
  context.fillStyle = isFound ? palette.accent : palette[`${tone}-soft`];
  context.fill();
  context.clip();
  context.fillStyle = palette[tone];
  context.fillRect(rect.x, rect.y + rect.height - 2, rect.width * filled, 2);
  const ink = isFound ? palette["on-accent"] : palette.text;
  const icon = meeting.conflict ? "alert" : meeting.pinned ? "pin" : meeting.frozen && "lock";
  const middle = rect.y + rect.height / 2;
  if (icon) drawIcon(pen, icon, meeting.conflict ? palette.danger : ink, rect.x + 6, middle - 1, 10);
  setFont(pen, rect.width < 48 ? 10 : 11, 500, ink);
  const name = nameOf(problem, "courses", meeting.course.id);
  context.fillText(name.slice(0, Math.ceil(rect.width / 3)), rect.x + (icon ? 12 : 2), middle);
  context.restore();
  if (meeting.conflict) outline(pen, palette.danger, inset(rect, 1), [4, 3]);
}

/** The names at the left of what is in sight, and the days and periods at its top. */
export function drawLabels(pen: Pen, problem: Problem, layout: OverviewLayout, lines: readonly Line[], sight: Rect) {
  const { context, palette } = pen;
  const { labelWidth, periods } = layout;
  fillSharp(pen, palette.surface, { ...sight, width: labelWidth });
  for (const { name, start, size } of lines) {
    fillSharp(pen, palette.line, { x: sight.x, y: start + size, width: labelWidth, height: 1 });
    setFont(pen, 12, 500, palette.text);
    const margin = labelWidth < 100 ? 6 : 16;
    context.fillText(ellipsize(pen, name, labelWidth - margin - 4), sight.x + margin, start + 15);
  }

  const header = { start: sight.y, size: headerHeight };
  fillSharp(pen, palette.surface, { ...sight, height: headerHeight });
  context.textAlign = "center";
  setFont(pen, 11, 500, palette.muted);
  for (const cell of cellsIn(layout, sight)) {
    const { x, y, width } = slotRect(layout, header, cell);
    context.fillText(ellipsize(pen, problem.periods[cell.period] ?? "", width - 2), x + width / 2, y + 32);
  }
  context.textAlign = "left";
  problem.days.forEach((label, day) => {
    const rect = slotRect(layout, header, { day, period: 0 }, periods);
    // A day's name stays in sight for as long as any of the day does.
    const x = Math.max(rect.x, sight.x + labelWidth) + 8;
    fillSharp(pen, palette["line-strong"], { ...rect, width: 1 });
    setFont(pen, 12, 600, palette.text);
    if (x < sight.x + sight.width) context.fillText(ellipsize(pen, label, rect.x + rect.width - x), x, rect.y + 13);
  });
  fillSharp(pen, palette.surface, { ...sight, width: labelWidth, height: headerHeight });
  fillSharp(pen, palette["line-strong"], { ...sight, x: sight.x + labelWidth, width: 1 });
  fillSharp(pen, palette["line-strong"], { ...sight, y: sight.y + headerHeight, height: 1 });
}

import type { Problem } from "../../lib/types";
import type { Cell } from "../model/meetings";
import { fillSharp, type Pen, type Rect } from "../ui/canvas";
import { ellipsize, setFont, wrap } from "../ui/canvasText";
import { cellRect, headerHeight, type WeekLayout } from "./layout";

/** The mark of a slot that cannot be used. */
export function hatch(pen: Pen, rect: Rect) {
  const { context, palette } = pen;
  const { x, y, width, height } = rect;
  fillSharp(pen, palette.sunken, rect);
  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.beginPath();
  // The lines keep one phase over the whole canvas, so neighbouring slots join up.
  for (let offset = -((x + y) % 8); offset < width + height; offset += 8) {
    context.moveTo(x + offset, y);
    context.lineTo(x + offset - height, y + height);
  }
  context.strokeStyle = palette.line;
  context.stroke();
  context.restore();
}

function drawLabels(pen: Pen, problem: Problem, { days, periods, labelWidth }: WeekLayout) {
  const { context, palette } = pen;
  context.textAlign = "center";
  setFont(pen, 12, 600, palette.text);
  days.forEach(({ start, size }, day) => {
    context.fillText(ellipsize(pen, problem.days[day] ?? "", size - 8), start + size / 2, headerHeight / 2 + 1);
  });
  setFont(pen, 12, 500, palette.muted);
  periods.forEach(({ start, size }, period) => {
    const lines = wrap(pen, problem.periods[period] ?? "", labelWidth - 6, 3);
    lines.forEach((line, row) => {
      context.fillText(line, labelWidth / 2, start + size / 2 + (row - (lines.length - 1) / 2) * 14);
    });
  });
  context.textAlign = "left";
}

/** The empty week: labels, rules, closed slots, and a band for each break. */
export function drawGrid(pen: Pen, problem: Problem, layout: WeekLayout, closed?: (cell: Cell) => boolean) {
  const { palette } = pen;
  const { width, height, days, periods } = layout;
  fillSharp(pen, palette.surface, { x: 0, y: 0, width, height });
  for (const day of days.keys()) {
    for (const period of periods.keys()) if (closed?.({ day, period })) hatch(pen, cellRect(layout, { day, period }));
  }
  for (const { start } of days) fillSharp(pen, palette.line, { x: start, y: 0, width: 1, height });
  periods.forEach(({ start, size }, period) => {
    fillSharp(pen, palette.line, { x: 0, y: start, width, height: 1 });
    const end = start + size;
    const pause = (periods[period + 1]?.start ?? end) - end;
    if (pause <= 0) return;
    fillSharp(pen, palette.sunken, { x: 0, y: end, width, height: pause });
    fillSharp(pen, palette.line, { x: 0, y: end, width, height: 1 });
  });
  drawLabels(pen, problem, layout);
}

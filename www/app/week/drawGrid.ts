import type { Problem } from "../../lib/types";
import { timeLabel } from "../model/clock";
import type { Cell } from "../model/meetings";
import { fillSharp, type Pen, type Rect } from "../ui/canvas";
import { ellipsize, setFont, wrap } from "../ui/canvasText";
import { overlaps } from "./Board";
import { cellRect, headerHeight, type WeekLayout } from "./layout";
import type { Band, TimeAxis } from "./timeAxis";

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

/** The days and periods, at the edges of what is in sight. */
export function drawLabels(pen: Pen, problem: Problem, layout: WeekLayout, sight: Rect) {
  const { days, periods, clock, labelWidth } = layout;
  const { context, palette } = pen;
  const [left, top] = [
    { ...sight, width: labelWidth },
    { ...sight, height: headerHeight },
  ];
  context.textAlign = "center";
  fillSharp(pen, palette.surface, left);
  drawTimeRules(pen, layout, left);
  setFont(pen, 12, 500, palette.muted);
  for (const hour of clock?.hours.slice(0, -1) ?? []) {
    context.fillText(timeLabel(hour), sight.x + labelWidth / 2, (clock?.at(hour) ?? 0) + 11);
  }
  periods.forEach(({ start, size }, period) => {
    if (clock || !overlaps({ ...left, y: start, height: size }, sight)) return;
    const lines = wrap(pen, problem.periods[period] ?? "", labelWidth - 6, 3);
    const middle = middleInSight({ start, size }, sight.y + headerHeight, sight.y + sight.height);
    lines.forEach((line, row) => {
      context.fillText(line, sight.x + labelWidth / 2, middle + (row - (lines.length - 1) / 2) * 14);
    });
  });
  fillSharp(pen, palette.surface, top);
  days.forEach(({ start, size }, day) => {
    if (!overlaps({ ...top, x: start, width: size }, sight)) return;
    fillSharp(pen, palette.line, { ...top, x: start, width: 1 });
    setFont(pen, 12, 600, palette.text);
    const middle = middleInSight({ start, size }, sight.x + labelWidth, sight.x + sight.width);
    context.fillText(ellipsize(pen, problem.days[day] ?? "", size - 8), middle, sight.y + headerHeight / 2 + 1);
  });
  context.textAlign = "left";
  fillSharp(pen, palette.surface, { ...top, width: labelWidth });
  fillSharp(pen, palette.line, { ...sight, x: sight.x + labelWidth, width: 1 });
  fillSharp(pen, palette.line, { ...sight, y: sight.y + headerHeight, height: 1 });
}

/** The middle of the part of a band that is in sight, but not so near its edge that a label would cross it. */
function middleInSight({ start, size }: Band, from: number, to: number): number {
  const middle = (Math.max(start, from) + Math.min(start + size, to)) / 2;
  const margin = Math.min(size / 2, 40);
  return Math.max(start + margin, Math.min(middle, start + size - margin));
}

/** A rule at each hour, or else one above each period and a band for each break. */
function drawTimeRules(pen: Pen, { periods, clock }: TimeAxis, across: Rect) {
  if (clock) {
    for (const hour of clock.hours) fillSharp(pen, pen.palette.line, { ...across, y: clock.at(hour), height: 1 });
    return;
  }
  periods.forEach(({ start, size }, period) => {
    fillSharp(pen, pen.palette.line, { ...across, y: start, height: 1 });
    const end = start + size;
    const pause = (periods[period + 1]?.start ?? end) - end;
    if (pause <= 0) return;
    fillSharp(pen, pen.palette.sunken, { ...across, y: end, height: pause });
    fillSharp(pen, pen.palette.line, { ...across, y: end, height: 1 });
  });
}

/** The empty week: rules, closed slots and breaks. */
export function drawGrid(pen: Pen, layout: WeekLayout, sight: Rect, closed?: (cell: Cell) => boolean) {
  const { days, periods } = layout;
  fillSharp(pen, pen.palette.surface, sight);
  for (const day of days.keys()) {
    for (const period of periods.keys()) {
      const rect = cellRect(layout, { day, period });
      if (overlaps(rect, sight) && closed?.({ day, period })) hatch(pen, rect);
    }
  }
  for (const { start } of days) fillSharp(pen, pen.palette.line, { ...sight, x: start, width: 1 });
  drawTimeRules(pen, layout, sight);
}

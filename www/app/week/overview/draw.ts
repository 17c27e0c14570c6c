import type { Problem } from "../../../lib/types";
import { titleOf } from "../../model/catalog";
import { timeLabel } from "../../model/clock";
import type { Cell } from "../../model/meetings";
import { fillSharp, inset, outline, type Pen, type Rect } from "../../ui/canvas";
import { ellipsize, setFont, wrap } from "../../ui/canvasText";
import { drawIcon } from "../drawCard";
import { hatch } from "../drawGrid";
import { gradeOf, grades } from "../grade";
import type { Card } from "../layout";
import {
  chipMargin,
  dayEdge,
  headerHeight,
  iconWidth,
  type Line,
  labelMargin,
  type OverviewLayout,
  slotRect,
  textLineHeight,
} from "./layout";

function daysIn(layout: OverviewLayout, sight: Rect): number[] {
  const days = Array.from({ length: layout.days }, (_, day) => day);
  return days.filter((day) => dayEdge(layout, day + 1) > sight.x && dayEdge(layout, day) < sight.x + sight.width);
}

/** The ruled columns of a day: its periods, or its hours. */
function columnsOf(problem: Problem, { axis: { periods, clock } }: OverviewLayout) {
  if (!clock) return periods.map((band, period) => ({ ...band, label: problem.periods[period] ?? "" }));
  return clock.hours
    .slice(0, -1)
    .map((hour) => ({ start: clock.at(hour), size: clock.at(hour + 60) - clock.at(hour), label: timeLabel(hour) }));
}

/** The rules between times and lines, and each line's closed slots. */
export function drawLines(
  pen: Pen,
  problem: Problem,
  layout: OverviewLayout,
  lines: readonly Line[],
  sight: Rect,
  closedTo: (line: Line) => (cell: Cell) => boolean,
) {
  const { palette } = pen;
  const days = daysIn(layout, sight);
  const cells = days.flatMap((day) => problem.periods.map((_, period) => ({ day, period })));
  fillSharp(pen, palette.surface, sight);
  for (const line of lines) {
    for (const cell of cells.filter(closedTo(line))) hatch(pen, slotRect(layout, line, cell));
  }
  for (const { start } of columnsOf(problem, layout)) {
    const colour = start === 0 ? palette["line-strong"] : palette.line;
    for (const day of days) fillSharp(pen, colour, { ...sight, x: dayEdge(layout, day) + start, width: 1 });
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
  const middle = rect.y + 10;
  if (icon) drawIcon(pen, icon, meeting.conflict ? palette.danger : ink, rect.x + 6, middle - 1, 10);
  setFont(pen, 11, 500, ink);
  const indent = icon ? iconWidth : 0;
  const lines = wrap(
    pen,
    titleOf(meeting.course),
    rect.width - chipMargin - indent,
    Math.floor(rect.height / textLineHeight),
  );
  for (const [nth, line] of lines.entries()) context.fillText(line, rect.x + 3 + indent, middle + nth * textLineHeight);
  context.restore();
  if (meeting.conflict) outline(pen, palette.danger, inset(rect, 1), [4, 3]);
}

function drawName(pen: Pen, { name, facts = [], start, size }: Line, x: number, width: number) {
  const most = Math.floor((size - 6) / textLineHeight);
  let row = 0;
  const write = (text: string, mostLines: number) => {
    for (const line of wrap(pen, text, width, mostLines))
      pen.context.fillText(line, x, start + 15 + textLineHeight * row++);
  };
  setFont(pen, 12, 500, pen.palette.text);
  write(name, most - facts.length);
  setFont(pen, 10, 400, pen.palette.muted);
  for (const fact of facts) write(fact, most - row);
}

/** The names at the left of what is in sight, and the days and periods at its top. */
export function drawLabels(pen: Pen, problem: Problem, layout: OverviewLayout, lines: readonly Line[], sight: Rect) {
  const { context, palette } = pen;
  const { labelWidth } = layout;
  fillSharp(pen, palette.surface, { ...sight, width: labelWidth });
  for (const line of lines) {
    fillSharp(pen, palette.line, { x: sight.x, y: line.start + line.size, width: labelWidth, height: 1 });
    drawName(pen, line, sight.x + labelMargin(labelWidth), labelWidth - labelMargin(labelWidth) - 4);
  }
  fillSharp(pen, palette.surface, { ...sight, height: headerHeight });
  // An hour is a point in time, so its label stands at its rule.
  context.textAlign = problem.clock ? "left" : "center";
  setFont(pen, 11, 500, palette.muted);
  for (const { start, size, label } of columnsOf(problem, layout)) {
    const x = start + (problem.clock ? 3 : size / 2);
    for (const day of daysIn(layout, sight))
      context.fillText(ellipsize(pen, label, size - 2), dayEdge(layout, day) + x, sight.y + 32);
  }
  context.textAlign = "left";
  problem.days.forEach((label, day) => {
    const rect = { x: dayEdge(layout, day), y: sight.y, width: layout.dayWidth, height: headerHeight };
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

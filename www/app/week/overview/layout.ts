import type { Problem } from "../../../lib/types";
import { titleOf } from "../../model/catalog";
import type { Extent, Meeting } from "../../model/meetings";
import { contains, type Rect } from "../../ui/canvas";
import type { Size } from "../../ui/size";
import type { Point } from "../Board";
import { endOf, startOf } from "../lanes";
import type { Card, Hit } from "../layout";
import { type Band, bandOf, clockAxis, hoursAround, periodOn, type TimeAxis } from "../timeAxis";
import type { Row } from "./rows";

export const headerHeight = 42;
export const textLineHeight = 13;
/** What a chip takes from its width for its margins and an icon. */
export const chipMargin = 6;
export const iconWidth = 10;
const lanePadding = 9;
const rowPadding = 3;
/** A slot is as wide as the longest name, up to the width at which names wrap, and wider only for a long Latin word. */
const [leastSlotWidth, wrappingWidth, widestSlot] = [40, 68, 112];
const mostTextLines = 8;

export interface Line extends Row, Band {
  /** Its meetings, in lanes so that none hides another. */
  lanes: Meeting[][];
  laneHeight: number;
}

export interface OverviewLayout extends Size {
  labelWidth: number;
  dayWidth: number;
  days: number;
  /** Within a day. */
  axis: TimeAxis;
  lines: Line[];
}

/** A generous guess. Measuring every name of a campus would stall the page. */
function guessWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += character >= "\u2160" ? 1 : character >= "A" && character <= "Z" ? 0.74 : 0.58;
  return ems * size;
}

/** The lines that a text needs, if it is broken at spaces where it can be. */
function guessLines(text: string, size: number, width: number): number {
  let [lines, taken] = [0, Number.POSITIVE_INFINITY];
  for (const word of text.split(" ")) {
    const length = guessWidth(word, size);
    taken += length + size / 3;
    if (taken <= width) continue;
    lines += Math.max(1, Math.ceil(length / Math.max(size, length > width ? width - size : width)));
    taken = length;
  }
  return Math.min(mostTextLines, lines);
}

function lanesOf(meetings: readonly Meeting[]): Meeting[][] {
  const lanes: Meeting[][] = [];
  for (const meeting of meetings.toSorted((a, b) => a.day - b.day || startOf(a) - startOf(b))) {
    const isOver = (last: Meeting | undefined) => !last || last.day < meeting.day || endOf(last) <= startOf(meeting);
    const lane = lanes.find((lane) => isOver(lane.at(-1)));
    if (lane) lane.push(meeting);
    else lanes.push([meeting]);
  }
  return lanes;
}

/** A day, with a period or an hour wide enough for the names. */
function layOutDay(problem: Problem, rows: readonly Row[], space: number): { axis: TimeAxis; dayWidth: number } {
  const hours = problem.clock
    ? hoursAround(
        problem,
        rows.flatMap(({ meetings }) => meetings),
      )
    : undefined;
  const count = hours ? hours.length - 1 : problem.periods.length;
  const widthOf = (text: string) => guessWidth(text, 11) + chipMargin + 3;
  const needOf = (name: string) =>
    Math.max(Math.min(wrappingWidth, widthOf(name)), ...(name.match(/\p{sc=Latin}{8,}/gu) ?? []).map(widthOf));
  const longest = problem.courses.reduce((most, course) => Math.max(most, needOf(titleOf(course))), leastSlotWidth);
  const needed = Math.min(widestSlot, longest * (hours ? 1.2 : 1));
  const step = Math.max(needed, space / count);
  const edge = (period: number) => Math.round(period * step);
  const periods = problem.periods.map((_, nth) => ({ start: edge(nth), size: edge(nth + 1) - edge(nth) }));
  return { axis: hours ? clockAxis(problem, hours, 0, step) : { periods }, dayWidth: count * step };
}

export const labelMargin = (labelWidth: number) => (labelWidth < 120 ? 6 : 16);

export function layOutOverview(problem: Problem, rows: readonly Row[], spaceWidth: number): OverviewLayout {
  const days = problem.days.length;
  const labelWidth = spaceWidth < 600 ? 104 : 176;
  const { axis, dayWidth } = layOutDay(problem, rows, (spaceWidth - labelWidth) / days);
  const textWidth = labelWidth - labelMargin(labelWidth) - 4;
  const linesOf = (meeting: Meeting) => {
    const icon = meeting.conflict || meeting.pinned || meeting.frozen ? iconWidth : 0;
    return guessLines(titleOf(meeting.course), 11, bandOf(axis, meeting).size - chipMargin - 3 - icon);
  };
  let height = headerHeight;
  const lines = rows.map((row) => {
    const lanes = lanesOf(row.meetings);
    const laneHeight =
      row.meetings.reduce((most, each) => Math.max(most, linesOf(each)), 1) * textLineHeight + lanePadding;
    const labelLines = (row.facts ?? []).reduce(
      (sum, fact) => sum + guessLines(fact, 10, textWidth),
      guessLines(row.name, 12, textWidth),
    );
    const size = Math.max(lanes.length * laneHeight, labelLines * textLineHeight + lanePadding) + 2 * rowPadding;
    height += size;
    return { ...row, lanes, laneHeight, start: height - size, size };
  });
  return { width: Math.floor(labelWidth + days * dayWidth + 0.01), height, labelWidth, dayWidth, days, axis, lines };
}

export function dayEdge({ labelWidth, dayWidth }: OverviewLayout, day: number): number {
  return Math.round(labelWidth + day * dayWidth);
}

export function slotRect(layout: OverviewLayout, { start, size }: Band, extent: Extent): Rect {
  const across = bandOf(layout.axis, extent);
  return { x: dayEdge(layout, extent.day) + across.start, y: start, width: across.size, height: size };
}

export function cardsOf(layout: OverviewLayout, line: Line): Card[] {
  return line.lanes.flatMap((lane, nth) =>
    lane.map((meeting) => {
      const band = { start: line.start + rowPadding + nth * line.laneHeight + 1, size: line.laneHeight - 1 };
      const rect = slotRect(layout, band, meeting);
      return { meeting, rect: { ...rect, x: rect.x + 2, width: Math.max(3, rect.width - 3) } };
    }),
  );
}

export function lineAt({ lines }: OverviewLayout, y: number): Line | undefined {
  return lines.find(({ start, size }) => y >= start && y < start + size);
}

/** What lies at a point; nothing on the labels. */
export function hitTest(layout: OverviewLayout, { x, y }: Point): Hit | undefined {
  const line = lineAt(layout, y);
  const day = Math.floor((x - layout.labelWidth) / layout.dayWidth);
  const period = periodOn(layout.axis, Math.max(0, x - dayEdge(layout, day)));
  if (!line || day < 0 || day >= layout.days || period < 0) return undefined;
  const meeting = cardsOf(layout, line).find(({ rect }) => contains(rect, x, y))?.meeting;
  return { cell: { day, period }, meeting, row: line.id };
}

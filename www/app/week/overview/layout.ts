import type { Problem } from "../../../lib/types";
import type { Cell, Meeting } from "../../model/meetings";
import { contains, type Rect } from "../../ui/canvas";
import type { Size } from "../../ui/size";
import type { Point } from "../Board";
import type { Band, Card, Hit } from "../layout";
import type { Row } from "./rows";

export const headerHeight = 42;
const laneHeight = 22;
const rowPadding = 3;
const leastSlotWidth = 30;

export interface Line extends Row, Band {
  /** Its meetings, in lanes so that none hides another. */
  lanes: Meeting[][];
}

export interface OverviewLayout extends Size {
  labelWidth: number;
  slotWidth: number;
  periods: number;
  slots: number;
  lines: Line[];
}

function lanesOf(meetings: readonly Meeting[], terms: readonly string[]): Meeting[][] {
  const termOrder = (meeting: Meeting) => terms.indexOf(meeting.terms[0] ?? "");
  const lanes: Meeting[][] = [];
  const inOrder = meetings.toSorted((a, b) => a.day - b.day || a.period - b.period || termOrder(a) - termOrder(b));
  for (const meeting of inOrder) {
    const isOver = (last: Meeting | undefined) =>
      !last || last.day < meeting.day || last.period + last.duration <= meeting.period;
    const lane = lanes.find((lane) => isOver(lane.at(-1)));
    if (lane) lane.push(meeting);
    else lanes.push([meeting]);
  }
  return lanes;
}

export function layOutOverview(problem: Problem, rows: readonly Row[], spaceWidth: number): OverviewLayout {
  const periods = problem.periods.length;
  const slots = problem.days.length * periods;
  const labelWidth = spaceWidth < 600 ? 84 : 136;
  const slotWidth = Math.max(leastSlotWidth, (spaceWidth - labelWidth) / slots);
  let height = headerHeight;
  const lines = rows.map((row) => {
    const lanes = lanesOf(row.meetings, problem.terms ?? []);
    const line = { ...row, lanes, start: height, size: Math.max(1, lanes.length) * laneHeight + 2 * rowPadding };
    height += line.size;
    return line;
  });
  return {
    width: Math.floor(labelWidth + slots * slotWidth + 0.01),
    height,
    labelWidth,
    slotWidth,
    periods,
    slots,
    lines,
  };
}

export function slotOf({ periods }: OverviewLayout, { day, period }: Cell): number {
  return day * periods + period;
}

export function cellOf({ periods }: OverviewLayout, slot: number): Cell {
  return { day: Math.floor(slot / periods), period: slot % periods };
}

export function slotRect(layout: OverviewLayout, { start, size }: Band, cell: Cell, duration = 1): Rect {
  const edge = (slot: number) => Math.round(layout.labelWidth + slot * layout.slotWidth);
  const first = slotOf(layout, cell);
  const last = first + Math.min(duration, layout.periods - cell.period);
  return { x: edge(first), y: start, width: edge(last) - edge(first), height: size };
}

export function cardsOf(layout: OverviewLayout, line: Line): Card[] {
  return line.lanes.flatMap((lane, nth) =>
    lane.map((meeting) => {
      const band = { start: line.start + rowPadding + nth * laneHeight + 1, size: laneHeight - 1 };
      const rect = slotRect(layout, band, meeting, meeting.duration);
      return { meeting, rect: { ...rect, x: rect.x + 2, width: rect.width - 3 } };
    }),
  );
}

export function lineAt({ lines }: OverviewLayout, y: number): Line | undefined {
  return lines.find(({ start, size }) => y >= start && y < start + size);
}

/** What lies at a point; nothing on the labels. */
export function hitTest(layout: OverviewLayout, { x, y }: Point): Hit | undefined {
  const line = lineAt(layout, y);
  const slot = Math.floor((x - layout.labelWidth) / layout.slotWidth);
  if (!line || slot < 0 || slot >= layout.slots) return undefined;
  const meeting = cardsOf(layout, line).find(({ rect }) => contains(rect, x, y))?.meeting;
  return { cell: cellOf(layout, slot), meeting, row: line.id };
}

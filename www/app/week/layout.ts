import type { Problem } from "../../lib/types";
import type { Cell, Extent, Meeting } from "../model/meetings";
import { contains, type Rect } from "../ui/canvas";
import type { Size } from "../ui/size";
import { arrange, type Pile } from "./lanes";
import { type Band, bandEnd, bandOf, clockAxis, hoursAround, periodOn, type TimeAxis } from "./timeAxis";

export const headerHeight = 32;
const breakHeight = 10;
const leastLaneWidth = 62;
const easyLaneWidth = 135;
const leastCardHeight = 38;
/** A narrow card needs one more line for its title. */
const leastNarrowCardHeight = 52;
const leastRowHeight = 52;
const leastHourHeight = 56;
const cardGap = 2;

export interface Card {
  meeting: Meeting;
  rect: Rect;
}

/** Where everything in a week lies. It outgrows the space offered before it lets cards become unreadable. */
export interface WeekLayout extends Size, TimeAxis {
  labelWidth: number;
  /** The height below which it scrolls. */
  leastHeight: number;
  days: Band[];
  cards: Card[];
}

export interface Hit {
  cell: Cell;
  meeting: Meeting | undefined;
  /** In the overview, the id of the row. */
  row?: string;
}

/** Sizes that fill `space` as evenly as their minimums allow. */
function share(space: number, minimums: readonly number[]): number[] {
  let [left, open] = [space, minimums.length];
  for (const minimum of minimums.toSorted((a, b) => b - a)) {
    if (minimum <= left / open) break;
    left -= minimum;
    open -= 1;
  }
  return minimums.map((minimum) => Math.max(minimum, open > 0 ? left / open : 0));
}

function bands(origin: number, sizes: readonly number[], gapAfter: (index: number) => number): Band[] {
  let edge = origin;
  return sizes.map((size, index) => {
    const band = { start: Math.round(edge), size: Math.round(edge + size) - Math.round(edge) };
    edge += size + gapAfter(index);
    return band;
  });
}

export function cellRect(layout: TimeAxis & { days: Band[] }, extent: Extent): Rect {
  const [across, down] = [layout.days[extent.day], bandOf(layout, extent)];
  return { x: across?.start ?? 0, y: down.start, width: across?.size ?? 0, height: down.size };
}

function cardsOf(pile: Pile, span: Rect): Card[] {
  const width = (span.width - cardGap - 1) / pile.lanes;
  const height = (span.height - cardGap - 1) / pile.meetings.length;
  return pile.meetings.map((meeting, row) => ({
    meeting,
    rect: {
      x: Math.round(span.x + 1 + cardGap + pile.lane * width),
      y: Math.round(span.y + 1 + cardGap + row * height),
      width: Math.round(width - cardGap),
      height: Math.max(4, Math.round(height - cardGap)),
    },
  }));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Rows tall enough for their piles of cards, with a gap for each break. */
function periodRows(problem: Problem, piles: readonly Pile[], cardHeight: number, space: number) {
  const depths = problem.periods.map(() => 1);
  for (const pile of piles) depths[pile.period] = Math.max(depths[pile.period] ?? 1, pile.meetings.length);
  const heights = depths.map((depth) => Math.max(leastRowHeight, depth * cardHeight + cardGap));
  const breaks = new Set(problem.breaksAfter?.filter((period) => period < heights.length - 1));
  const fixedHeight = headerHeight + breaks.size * breakHeight;
  const rows = share(space - fixedHeight, heights);
  const periods = bands(headerHeight, rows, (period) => (breaks.has(period) ? breakHeight : 0));
  return { periods, leastHeight: fixedHeight + sum(heights) };
}

function hourRows(problem: Problem, meetings: readonly Meeting[], space: number) {
  const hours = hoursAround(problem, meetings);
  const count = hours.length - 1;
  const axis = clockAxis(problem, hours, headerHeight, Math.max(leastHourHeight, (space - headerHeight) / count));
  return { ...axis, leastHeight: headerHeight + count * leastHourHeight };
}

export function layOutWeek(problem: Problem, meetings: readonly Meeting[], space: Size): WeekLayout {
  const piles = arrange(meetings, problem.terms ?? []);
  const lanes = problem.days.map(() => 1);
  for (const pile of piles) lanes[pile.day] = Math.max(lanes[pile.day] ?? 1, pile.lanes);

  const longestLabel = Math.max(...problem.periods.map((label) => label.length));
  const labelWidth = Math.min(space.width < 600 || problem.clock ? 44 : 84, 22 + 9 * longestLabel);
  const daySpace = space.width - labelWidth;
  const laneWidth = Math.max(leastLaneWidth, Math.min(easyLaneWidth, daySpace / sum(lanes)));
  const widths = lanes.map((count) => count * laneWidth);
  const days = bands(labelWidth, share(daySpace, widths), () => 0);

  const cardHeight = laneWidth < 100 ? leastNarrowCardHeight : leastCardHeight;
  const rows = problem.clock
    ? hourRows(problem, meetings, space.height)
    : periodRows(problem, piles, cardHeight, space.height);
  return {
    ...rows,
    width: bandEnd(days.at(-1)),
    height: bandEnd(rows.periods.at(-1)),
    labelWidth,
    days,
    cards: piles.flatMap((pile) => cardsOf(pile, cellRect({ ...rows, days }, pile))),
  };
}

/** What lies at a point of the canvas; nothing on the labels and the breaks. */
export function hitTest(layout: WeekLayout, x: number, y: number): Hit | undefined {
  const day = layout.days.findIndex((band) => x >= band.start && x < bandEnd(band));
  const period = periodOn(layout, y);
  if (day < 0 || period < 0) return undefined;
  return { cell: { day, period }, meeting: layout.cards.find(({ rect }) => contains(rect, x, y))?.meeting };
}

import type { Extent, Meeting } from "../model/meetings";

/** Meetings drawn one above another in one lane of their day. */
export interface Pile extends Extent {
  duration: number;
  meetings: Meeting[];
  lane: number;
  /** How many lanes share the day's width at this time. */
  lanes: number;
}

/** In minutes by the clock, and otherwise in periods. */
export const startOf = ({ start, period }: Extent) => start ?? period;
export const endOf = ({ end, period, duration = 1 }: Extent) => end ?? period + duration;

function pileUp(meetings: readonly Meeting[], terms: readonly string[]): Pile[] {
  const termOrder = (meeting: Meeting) => terms.indexOf(meeting.terms[0] ?? "");
  const piles = new Map<string, Pile>();
  for (const meeting of meetings.toSorted((a, b) => termOrder(a) - termOrder(b))) {
    const { day, period, duration, start, end } = meeting;
    // Two doubles one above the other would pass for two singles, so each has a pile to itself.
    const key = duration === 1 && start === undefined ? `${day} ${period}` : `${meeting.index}`;
    const pile = piles.get(key) ?? { day, period, duration, start, end, meetings: [], lane: 0, lanes: 1 };
    pile.meetings.push(meeting);
    piles.set(key, pile);
  }
  return [...piles.values()].sort((a, b) => a.day - b.day || startOf(a) - startOf(b) || endOf(b) - endOf(a));
}

/** Arranges meetings so that none hides another: piles that overlap go side by side. */
export function arrange(meetings: readonly Meeting[], terms: readonly string[]): Pile[] {
  const piles = pileUp(meetings, terms);
  let cluster: Pile[] = [];
  let laneEnds: number[] = [];
  for (const pile of piles) {
    if (cluster[0]?.day !== pile.day || laneEnds.every((end) => end <= startOf(pile))) {
      cluster = [];
      laneEnds = [];
    }
    const free = laneEnds.findIndex((end) => end <= startOf(pile));
    pile.lane = free < 0 ? laneEnds.length : free;
    laneEnds[pile.lane] = endOf(pile);
    cluster.push(pile);
    pile.lanes = laneEnds.length;
    if (free < 0) for (const member of cluster) member.lanes = laneEnds.length;
  }
  return piles;
}

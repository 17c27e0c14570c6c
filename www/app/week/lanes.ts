import type { Meeting } from "../model/meetings";

/** Meetings drawn one above another in one lane of their day. */
export interface Pile {
  day: number;
  period: number;
  duration: number;
  meetings: Meeting[];
  lane: number;
  /** How many lanes share the day's width at this time. */
  lanes: number;
}

function pileUp(meetings: readonly Meeting[], terms: readonly string[]): Pile[] {
  const termOrder = (meeting: Meeting) => terms.indexOf(meeting.terms[0] ?? "");
  const piles = new Map<string, Pile>();
  for (const meeting of meetings.toSorted((a, b) => termOrder(a) - termOrder(b))) {
    const { day, period, duration } = meeting;
    // Two doubles one above the other would pass for two singles, so each has a pile to itself.
    const key = duration === 1 ? `${day} ${period}` : `${meeting.index}`;
    const pile = piles.get(key) ?? { day, period, duration, meetings: [], lane: 0, lanes: 1 };
    pile.meetings.push(meeting);
    piles.set(key, pile);
  }
  return [...piles.values()].sort((a, b) => a.day - b.day || a.period - b.period || b.duration - a.duration);
}

/** Arranges meetings so that none hides another: piles that overlap go side by side. */
export function arrange(meetings: readonly Meeting[], terms: readonly string[]): Pile[] {
  const piles = pileUp(meetings, terms);
  let cluster: Pile[] = [];
  let laneEnds: number[] = [];
  for (const pile of piles) {
    if (cluster[0]?.day !== pile.day || laneEnds.every((end) => end <= pile.period)) {
      cluster = [];
      laneEnds = [];
    }
    const free = laneEnds.findIndex((end) => end <= pile.period);
    pile.lane = free < 0 ? laneEnds.length : free;
    laneEnds[pile.lane] = pile.period + pile.duration;
    cluster.push(pile);
    for (const member of cluster) member.lanes = laneEnds.length;
  }
  return piles;
}

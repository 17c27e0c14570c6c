import type { Move } from "../../lib/generated/adjust";
import type { Placement, Timetable } from "../../lib/types";

export type { Move, Offer, Verdict } from "../../lib/generated/adjust";

/** A meeting of a course: the one at a position in the timetable, or else one from the tray. */
export interface Choice {
  course: string;
  placement?: number | undefined;
  /** Of one from the tray. */
  part?: number | undefined;
}

/** The timetable after these moves, in the same order as far as it can be. */
export function withMoves(timetable: Timetable, moves: readonly Move[]): Timetable {
  const moved: (Placement | null)[] = [...timetable.placements];
  for (const { placement, to, others = [], toOthers = [] } of moves) {
    moved[placement ?? moved.length] = to;
    for (const position of others) moved[position] = null;
    for (const [nth, other] of toOthers.entries()) moved[others[nth] ?? moved.length] = other;
  }
  return { ...timetable, placements: moved.filter((placement) => placement !== null) };
}

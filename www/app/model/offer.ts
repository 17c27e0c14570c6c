import type { Involved, Placement, Timetable, Violation } from "../../lib/types";
import type { Cell } from "./meetings";

// These mirror src/adjust/offer.rs.

export type Verdict = "here" | "free" | "swap" | "bump" | "barred";

export interface Move {
  /** Its position in the timetable; null from the tray. */
  placement: number | null;
  /** Null for the tray. */
  to: Placement | null;
}

/** What would happen if a meeting went to a slot or a room. */
export interface Offer extends Cell {
  room: string | null;
  verdict: Verdict;
  why: string;
  holders: (Involved & { placement: number })[];
  /** The meeting's own move first. */
  moves: Move[];
  /** The change in the score. */
  score: number;
  teachers: { id: string; before: number; after: number }[];
  broken: Violation[];
  mended: Violation[];
}

/** A meeting of a course: the one at a position in the timetable, or else one from the tray. */
export interface Choice {
  course: string;
  placement?: number | undefined;
}

/** The timetable after these moves, in the same order as far as it can be. */
export function withMoves({ placements }: Timetable, moves: readonly Move[]): Timetable {
  const moved: (Placement | null)[] = [...placements];
  for (const { placement, to } of moves) moved[placement ?? moved.length] = to;
  return { placements: moved.filter((placement) => placement !== null) };
}

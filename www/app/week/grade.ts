import type { Problem } from "../../lib/types";
import type { Meeting } from "../model/meetings";
import { wishesOf } from "../store/wishes";
import type { Tone } from "../ui/palette";

/** How well a wish was met. `filled` is the share of a small disc, which says it without colour. */
export const grades = {
  met: { tone: "good", filled: 1 },
  near: { tone: "info", filled: 0.75 },
  fair: { tone: "warning", filled: 0.5 },
  far: { tone: "danger", filled: 0.25 },
  none: { tone: "neutral", filled: 0 },
} as const satisfies Record<string, { tone: Tone; filled: number }>;

export type Grade = keyof typeof grades;

export function gradeOfPoints(points: number): Grade {
  if (points >= 100) return "met";
  if (points >= 80) return "near";
  return points >= 50 ? "fair" : "far";
}

export function gradeOf(problem: Problem, meeting: Meeting): Grade {
  const { points } = meeting;
  if (points === undefined || (points >= 100 && wishesOf(problem, meeting).length === 0)) return "none";
  return gradeOfPoints(points);
}

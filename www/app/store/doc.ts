import type { Evaluation, Problem, Result, Timetable } from "../../lib/types";
import { unplacedOf } from "../model/meetings";

/**
 * The user's work: everything that undo covers. It is plain JSON and is never changed in place.
 * A screen that has more to keep adds an optional key here.
 */
export interface Doc {
  readonly problem?: Problem | undefined;
  readonly timetable?: Timetable | undefined;
  /** The run that made `timetable` for `problem`. An edit to either drops it. */
  readonly result?: Result | undefined;
}

/** Keys to replace, or a function that returns the whole next document. */
export type Edit = Partial<Doc> | ((doc: Doc) => Doc);

export function applyEdit(doc: Doc, edit: Edit): Doc {
  const next = typeof edit === "function" ? edit(doc) : { ...doc, ...edit };
  const outdated = next.result === doc.result && (next.problem !== doc.problem || next.timetable !== doc.timetable);
  return outdated ? { ...next, result: undefined } : next;
}

/** A Result for a timetable that no run made, such as one imported or adjusted by hand. It has no seed but 0. */
export function resultFromEvaluation(problem: Problem, timetable: Timetable, evaluation: Evaluation): Result {
  const { feasible, score, penalty, teachers } = evaluation;
  return {
    version: 1,
    status: feasible ? "solved" : "incomplete",
    score,
    penalty,
    seed: 0,
    placements: timetable.placements,
    teachers,
    unplaced: unplacedOf(problem, timetable),
    reasons: [],
  };
}

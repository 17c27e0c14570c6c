import type { Evaluation, Problem, ProjectVersion, Result, SolveOptions, Timetable } from "../../lib/types";
import type { Frozen } from "../model/frozen";
import { unplacedOf } from "../model/meetings";
import { completed } from "../model/parts";
import { timetableOf } from "../model/timetable";
import { withFormer } from "./former";

/**
 * The user's work: everything that undo covers. It is plain JSON and is never changed in place.
 * A screen that has more to keep adds an optional key here, to `Project` and to src/formats/project.rs.
 */
export interface Doc {
  /** Tells one piece of work from another, so that each is stored apart. A document without it begins a new one. */
  readonly work?: string | undefined;
  readonly problem?: Problem | undefined;
  readonly timetable?: Timetable | undefined;
  /** The parts of `timetable` that stay as they are. */
  readonly frozen?: Frozen | undefined;
  /** The run that made `timetable` for `problem`. An edit to either drops it. */
  readonly result?: Result | undefined;
  /** The timetable before a repair, for as long as people have yet to be told what moved. */
  readonly baseline?: Timetable | undefined;
  /** The courses that have been removed, or have changed hands, since `baseline`, as they were. */
  readonly former?: Problem | undefined;
  /** A new year has begun, and its course list has yet to be read. */
  readonly awaitsList?: boolean | undefined;
  /** Oldest first. */
  readonly versions?: readonly Version[] | undefined;
}

export type Version = Readonly<Required<ProjectVersion>>;

/** Intranets without HTTPS have no `crypto.randomUUID`. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

/** The document with its id, and with placements that say what its problem now makes of them. */
export function settled(doc: Doc): Doc {
  if (!doc.problem) return doc;
  const timetable = doc.timetable && completed(doc.problem, doc.timetable);
  if (doc.work && timetable === doc.timetable) return doc;
  return { ...doc, work: doc.work ?? newId(), ...(timetable && { timetable }) };
}

/** Keys to replace, or a function that returns the whole next document. */
export type Edit = Partial<Doc> | ((doc: Doc) => Doc);

export function applyEdit(doc: Doc, edit: Edit): Doc {
  const edited = withFormer(doc, typeof edit === "function" ? edit(doc) : { ...doc, ...edit });
  const next = edited.frozen && !edited.timetable ? { ...edited, frozen: undefined } : edited;
  const outdated = next.result === doc.result && (next.problem !== doc.problem || next.timetable !== doc.timetable);
  return outdated ? { ...next, result: undefined } : next;
}

/** Moves add up over several repairs, until people have been told or a run begins afresh. */
export function baselineAfter(doc: Doc, { from, start }: SolveOptions): Timetable | undefined {
  if (!from) return start && doc.baseline;
  if (from === doc.timetable) return doc.baseline ?? from;
  // A host's own object, which it may go on to change.
  return JSON.parse(JSON.stringify(timetableOf(from)));
}

/** A Result for a timetable that no run made, such as one imported or adjusted by hand. It has no seed but 0. */
export function resultFromEvaluation(problem: Problem, timetable: Timetable, evaluation: Evaluation): Result {
  const { feasible, score, penalty, teachers, wishCounts } = evaluation;
  return {
    version: problem.version,
    status: feasible ? "solved" : "incomplete",
    score,
    penalty,
    seed: 0,
    ...timetableOf(timetable),
    teachers,
    wishCounts,
    unplaced: unplacedOf(problem, timetable),
    reasons: [],
    ...(problem.leftOut?.length && { leftOut: problem.leftOut }),
  };
}

import { guarded } from "../../lib/boundary";
import type { Problem, Slot } from "../../lib/types";
import type { Meeting } from "../model/meetings";
import { originOf } from "../model/pins";
import { loadedWorkbench } from "./workbench";

/** By course id: the wishes of its plain meetings, and then those of each part. */
type Counted = Map<string, Slot[][]>;

const countedIn = new WeakMap<Problem, Counted>();

/** The starts that a meeting's points are measured from, as the scorer tells them. None before the engine has loaded. */
export function wishesOf(problem: Problem, { course, part }: Pick<Meeting, "course"> & Partial<Pick<Meeting, "part">>) {
  return counted(originOf(problem))?.get(course.id)?.[part === undefined ? 0 : part + 1] ?? [];
}

function counted(problem: Problem): Counted | undefined {
  const workbench = loadedWorkbench();
  if (!workbench || countedIn.has(problem)) return countedIn.get(problem);
  let lists: Slot[][][] = [];
  try {
    const hasWishes = [...problem.courses, ...(problem.teachers ?? [])].some(({ wishes }) => wishes?.length);
    const ask = () => workbench.countedWishes(JSON.stringify({ ...problem, students: undefined }));
    if (hasWishes) lists = JSON.parse(guarded("en", ask));
  } catch {
    // The store's verdict tells the user what is wrong with such a problem.
  }
  countedIn.set(problem, new Map(problem.courses.map(({ id }, position) => [id, lists[position] ?? []])));
  return countedIn.get(problem);
}

import type { Problem, Timetable } from "../../lib/types";
import { Query } from "./background";
import type { Store } from "./store";

/** For `store.part`. */
const createQuery = () => new Query<number[][]>("classMembers");

const withoutLists: Timetable = { placements: [] };
const questions = new WeakMap<object, Timetable>();

/** For each course, the positions of its students in the timetable on show. Missing until the engine has answered. */
export function classMembers(store: Store, problem: Problem): number[][] | undefined {
  const { classLists } = store.runner.live.value.best ?? store.timetable.value ?? {};
  if (!store.engineLoaded.value) return undefined;
  // A move by hand changes nobody's sections, and so is no new question.
  if (classLists && !questions.has(classLists)) questions.set(classLists, { placements: [], classLists });
  return store.part(createQuery).read([problem, (classLists && questions.get(classLists)) || withoutLists], "en").value;
}

import { guarded } from "../../lib/boundary";
import type { Problem, Result } from "../../lib/types";
import { phrase } from "../language/localized";
import type { Store } from "./store";
import { strings } from "./strings";
import { loadWorkbench } from "./workbench";

/**
 * The problem to hand to a run so that it leaves what is frozen alone; with nothing frozen, the same object.
 * A frozen meeting that clashes, or lies where it may not, is left to the run to mend.
 */
export async function frozenProblem(store: Store, problem: Problem): Promise<Problem> {
  const [{ timetable, frozen }, lang] = [store.doc.peek(), store.lang.peek()];
  if (!timetable || !Object.values(frozen ?? {}).some((list) => list.length > 0)) return problem;
  const { applyFreezes } = await loadWorkbench(lang);
  const text = JSON.stringify;
  return guarded(lang, () => applyFreezes(text(problem), text(timetable), text(frozen), lang) as Problem);
}

/** Says that freezes held a run back. What it proved holds only under them, so it is no proof about the problem. */
export function underFreezes(store: Store, result: Result): Result {
  if (result.status === "solved") return result;
  const run = () => {
    store.messages.dismiss("solve");
    store.screen.value = "adjust";
  };
  store.messages.show({
    topic: "solve",
    tone: "warning",
    title: phrase(strings, (t) => t.frozenRun),
    action: { label: phrase(strings, (t) => t.seeFrozen), run },
  });
  return { ...result, status: "incomplete" };
}

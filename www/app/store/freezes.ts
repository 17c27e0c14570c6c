import type { Problem, Result } from "../../lib/types";
import { phrase } from "../language/localized";
import { frozenItems, frozenTest, withFreezesAsPins } from "../model/frozen";
import { meetingsOf } from "../model/meetings";
import { tidy } from "../model/tidy";
import type { Store } from "./store";
import { strings } from "./strings";

/**
 * The problem to hand to a run so that it leaves what is frozen alone; with nothing frozen, the same object.
 * A frozen meeting that clashes, or lies where it may not, is left to the run to mend.
 */
export async function frozenProblem(store: Store, problem: Problem): Promise<Problem> {
  const { timetable: given, frozen } = store.doc.peek();
  const items = frozenItems(problem, frozen);
  if (!given || items.length === 0) return problem;
  const [timetable, lang] = [tidy(problem, given), store.lang.peek()];
  const sound = (await store.evaluators.open(problem, lang)).soundPlacements({ problem, timetable, frozen, lang });
  const held = meetingsOf(problem, timetable).filter(frozenTest(problem, frozen));
  return withFreezesAsPins(
    problem,
    held.filter(({ index }) => sound.has(index)),
    items.flatMap(({ kind, id }) => (kind === "days" ? id : [])),
  );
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

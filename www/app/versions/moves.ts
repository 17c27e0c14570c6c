import { useEffect, useState } from "preact/hooks";
import { guarded } from "../../lib/boundary";
import type { Moves } from "../../lib/generated/moves";
import type { Problem, Timetable } from "../../lib/types";
import { phrase } from "../language/localized";
import { useStore } from "../store/context";
import { loadWorkbench } from "../store/workbench";
import { narrowed } from "./narrow";
import { strings } from "./strings";

/** A timetable with the data that it was made for. */
export interface Edition {
  problem: Problem;
  timetable: Timetable;
}

export type { Move, Moves, Party } from "../../lib/generated/moves";

/** What moved from one to the other. Undefined until the engine has answered, which it is asked after drawing. */
export function useMoves(before: Edition, after: Edition): Moves | undefined {
  const store = useStore();
  const lang = store.lang.value;
  const question = [before.problem, before.timetable, after.problem, after.timetable, lang];
  const [answer, setAnswer] = useState<{ question: unknown[]; moves: Moves }>();
  useEffect(() => {
    let current = true;
    loadWorkbench(lang)
      .then(({ movesBetween }) => {
        if (!current) return;
        const text = JSON.stringify;
        const [old, now] = narrowed(before, after);
        const earlier = before.problem === after.problem ? undefined : text(old.problem);
        const ask = () => movesBetween(earlier, text(old.timetable), text(now.problem), text(now.timetable), lang);
        setAnswer({ question, moves: guarded(lang, ask) as Moves });
      })
      .catch((error: unknown) => {
        const title = phrase(strings, (t) => t.notCompared);
        store.messages.fail("moves", title, error);
      });
    return () => {
      current = false;
    };
  }, question);
  return answer?.question.every((part, index) => part === question[index]) ? answer.moves : undefined;
}

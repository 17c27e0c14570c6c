import { useEffect, useState } from "preact/hooks";
import { solve } from "../../../lib/index";
import type { Lang, Problem, Reason, Result } from "../../../lib/types";
import { timetableOf } from "../../model/timetable";
import { useStore } from "../../store/context";

/** Enough to find a proof again when the stuck part is already known. */
const offspringToProve = 300;

const languageOf = ({ remedy }: Reason): Lang => (remedy.endsWith("。") ? "ja" : "en");
const keyOf = ({ code, courses, rules }: Reason) => JSON.stringify([code, courses, rules]);

/** The solver words reasons as it finds them, so it is asked to find the same ones again. */
async function reword(problem: Problem, result: Result, lang: Lang, signal: AbortSignal): Promise<Reason[]> {
  const offspring = result.status === "impossible" ? offspringToProve : 0;
  const start = timetableOf(result);
  const { reasons } = await solve(problem, { start, offspring, seed: result.seed, lang, signal });
  const reworded = new Map(reasons.map((reason) => [keyOf(reason), reason]));
  return result.reasons.map((reason) => reworded.get(keyOf(reason)) ?? reason);
}

/** The reasons of the run that has ended, if it ended like this. They follow a change of language. */
export function useReasons(status: Result["status"]): readonly Reason[] {
  const store = useStore();
  const { problem, result: ended } = store.doc.value;
  const result = ended?.status === status && !store.runner.active.value ? ended : undefined;
  const lang = store.lang.value;
  const [reworded, keep] = useState<{ result: Result; lang: Lang; reasons: Reason[] }>();
  useEffect(() => {
    if (!problem || !result?.reasons.some((reason) => languageOf(reason) !== lang)) return;
    const stopper = new AbortController();
    reword(problem, result, lang, stopper.signal).then(
      (reasons) => stopper.signal.aborted || keep({ result, lang, reasons }),
      // The reasons still stand, in the language of the run.
      () => {},
    );
    return () => stopper.abort();
  }, [problem, result, lang]);
  return reworded?.lang === lang && reworded.result === result ? reworded.reasons : (result?.reasons ?? []);
}

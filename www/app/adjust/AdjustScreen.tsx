import { useEffect } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { phrase } from "../language/localized";
import { originOf } from "../model/pins";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Banner } from "../ui/Notices";
import { createAdjuster } from "./adjuster";
import { Foot } from "./Foot";
import { FrozenBar } from "./Freezes";
import { Grid } from "./Grid";
import { createGestures } from "./gestures";
import { Side } from "./side/Side";
import { strings } from "./strings";
import { Toolbar } from "./Toolbar";

/** Opens the evaluator once the screen is drawn, since for a campus that takes several frames. */
function useEvaluator(problem: Problem | undefined) {
  const store = useStore();
  useEffect(() => {
    const current = store.problem.peek();
    if (!current) return;
    const title = phrase(strings, (t) => t.cannotOpen);
    store.evaluators.open(current, store.lang.peek()).catch((error) => store.messages.fail("adjust", title, error));
    return () => {
      store.messages.dismiss("adjust");
      // After a fault in the engine, trying again starts with a new evaluator and nothing chosen.
      if (store.evaluators.peek(current)) return;
      store.evaluators.close();
      store.part(createAdjuster).choose(undefined);
    };
  }, [store, problem && originOf(problem)]);
}

function Leftovers() {
  const store = useStore();
  const t = useStrings(strings);
  const [given, timetable] = [store.timetable.value, store.part(createAdjuster).situation.value?.timetable];
  if (!given || !timetable || given === timetable) return null;
  const kept = new Set(timetable.placements);
  const label = phrase(strings, (t) => t.tidy);
  return (
    <Banner
      tone="warning"
      title={t.leftovers(given.placements.filter((placement) => !kept.has(placement)).length)}
      actions={<Button onClick={() => store.edit(label, { timetable })}>{t.tidy}</Button>}
    >
      <p>{t.leftoversHint}</p>
    </Banner>
  );
}

export function AdjustScreen() {
  const store = useStore();
  const gestures = store.part(createGestures);
  const problem = store.problem.value;
  useEvaluator(problem);
  if (!problem) return null;
  return (
    <>
      <Leftovers />
      <div class="adjust-body" onPointerMove={(event) => gestures.move(event)} onPointerUp={() => gestures.drop()}>
        <div class="adjust-main">
          <Toolbar problem={problem} />
          <FrozenBar problem={problem} />
          <Grid problem={problem} />
          <Foot problem={problem} />
        </div>
        <Side problem={problem} />
      </div>
    </>
  );
}

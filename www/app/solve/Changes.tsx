import { useMemo } from "preact/hooks";
import type { Problem, Timetable } from "../../lib/types";
import { phrase } from "../language/localized";
import { useStore, useStrings } from "../store/context";
import { withCourses } from "../store/former";
import { Button } from "../ui/Button";
import { MoveList } from "../versions/MoveList";
import { useMoves } from "../versions/moves";
import { strings } from "./strings";

interface Props {
  problem: Problem;
  baseline: Timetable;
  timetable: Timetable;
}

/** What has moved since the timetable was first repaired, until the user says that people know. */
export function Changes({ problem, baseline, timetable }: Props) {
  const store = useStore();
  const t = useStrings(strings);
  const { former } = store.doc.value;
  const earlier = useMemo(() => (former ? withCourses(problem, former) : problem), [problem, former]);
  const moves = useMoves({ problem: earlier, timetable: baseline }, { problem, timetable });
  if (!moves) return null;
  const done = phrase(strings, (t) => (moves.moves.length > 0 ? t.told : t.understood));
  return (
    <div class="solve-changes stack">
      {moves.moves.length > 0 ? (
        <MoveList moves={moves} onCourse={(id) => store.showWeek("courses", id)} />
      ) : (
        <p>
          <strong>{t.nothingMoved}</strong> <span class="muted">{t.nothingMovedHint}</span>
        </p>
      )}
      <Button icon="check" hint={t.toldHint} onClick={() => store.edit(done, { baseline: undefined })}>
        {done[store.lang.value]}
      </Button>
    </div>
  );
}

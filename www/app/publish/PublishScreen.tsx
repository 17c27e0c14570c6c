import type { Problem, Timetable } from "../../lib/types";
import { LeftOutBanner } from "../fet/LeftOut";
import { unplacedOf } from "../model/meetings";
import { useStore, useStrings } from "../store/context";
import { Banner } from "../ui/Notices";
import { CalendarEditor } from "./calendar/CalendarEditor";
import { useGaps } from "./calendar/gaps";
import { Files } from "./Files";
import { strings } from "./strings";

export function PublishScreen() {
  const { problem, timetable } = useStore().doc.value;
  return problem && timetable ? <Publishing problem={problem} timetable={timetable} /> : null;
}

function Publishing({ problem, timetable }: { problem: Problem; timetable: Timetable }) {
  const store = useStore();
  const t = useStrings(strings);
  const gaps = useGaps(problem);
  const unplaced = unplacedOf(problem, timetable).reduce((sum, { meetings }) => sum + meetings, 0);
  // A run that solved it has broken no hard rule, which saves checking a whole campus again.
  const violations = store.doc.value.result?.status === "solved" ? [] : (store.evaluation.value?.violations ?? []);
  const broken = violations.filter(({ hard, code }) => hard && !(unplaced > 0 && code === "meeting-count")).length;
  return (
    <>
      {unplaced > 0 && <Banner tone="warning" title={t.unplaced(unplaced)} />}
      {broken > 0 && <Banner tone="warning" title={t.broken(broken)} />}
      <LeftOutBanner />
      <div class="sheet">
        <Files problem={problem} timetable={timetable} hasCalendar={gaps?.length === 0} />
        <CalendarEditor problem={problem} gaps={gaps} />
      </div>
    </>
  );
}

import { useMemo } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { meetingsOf } from "../model/meetings";
import { meetingsIn } from "../model/view";
import { useStore } from "../store/context";
import { Legend } from "../week/Legend";
import { useView } from "../week/ViewPicker";
import { WeekViewer } from "../week/WeekViewer";
import { foundByRun, withPoints } from "./shown";

export function WeekPanel({ problem }: { problem: Problem }) {
  const store = useStore();
  const view = useView(problem);
  const found = store.part(foundByRun).value;
  // The overview shows so many meetings that they are judged all together, once the run has ended.
  const isJudged = !found || !store.engineLoaded.value || (view.overview && !store.runner.active.value);
  const judged = isJudged ? store.meetings.value : undefined;
  const meetings = useMemo(() => {
    const all = judged ?? meetingsOf(problem, found);
    return judged || view.overview ? all : withPoints(problem, meetingsIn(problem, view, all));
  }, [problem, view, judged, found]);
  return (
    <div class="solve-week">
      <WeekViewer problem={problem} meetings={meetings}>
        <Legend />
      </WeekViewer>
    </div>
  );
}

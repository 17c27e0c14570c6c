import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { nameOf } from "../model/catalog";
import { type Meeting, meetingsOf, wishesOf } from "../model/meetings";
import { closedIn, meetingsIn } from "../model/view";
import { useStore, useStrings } from "../store/context";
import { drawWishes } from "../week/drawWishes";
import { Legend } from "../week/Legend";
import { MeetingDetails } from "../week/MeetingDetails";
import { strings } from "../week/strings";
import { useView, ViewPicker } from "../week/ViewPicker";
import { WeekCanvas } from "../week/WeekCanvas";
import { foundByRun, withPoints } from "./shown";

export function WeekPanel({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const view = useView(problem);
  const found = store.part(foundByRun).value;
  const judged = found && store.engineLoaded.value ? undefined : store.meetings.value;
  const meetings = useMemo(
    () =>
      judged
        ? meetingsIn(problem, view, judged)
        : withPoints(problem, meetingsIn(problem, view, meetingsOf(problem, found))),
    [problem, view, judged, found],
  );
  const closed = useMemo(() => closedIn(problem, view), [problem, view]);
  const [chosen, choose] = useState<Meeting>();
  const selected = meetings.find(({ index, course }) => index === chosen?.index && course === chosen.course);
  return (
    <div class="solve-week">
      <ViewPicker problem={problem} />
      <WeekCanvas
        problem={problem}
        meetings={meetings}
        label={t.weekOf(view.kind === "all" ? t.kinds.all : nameOf(problem, view.kind, view.id))}
        kind={view.kind}
        closed={closed}
        selected={selected?.index}
        onActivate={(hit) => choose(hit?.meeting)}
        overlay={(pen, stage) => selected && drawWishes(pen, stage, wishesOf(problem, selected))}
      />
      <div class="solve-foot">
        <div aria-live="polite">{selected && <MeetingDetails problem={problem} meeting={selected} />}</div>
        {!selected && <Legend />}
      </div>
    </div>
  );
}

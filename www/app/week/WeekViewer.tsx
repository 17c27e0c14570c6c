import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { nameOf } from "../model/catalog";
import type { Meeting } from "../model/meetings";
import { closedIn, meetingsIn, rowKindOf } from "../model/view";
import { useStrings } from "../store/context";
import type { Controls } from "./controls";
import { drawWishes } from "./drawWishes";
import type { Hit } from "./layout";
import { MeetingDetails } from "./MeetingDetails";
import { Everyone } from "./overview/Everyone";
import { strings } from "./strings";
import { useView, ViewPicker } from "./ViewPicker";
import { WeekCanvas } from "./WeekCanvas";

interface Props {
  problem: Problem;
  /** At least those of the store's view. */
  meetings: readonly Meeting[];
  /** Shown at the foot while no meeting is selected. */
  children: ComponentChildren;
}

/** A timetable to look at: the picker, a week or the overview, and the selected meeting. It fills a flex column. */
export function WeekViewer({ problem, meetings: all, children }: Props) {
  const t = useStrings(strings);
  const view = useView(problem);
  const kind = rowKindOf(view);
  const meetings = useMemo(() => (kind ? all : meetingsIn(problem, view, all)), [problem, view, kind, all]);
  const closed = useMemo(() => closedIn(problem, view), [problem, view]);
  const [hit, setHit] = useState<Hit>();
  const selected = meetings.find(({ index, course }) => index === hit?.meeting?.index && course === hit.meeting.course);
  const controls: Controls = {
    selected: selected?.index,
    onActivate: setHit,
    overlay: (pen, stage) => selected && drawWishes(pen, stage, problem, selected),
  };
  const label = t.weekOf(view.kind === "all" ? t.kinds.all : nameOf(problem, view.kind, view.id));
  return (
    <>
      <ViewPicker problem={problem} />
      {kind ? (
        <Everyone {...{ problem, meetings, kind }} {...controls} active={selected && hit?.row} />
      ) : (
        <WeekCanvas {...{ problem, meetings, closed, label }} {...controls} kind={view.kind} />
      )}
      <div class="week-foot">
        <div aria-live="polite">{selected && <MeetingDetails problem={problem} meeting={selected} />}</div>
        {!selected && children}
      </div>
    </>
  );
}

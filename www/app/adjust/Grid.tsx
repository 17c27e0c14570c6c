import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { nameOf } from "../model/catalog";
import { spanOf } from "../model/clock";
import { closedIn, meetingsIn, type RowKind } from "../model/view";
import { useStore, useStrings } from "../store/context";
import type { Controls } from "../week/controls";
import { drawWishes } from "../week/drawWishes";
import { Everyone } from "../week/overview/Everyone";
import { ownersIn } from "../week/overview/rows";
import { useView } from "../week/ViewPicker";
import { WeekCanvas } from "../week/WeekCanvas";
import { createAdjuster } from "./adjuster";
import { drawMoves, drawVerdicts } from "./drawOffers";
import { createGestures } from "./gestures";
import { strings } from "./strings";
import { describeOffer } from "./words";

/** The gestures, and with `offering` what each slot would do for the chosen meeting. */
function useControls(problem: Problem, offering: boolean): Controls {
  const store = useStore();
  const t = useStrings(strings);
  const adjuster = store.part(createAdjuster);
  const { onActivate, onPointer, onKey, onCursor, dragging } = store.part(createGestures);
  const [selected, now] = [adjuster.selected.value, adjuster.situation.value];
  const controls = { onActivate, onPointer, onKey, onCursor, dragging: dragging.value };
  if (!selected || !now) return controls;
  const { course, meeting } = selected;
  if (!offering) return { ...controls, selected: meeting?.index };

  const [offers, carrying] = [adjuster.advice.slots.value, adjuster.carrying.value];
  const starts = adjuster.starts.value;
  // Every slot is barred to it for the one reason, which the foot gives.
  const isLocked = meeting?.pinned || meeting?.frozen;
  const shown = adjuster.preview.value ?? adjuster.offerAt(adjuster.aim.value);
  return {
    ...controls,
    selected: meeting?.index,
    stops: carrying ? starts : undefined,
    overlay: (pen, stage) => {
      const style = { problem, timetable: now.timetable, t };
      if (!isLocked) drawVerdicts(pen, stage, offers, starts, carrying, style);
      drawWishes(pen, stage, problem, selected);
      if (shown)
        drawMoves(pen, stage, problem, shown, { ...spanOf(problem, course, shown.period), ...adjuster.timeOf(shown) });
    },
    describeCell: (cell) => {
      // An hour of the clock has several starts, which are told one by one once the meeting is carried.
      const offer = starts && !carrying ? undefined : adjuster.offerAt(cell);
      return offer ? describeOffer(problem, now.timetable, offer, t) : "";
    },
  };
}

function OneWeek({ problem }: { problem: Problem }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const view = useView(problem);
  const all = adjuster.meetings.value;
  const meetings = useMemo(() => meetingsIn(problem, view, all), [problem, view, all]);
  const closed = useMemo(() => closedIn(problem, view), [problem, view]);
  const chosen = adjuster.selected.value?.meeting;
  return (
    <WeekCanvas
      {...{ problem, meetings, closed }}
      {...useControls(problem, adjuster.carrying.value || !chosen || meetings.includes(chosen))}
      label={t.week.weekOf(view.kind === "all" ? t.week.kinds.all : nameOf(problem, view.kind, view.id))}
      keys={t.keys}
      kind={view.kind}
    />
  );
}

function AllWeeks({ problem, kind }: { problem: Problem; kind: RowKind }) {
  const store = useStore();
  const t = useStrings(strings);
  const adjuster = store.part(createAdjuster);
  const { id } = useView(problem);
  const owners = useMemo(() => ownersIn(problem, kind), [problem, kind]);
  const selected = adjuster.selected.value;
  const own = selected ? [...owners({ course: selected.course, room: selected.meeting?.room })] : [];
  const aimed = adjuster.row.value;
  // A meeting can be carried to another room, but not to another teacher or group.
  const isAimed = kind === "rooms" && adjuster.carrying.value;
  const active =
    isAimed && aimed !== undefined ? aimed : ([aimed, id].find((row) => row && own.includes(row)) ?? own[0]);
  return (
    <Everyone
      {...{ problem, kind, active }}
      {...useControls(problem, true)}
      meetings={adjuster.meetings.value}
      keys={t.keys}
      onOpen={() => adjuster.focusGrid()}
    />
  );
}

/** Does the pending searches, one after each frame. */
function BackgroundTasks() {
  const nextTask = useStore().part(createAdjuster).advice.nextTask.value;
  useEffect(() => {
    const timer = nextTask && setTimeout(nextTask);
    return () => clearTimeout(timer);
  }, [nextTask]);
  return null;
}

/** One week or the overview, which takes the keyboard on request. */
export function Grid({ problem }: { problem: Problem }) {
  const adjuster = useStore().part(createAdjuster);
  const [focusRequests, kind] = [adjuster.focusRequests.value, adjuster.rowKind.value];
  const frame = useRef<HTMLDivElement>(null);
  const answered = useRef(focusRequests);
  useLayoutEffect(() => {
    if (answered.current === focusRequests) return;
    answered.current = focusRequests;
    frame.current?.querySelector<HTMLElement>("[role=grid]")?.focus({ preventScroll: true });
  }, [focusRequests]);
  return (
    <div ref={frame} class="adjust-grid">
      {kind ? <AllWeeks problem={problem} kind={kind} /> : <OneWeek problem={problem} />}
      <BackgroundTasks />
    </div>
  );
}

import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { nameOf } from "../model/catalog";
import { wishesOf } from "../model/meetings";
import { closedIn, meetingsIn } from "../model/view";
import { useStore, useStrings } from "../store/context";
import type { Controls } from "../week/controls";
import { drawWishes } from "../week/drawWishes";
import { Overview } from "../week/overview/Overview";
import { ownersIn, type RowKind, rowsOf, search } from "../week/overview/rows";
import { useView } from "../week/ViewPicker";
import { WeekCanvas } from "../week/WeekCanvas";
import { createAdjuster } from "./adjuster";
import { drawMoves, drawVerdicts } from "./drawOffers";
import { createGestures } from "./gestures";
import { strings } from "./strings";
import { createQuery } from "./Toolbar";
import { describeOffer, scoreDecimals } from "./words";

/** The gestures, and with `offering` what each slot would do for the chosen meeting. */
function useControls(problem: Problem, offering: boolean): Controls {
  const store = useStore();
  const t = useStrings(strings);
  const adjuster = store.part(createAdjuster);
  const { onActivate, onPointer, onKey, onCursor, dragging } = store.part(createGestures);
  const decimals = useMemo(() => scoreDecimals(problem), [problem]);
  const [selected, now] = [adjuster.selected.value, adjuster.situation.value];
  const controls = { onActivate, onPointer, onKey, onCursor, dragging: dragging.value };
  if (!selected || !now) return controls;
  const { course, meeting } = selected;
  if (!offering) return { ...controls, selected: meeting?.index };

  const [offers, carrying] = [adjuster.advice.slots.value, adjuster.carrying.value];
  const shown = adjuster.preview.value ?? adjuster.offerAt(adjuster.aim.value);
  return {
    ...controls,
    selected: meeting?.index,
    overlay: (pen, stage) => {
      const style = { problem, timetable: now.timetable, decimals, t };
      drawVerdicts(pen, stage, offers, carrying, style);
      drawWishes(pen, stage, wishesOf(problem, meeting ?? { course, terms: course.terms ?? [] }));
      if (shown) drawMoves(pen, stage, shown, course.duration ?? 1);
    },
    describeCell: (cell) => {
      const offer = adjuster.offerAt(cell);
      return offer ? describeOffer(problem, now.timetable, offer, decimals, t) : "";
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

function Everyone({ problem, kind }: { problem: Problem; kind: RowKind }) {
  const store = useStore();
  const t = useStrings(strings);
  const adjuster = store.part(createAdjuster);
  const { term, id } = useView(problem);
  const [all, query] = [adjuster.meetings.value, store.part(createQuery).value];
  const owners = useMemo(() => ownersIn(problem, kind), [problem, kind]);
  const everyRow = useMemo(
    () => rowsOf(problem, kind, meetingsIn(problem, { kind: "all", id: "", term }, all), owners),
    [problem, kind, term, all, owners],
  );
  const { rows, found } = useMemo(() => search(problem, everyRow, query), [problem, everyRow, query]);

  const selected = adjuster.selected.value;
  const own = selected ? [...owners({ course: selected.course, room: selected.meeting?.room })] : [];
  const aimed = adjuster.row.value;
  // A meeting can be carried to another room, but not to another teacher or group.
  const isAimed = kind === "rooms" && adjuster.carrying.value;
  const active =
    isAimed && aimed !== undefined ? aimed : ([aimed, id].find((row) => row && own.includes(row)) ?? own[0]);
  const open = (id: string) => {
    store.showWeek(kind, id);
    adjuster.mode.value = "week";
    adjuster.focusGrid();
  };
  return (
    <>
      <Overview
        {...{ problem, kind, term, rows, found, active }}
        {...useControls(problem, true)}
        keys={t.keys}
        onOpen={open}
      />
      {rows.length === 0 && <p class="empty adjust-nothing">{t.nothingFound}</p>}
    </>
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
      {kind ? <Everyone problem={problem} kind={kind} /> : <OneWeek problem={problem} />}
      <BackgroundTasks />
    </div>
  );
}

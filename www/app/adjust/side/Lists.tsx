import { useMemo } from "preact/hooks";
import type { Evaluation, Problem, Violation } from "../../../lib/types";
import { nameOf, namesOf } from "../../model/catalog";
import { covers, type Meeting } from "../../model/meetings";
import { useStore, useStrings } from "../../store/context";
import { Paged } from "../../ui/Paged";
import { VirtualList } from "../../ui/VirtualList";
import { describeTime } from "../../week/describe";
import { gradeOf } from "../../week/grade";
import { GradeMark } from "../../week/Legend";
import { createAdjuster } from "../adjuster";
import { choiceOf } from "../gestures";
import { strings } from "../strings";

/** The hard violations, less the missing meetings, which the tray shows. */
export function conflictsOf(evaluation: Evaluation | undefined): Violation[] {
  return evaluation?.violations.filter(({ hard, code }) => hard && code !== "meeting-count") ?? [];
}

export function isPartOf({ courses, slots }: Violation, meeting: Meeting): boolean {
  return courses.includes(meeting.course.id) && slots.some(([day, period]) => covers(meeting, { day, period }));
}

/** Choosing one selects a meeting that could move to mend it. */
export function Conflicts({ conflicts }: { conflicts: readonly Violation[] }) {
  const adjuster = useStore().part(createAdjuster);
  const show = (conflict: Violation) => {
    const own = adjuster.meetings.value.filter(({ course }) => conflict.courses.includes(course.id));
    const merit = (meeting: Meeting) =>
      2 * Number(isPartOf(conflict, meeting)) + Number(!meeting.pinned && !meeting.frozen);
    const [meeting] = own.sort((a, b) => merit(b) - merit(a));
    adjuster.goTo(meeting ? choiceOf(meeting) : { course: conflict.courses[0] ?? "" });
  };
  return (
    <div class="adjust-scroll">
      <Paged items={conflicts}>
        {(conflict) => (
          <button type="button" class="adjust-row adjust-conflict" onClick={() => show(conflict)}>
            {conflict.message}
          </button>
        )}
      </Paged>
    </div>
  );
}

/** The meetings that are not where their teachers wished, the furthest off first. */
export function MissedWishes({ problem }: { problem: Problem }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const meetings = adjuster.meetings.value;
  const missed = useMemo(
    () =>
      meetings
        .filter(({ points = 100, day, days }) => points < 100 && day === (days?.[0] ?? day))
        .sort((a, b) => (a.points ?? 0) - (b.points ?? 0)),
    [meetings],
  );
  if (missed.length === 0) return <p class="empty">{t.noneMissed}</p>;
  return (
    <>
      <p class="muted">{t.missedHint}</p>
      <VirtualList label={t.tabs.missed} items={missed} rowHeight={44} keyOf={({ index }) => index}>
        {(meeting) => (
          <button
            type="button"
            class="adjust-row adjust-missed"
            onClick={() => adjuster.goTo(choiceOf(meeting), "teachers")}
          >
            <strong class="truncate">{nameOf(problem, "courses", meeting.course.id)}</strong>
            <span title={t.week.points(Math.floor(meeting.points ?? 0))}>
              <GradeMark grade={gradeOf(problem, meeting)} /> {Math.floor(meeting.points ?? 0)}
            </span>
            <span class="truncate muted">{t.week.list(namesOf(problem, "teachers", meeting.course.teachers))}</span>
            <span class="muted">{describeTime(problem, meeting, t.week)}</span>
          </button>
        )}
      </VirtualList>
    </>
  );
}

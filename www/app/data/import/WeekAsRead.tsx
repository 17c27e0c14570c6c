import { useMemo } from "preact/hooks";
import type { Problem, Timetable } from "../../../lib/types";
import { meetingsOf } from "../../model/meetings";
import { completed } from "../../model/parts";
import { useStrings } from "../../store/context";
import { WeekViewer } from "../../week/WeekViewer";
import { strings } from "./strings";

/** The times that the files give, drawn as any timetable is, to hold against the original. */
export function WeekAsRead({ problem, timetable }: { problem: Problem; timetable: Timetable }) {
  const t = useStrings(strings);
  const meetings = useMemo(() => meetingsOf(problem, completed(problem, timetable)), [problem, timetable]);
  return (
    <section class="card import-as-read" aria-label={t.asRead}>
      <h3>{t.asRead}</h3>
      <WeekViewer problem={problem} meetings={meetings}>
        <p class="muted">{t.asReadHint}</p>
      </WeekViewer>
    </section>
  );
}

import type { Problem } from "../../lib/types";
import { SaveForFet } from "../fet/SaveForFet";
import { count } from "../language/format";
import { meetingCount } from "../model/catalog";
import { periodEdges, timeLabel } from "../model/clock";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { downloadJson } from "../ui/download";
import { strings } from "./strings";
import { saveWorkbook } from "./workbooks";

/** What the open problem holds, at a glance. */
export function Summary({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const store = useStore();
  return (
    <>
      <div class="row">
        <div>
          <h2>{problem.name || t.untitled}</h2>
          <p class="muted">{weekOf(problem, t)}</p>
        </div>
        <span class="row push data-saves">
          <Button icon="download" onClick={() => saveWorkbook(store, problem)}>
            {t.saveWorkbook}
          </Button>
          <Button icon="download" onClick={() => downloadJson([problem.name], problem)}>
            {t.save}
          </Button>
          <SaveForFet />
        </span>
      </div>
      <Counts problem={problem} />
    </>
  );
}

export function weekOf(problem: Problem, t: typeof strings.en): string {
  const edges = periodEdges(problem).map(timeLabel);
  const week = problem.clock
    ? t.clockWeek(problem.days.length, edges[0], edges.at(-2))
    : t.week(problem.days.length, problem.periods.length);
  return [week, ...(problem.terms ?? [])].join(" · ");
}

export function Counts({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const all = Object.entries(t.counts) as [keyof typeof t.counts, string][];
  const counts = all.filter(([key]) => key !== "students" || problem.students?.length);
  return (
    <dl class="data-counts">
      {counts.map(([key, label]) => (
        <div key={key}>
          <dt class="muted">{label}</dt>
          <dd>{count(key === "meetings" ? meetingCount(problem) : (problem[key]?.length ?? 0))}</dd>
        </div>
      ))}
    </dl>
  );
}

import type { Problem } from "../../lib/types";
import { count } from "../language/format";
import { meetingCount } from "../model/catalog";
import { useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { downloadJson } from "../ui/download";
import { strings } from "./strings";

/** What the open problem holds, at a glance. */
export function Summary({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const counts = Object.entries(t.counts) as [keyof typeof t.counts, string][];
  return (
    <>
      <div class="row">
        <div>
          <h2>{problem.name || t.untitled}</h2>
          <p class="muted">
            {[t.week(problem.days.length, problem.periods.length), ...(problem.terms ?? [])].join(" · ")}
          </p>
        </div>
        <span class="push">
          <Button icon="download" onClick={() => downloadJson([problem.name], problem)}>
            {t.save}
          </Button>
        </span>
      </div>
      <dl class="data-counts">
        {counts.map(([key, label]) => (
          <div key={key}>
            <dt class="muted">{label}</dt>
            <dd>{count(key === "meetings" ? meetingCount(problem) : (problem[key]?.length ?? 0))}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

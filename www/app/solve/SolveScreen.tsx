import { useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { useStore, useStrings } from "../store/context";
import { Segmented } from "../ui/Segmented";
import { Findings } from "./Findings";
import { RunBar } from "./RunBar";
import { Satisfaction } from "./Satisfaction";
import { Score } from "./Score";
import { strings } from "./strings";
import { WeekPanel } from "./WeekPanel";

type Tab = "satisfaction" | "findings";

function Details({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const store = useStore();
  const idle = !store.runner.active.value;
  const result = idle ? store.result.value : undefined;
  const grave = result ? result.status !== "solved" : idle && store.verdict.value.error !== undefined;
  // A choice holds until the timetable turns from sound to unsound or back.
  const [choice, choose] = useState<{ tab: Tab; grave: boolean }>();
  const tab = choice?.grave === grave ? choice.tab : grave ? "findings" : "satisfaction";
  return (
    <div class="solve-details">
      <Segmented<Tab>
        label={t.details}
        choices={[
          { value: "satisfaction", label: t.satisfaction },
          { value: "findings", label: grave || result?.penalty ? t.someFindings : t.findings },
        ]}
        value={tab}
        onChange={(tab) => choose({ tab, grave })}
      />
      {tab === "findings" ? <Findings problem={problem} /> : <Satisfaction problem={problem} />}
    </div>
  );
}

export function SolveScreen() {
  const problem = useStore().problem.value;
  if (!problem) return null;
  return (
    <>
      <RunBar problem={problem} />
      <div class="solve-body">
        <WeekPanel problem={problem} />
        <div class="solve-side">
          <Score />
          <Details problem={problem} />
        </div>
      </div>
    </>
  );
}

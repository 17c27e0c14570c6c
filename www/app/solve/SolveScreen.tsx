import { useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { useStore, useStrings } from "../store/context";
import { Segmented } from "../ui/Segmented";
import { Findings, useFindings } from "./Findings";
import { RunBar } from "./RunBar";
import { Satisfaction } from "./Satisfaction";
import { Score } from "./Score";
import { strings } from "./strings";
import { WeekPanel } from "./WeekPanel";

type Tab = "satisfaction" | "findings";

function Details({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const findings = useFindings();
  // A choice holds until the timetable turns from sound to unsound or back.
  const [choice, choose] = useState<{ tab: Tab; grave: boolean }>();
  const { grave } = findings;
  const tab = choice?.grave === grave ? choice.tab : grave ? "findings" : "satisfaction";
  return (
    <div class="solve-details">
      <Segmented<Tab>
        label={t.details}
        choices={[
          { value: "satisfaction", label: t.satisfaction },
          { value: "findings", label: t.findings(findings.total) },
        ]}
        value={tab}
        onChange={(tab) => choose({ tab, grave })}
      />
      {tab === "findings" ? <Findings problem={problem} findings={findings} /> : <Satisfaction problem={problem} />}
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

import { useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { LeftOutBanner } from "../fet/LeftOut";
import { useStore, useStrings } from "../store/context";
import { Segmented } from "../ui/Segmented";
import { Clashes } from "../week/Clashes";
import { strings as weekStrings } from "../week/strings";
import { Changes } from "./Changes";
import { Findings } from "./Findings";
import { RunBar } from "./RunBar";
import { Proofs } from "./reasons/Proofs";
import { Satisfaction } from "./Satisfaction";
import { Score } from "./Score";
import { strings } from "./strings";
import { WeekPanel } from "./WeekPanel";

type Tab = "changes" | "satisfaction" | "students" | "findings";

function Students({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(weekStrings);
  const { evaluation, isPending } = store.runner.active.value ? {} : store.verdict.value;
  if (!evaluation) return <p class="empty">{isPending ? t.checking : t.clashes.later}</p>;
  return <Clashes problem={problem} evaluation={evaluation} />;
}

function Details({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const store = useStore();
  const idle = !store.runner.active.value;
  const result = idle ? store.result.value : undefined;
  const grave = result ? result.status !== "solved" : idle && store.verdict.value.error !== undefined;
  const { baseline, timetable } = store.doc.value;
  const changes = idle && baseline && timetable && { baseline, timetable };
  const hasStudents = !!problem.students?.length;
  const people = hasStudents && !problem.teachers?.length ? "students" : "satisfaction";
  const usual = grave ? "findings" : changes ? "changes" : people;
  // A choice holds until something else deserves the first look.
  const [choice, choose] = useState<{ tab: Tab; usual: Tab }>();
  const isGone = (choice?.tab === "changes" && !changes) || (choice?.tab === "students" && !hasStudents);
  const tab = choice?.usual === usual && !isGone ? choice.tab : usual;
  return (
    <div class="solve-details">
      <Segmented<Tab>
        label={t.details}
        choices={[
          ...(changes ? [{ value: "changes" as const, label: t.changes }] : []),
          ...(people === "satisfaction" ? [{ value: "satisfaction" as const, label: t.satisfaction }] : []),
          ...(hasStudents ? [{ value: "students" as const, label: weekStrings[store.lang.value].clashes.title }] : []),
          { value: "findings", label: grave || result?.penalty ? t.someFindings : t.findings },
        ]}
        value={tab}
        onChange={(tab) => choose({ tab, usual })}
      />
      {tab === "changes" && changes && <Changes problem={problem} {...changes} />}
      {tab === "satisfaction" && <Satisfaction problem={problem} />}
      {tab === "students" && <Students problem={problem} />}
      {tab === "findings" && <Findings problem={problem} />}
    </div>
  );
}

export function SolveScreen() {
  const store = useStore();
  const problem = store.problem.value;
  if (!problem) return null;
  if (store.readOnly.value) return <WeekPanel problem={problem} />;
  return (
    <>
      <RunBar problem={problem} />
      <Proofs problem={problem} />
      <LeftOutBanner />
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

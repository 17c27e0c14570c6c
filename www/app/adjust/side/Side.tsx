import { signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Evaluation, Problem } from "../../../lib/types";
import { percent } from "../../language/format";
import { clashesOf, totalOfClashes } from "../../model/students";
import { useStore, useStrings } from "../../store/context";
import { Icon } from "../../ui/Icon";
import { Segmented } from "../../ui/Segmented";
import { Clashes } from "../../week/Clashes";
import { createAdjuster } from "../adjuster";
import { strings } from "../strings";
import { scoreDecimals } from "../words";
import { Fairness } from "./Fairness";
import { Conflicts, conflictsOf, MissedWishes } from "./Lists";
import { MeetingPanel } from "./MeetingPanel";
import { Tray } from "./Tray";

type Tab = "conflicts" | "missed" | "students" | "fairness";

/** For `store.part`. */
const createTab = () => signal<Tab>("conflicts");

function Standing({ problem, evaluation }: { problem: Problem; evaluation: Evaluation | undefined }) {
  const t = useStrings(strings);
  const { tray } = useStore().part(createAdjuster);
  const waiting = tray.value.reduce((sum, { meetings }) => sum + meetings, 0);
  const conflicts = conflictsOf(evaluation).length;
  const clashes = useMemo(() => (evaluation ? totalOfClashes(clashesOf(evaluation)) : 0), [evaluation]);
  const badge = (tone: string, words: string) => (
    <span class={`badge tone-${tone}`}>
      <Icon name={tone === "good" ? "check" : "alert"} />
      {words}
    </span>
  );
  return (
    <div class="adjust-standing">
      <h2>{t.score}</h2>
      <output aria-live="off" aria-label={t.score}>
        {evaluation ? percent(evaluation.score, scoreDecimals(problem)) : "–"}
      </output>
      <p>
        {evaluation?.feasible && badge("good", t.complete)}
        {conflicts > 0 && badge("danger", t.conflicts(conflicts))}
        {waiting > 0 && badge("warning", t.waiting(waiting))}
        {clashes > 0 && badge("warning", t.clashes(clashes))}
      </p>
    </div>
  );
}

function Tabs({ problem, evaluation }: { problem: Problem; evaluation: Evaluation }) {
  const t = useStrings(strings);
  const chosen = useStore().part(createTab);
  const conflicts = conflictsOf(evaluation);
  const tabs: Tab[] = [
    ...(conflicts.length > 0 ? (["conflicts"] as const) : []),
    "missed",
    ...(problem.students?.length ? (["students"] as const) : []),
    "fairness",
  ];
  const tab = tabs.includes(chosen.value) ? chosen.value : "missed";
  return (
    <div class="adjust-tabs">
      <Segmented
        label={t.lists}
        choices={tabs.map((value) => ({ value, label: t.tabs[value] }))}
        value={tab}
        onChange={(tab) => {
          chosen.value = tab;
        }}
      />
      {tab === "conflicts" && <Conflicts conflicts={conflicts} />}
      {tab === "missed" && <MissedWishes problem={problem} />}
      {tab === "students" && <Clashes problem={problem} evaluation={evaluation} />}
      {tab === "fairness" && <Fairness problem={problem} evaluation={evaluation} />}
    </div>
  );
}

export function Side({ problem }: { problem: Problem }) {
  const adjuster = useStore().part(createAdjuster);
  const [selected, evaluation] = [adjuster.selected.value, adjuster.evaluation.value];
  return (
    <div class="adjust-side">
      <Standing problem={problem} evaluation={evaluation} />
      {selected ? (
        <MeetingPanel problem={problem} selected={selected} />
      ) : (
        evaluation && <Tabs problem={problem} evaluation={evaluation} />
      )}
      <Tray problem={problem} />
    </div>
  );
}

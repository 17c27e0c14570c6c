import { useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { phrase } from "../language/localized";
import { meetingCount } from "../model/catalog";
import { useStore, useStrings } from "../store/context";
import type { Store } from "../store/store";
import { Bar } from "../ui/Bar";
import { Button, type ButtonProps } from "../ui/Button";
import { downloadJson } from "../ui/download";
import { Icon, type IconName } from "../ui/Icon";
import type { Tone } from "../ui/palette";
import { importedTimetable, solveOrRepair, wantsRepair } from "./repair";
import { Settings } from "./Settings";
import { shownResult } from "./shown";
import { strings } from "./strings";

type Status = keyof typeof strings.en.status;

const looks: Record<Status, { tone: Tone; icon?: IconName }> = {
  ready: { tone: "neutral" },
  running: { tone: "info" },
  paused: { tone: "neutral", icon: "pause" },
  solved: { tone: "good", icon: "check" },
  incomplete: { tone: "warning", icon: "alert" },
  impossible: { tone: "danger", icon: "alert" },
  broken: { tone: "danger", icon: "alert" },
  checking: { tone: "neutral" },
  unchecked: { tone: "danger", icon: "alert" },
};

function statusOf(store: Store): Status {
  const state = store.runner.state.value;
  if (state !== "idle") return state;
  const result = store.result.value;
  if (!result && store.verdict.value.isPending) return "checking";
  if (!result) return store.verdict.value.error ? "unchecked" : "ready";
  return result.status === "incomplete" && result.unplaced.length === 0 ? "broken" : result.status;
}

function RunStatus({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const status = statusOf(store);
  const { tone, icon } = looks[status];
  const { progress } = store.runner.live.value;
  const result = store.part(shownResult).value;
  const all = meetingCount(problem);
  const left = result?.unplaced.reduce((sum, { meetings }) => sum + meetings, 0);
  const facts = [
    left === undefined ? t.toPlace(all) : t.placed(all - left, all),
    progress && t.elapsed(progress.seconds),
  ];
  return (
    <div class="solve-status">
      <span class={`badge tone-${tone}`} role="status">
        {icon && <Icon name={icon} />}
        {t.status[status]}
      </span>
      <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
      {store.runner.active.value && <Bar share={progress?.fraction ?? 0} />}
    </div>
  );
}

/** The first two buttons change their jobs, so that the keyboard's focus survives a run's start and end. */
function useRunButtons(): ButtonProps[] {
  const store = useStore();
  const { runner } = store;
  const t = useStrings(strings);
  const stop: ButtonProps = { icon: "stop", children: t.stop, onClick: () => runner.stop() };
  if (runner.state.value === "running") {
    return [{ icon: "pause", children: t.pause, onClick: () => runner.pause() }, stop];
  }
  if (runner.state.value === "paused") {
    return [{ kind: "primary", icon: "play", children: t.resume, onClick: () => runner.resume() }, stop];
  }
  const start = store.timetable.value;
  const label = phrase(strings, (t) => t.improve);
  const improve: ButtonProps = {
    icon: "improve",
    children: t.improve,
    hint: t.improveHint,
    disabled: !start,
    onClick: () => runner.start({ start }, label),
  };
  const first: ButtonProps = { kind: "primary", icon: "play", onClick: () => solveOrRepair(store).catch(() => {}) };
  if (!wantsRepair(store.doc.value)) return [{ ...first, children: t.solve, hint: t.solveHint }, improve];
  const afresh = { children: t.afresh, hint: t.solveHint, onClick: () => runner.start() };
  const isImported = start === store.part(importedTimetable).value;
  return [{ ...first, children: isImported ? t.solve : t.repair, hint: t.repairHint }, afresh, improve];
}

export function RunBar({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const buttons = useRunButtons();
  const [settingsOpen, openSettings] = useState(false);
  const shown = store.part(shownResult);
  const save = () => downloadJson([problem.name, t.resultFile], shown.value);
  return (
    <div class="toolbar solve-bar">
      {buttons.map((button, position) => (
        <Button key={position} {...button} />
      ))}
      <RunStatus problem={problem} />
      <Button kind="quiet" icon="settings" label={t.settings} onClick={() => openSettings(true)} />
      <Button icon="download" disabled={!shown.value} onClick={save}>
        <span class="solve-save">{t.save}</span>
      </Button>
      {settingsOpen && <Settings onClose={() => openSettings(false)} />}
    </div>
  );
}

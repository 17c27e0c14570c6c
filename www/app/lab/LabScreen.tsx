import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { useStore, useStrings } from "../store/context";
import { Segmented } from "../ui/Segmented";
import { type LabView, labOf, type ProblemId } from "./lab";
import { strings } from "./strings";
import { StudyActions } from "./study/StudyActions";
import { StudyView } from "./study/StudyView";
import { WalkView } from "./walk/WalkView";

function Toolbar({ children }: { children: ComponentChildren }) {
  const t = useStrings(strings);
  const { view, chosen, problemId, available } = useStore().part(labOf);
  return (
    <div class="toolbar">
      <Segmented<LabView>
        label={t.view}
        choices={(["study", "walk"] as const).map((value) => ({ value, label: t.views[value] }))}
        value={view.value}
        onChange={(next) => {
          view.value = next;
        }}
      />
      <label class="lab-inline">
        {t.problem}
        <select
          class="input"
          value={problemId.value}
          onChange={({ currentTarget }) => {
            chosen.value = currentTarget.value as ProblemId;
          }}
        >
          {(Object.keys(available.value) as ProblemId[]).map((id) => (
            <option key={id} value={id}>
              {t.problems[id]}
            </option>
          ))}
        </select>
      </label>
      {children}
    </div>
  );
}

export function LabScreen() {
  const t = useStrings(strings);
  const lab = useStore().part(labOf);
  useEffect(() => void lab.load(), [lab]);
  if (!lab.isReady.value) return <p class="empty">{t.loading}</p>;
  const isStudy = lab.view.value === "study";
  return (
    <>
      <Toolbar>{isStudy && <StudyActions />}</Toolbar>
      {isStudy ? <StudyView /> : <WalkView />}
    </>
  );
}

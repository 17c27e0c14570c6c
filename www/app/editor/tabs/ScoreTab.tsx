import type { Problem, Satisfaction } from "../../../lib/types";
import { phrase } from "../../language/localized";
import { useStore, useStrings } from "../../store/context";
import { createEditor } from "../editor";
import { patch } from "../model/patch";
import { strings } from "../strings";
import { ValueField } from "../ValueField";

/** What a blank field stands for. */
const usual: Required<Satisfaction> = {
  dayWeight: 20,
  periodWeight: 10,
  avoidWeight: 50,
  overlapWeight: 50,
  fairness: 0.5,
  studentWeight: 2,
  walkWeight: 50,
  lastRoomWeight: 10,
  largeRoomWeight: 0,
};

/** What missing a wish costs. */
export function ScoreTab({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const editor = useStore().part(createEditor);
  const change = (key: string, value: number | undefined) =>
    editor.editProblem(
      phrase(strings, (t) => t.edited(t.tabs.score)),
      (now) => {
        const weights = patch(now.satisfaction ?? {}, { [key]: value });
        return patch(now, { satisfaction: Object.keys(weights).length > 0 ? weights : undefined });
      },
    );
  return (
    <div class="editor-page">
      <div class="sheet editor-weights">
        <p>{t.about.score}</p>
        {(Object.keys(usual) as (keyof Satisfaction)[]).map((key) => (
          <ValueField<number>
            key={key}
            label={t.weights[key].label}
            hint={t.weights[key].hint}
            holds={key === "fairness" ? "share" : "weight"}
            placeholder={String(usual[key])}
            value={problem.satisfaction?.[key]}
            onChange={(value) => change(key, value)}
          />
        ))}
      </div>
    </div>
  );
}

import type { Problem, Reason } from "../../../lib/types";
import { showCell, showInEditor } from "../../editor/places";
import { ruleSentence } from "../../editor/rules/sentence";
import { useStore, useStrings } from "../../store/context";
import { Links } from "../Links";
import { strings } from "./strings";

export function ReasonCard({ problem, reason }: { problem: Problem; reason: Reason }) {
  const store = useStore();
  const t = useStrings(strings);
  return (
    <div class="reason">
      <p>{reason.message}</p>
      {reason.rules.map((position) => {
        const rule = problem.rules?.[position];
        return (
          rule && (
            <button key={position} type="button" title={t.editRule} onClick={() => showCell(store, "rules", position)}>
              {ruleSentence(problem, rule, store.lang.value)}
            </button>
          )
        );
      })}
      <p>
        <strong>{t.remedy}</strong> {reason.remedy}
      </p>
      <div class="reason-links">
        <Links
          problem={problem}
          involved={reason}
          caption={t.edit}
          action={{ run: (kind, id) => showInEditor(store, kind, id), label: t.editOne }}
        />
        <Links problem={problem} involved={reason} caption={t.week} />
      </div>
    </div>
  );
}

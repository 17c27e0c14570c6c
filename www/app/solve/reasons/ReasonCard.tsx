import type { Problem, Reason } from "../../../lib/types";
import { showCell, showInEditor } from "../../editor/places";
import { ruleSentence } from "../../editor/rules/sentence";
import { useIsShown } from "../../shell/shown";
import { useStore, useStrings } from "../../store/context";
import { Links } from "../Links";
import { strings } from "./strings";

export function ReasonCard({ problem, reason }: { problem: Problem; reason: Reason }) {
  const store = useStore();
  const t = useStrings(strings);
  const canEdit = useIsShown("data");
  return (
    <div class="reason">
      <p>{reason.message}</p>
      {reason.rules.map((position) => {
        const rule = problem.rules?.[position];
        if (!rule) return null;
        const sentence = ruleSentence(problem, rule, store.lang.value);
        return canEdit ? (
          <button
            key={position}
            type="button"
            class="reason-rule"
            title={t.editRule}
            onClick={() => showCell(store, "rules", position)}
          >
            {sentence}
          </button>
        ) : (
          <p key={position} class="reason-rule">
            {sentence}
          </p>
        );
      })}
      <p>
        <strong>{t.remedy}</strong> {reason.remedy}
      </p>
      <div class="reason-links">
        {canEdit && (
          <Links
            problem={problem}
            involved={reason}
            caption={t.edit}
            action={{ run: (kind, id) => showInEditor(store, kind, id), label: t.editOne }}
          />
        )}
        <Links problem={problem} involved={reason} caption={t.week} />
      </div>
    </div>
  );
}

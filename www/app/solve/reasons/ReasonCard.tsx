import type { Problem } from "../../../lib/types";
import { showCell, showInEditor } from "../../editor/places";
import { ruleSentence } from "../../editor/rules/sentence";
import { useIsShown } from "../../shell/shown";
import { useStore, useStrings } from "../../store/context";
import { Paged } from "../../ui/Paged";
import { Links } from "../Links";
import type { Cause } from "./causes";
import { strings } from "./strings";
import { Unlock } from "./Unlock";

export function ReasonCard({ problem, cause }: { problem: Problem; cause: Cause }) {
  const { first: reason, others } = cause;
  const store = useStore();
  const t = useStrings(strings);
  const canEdit = useIsShown("data");
  return (
    <div class="reason">
      <p>{reason.message}</p>
      {others.length > 0 && (
        <details>
          <summary>{t.sameFor(others.length)}</summary>
          <Paged items={others}>{({ message }) => message}</Paged>
        </details>
      )}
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
      <Unlock problem={problem} cause={cause} />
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

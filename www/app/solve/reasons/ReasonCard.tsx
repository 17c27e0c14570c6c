import type { Problem, Reason } from "../../../lib/types";
import { useStrings } from "../../store/context";
import { Links } from "../Links";
import { strings } from "./strings";

export function ReasonCard({ problem, reason }: { problem: Problem; reason: Reason }) {
  const t = useStrings(strings);
  return (
    <div class="reason">
      <p>{reason.message}</p>
      <p>
        <strong>{t.remedy}</strong> {reason.remedy}
      </p>
      <Links problem={problem} involved={reason} />
    </div>
  );
}

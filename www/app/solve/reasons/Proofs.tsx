import type { Problem } from "../../../lib/types";
import { useStore, useStrings } from "../../store/context";
import { Icon } from "../../ui/Icon";
import { Paged } from "../../ui/Paged";
import { causesOf } from "./causes";
import { ReasonCard } from "./ReasonCard";
import { strings } from "./strings";
import { useReasons } from "./useReasons";

/** Why the problem is impossible. It stands above the week, which might otherwise pass for a result. */
export function Proofs({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const reasons = useReasons("impossible");
  const causes = causesOf(problem, useStore().doc.value.frozen, reasons);
  if (reasons.length === 0) return null;
  return (
    <section class="proofs tone-danger" aria-label={t.impossible}>
      <header>
        <h2>
          <Icon name="alert" />
          {t.impossible}
        </h2>
        <p>{t.proved(causes.length)}</p>
      </header>
      <Paged items={causes}>{(cause) => <ReasonCard problem={problem} cause={cause} />}</Paged>
    </section>
  );
}

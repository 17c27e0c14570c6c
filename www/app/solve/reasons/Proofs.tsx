import type { Problem } from "../../../lib/types";
import { useStore, useStrings } from "../../store/context";
import { Icon } from "../../ui/Icon";
import { Paged } from "../../ui/Paged";
import { ReasonCard } from "./ReasonCard";
import { strings } from "./strings";
import { useReasons } from "./useReasons";

/** Why the problem is impossible. It stands above the week, which might otherwise pass for a result. */
export function Proofs({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const reasons = useReasons("impossible");
  const isFrozen = Object.values(useStore().doc.value.frozen ?? {}).some((list) => list.length > 0);
  if (reasons.length === 0) return null;
  return (
    <section class="proofs tone-danger" aria-label={t.impossible}>
      <header>
        <h2>
          <Icon name="alert" />
          {t.impossible}
        </h2>
        <p>{t.proved(reasons.length)}</p>
        {isFrozen && <p>{t.frozen}</p>}
      </header>
      <Paged items={reasons}>{(reason) => <ReasonCard problem={problem} reason={reason} />}</Paged>
    </section>
  );
}

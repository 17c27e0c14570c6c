import { useEffect, useRef } from "preact/hooks";
import type { Collected } from "../../lib/answers";
import { useStrings } from "../store/context";
import { Banner, Notices } from "../ui/Notices";
import { Paged } from "../ui/Paged";
import { strings } from "./strings";

/** What the latest merge refused, and what each answer changed. */
export function Outcome({ merge }: { merge: Collected }) {
  const t = useStrings(strings);
  const { merged, refused, warnings } = merge;
  const heading = useRef<HTMLHeadingElement>(null);
  // On a small screen it would otherwise appear out of sight.
  useEffect(() => {
    if (merge) heading.current?.focus();
  }, [merge]);
  return (
    <section class="stack" aria-label={t.outcome}>
      <h2 ref={heading} tabIndex={-1} class="row wishes-heading">
        {t.outcome}
        <span class={`badge tone-${merged.length > 0 ? "good" : "neutral"}`}>{t.merged(merged.length)}</span>
      </h2>
      {refused.length > 0 && (
        <Banner tone="danger" title={t.refused(refused.length)}>
          <Notices notices={refused} />
        </Banner>
      )}
      {warnings.length > 0 && (
        <Banner tone="warning" title={t.toCheck(warnings.length)}>
          <Notices notices={warnings} />
        </Banner>
      )}
      {merged.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        <div class="wishes-list" tabIndex={0}>
          <Paged items={merged}>
            {({ teacher, changes, warnings }) => (
              <>
                <strong>{teacher}</strong>
                <div>
                  {changes.map(({ message }, index) => (
                    <p key={index}>{message}</p>
                  ))}
                  {warnings.map(({ message, remedy }, index) => (
                    <p key={index} class="wishes-warning">
                      {message} {remedy}
                    </p>
                  ))}
                </div>
              </>
            )}
          </Paged>
        </div>
      )}
    </section>
  );
}

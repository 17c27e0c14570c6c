import type { Notice } from "../../../lib/types";
import { useStrings } from "../../store/context";
import { Banner, Notices } from "../../ui/Notices";
import { Paged } from "../../ui/Paged";
import { strings } from "./strings";

const kinds = { added: "good", changed: "info", removed: "danger" } as const;
type Kind = keyof typeof kinds;

/** So few are shown without a click. */
const mostUnfolded = 6;

interface Props {
  differences: readonly Notice[];
  clashes: readonly Notice[];
  /** Without open work, there is only the joining of the files to tell of. */
  hasOpenWork: boolean;
}

/** What confirming will add to the open work, change in it and remove from it. */
export function Differences({ differences, clashes, hasOpenWork }: Props) {
  const t = useStrings(strings).differences;
  const tally = (notices: readonly Notice[]) =>
    Object.entries(t.lists).flatMap(([path, words]) => {
      const size = notices.filter(({ place }) => place.path === path).length;
      return size > 0 ? words(size) : [];
    });
  const section = (kind: Kind) => {
    const notices = differences.filter(({ code }) => code === kind);
    const label = <span class={`badge tone-${notices.length > 0 ? kinds[kind] : "neutral"}`}>{t[kind]}</span>;
    if (notices.length === 0) {
      return (
        <p key={kind} class="import-nothing">
          {label} <span class="muted">{t.nothing}</span>
        </p>
      );
    }
    return (
      <details key={kind} open={kind === "removed" || notices.length <= mostUnfolded}>
        <summary>
          {label} {tally(notices).join(" · ")}
        </summary>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <div class="import-lines" tabIndex={0}>
          <Paged items={notices}>{({ message }) => message}</Paged>
        </div>
      </details>
    );
  };
  return (
    <section class="card import-questions import-differences" aria-label={t.title}>
      <h3>{t.title}</h3>
      {differences.map(({ code, message }, nth) => !(code in kinds) && <p key={nth}>{message}</p>)}
      {hasOpenWork && (Object.keys(kinds) as Kind[]).map(section)}
      {clashes.length > 0 && (
        <Banner tone="warning" title={t.clashes(clashes.length)}>
          <Notices notices={clashes.map((clash) => ({ ...clash, place: {}, remedy: "" }))} />
        </Banner>
      )}
    </section>
  );
}

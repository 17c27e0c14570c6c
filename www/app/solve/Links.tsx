import type { Involved, Problem } from "../../lib/types";
import { catalogOf, type Kind, nameOf } from "../model/catalog";
import { useStore, useStrings } from "../store/context";
import { strings } from "./strings";

const mostLinks = 8;

interface Props {
  problem: Problem;
  involved: Partial<Involved>;
  /** Says what the buttons do. */
  caption?: string;
  /** What a button does instead of showing a week, and its name. */
  action?: { run(kind: Kind, id: string): void; label(name: string): string };
}

/** Buttons for the things involved. */
export function Links({ problem, involved, caption, action }: Props) {
  const store = useStore();
  const t = useStrings(strings);
  const links = (["teachers", "groups", "rooms", "courses"] as const).flatMap((kind) =>
    (involved[kind] ?? []).filter((id) => catalogOf(problem)[kind].has(id)).map((id) => ({ kind, id })),
  );
  return (
    <div class="solve-links">
      {caption && <span class="muted">{caption}</span>}
      {links.slice(0, mostLinks).map(({ kind, id }) => {
        const name = nameOf(problem, kind, id);
        return (
          <button
            key={kind + id}
            type="button"
            class="truncate"
            title={(action?.label ?? t.show)(name)}
            aria-label={action?.label(name)}
            onClick={() => (action ? action.run(kind, id) : store.showWeek(kind, id))}
          >
            {name}
          </button>
        );
      })}
      {links.length > mostLinks && <span class="muted">{t.others(links.length - mostLinks)}</span>}
    </div>
  );
}

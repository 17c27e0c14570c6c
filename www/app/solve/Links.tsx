import type { Involved, Problem } from "../../lib/types";
import { catalogOf, nameOf } from "../model/catalog";
import { useStore, useStrings } from "../store/context";
import { strings } from "./strings";

const mostLinks = 8;

/** Buttons that show the weeks of the things involved. */
export function Links({ problem, involved }: { problem: Problem; involved: Partial<Involved> }) {
  const store = useStore();
  const t = useStrings(strings);
  const links = (["teachers", "groups", "rooms", "courses"] as const).flatMap((kind) =>
    (involved[kind] ?? []).filter((id) => catalogOf(problem)[kind].has(id)).map((id) => ({ kind, id })),
  );
  return (
    <div class="solve-links">
      {links.slice(0, mostLinks).map(({ kind, id }) => {
        const name = nameOf(problem, kind, id);
        return (
          <button
            key={kind + id}
            type="button"
            class="truncate"
            title={t.show(name)}
            onClick={() => store.showWeek(kind, id)}
          >
            {name}
          </button>
        );
      })}
      {links.length > mostLinks && <span class="muted">{t.others(links.length - mostLinks)}</span>}
    </div>
  );
}

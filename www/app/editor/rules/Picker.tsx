import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../../../lib/types";
import { type Kind, matches } from "../../model/catalog";
import { useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { VirtualList } from "../../ui/VirtualList";
import { unique } from "../model/patch";
import { strings } from "./strings";

interface Props {
  problem: Problem;
  kind: Kind;
  /** Default: the name of the list. */
  label?: string;
  ids: readonly string[] | undefined;
  /** Shows the order in which they were ticked. */
  isOrdered?: boolean;
  onChange: (ids: string[]) => void;
}

/** Some of a list's items, however long it is. Those chosen beforehand come first. */
export function Picker({ problem, kind, label, ids = [], isOrdered, onChange }: Props) {
  const t = useStrings(strings);
  const [query, setQuery] = useState("");
  const ranks = new Map(ids.map((id, nth) => [id, nth + 1]));
  const items = useMemo(() => {
    const rank = ({ id }: { id: string }) => ranks.get(id) ?? ranks.size + 1;
    return (problem[kind] ?? []).toSorted((a, b) => rank(a) - rank(b));
  }, [problem, kind]);
  const found = query ? items.filter(({ id, name = "" }) => matches(`${name}|${id}`, query)) : items;
  const isAll = found.length > 0 && found.every(({ id }) => ranks.has(id));
  const set = (some: readonly { id: string }[], isOn: boolean) => {
    const changed = new Set(some.map(({ id }) => id));
    onChange(isOn ? unique([...ids, ...changed]) : ids.filter((id) => !changed.has(id)));
  };
  return (
    <fieldset class="editor-picker">
      <legend>
        {label ?? t.lists[kind]}{" "}
        <span class="muted">
          {[t.chosen(ids.length, items.length), isOrdered && t.inOrder].filter(Boolean).join(" · ")}
        </span>
      </legend>
      <div class="row">
        <input
          type="search"
          class="input"
          aria-label={t.search(label ?? t.lists[kind])}
          placeholder={t.search(label ?? t.lists[kind])}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <Button disabled={found.length === 0} onClick={() => set(found, !isAll)}>
          {isAll ? t.none : t.all}
        </Button>
      </div>
      <div class="editor-picks">
        {found.length === 0 && <p class="empty">{t.nothingFound}</p>}
        <VirtualList label={label ?? t.lists[kind]} items={found} rowHeight={28} keyOf={({ id }) => id}>
          {(item) => (
            <label>
              <input
                type="checkbox"
                checked={ranks.has(item.id)}
                onChange={(event) => set([item], event.currentTarget.checked)}
              />
              <span class="truncate">{item.name || item.id}</span>
              {item.name && <span class="truncate muted">{item.id}</span>}
              {isOrdered && ranks.has(item.id) && <span class="badge tone-info push">{ranks.get(item.id)}</span>}
            </label>
          )}
        </VirtualList>
      </div>
    </fieldset>
  );
}

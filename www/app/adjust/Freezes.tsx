import { useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { catalogOf, matches } from "../model/catalog";
import { separateDepartments } from "../model/departments";
import { type Freezable, frozenItems, isFrozen } from "../model/frozen";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { Paged } from "../ui/Paged";
import { SearchBox } from "../ui/SearchBox";
import { useView } from "../week/ViewPicker";
import { createAdjuster } from "./adjuster";
import { strings } from "./strings";
import { nameOfFreezable } from "./words";

/** What is frozen, each with a button that thaws it. */
export function FrozenBar({ problem }: { problem: Problem }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const items = frozenItems(problem, adjuster.frozen.value);
  if (items.length === 0) return null;
  const thaw = (item: Freezable) => {
    adjuster.toggleFreeze(item);
    adjuster.focusGrid();
  };
  return (
    <div class="adjust-frozen">
      <Icon name="lock" />
      {t.week.frozen}
      {items.map((item) => {
        const name = nameOfFreezable(problem, item);
        const label = t.steps.unfreeze(name);
        return (
          <button
            key={`${item.kind} ${item.id}`}
            type="button"
            class="adjust-chip"
            aria-label={label}
            title={label}
            onClick={() => thaw(item)}
          >
            {name}
            <Icon name="close" />
          </button>
        );
      })}
    </div>
  );
}

export function FreezeDialog({ problem, onClose }: { problem: Problem; onClose: () => void }) {
  const adjuster = useStore().part(createAdjuster);
  const t = useStrings(strings);
  const view = useView(problem);
  const [query, setQuery] = useState("");
  const section = (kind: Freezable["kind"], items: Freezable[]) =>
    items.length > 0 && (
      <fieldset class={`adjust-freezables adjust-freezables-${kind}`}>
        <legend>{t.freezables[kind]}</legend>
        <Paged items={items}>
          {(item) => (
            <label>
              <input
                type="checkbox"
                checked={isFrozen(adjuster.frozen.value, item)}
                onChange={() => adjuster.toggleFreeze(item)}
              />
              <span class="truncate">{nameOfFreezable(problem, item)}</span>
            </label>
          )}
        </Paged>
      </fieldset>
    );
  // The owner of the week that is shown is the likeliest, and comes first.
  const people = (kind: "groups" | "teachers") =>
    [...catalogOf(problem)[kind].keys()]
      .map((id) => ({ kind, id }))
      .filter((item) => query === "" || matches(nameOfFreezable(problem, item), query))
      .sort((a, b) => Number(b.id === view.id) - Number(a.id === view.id));
  const [groups, teachers] = [people("groups"), people("teachers")];
  const departments = separateDepartments(problem).map(([id]) => ({ kind: "departments" as const, id }));
  const days = problem.days.map((_, id) => ({ kind: "days" as const, id }));
  return (
    <Dialog
      title={t.freezeTitle}
      onClose={onClose}
      actions={
        <Button kind="primary" onClick={onClose}>
          {t.done}
        </Button>
      }
    >
      <p class="muted">{t.freezeHint}</p>
      {section("departments", departments)}
      {section("days", days)}
      <SearchBox label={t.findPeople} value={query} onInput={setQuery} />
      <div class="adjust-people">
        {section("groups", groups)}
        {section("teachers", teachers)}
        {groups.length + teachers.length === 0 && <p class="empty">{t.week.nothingFound}</p>}
      </div>
    </Dialog>
  );
}

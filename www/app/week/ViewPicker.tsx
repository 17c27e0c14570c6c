import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { catalogOf, nameOf } from "../model/catalog";
import { resolveView, type View, viewKinds } from "../model/view";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Segmented } from "../ui/Segmented";
import { strings } from "./strings";

/** A longer list is filled only while it is in use, since its options slow down every layout of the page. */
const mostIdleOptions = 150;

/** The store's chosen week, made valid for this problem. */
export function useView(problem: Problem): View {
  const wanted = useStore().view.value;
  return useMemo(() => resolveView(problem, wanted), [problem, wanted]);
}

/** Chooses the term that the store shows, if there are several. */
export function TermPicker({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const view = useView(problem);
  const terms = problem.terms ?? [];
  if (terms.length < 2) return null;
  return (
    <Segmented<string | undefined>
      label={t.term}
      choices={[{ value: undefined, label: t.allTerms }, ...terms.map((term) => ({ value: term, label: term }))]}
      value={view.term}
      onChange={(term) => {
        store.view.value = { ...view, term };
      }}
    />
  );
}

/** A toolbar that chooses whose week the store shows, and for which term. */
export function ViewPicker({ problem }: { problem: Problem }) {
  return (
    <div class="toolbar view-picker">
      <OwnerPicker problem={problem} />
      <TermPicker problem={problem} />
    </div>
  );
}

/** Chooses whose week the store shows. It belongs in a `view-picker`. */
export function OwnerPicker({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const view = useView(problem);
  const { kind } = view;
  const choose = (change: Partial<View>) => {
    store.view.value = { ...view, ...change };
  };
  const ids = useMemo(() => (kind === "all" ? [] : [...catalogOf(problem)[kind].keys()]), [problem, kind]);
  const [inUse, setInUse] = useState(false);
  const only = inUse || ids.length <= mostIdleOptions ? undefined : view.id;
  const options = useMemo(
    () =>
      (only === undefined ? ids : [only]).map((id) => (
        <option key={id} value={id}>
          {kind === "all" ? id : nameOf(problem, kind, id)}
        </option>
      )),
    [problem, kind, ids, only],
  );
  const step = (by: number) => choose({ id: ids.at((ids.indexOf(view.id) + by) % ids.length) ?? "" });
  return (
    <>
      <Segmented
        label={t.showBy}
        choices={viewKinds(problem).map((value) => ({ value, label: t.kinds[value] }))}
        value={kind}
        onChange={(kind) => choose({ kind })}
      />
      {kind !== "all" && (
        <div class="view-owner">
          <select
            class="input"
            aria-label={t.kinds[kind]}
            value={view.id}
            onPointerDown={() => setInUse(true)}
            onFocus={() => setInUse(true)}
            onBlur={() => setInUse(false)}
            onChange={(event) => choose({ id: event.currentTarget.value })}
          >
            {options}
          </select>
          <Button kind="quiet" icon="previous" label={t.previous} onClick={() => step(-1)} />
          <Button kind="quiet" icon="next" label={t.next} onClick={() => step(1)} />
        </div>
      )}
    </>
  );
}

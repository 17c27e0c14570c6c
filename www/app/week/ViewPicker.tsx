import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { catalogOf, nameOf } from "../model/catalog";
import { resolveView, rowKinds, type View, viewKinds } from "../model/view";
import { useStore, useStrings } from "../store/context";
import { classMembers } from "../store/members";
import { Button } from "../ui/Button";
import { SearchBox } from "../ui/SearchBox";
import { Segmented } from "../ui/Segmented";
import { StudentPicker } from "./StudentPicker";
import { strings } from "./strings";

/** A longer list is filled only while it is in use, since its options slow down every layout of the page. */
const mostIdleOptions = 150;
const [mostTermsSideBySide, mostTermCharacters] = [4, 30];

/** The store's chosen week, made valid for this problem. */
export function useView(problem: Problem): View {
  const store = useStore();
  const wanted = store.view.value;
  const members = wanted.kind === "students" && problem.students?.length ? classMembers(store, problem) : undefined;
  return useMemo(() => {
    const view = resolveView(problem, wanted);
    if (!members) return view;
    const student = problem.students?.findIndex(({ id }) => id === view.id) ?? -1;
    const courses = problem.courses.filter((_, course) => members[course]?.includes(student));
    return { ...view, courses: new Set(courses.map(({ id }) => id)) };
  }, [problem, wanted, members]);
}

/** Chooses the term that the store shows, if there are several. */
function TermPicker({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const view = useView(problem);
  const terms = problem.terms ?? [];
  if (terms.length < 2) return null;
  const all = view.overview ? [] : [{ value: undefined, label: t.allTerms }];
  const choices = [...all, ...terms.map((term) => ({ value: term, label: term }))];
  const choose = (term: string | undefined) => {
    store.view.value = { ...view, term };
  };
  if (terms.join("").length <= mostTermCharacters && terms.length <= mostTermsSideBySide) {
    return <Segmented<string | undefined> label={t.term} choices={choices} value={view.term} onChange={choose} />;
  }
  return (
    <select
      class="input view-term"
      aria-label={t.term}
      value={view.term ?? ""}
      onChange={(event) => choose(event.currentTarget.value || undefined)}
    >
      {choices.map(({ value = "", label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** For `store.part`: what is typed in the overview's search box. */
export const createQuery = () => signal("");

/** A toolbar that chooses what the store shows: one week or the overview, whose, and for which term. */
export function ViewPicker({ problem, children }: { problem: Problem; children?: ComponentChildren }) {
  const store = useStore();
  const t = useStrings(strings);
  const [view, query, kinds] = [useView(problem), store.part(createQuery), rowKinds(problem)];
  const choose = (change: Partial<View>) => {
    store.view.value = { ...view, ...change };
  };
  return (
    <div class="toolbar view-picker">
      {kinds.length > 0 && (
        <Segmented
          label={t.layout}
          choices={[
            { value: false, label: t.layouts.week },
            { value: true, label: t.layouts.overview },
          ]}
          value={!!view.overview}
          onChange={(overview) => choose({ overview })}
        />
      )}
      {view.overview ? (
        <>
          <Segmented<View["kind"]>
            label={t.showBy}
            choices={kinds.map((value) => ({ value, label: t.kinds[value] }))}
            value={view.kind}
            onChange={(kind) => choose({ kind })}
          />
          <SearchBox
            label={t.search}
            value={query.value}
            onInput={(value) => {
              query.value = value;
            }}
          />
        </>
      ) : (
        <OwnerPicker problem={problem} />
      )}
      <TermPicker problem={problem} />
      {children}
    </div>
  );
}

function OwnerPicker({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const view = useView(problem);
  const { kind } = view;
  const choose = (change: Partial<View>) => {
    store.view.value = { ...view, ...change };
  };
  const ids = useMemo(
    () => (kind === "all" || kind === "students" ? [] : [...catalogOf(problem)[kind].keys()]),
    [problem, kind],
  );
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
      {kind === "students" && <StudentPicker problem={problem} id={view.id} onChoose={(id) => choose({ id })} />}
      {kind !== "all" && kind !== "students" && (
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

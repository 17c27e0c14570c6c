import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { percent } from "../language/format";
import { matches, nameOf } from "../model/catalog";
import { useStore, useStrings } from "../store/context";
import { Bar } from "../ui/Bar";
import { VirtualList } from "../ui/VirtualList";
import { gradeOfPoints, grades } from "../week/grade";
import { useView } from "../week/ViewPicker";
import { shownResult } from "./shown";
import { strings } from "./strings";

/** Each teacher's satisfaction, worst first. Choosing one shows their week. */
export function Satisfaction({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const view = useView(problem);
  const [query, setQuery] = useState("");
  const teachers = store.part(shownResult).value?.teachers;
  const rows = useMemo(
    () =>
      (teachers ?? [])
        .map((teacher) => ({ ...teacher, name: nameOf(problem, "teachers", teacher.id) }))
        .filter(({ name }) => query === "" || matches(name, query))
        .sort((a, b) => a.satisfaction - b.satisfaction),
    [problem, teachers, query],
  );
  if (!teachers) return <p class="empty">{t.notYet}</p>;
  return (
    <>
      <input
        class="input"
        type="search"
        aria-label={t.findTeacher}
        placeholder={t.findTeacher}
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      {rows.length === 0 && <p class="empty">{t.noTeachers}</p>}
      <VirtualList label={t.teachers} items={rows} rowHeight={30} keyOf={({ id }) => id}>
        {({ id, name, satisfaction }) => (
          <button
            type="button"
            class={`solve-teacher tone-${grades[gradeOfPoints(satisfaction * 100)].tone}`}
            aria-current={view.kind === "teachers" && view.id === id}
            onClick={() => store.showWeek("teachers", id)}
          >
            <span class="truncate">{name}</span>
            <Bar share={satisfaction} />
            <span>{percent(satisfaction)}</span>
          </button>
        )}
      </VirtualList>
    </>
  );
}

import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { percent } from "../language/format";
import { matches, nameOf } from "../model/catalog";
import { useStore, useStrings } from "../store/context";
import { Bar } from "../ui/Bar";
import { VirtualList } from "../ui/VirtualList";
import { gradeOfPoints, grades } from "../week/grade";
import { useView } from "../week/ViewPicker";
import { countedTeachers, grantedStrings, hasFigure } from "./granted";
import { shownResult } from "./shown";
import { strings } from "./strings";

/** Each teacher's satisfaction, worst first. Choosing one shows their week. */
export function Satisfaction({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const granted = useStrings(grantedStrings);
  const view = useView(problem);
  const [query, setQuery] = useState("");
  const result = store.part(shownResult).value;
  const rows = useMemo(
    () =>
      (result ? countedTeachers(result) : [])
        .map((teacher) => ({ ...teacher, name: nameOf(problem, "teachers", teacher.id) }))
        .filter(({ name }) => query === "" || matches(name, query))
        .sort((a, b) => a.satisfaction - b.satisfaction || Number(hasFigure(b)) - Number(hasFigure(a))),
    [problem, result, query],
  );
  if (!result) return <p class="empty">{t.notYet}</p>;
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
      <VirtualList label={t.teachers} items={rows} rowHeight={44} keyOf={({ id }) => id}>
        {(teacher) => (
          <button
            type="button"
            class={`solve-teacher tone-${grades[gradeOfPoints(teacher.satisfaction * 100)].tone}`}
            aria-current={view.kind === "teachers" && view.id === teacher.id}
            onClick={() => store.showWeek("teachers", teacher.id)}
          >
            <span class="truncate">{teacher.name}</span>
            <span class="truncate">{granted.long(teacher)}</span>
            {!!teacher.wished && <Bar share={(teacher.granted ?? 0) / teacher.wished} />}
            {hasFigure(teacher) && <small class="muted">{t.points(percent(teacher.satisfaction))}</small>}
          </button>
        )}
      </VirtualList>
    </>
  );
}

import { useMemo } from "preact/hooks";
import type { Evaluation, Problem } from "../../lib/types";
import { nameOf } from "../model/catalog";
import { clashesOf, totalOfClashes } from "../model/students";
import { useStore, useStrings } from "../store/context";
import { classMembers } from "../store/members";
import { VirtualList } from "../ui/VirtualList";
import { strings } from "./strings";

/** The pairs of courses that clash for students. Choosing one shows the week of a student who takes both. */
export function Clashes({ problem, evaluation }: { problem: Problem; evaluation: Evaluation }) {
  const store = useStore();
  const t = useStrings(strings).clashes;
  const clashes = useMemo(() => clashesOf(evaluation), [evaluation]);
  if (clashes.length === 0) return <p class="empty">{t.none}</p>;
  const members = classMembers(store, problem);
  const show = (courses: readonly string[]) => {
    const [one, other] = courses.map((id) => members?.[problem.courses.findIndex((course) => course.id === id)]);
    const student = problem.students?.[one?.find((position) => other?.includes(position)) ?? -1];
    store.view.value = student ? { kind: "students", id: student.id } : { kind: "courses", id: courses[0] };
  };
  return (
    <>
      <p class="muted clash-total">{t.total(totalOfClashes(clashes), clashes.length)}</p>
      <VirtualList label={t.list} items={clashes} rowHeight={48} keyOf={(_, nth) => nth}>
        {({ courses, students, times }) => (
          <button type="button" class="clash-row" onClick={() => show(courses)}>
            {courses.map((id) => (
              <span key={id} class="truncate">
                {nameOf(problem, "courses", id)}{" "}
              </span>
            ))}
            <strong>{t.students(students) + (times > 1 ? ` ×${times}` : "")}</strong>
          </button>
        )}
      </VirtualList>
    </>
  );
}

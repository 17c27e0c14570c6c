import { useMemo, useState } from "preact/hooks";
import type { Problem, Student } from "../../lib/types";
import { fold } from "../model/catalog";
import { studentLabel } from "../model/students";
import { useStrings } from "../store/context";
import { SearchBox } from "../ui/SearchBox";
import { strings } from "./strings";

const mostOptions = 100;

/** Finds one of thousands of students by name or number. The best match is shown at once. */
export function StudentPicker({ problem, id, onChoose }: { problem: Problem; id: string; onChoose(id: string): void }) {
  const t = useStrings(strings);
  const [query, setQuery] = useState("");
  const { students = [] } = problem;
  const texts = useMemo(() => students.map(({ id, name = "" }) => `|${fold(`${id}|${name}`)}|`), [students]);
  const find = (query: string): Student[] => {
    const holding = (sought: string) => students.filter((_, nth) => texts[nth]?.includes(sought));
    return query.trim() ? [...new Set([...holding(`|${fold(query)}|`), ...holding(fold(query))])] : students;
  };
  const found = useMemo(() => find(query), [texts, query]);
  const search = (typed: string) => {
    setQuery(typed);
    const [first] = find(typed);
    if (first && typed.trim()) onChoose(first.id);
  };
  const first = found.slice(0, mostOptions).map((student) => student.id);
  return (
    <div class="view-owner view-student">
      <SearchBox label={t.findStudent} value={query} onInput={search} />
      <select
        class="input"
        aria-label={t.kinds.students}
        value={id}
        onChange={(event) => onChoose(event.currentTarget.value)}
      >
        {(first.includes(id) ? first : [id, ...first]).map((id) => (
          <option key={id} value={id}>
            {studentLabel(problem, id)}
          </option>
        ))}
        {found.length > mostOptions && <option disabled>{t.moreStudents(found.length - mostOptions)}</option>}
      </select>
      <span class="muted" role="status">
        {found.length === 0 && t.nothingFound}
      </span>
    </div>
  );
}

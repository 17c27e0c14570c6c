import { useState } from "preact/hooks";
import type { Problem, Teacher } from "../../lib/types";
import { matches } from "../model/catalog";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { download, fileName } from "../ui/download";
import { Paged } from "../ui/Paged";
import { Segmented } from "../ui/Segmented";
import { forgetAnswer } from "./actions";
import { strings } from "./strings";

const filters = {
  all: () => true,
  waiting: (teacher: Teacher) => !teacher.answer,
  answered: (teacher: Teacher) => !!teacher.answer,
  remarks: (teacher: Teacher) => !!teacher.answer?.remark,
};
type Filter = keyof typeof filters;

const shownName = (teacher: Teacher) => teacher.name || teacher.id;

function Entry({ teacher }: { teacher: Teacher }) {
  const store = useStore();
  const t = useStrings(strings);
  const { answer } = teacher;
  return (
    <>
      <strong>{shownName(teacher)}</strong>
      <div>
        <div class="row">
          <span class={`badge tone-${answer ? "good" : "neutral"}`}>{t.filters[answer ? "answered" : "waiting"]}</span>
          <span class="muted">{`${answer?.time ?? ""}`.slice(0, 16).replace("T", " ")}</span>
          {answer && (
            <span class="push">
              <Button
                kind="quiet"
                icon="undo"
                label={t.forget(shownName(teacher))}
                onClick={() => forgetAnswer(store, teacher)}
              />
            </span>
          )}
        </div>
        {answer?.remark && <p class="wishes-remark">{answer.remark}</p>}
      </div>
    </>
  );
}

/** Who has answered and who has not, with their remarks. */
export function Roster({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const [filter, setFilter] = useState<Filter>("all");
  const [query, setQuery] = useState("");
  const teachers = problem.teachers ?? [];
  const waiting = teachers.filter(filters.waiting);
  const shown = teachers.filter((teacher) => filters[filter](teacher) && matches(shownName(teacher), query));
  const saveWaiting = () =>
    download(fileName([problem.name, t.waitingFile], "txt"), `${waiting.map(shownName).join("\r\n")}\r\n`);
  return (
    <section class="stack" aria-label={t.roster}>
      <h2 class="row wishes-heading">
        {t.roster}
        <span class={`badge tone-${waiting.length > 0 ? "neutral" : "good"}`}>
          {t.tally(teachers.length - waiting.length, teachers.length)}
        </span>
      </h2>
      <div class="row">
        <Segmented
          label={t.show}
          choices={(Object.keys(filters) as Filter[]).map((value) => ({ value, label: t.filters[value] }))}
          value={filter}
          onChange={setFilter}
        />
        <input
          type="search"
          class="input"
          aria-label={t.search}
          placeholder={t.search}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <Button icon="download" disabled={waiting.length === 0} onClick={saveWaiting}>
          {t.saveWaiting}
        </Button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div class="wishes-list" tabIndex={0}>
        {shown.length === 0 && <p class="empty">{t.nobody}</p>}
        <Paged items={shown}>{(teacher) => <Entry teacher={teacher} />}</Paged>
      </div>
    </section>
  );
}

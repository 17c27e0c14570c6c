import { useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { joinFiles } from "../data/open";
import { separateDepartments } from "../model/departments";
import { isFrozen } from "../model/frozen";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileDrop";
import { Paged } from "../ui/Paged";
import { handBack, toggleFreeze } from "./actions";
import { NewYearDialog } from "./NewYear";
import { strings } from "./strings";

function Department({ name, courses }: { name: string; courses: number }) {
  const store = useStore();
  const t = useStrings(strings);
  const { timetable, frozen } = store.doc.value;
  const isHeld = isFrozen(frozen, { kind: "departments", id: name });
  return (
    <div class="row office-department">
      <p>
        <strong>{name}</strong> <span class="muted">{t.courses(courses)}</span>
      </p>
      {timetable && (
        <label class="row">
          <input type="checkbox" checked={isHeld} onChange={() => toggleFreeze(store, name, isHeld)} />
          {t.keepStill}
        </label>
      )}
      <Button icon="download" onClick={() => handBack(store, name, "project")}>
        {t.handBack}
      </Button>
      <Button icon="download" onClick={() => handBack(store, name, "workbook")}>
        {t.handBackWorkbook}
      </Button>
    </div>
  );
}

/** What an office does with its work as a whole: joining departments, and going on to the next year. */
export function Office({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const [asking, ask] = useState(false);
  const departments = separateDepartments(problem);
  return (
    <div class="office">
      <section class="card stack" aria-label={t.departments}>
        <h3>{t.departments}</h3>
        <p class="muted">{t.joinText}</p>
        <div class="row">
          <FileButton icon="plus" onFiles={(files) => joinFiles(store, files)}>
            {t.join}
          </FileButton>
        </div>
        {departments.length > 0 && (
          <>
            <Paged items={departments}>{([name, courses]) => <Department name={name} courses={courses} />}</Paged>
            <p class="muted">{t.handBackText}</p>
          </>
        )}
      </section>
      <section class="card stack" aria-label={t.year.title}>
        <h3>{t.year.title}</h3>
        <p class="muted">{t.year.text}</p>
        <div class="row">
          <Button icon="copy" onClick={() => ask(true)}>
            {t.year.ask}
          </Button>
        </div>
      </section>
      {asking && <NewYearDialog onClose={() => ask(false)} />}
    </div>
  );
}

import type { Problem } from "../../../lib/types";
import { studentLabel } from "../../model/students";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { createEditor } from "../editor";
import { SheetView } from "../grid/SheetView";
import { strings } from "../strings";

/** A table whose rows have no slots to paint. */
export function ListTab({ problem, list }: { problem: Problem; list: "students" | "patterns" | "travel" }) {
  const store = useStore();
  const t = useStrings(strings);
  const sheet = store.part(createEditor).sheets[list];
  const student = list === "students" ? problem.students?.[sheet.position.value ?? -1] : undefined;
  const showWeek = (id: string) => {
    store.showWeek("students", id);
    store.screen.value = "solve";
  };
  return (
    <SheetView sheet={sheet}>
      <section class="editor-details" aria-label={t.details}>
        {student && <h2 class="truncate">{studentLabel(problem, student.id)}</h2>}
        {student && store.timetable.value && (
          <Button icon="week" onClick={() => showWeek(student.id)}>
            {t.showWeek}
          </Button>
        )}
        <p class="muted">{t.about[list]}</p>
        <p class="muted">{t.keys}</p>
      </section>
    </SheetView>
  );
}

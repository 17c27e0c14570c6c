import { useState } from "preact/hooks";
import type { Problem } from "../../../lib/types";
import { phrase } from "../../language/localized";
import { CalendarEditor } from "../../publish/calendar/CalendarEditor";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { createEditor } from "../editor";
import { LabelSheet } from "../grid/SheetView";
import { byPeriods, byTheClock } from "../model/clock";
import { type Patch, patch } from "../model/patch";
import { PaintGrid } from "../paint/PaintGrid";
import { showCell } from "../places";
import { strings } from "../strings";
import { ValueField } from "../ValueField";

/** What the timetable is called, and the frame that it fills. */
export function WeekTab({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const editor = useStore().part(createEditor);
  const [showsCalendar, showCalendar] = useState(false);
  const change = (changes: Patch<Problem>) =>
    editor.editProblem(
      phrase(strings, (t) => t.edited(t.tabs.week)),
      (now) => patch(now, changes),
    );
  return (
    <div class="editor-page">
      <div class="sheet">
        <div class="row editor-title">
          <ValueField<string>
            label={t.name}
            placeholder={t.namePlaceholder}
            holds="text"
            value={problem.name}
            onChange={(name) => change({ name })}
          />
          {problem.courses.length === 0 && (
            <Button kind="primary" onClick={() => showCell(editor.store, "courses", 0)}>
              {t.toCourses}
            </Button>
          )}
        </div>
        <label class="row">
          <input
            type="checkbox"
            checked={!!problem.clock}
            onChange={() =>
              editor.editProblem(
                phrase(strings, (t) => t.edited(t.tabs.week)),
                problem.clock ? byPeriods : byTheClock,
              )
            }
          />
          {t.byTheClock}
        </label>
        <div class="editor-columns">
          <LabelSheet sheet={editor.sheets.days} />
          <LabelSheet sheet={editor.sheets.periods} />
          <LabelSheet sheet={editor.sheets.terms} />
        </div>
        <section class="stack editor-closed">
          <div>
            <h2>{t.closed}</h2>
            <p class="muted">{t.closedHint}</p>
          </div>
          <PaintGrid label={t.closed} problem={problem} marks={["forbidden"]} layers={problem} onPaint={change} />
        </section>
        <div class="editor-columns">
          <div class="stack">
            <ValueField<string>
              label={t.note}
              isLong
              holds="text"
              value={problem.note}
              onChange={(note) => change({ note })}
            />
            <ValueField<string>
              label={t.id}
              hint={t.idHint}
              holds="text"
              value={problem.id}
              onChange={(id) => change({ id })}
            />
          </div>
          <LabelSheet sheet={editor.sheets.facts} />
        </div>
        {showsCalendar ? (
          <CalendarEditor problem={problem} gaps={undefined} />
        ) : (
          <div>
            <Button icon="week" onClick={() => showCalendar(true)}>
              {t.calendar}
            </Button>
          </div>
        )}
      </div>
    </div>
  );
}

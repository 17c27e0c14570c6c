import { useStore, useStrings } from "../../store/context";
import { Paged } from "../../ui/Paged";
import { Segmented } from "../../ui/Segmented";
import { CountField } from "./CountField";
import { createImporter, joinOf, type Mode, type Pending } from "./importer";
import { strings } from "./strings";

/** What the files leave to the user: what becomes of the open work, and the week. */
export function Options({ pending }: { pending: Pending }) {
  const { base, corrections, preview } = pending;
  const importer = useStore().part(createImporter);
  const t = useStrings(strings);
  const has = (...kinds: string[]) => preview.sheets.some(({ kind }) => kinds.includes(kind));
  const modes: Mode[] = has("courses") ? ["add", "sync", "join", "new"] : ["add", "new"];
  const problem = preview.reading?.problem;
  const mode = (modes: Mode[], value: Mode) => (
    <div class="import-mode">
      <Segmented
        label={t.mode}
        choices={modes.map((value) => ({ value, label: t.modes[value] }))}
        value={value}
        onChange={(mode) => importer.correct({ mode })}
      />
      <p class="muted">{t.modeHints[value]}</p>
    </div>
  );
  if (has("settings") || preview.sheets.length === 0) {
    // A whole problem replaces the open one, unless it is a part of that.
    const joins = corrections.mode === "join" || (corrections.mode !== "new" && joinOf(pending) === "taken-in");
    return base ? mode(["join", "new"], joins ? "join" : "new") : null;
  }
  return (
    <>
      {base && (has("courses", "timetable") || corrections.mode !== "add") && mode(modes, corrections.mode)}
      <div class="row import-week">
        {(!base || corrections.mode === "new") && (
          <>
            <CountField
              label={t.days}
              value={corrections.days}
              usual={problem?.days.length}
              min={1}
              max={7}
              onChange={(days) => importer.correct({ days })}
            />
            {!problem?.clock && (
              <CountField
                label={t.periods}
                value={corrections.periods}
                usual={problem?.periods.length}
                min={1}
                max={64}
                onChange={(periods) => importer.correct({ periods })}
              />
            )}
          </>
        )}
        {(preview.pairedPeriods ?? corrections.pairedPeriods) !== undefined && (
          <label class="row">
            <input
              type="checkbox"
              checked={corrections.pairedPeriods ?? preview.pairedPeriods}
              onChange={(event) => importer.correct({ pairedPeriods: event.currentTarget.checked })}
            />
            {t.paired}
          </label>
        )}
      </div>
    </>
  );
}

/** Names that look alike. They stay apart until the user says otherwise. */
export function Questions({ pending: { corrections, questions } }: { pending: Pending }) {
  const importer = useStore().part(createImporter);
  const t = useStrings(strings);
  const { sameNames } = corrections;
  if (questions.length === 0) return null;
  return (
    <section class="card import-questions" aria-label={t.questions}>
      <h3>{t.questions}</h3>
      <Paged items={questions}>
        {({ name, other, place }) => (
          <div class="row">
            <p class="import-title">
              {t.question(name, other)} <span class="muted">{t.foundAt(place.sheet ?? place.file, place.row)}</span>
            </p>
            <Segmented
              label={t.question(name, other)}
              choices={[
                { value: other, label: t.same },
                { value: name, label: t.different },
              ]}
              value={sameNames[name] ?? ""}
              onChange={(answer) => importer.correct({ sameNames: { ...sameNames, [name]: answer } })}
            />
          </div>
        )}
      </Paged>
    </section>
  );
}

import { useEffect, useRef } from "preact/hooks";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileDrop";
import { Banner, Notices } from "../../ui/Notices";
import { accept, openFiles } from "../open";
import { Counts, weekOf } from "../Summary";
import { strings as dataStrings } from "../strings";
import { Differences } from "./Differences";
import { Doubts } from "./Doubts";
import { bringsTimes, createImporter, joinOf, type Pending } from "./importer";
import { Options, Questions } from "./Options";
import { PasteButton } from "./PasteButton";
import { SheetCard } from "./SheetCard";
import { strings } from "./strings";
import { WeekAsRead } from "./WeekAsRead";

const toldElsewhere = ["near-miss", "departments-clash"];

/** What was understood of some spreadsheets, to correct and confirm. */
export function ImportPreview({ pending }: { pending: Pending }) {
  const store = useStore();
  const importer = store.part(createImporter);
  const [t, dataWords] = [useStrings(strings), useStrings(dataStrings)];
  const { reading, errors, sheets, assumptions } = pending.preview;
  const [problem, lang] = [store.problem.value, store.lang.value];
  const warnings = reading?.warnings.filter(({ code }) => !toldElsewhere.includes(code)) ?? [];
  const clashes = reading?.warnings.filter(({ code }) => code === "departments-clash") ?? [];
  const differences = reading?.differences ?? [];
  const addsToOpen = !!pending.base && pending.corrections.mode !== "new";
  const ownTimes = !joinOf(pending) && bringsTimes(pending, addsToOpen ? store.timetable.value : undefined);
  // Answers and times are shown below, so "nothing changes" would be untrue of them.
  const compares = addsToOpen
    ? !!reading && (differences.length > 0 || (!ownTimes && reading.changes.length === 0))
    : !!joinOf(pending);
  const addFiles = (files: File[]) => openFiles(store, files, pending);

  // The files add to the work as it is now, and their messages follow the page's language.
  const readIn = useRef(lang);
  useEffect(() => {
    if (problem !== pending.base || lang !== readIn.current) importer.correct();
    readIn.current = lang;
  }, [importer, problem, pending.base, lang]);

  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  return (
    <div class="sheet import">
      <div class="row import-head">
        <div class="import-title">
          <h2 ref={heading} tabIndex={-1}>
            {t.title}
          </h2>
          <p class="muted">{t.nothingYet}</p>
        </div>
        <div class="row">
          <Button onClick={() => (importer.pending.value = undefined)}>{t.cancel}</Button>
          <Button
            kind="primary"
            icon="check"
            disabled={!reading || problem !== pending.base || pending.isStale}
            onClick={() => accept(store, pending)}
          >
            {t.confirm}
          </Button>
        </div>
      </div>
      {errors.length > 0 && (
        <Banner tone="danger" title={t.errors(errors.length)}>
          <Notices notices={errors} />
          <div class="row import-again">
            <FileButton icon="upload" onFiles={(files) => openFiles(store, files)}>
              {t.reopen}
            </FileButton>
            <p>{t.reopenHint}</p>
          </div>
        </Banner>
      )}
      {reading && (
        <div class="stack" role="status">
          <Counts problem={reading.problem} />
          <p>
            {weekOf(reading.problem, dataWords)}
            {ownTimes && reading.timetable && ` · ${t.placed(reading.timetable.placements.length)}`}
          </p>
        </div>
      )}
      {assumptions.length > 0 && (
        <section class="import-assumptions" aria-label={t.assumptions}>
          <h3>{t.assumptions}</h3>
          <ul>
            {assumptions.map(({ message }) => (
              <li key={message}>{message}</li>
            ))}
          </ul>
        </section>
      )}
      {pending.isRecalled && (
        <Banner
          tone="info"
          title={t.recalled}
          actions={<Button onClick={() => importer.forget()}>{t.forget}</Button>}
        />
      )}
      <Options pending={pending} />
      {compares && <Differences differences={differences} clashes={clashes} hasOpenWork={addsToOpen} />}
      <Doubts pending={pending} />
      <Questions pending={pending} />
      {ownTimes && reading?.timetable && <WeekAsRead problem={reading.problem} timetable={reading.timetable} />}
      {warnings.length > 0 && (
        <Banner tone="warning" title={t.warnings(warnings.length)}>
          <Notices notices={warnings} />
        </Banner>
      )}
      {reading && reading.changes.length > 0 && (
        <Banner tone="info" title={t.changes}>
          <Notices notices={reading.changes} />
        </Banner>
      )}
      {sheets.map((sheet, position) => (
        <SheetCard
          key={position}
          sheet={sheet}
          choice={pending.corrections.sheets[position] ?? {}}
          onChange={(change) => importer.correctSheet(position, change)}
        />
      ))}
      <div class="row">
        <FileButton icon="plus" onFiles={addFiles}>
          {t.addFiles}
        </FileButton>
        <PasteButton onFiles={addFiles} />
      </div>
    </div>
  );
}

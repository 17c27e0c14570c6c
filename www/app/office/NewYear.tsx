import { useEffect, useState } from "preact/hooks";
import type { Reading } from "../../lib/types";
import { openFiles } from "../data/open";
import { phrase } from "../language/localized";
import { createAutosave } from "../storage/autosave";
import { saveProject } from "../storage/projectFile";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Field } from "../ui/Field";
import { FileButton } from "../ui/FileDrop";
import { beginYear, nextYearOf } from "./actions";
import { strings } from "./strings";

export function NewYearDialog({ onClose }: { onClose: () => void }) {
  const store = useStore();
  const t = useStrings(strings).year;
  const [next, setNext] = useState<Reading>();
  const [name, setName] = useState("");
  const isKept = ["stored", "unstored"].includes(store.part(createAutosave).status.value);
  useEffect(() => {
    nextYearOf(store).then((reading) => {
      if (!reading) return onClose();
      setNext(reading);
      setName(reading.problem.name ?? "");
    });
  }, []);
  // Last year's answers and calendar entries are told from this year's by the name.
  const isNew = name.trim() !== "" && name.trim() !== store.problem.value?.name;
  const begin = () => {
    if (!next || !isNew) return;
    onClose();
    beginYear(store, next, name.trim());
  };
  const actions = (
    <>
      <Button icon="download" onClick={() => saveProject(store)}>
        {t.saveOld}
      </Button>
      <Button kind="primary" disabled={!next || !isNew} onClick={begin}>
        {t.begin}
      </Button>
    </>
  );
  return (
    <Dialog title={t.begin} onClose={onClose} actions={actions}>
      <Field label={t.name} hint={next && !isNew ? t.otherName : undefined}>
        {(control) => (
          <input {...control} value={name} disabled={!next} onInput={(event) => setName(event.currentTarget.value)} />
        )}
      </Field>
      <dl class="office-year">
        {t.outcomes.map(([fate, what]) => (
          <div key={fate}>
            <dt>{fate}</dt>
            <dd>{what}</dd>
          </div>
        ))}
      </dl>
      <p class={isKept ? "muted" : undefined}>{isKept ? t.oldKept : t.oldNotKept}</p>
    </Dialog>
  );
}

/** The first step of a new year. */
export function ListAwaited() {
  const store = useStore();
  const t = useStrings(strings).year;
  const keep = () =>
    store.edit(
      phrase(strings, (t) => t.year.keepCourses),
      { awaitsList: undefined },
    );
  return (
    <div class="card row data-next">
      <p>{t.awaited}</p>
      <Button onClick={keep}>{t.keepCourses}</Button>
      <FileButton kind="primary" icon="upload" onFiles={(files) => openFiles(store, files)}>
        {t.readList}
      </FileButton>
    </div>
  );
}

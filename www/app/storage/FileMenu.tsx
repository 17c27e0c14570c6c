import { useState } from "preact/hooks";
import { openFiles } from "../data/open";
import { phrase } from "../language/localized";
import { NewYearDialog } from "../office/NewYear";
import { strings as officeStrings } from "../office/strings";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { FileButton } from "../ui/FileDrop";
import { Icon } from "../ui/Icon";
import { createAutosave } from "./autosave";
import { Confirm } from "./Confirm";
import { docInFile, saveProject } from "./projectFile";
import { RecentWork } from "./RecentWork";
import { strings } from "./strings";

interface Props {
  /** Whether the user may put other work in the place of this. */
  opens: boolean;
}

/** The header's button for saving, opening and closing. It also tells when the browser is not storing the work. */
export function FileMenu({ opens }: Props) {
  const t = useStrings(strings);
  const [shown, show] = useState<"menu" | "year">();
  const close = () => show(undefined);
  const failing = useStore().part(createAutosave).failing.value;
  return (
    <span class={failing ? "storage-menu tone-warning" : "storage-menu"}>
      <Button kind="quiet" icon={failing ? "alert" : "file"} onClick={() => show("menu")}>
        <span>{failing ? t.notStored : t.menu}</span>
      </Button>
      {shown === "menu" && <FileDialog opens={opens} onClose={close} onNewYear={() => show("year")} />}
      {shown === "year" && <NewYearDialog onClose={close} />}
    </span>
  );
}

function FileDialog({ opens, onClose, onNewYear }: Props & { onClose: () => void; onNewYear: () => void }) {
  const store = useStore();
  const t = useStrings(strings);
  const autosave = store.part(createAutosave);
  const officeWords = useStrings(officeStrings);
  const [asking, ask] = useState(false);
  const [status, hasWork] = [autosave.status.value, store.problem.value !== undefined];
  const close = () => {
    onClose();
    store.edit(
      phrase(strings, (t) => t.closed),
      () => ({}),
    );
  };
  const closeIfSafe = async () => {
    await autosave.idle();
    if (autosave.status.peek() === "stored" || store.part(docInFile).peek() === store.doc.peek()) close();
    else ask(true);
  };
  const open = (files: File[]) => {
    onClose();
    openFiles(store, files);
  };
  return (
    <Dialog title={t.menu} onClose={onClose}>
      {hasWork && (
        <p class={`storage-status tone-${status === "stored" ? "good" : status === "failing" ? "warning" : "neutral"}`}>
          <Icon name={status === "stored" ? "check" : status === "failing" ? "alert" : "info"} />
          {t.status[status]}
        </p>
      )}
      <div class="row">
        <Button kind="primary" icon="download" disabled={!hasWork} onClick={() => saveProject(store)}>
          {t.save}
        </Button>
        {opens && (
          <FileButton icon="upload" onFiles={open}>
            {t.open}
          </FileButton>
        )}
        {opens && (
          <Button icon="copy" disabled={!hasWork} onClick={onNewYear}>
            {officeWords.year.ask}
          </Button>
        )}
        {opens && (
          <Button icon="plus" disabled={!hasWork} onClick={closeIfSafe}>
            {t.close}
          </Button>
        )}
      </div>
      <p class="muted">{t.aboutFile}</p>
      <RecentWork onOpen={onClose} />
      {asking && (
        <Confirm
          title={t.closeTitle}
          text={t.closeText}
          verb={t.closeAnyway}
          offersSaving
          onConfirm={close}
          onClose={() => ask(false)}
        />
      )}
    </Dialog>
  );
}

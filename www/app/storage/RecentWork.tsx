import { useState } from "preact/hooks";
import { moment } from "../language/format";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Paged } from "../ui/Paged";
import { createAutosave } from "./autosave";
import { Confirm } from "./Confirm";
import type { Head } from "./database";
import { strings } from "./strings";
import { isSameWrite } from "./workStore";

/** The work that this browser holds, to open or to delete. Nothing is deleted unasked. */
export function RecentWork({ onOpen }: { onOpen?: () => void }) {
  const store = useStore();
  const t = useStrings(strings);
  const autosave = store.part(createAutosave);
  const [doomed, doom] = useState<Head | "all">();
  const heads = autosave.heads.value;
  const mine = autosave.current.value;
  if (heads.length === 0) return null;
  const { nameOf } = t;
  const factsOf = ({ time, courses, hasTimetable, versions }: Head) =>
    [
      moment(time, store.lang.value),
      t.courses(courses),
      !hasTimetable && t.unsolved,
      versions > 0 && t.versions(versions),
    ]
      .filter(Boolean)
      .join(" · ");
  const open = (head: Head) => {
    onOpen?.();
    autosave.open(head);
  };
  return (
    <div class="storage-recent">
      <div class="row">
        <h3>{t.recent}</h3>
        <span class="push">
          <Button kind="quiet" onClick={() => doom("all")}>
            {t.clear}
          </Button>
        </span>
      </div>
      <div class="storage-list">
        <Paged items={heads}>
          {(head) => {
            const isOpen = isSameWrite(head, mine);
            return (
              <>
                <button type="button" class="storage-work" disabled={isOpen} onClick={() => open(head)}>
                  <strong class="truncate">{nameOf(head)}</strong>
                  <span class="muted">{factsOf(head)}</span>
                </button>
                {isOpen ? (
                  <span class="badge tone-info">{t.isOpen}</span>
                ) : (
                  <Button kind="quiet" icon="trash" label={t.remove(nameOf(head))} onClick={() => doom(head)} />
                )}
              </>
            );
          }}
        </Paged>
      </div>
      {doomed && (
        <Confirm
          title={doomed === "all" ? t.clearTitle : t.remove(nameOf(doomed))}
          text={doomed === "all" ? t.clearText : t.removeText}
          verb={t.delete}
          offersSaving={doomed === "all" && store.problem.value !== undefined}
          onConfirm={() => (doomed === "all" ? autosave.clear() : autosave.remove(doomed))}
          onClose={() => doom(undefined)}
        />
      )}
    </div>
  );
}

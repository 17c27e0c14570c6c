import { effect, untracked } from "@preact/signals";
import { phrase } from "../language/localized";
import { useStore, useStrings } from "../store/context";
import type { Store } from "../store/store";
import { Button } from "../ui/Button";
import { Banner } from "../ui/Notices";
import { createEditor } from "./editor";
import { showCell } from "./places";
import { strings } from "./strings";

/** Goes to the refused cell after the one at the cursor. */
function showNext(store: Store) {
  const unread = store.part(createEditor).unread.value;
  const current = unread.findLastIndex(({ sheet, draft }) => sheet.draftAt(sheet.selection.value.cursor) === draft);
  const next = unread[(current + 1) % unread.length];
  if (next) showCell(store, next.sheet.id, next.draft.row, next.draft.column);
}

/** Counts the cells whose text was not taken, and leads to each. */
export function Unread() {
  const store = useStore();
  const t = useStrings(strings);
  const { unread, sheets } = store.part(createEditor);
  if (unread.value.length === 0) return null;
  const discard = () => {
    for (const sheet of Object.values(sheets)) sheet.discard(sheet.drafts.value);
  };
  const actions = (
    <span class="row">
      <Button onClick={() => showNext(store)}>{t.showCell}</Button>
      <Button kind="quiet" onClick={discard}>
        {t.discardAll}
      </Button>
    </span>
  );
  return (
    <div class="editor-unread">
      <Banner tone="warning" title={t.unread(unread.value.length)} actions={actions} />
    </div>
  );
}

/** On other screens a banner says so, lest a timetable be made without those cells. Returns what ends the watch. */
export function watchUnread(store: Store): () => void {
  const { unread } = store.part(createEditor);
  return effect(() => {
    const count = ["", "data"].includes(store.screen.value) ? 0 : unread.value.length;
    const action = { label: phrase(strings, (t) => t.showCell), run: () => showNext(store) };
    untracked(() => {
      if (count === 0) store.messages.dismiss("unread");
      else
        store.messages.show({
          topic: "unread",
          tone: "warning",
          title: phrase(strings, (t) => t.unread(count)),
          action,
        });
    });
  });
}

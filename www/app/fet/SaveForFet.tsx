import { writeFile } from "../../lib/index";
import type { Notice } from "../../lib/types";
import { phrase } from "../language/localized";
import { useStore, useStrings } from "../store/context";
import type { Store } from "../store/store";
import { Button } from "../ui/Button";
import { download, fileName } from "../ui/download";
import { strings } from "./strings";

async function save(store: Store) {
  const { problem, timetable } = store.doc.peek();
  if (!problem) return;
  const notices: Notice[] = [];
  try {
    const options = { lang: store.lang.peek(), onWarning: (warning: Notice) => notices.push(warning) };
    download(fileName([problem.name], "fet"), await writeFile("fet", problem, timetable, options));
    const title = phrase(strings, (t) => t.savedWithout);
    if (notices.length > 0) store.messages.show({ topic: "fet", tone: "warning", title, notices });
    else store.messages.dismiss("fet");
  } catch (error) {
    const title = phrase(strings, (t) => t.notSaved);
    store.messages.fail("fet", title, error);
  }
}

/** Saves the problem, with its timetable locked in if it has one. */
export function SaveForFet() {
  const store = useStore();
  const t = useStrings(strings);
  return (
    <Button icon="download" onClick={() => save(store)}>
      {t.save}
    </Button>
  );
}

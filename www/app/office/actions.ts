import { readFiles, writeFile } from "../../lib/index";
import type { Reading, ReadOptions } from "../../lib/types";
import { createEditor } from "../editor/editor";
import { phrase } from "../language/localized";
import { withFreezeToggled } from "../model/frozen";
import { createAutosave } from "../storage/autosave";
import { projectOf } from "../store/project";
import type { Store } from "../store/store";
import { download, downloadJson, fileName } from "../ui/download";
import { strings } from "./strings";

/** What these options make of the open work. A failure is shown. */
async function derive(store: Store, options: ReadOptions): Promise<Reading | undefined> {
  const { problem, timetable } = store.doc.peek();
  try {
    return await readFiles([], { ...options, problem, timetable, lang: store.lang.peek() });
  } catch (error) {
    fail(store, error);
    return undefined;
  }
}

function fail(store: Store, error: unknown) {
  const title = phrase(strings, (t) => t.failed);
  store.messages.fail("office", title, error);
}

/** Saves one department's part. A project file has its timetable too. */
export async function handBack(store: Store, department: string, format: "project" | "workbook") {
  const part = await derive(store, { handBack: department });
  if (!part) return;
  const { problem, timetable } = part;
  if (format === "project") return downloadJson([problem.name], projectOf({ problem, timetable }));
  await writeFile("xlsx", problem, undefined, { lang: store.lang.peek() }).then(
    (bytes) => download(fileName([problem.name], "xlsx"), bytes),
    (error) => fail(store, error),
  );
}

export function toggleFreeze(store: Store, department: string, isFrozen: boolean) {
  const label = phrase(strings, (t) => (isFrozen ? t.thaw : t.freeze)(department));
  store.edit(label, (doc) => ({
    ...doc,
    frozen: withFreezeToggled(doc.frozen, { kind: "departments", id: department }),
  }));
}

export const nextYearOf = (store: Store) => derive(store, { nextYear: true });

/** The new year is another piece of work, so the browser keeps the old one as it is. */
export function beginYear(store: Store, { problem, timetable }: Reading, name: string) {
  store.part(createAutosave).save();
  store.edit(
    phrase(strings, (t) => t.year.begun),
    () => ({ problem: { ...problem, name }, timetable, awaitsList: true }),
  );
  store.part(createEditor).tab.value = "overview";
  store.screen.value = "data";
}

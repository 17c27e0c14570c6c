import { writeFile, writeTemplate } from "../../lib/index";
import type { Problem } from "../../lib/types";
import { phrase } from "../language/localized";
import type { Store } from "../store/store";
import { download, fileName } from "../ui/download";
import { strings } from "./strings";

async function save(store: Store, name: string | undefined, bytes: Promise<Uint8Array>) {
  try {
    download(fileName([name], "xlsx"), await bytes);
  } catch (error) {
    const title = phrase(strings, (t) => t.notSaved);
    store.messages.fail("save", title, error);
  }
}

export function saveTemplate(store: Store) {
  const lang = store.lang.peek();
  return save(store, strings[lang].templateName, writeTemplate({ lang }));
}

/** The problem as a workbook to edit and open again. */
export function saveWorkbook(store: Store, problem: Problem) {
  return save(store, problem.name, writeFile("xlsx", problem, undefined, { lang: store.lang.peek() }));
}

// Ways into the editor from elsewhere.

import { batch } from "@preact/signals";
import type { Kind, Listed } from "../model/catalog";
import type { Store } from "../store/store";
import { createEditor } from "./editor";
import { parsePath } from "./tables/enter";
import type { TableId } from "./tables/table";

const isList = (id: string): id is Listed | "travel" | "rules" =>
  ["teachers", "groups", "rooms", "courses", "students", "patterns", "travel", "rules"].includes(id);

/** Opens a table with the cursor on one cell; by default the row's first. */
export function showCell(store: Store, table: TableId, row: number, column?: string) {
  const editor = store.part(createEditor);
  batch(() => {
    store.screen.value = "data";
    editor.tab.value = isList(table) ? table : "week";
    editor.sheets[table].goTo(row, column);
  });
}

export function showInEditor(store: Store, kind: Kind, id: string) {
  showCell(store, kind, store.problem.peek()?.[kind]?.findIndex((item) => item.id === id) ?? 0);
}

/** Opens whatever a notice's path, such as `courses[3].pins[0]`, points at. */
export function showPath(store: Store, path: string | undefined) {
  const { list, row = 0, key } = parsePath(path);
  if (isList(list) || list === "days" || list === "periods" || list === "terms") showCell(store, list, row, key);
  else store.part(createEditor).tab.value = list === "satisfaction" ? "score" : "week";
}

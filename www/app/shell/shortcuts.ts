import type { Store } from "../store/store";

/** Text boxes have an undo of their own, except a grid's while nothing is typed, and a dialog hides what undo would change. */
function ownsUndo(target: EventTarget | null): boolean {
  const typing = "textarea:not([data-idle]), [contenteditable], input:not([type=radio], [type=checkbox], [type=range])";
  return target instanceof Element && (target.matches(typing) || target.closest("dialog") !== null);
}

export function handleShortcut(store: Store, event: KeyboardEvent) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented || ownsUndo(event.target)) return;
  const key = event.key.toLowerCase();
  if (key === "z" && !event.shiftKey) store.undo();
  else if (key === "z" || key === "y") store.redo();
  else return;
  event.preventDefault();
}

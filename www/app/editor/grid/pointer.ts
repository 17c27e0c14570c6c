import { toggle } from "./cells";
import { spotAt, spotOf } from "./selection";
import type { Typing } from "./typing";

/** A mouse selects by dragging and edits on a double click. A finger scrolls, selects with a tap and edits with another. */
export function pointerHandlers(typing: Typing) {
  const { sheet } = typing;
  let isTouch = false;
  let dragged: "cells" | "rows" | undefined;
  const lastColumn = () => sheet.table.value.columns.length - 1;
  const focus = (showsKeyboard: boolean) => {
    if (!typing.box) return;
    // A phone raises its keyboard only when a text box gains the focus.
    if (showsKeyboard && isTouch) typing.box.blur();
    typing.box.inputMode = showsKeyboard ? "text" : "none";
    typing.box.focus({ preventScroll: true });
  };
  return {
    onPointerDown(event: PointerEvent) {
      isTouch = event.pointerType !== "mouse";
    },
    // Unlike pointerdown, this comes only for a tap that did not scroll.
    onMouseDown(event: MouseEvent) {
      const spot = spotOf(event.target);
      if (!spot || event.button !== 0) return;
      event.preventDefault();
      // Leaving the text box also ends a composition.
      if (typing.mode.value !== "idle") typing.box?.blur();
      typing.commit();
      const { cursor } = sheet.selection.value;
      const isAgain = cursor.line === spot.line && cursor.column === spot.column;
      const from = event.shiftKey ? cursor : spot;
      dragged = spot.column < 0 ? "rows" : "cells";
      if (dragged === "rows") typing.point({ ...from, column: 0 }, { ...spot, column: lastColumn() });
      else typing.point(from, spot);
      const isTick = event.target instanceof Element && event.target.closest(".grid-tick");
      const isNewRow = spot.column === 0 && sheet.position.value === undefined && !event.shiftKey;
      const opens = !isTick && dragged === "cells" && (isNewRow || (isTouch ? isAgain : event.detail === 2));
      focus(opens || !isTouch);
      if (isTick && !event.shiftKey) toggle(sheet);
      if (opens) typing.open();
    },
    onPointerMove(event: PointerEvent) {
      if (event.buttons !== 1 || isTouch) dragged = undefined;
      const spot = dragged && typing.mode.value === "idle" && spotAt(event, event.currentTarget as Element);
      if (!spot) return;
      const { cursor, corner } = sheet.selection.value;
      const column = dragged === "rows" ? lastColumn() : spot.column;
      if (spot.line !== corner.line || column !== corner.column) typing.point(cursor, { line: spot.line, column });
    },
  };
}

import type { TimeRow } from "../model/clock";
import type { Cell, Extent, Meeting } from "../model/meetings";
import type { Pen, Rect } from "../ui/canvas";
import type { Card, Hit } from "./layout";

/** The slots of one week, whether it is drawn whole or as a row of the overview. */
export interface Stage {
  cards: readonly Card[];
  rectOf: (extent: Extent) => Rect;
  sight: Rect;
  /** Whether time runs to the right, and not down. */
  runsAcross?: boolean;
}

/** What the week and the overview both take. */
export interface Controls {
  /** The `index` of the meeting to outline. The keyboard's cursor follows it. */
  selected?: number | undefined;
  /** A click, Enter or Space. Escape, or a click beside the slots, gives no hit. */
  onActivate?: (hit: Hit | undefined) => void;
  /** Each pointer down, move, up, cancel and leave. A finger on the selected meeting does not scroll. */
  onPointer?: (event: PointerEvent, hit: Hit | undefined) => void;
  /** Sees each key first, with what is under the cursor. `preventDefault` keeps it from the grid. */
  onKey?: (event: KeyboardEvent, hit: Hit | undefined) => void;
  /** The keyboard has moved. */
  onCursor?: (hit: Hit | undefined) => void;
  dragging?: boolean;
  /** The times that the pointer and the keyboard stop at, if not the week's usual rows. */
  stops?: readonly TimeRow[] | undefined;
  /** Draws over the cards, after each render. Say the same in words through `describeCell`. */
  overlay?: (pen: Pen, stage: Stage) => void;
  describeCell?: (cell: Cell) => string;
}

/** The keyboard's place: a slot, and the meetings in it. */
interface Place extends Omit<Hit, "meeting"> {
  meetings: readonly Meeting[];
}

/** Passes a key to the controls. `step` moves the cursor if the key is one that does. */
export function handleKey(event: KeyboardEvent, controls: Controls, place: Place | undefined, step: () => boolean) {
  const meetings = place?.meetings ?? [];
  const chosen = meetings.findIndex(({ index }) => index === controls.selected);
  const hit = (nth: number) => place && { ...place, meeting: meetings[nth] };
  controls.onKey?.(event, hit(Math.max(chosen, 0)));
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "Escape") return controls.onActivate?.(undefined);
  if (event.key === "Enter" || event.key === " ") controls.onActivate?.(hit((chosen + 1) % meetings.length));
  else if (!step()) return;
  event.preventDefault();
}

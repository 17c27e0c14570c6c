import { batch, signal } from "@preact/signals";
import { coincide, type Meeting } from "../model/meetings";
import type { Choice } from "../model/offer";
import type { Store } from "../store/store";
import type { Hit } from "../week/layout";
import { type Adjuster, createAdjuster } from "./adjuster";

/** A press that travels further than this, in pixels, is a drag. */
const leastDrag = 5;

interface Press {
  x: number;
  y: number;
  choice: Choice;
  /** Missing for a press in the tray. */
  hit?: Hit;
}

export function choiceOf({ course, index }: Meeting): Choice {
  return { course: course.id, placement: index };
}

/** For `store.part`. */
export const createGestures = (store: Store) => new Gestures(store.part(createAdjuster));

/** Turns the mouse, fingers and keys into the adjuster's actions. */
export class Gestures {
  readonly dragging = signal(false);
  #press: Press | undefined;
  /** The click that follows a drag is part of it. */
  #dragged = false;

  constructor(private readonly adjuster: Adjuster) {}

  readonly onPointer = (event: PointerEvent, hit: Hit | undefined) => {
    const { adjuster } = this;
    const isFinger = event.pointerType === "touch";
    if (event.type === "pointerdown") {
      const meeting = hit?.meeting;
      const isChosen = meeting && meeting.index === adjuster.selected.peek()?.meeting?.index;
      const mayDrag = isChosen || (!isFinger && !adjuster.carrying.peek());
      this.press(event, meeting && mayDrag ? choiceOf(meeting) : undefined, hit);
    } else if (event.type === "pointermove") {
      this.move(event);
      if (this.dragging.peek() || (!isFinger && adjuster.selected.peek())) this.#aim(hit);
    } else if (event.type === "pointerup") {
      if (this.dragging.peek()) this.drop(() => adjuster.accept(adjuster.offerAt(adjuster.aim.peek())));
    } else if (event.type === "pointercancel") this.drop();
    else if (!isFinger) adjuster.aimAt(undefined);
  };

  readonly onActivate = (hit: Hit | undefined) => {
    const { adjuster } = this;
    if (this.#dragged) return;
    if (!adjuster.carrying.peek()) return adjuster.choose(hit?.meeting && choiceOf(hit.meeting), hit?.row);
    // A mouse has aimed by hovering. A finger's first tap aims, to show what would happen, and its second moves.
    const [aim, row] = [adjuster.aim.peek(), adjuster.row.peek()];
    this.#aim(hit);
    if (!hit) adjuster.putDown();
    else if (aim === adjuster.aim.peek() && row === adjuster.row.peek()) this.confirm();
  };

  readonly onKey = (event: KeyboardEvent, hit: Hit | undefined) => {
    const { adjuster } = this;
    this.#dragged = this.dragging.peek();
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const carrying = adjuster.carrying.peek();
    if (carrying && event.key === "Escape") {
      this.drop();
      adjuster.putDown();
    } else if (carrying && hit && (event.key === " " || event.key === "Enter")) {
      this.#aim(hit);
      this.confirm();
    } else if (event.key === " " && hit?.meeting) {
      adjuster.choose(choiceOf(hit.meeting), hit.row);
      adjuster.pickUp();
    } else if (event.key.toLowerCase() === "p") adjuster.togglePin();
    else if (event.key === "Delete" || event.key === "Backspace") adjuster.unplace();
    else return;
    event.preventDefault();
  };

  readonly onCursor = (hit: Hit | undefined) => this.#aim(hit);

  /** Moves the carried meeting to the slot aimed at. If that is barred, it stays in hand. */
  confirm() {
    const offer = this.adjuster.offerAt(this.adjuster.aim.peek());
    if (offer?.verdict !== "barred") this.adjuster.accept(offer);
  }

  press(event: PointerEvent, choice: Choice | undefined, hit?: Hit) {
    this.#dragged = false;
    const { clientX: x, clientY: y } = event;
    this.#press = choice && event.button === 0 ? { x, y, choice, ...(hit && { hit }) } : undefined;
  }

  /** Begins a drag once the press has travelled, and ends one whose button was let go outside the page. */
  move({ clientX, clientY, buttons }: PointerEvent) {
    const press = this.#press;
    if (!press) return;
    if (buttons === 0) return this.drop();
    if (this.dragging.peek() || Math.hypot(clientX - press.x, clientY - press.y) < leastDrag) return;
    this.#dragged = true;
    batch(() => {
      if (press.hit) this.adjuster.choose(press.choice, press.hit.row);
      else this.adjuster.goTo(press.choice);
      this.adjuster.pickUp();
      this.dragging.value = true;
    });
  }

  /** Ends a drag, if there is one, with this action. */
  drop(action?: () => void) {
    this.#press = undefined;
    if (!this.dragging.peek()) return;
    batch(() => {
      this.dragging.value = false;
      action?.();
      this.adjuster.putDown();
    });
  }

  #aim(hit: Hit | undefined) {
    const grabbed = this.dragging.peek() ? this.#press?.hit : undefined;
    // A long meeting that is held by its second period stays put until the pointer leaves that slot.
    const isUnmoved =
      grabbed && hit && coincide(grabbed.cell, hit.cell) && (!grabbed.meeting || coincide(grabbed.meeting, hit.cell));
    const cell = isUnmoved ? grabbed.meeting : hit?.cell;
    this.adjuster.aimAt(cell, this.adjuster.carrying.peek() ? hit?.row : undefined);
  }
}

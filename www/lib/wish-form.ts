// The types of `komawari/wish-form`, a script that defines `<komawari-wish-form>` and exports nothing.

/** The `detail` of the `answer` event. */
export interface WishAnswer {
  /** The problem's id. */
  problem: string;
  /** The teacher's id. */
  teacher: string;
  /** ISO 8601. */
  time: string;
  /** The text to merge, as a file for `readFiles`. */
  code: string;
}

/** Its attributes are `lang` and `teacher`. */
export interface KomawariWishFormElement extends HTMLElement {
  /** The parsed `form.json`. */
  questions: unknown;
  addEventListener: ((
    type: "answer",
    listener: (event: CustomEvent<WishAnswer>) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement["addEventListener"];
}

declare global {
  interface HTMLElementTagNameMap {
    "komawari-wish-form": KomawariWishFormElement;
  }
}

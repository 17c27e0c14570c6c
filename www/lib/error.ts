import type { Notice, Place } from "./types.js";

/** Everything that the package throws. Its own fields are those of the first error. */
export class KomawariError extends Error {
  override readonly name = "KomawariError";
  readonly code: string;
  readonly remedy: string;
  readonly place: Place;
  /** Every error that was found. */
  readonly errors: Notice[];

  constructor(errors: [Notice, ...Notice[]], options?: { cause?: unknown }) {
    const [first] = errors;
    super(first.message, options);
    this.code = first.code;
    this.remedy = first.remedy;
    this.place = first.place;
    this.errors = errors;
  }
}

// The types of `komawari/element`, a script that defines `<komawari-app>` and exports nothing.

import type { Problem, Project, Result, SolveOptions } from "./types.js";

/** Its attributes are `lang`, `theme`, `screens`, `readonly` and `storage`. */
export interface KomawariAppElement extends HTMLElement {
  /** A copy of the problem. Setting it starts afresh and, as with a form control, fires no `change`. */
  problem: Problem | null;
  /** A copy of all the work, to save after `change` and to set again later. Setting it fires no `change`. */
  project: Project | null;
  /** A copy of the current timetable with its scores, or null before there is one. */
  readonly result: Result | null;
  /** Does what the Solve button does, once a problem or project that was set has been checked. */
  solve(options?: SolveOptions): Promise<Result>;
}

declare global {
  interface HTMLElementTagNameMap {
    "komawari-app": KomawariAppElement;
  }
}

import type { ComponentType } from "preact";
import type { Localized } from "../language/localized";
import type { Store } from "../store/store";
import type { IconName } from "../ui/Icon";

/** What a folder exports to join the page. */
export interface Screen {
  id: string;
  title: Localized<string>;
  /** Rendered in a flex column that scrolls when the screen is taller. */
  View: ComponentType;
  /** The folder's CSS, as text. Begin class names with the folder's name. */
  styles?: string;
  /** The screen cannot be chosen until the document has this. */
  needs?: "problem" | "timetable";
  /** The next step is not suggested until the document has this. */
  makes?: "timetable";
  /** Not a step of the work: it has no number, and no step leads on to it. */
  aside?: boolean;
  /** Not for the office: it is left out of the steps, and this icon in the header opens it. */
  icon?: IconName;
  /** Also shown by a read-only element. It must then offer no edits: see `store.readOnly`. */
  viewer?: boolean;
  /** Rendered in the header on every screen: a status, a menu, or a dialog that may open anywhere. */
  HeaderItem?: ComponentType;
  /** Runs when the element joins a page. What it returns runs when the element leaves. */
  connect?: (store: Store) => (() => void) | undefined;
}

export function isAvailable(screen: Screen, store: Store): boolean {
  return screen.needs === undefined || store[screen.needs].value !== undefined;
}

/** A host that leaves out the data screen supplies the data itself. */
export function opensFiles(screens: readonly Screen[]): boolean {
  return screens.some(({ id }) => id === "data");
}

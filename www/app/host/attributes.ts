// What the element's attributes ask for.

import { screens } from "../screens";
import type { Screen } from "../shell/screen";
import type { Theme } from "../ui/palette";

const wordOf = (element: Element, name: string) => element.getAttribute(name)?.trim().toLowerCase();

export function chosenTheme(element: Element): Theme | undefined {
  const theme = wordOf(element, "theme");
  return theme === "light" || theme === "dark" ? theme : undefined;
}

/** In the order of the work. A name that is no screen's is reported to the developer, and passed over. */
export function chosenScreens(element: Element): readonly Screen[] {
  const names: string[] = wordOf(element, "screens")?.match(/[^\s,]+/g) ?? [];
  const ids = screens.map(({ id }) => id);
  for (const name of names.filter((name) => !ids.includes(name))) {
    console.warn(`<komawari-app> has no screen "${name}". Its screens are: ${ids.join(" ")}.`);
  }
  const allowed = screens.filter(({ viewer }) => viewer || !element.hasAttribute("readonly"));
  const named = allowed.filter(({ id }) => names.includes(id));
  return named.length > 0 ? named : allowed;
}

/** The name under which the browser stores the element's work, unless it is to store none. */
export function chosenStorageName(element: Element, usual: string | undefined): string | undefined {
  if (element.hasAttribute("readonly") || wordOf(element, "storage") === "off") return undefined;
  return element.getAttribute("storage") || usual;
}

/** Tells an element from the others of its site: by its page, and by its id or else its position there. */
export function ownStorageName(element: Element): string {
  const siblings = [...(element.getRootNode() as ParentNode).querySelectorAll(`${element.localName}:not([id])`)];
  return `${element.ownerDocument.location?.pathname}#${element.id || siblings.indexOf(element)}`;
}

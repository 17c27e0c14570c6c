import uplot from "uplot/dist/uPlot.min.css";
import { screens } from "./screens";
import shell from "./shell/shell.css";
import storage from "./storage/storage.css";
import base from "./ui/base.css";
import controls from "./ui/controls.css";
import type { Theme } from "./ui/palette";
import panels from "./ui/panels.css";
import tokens from "./ui/tokens.css";
import week from "./week/week.css";

/** A constructed sheet needs no 'unsafe-inline', but serves only the document that it was made for. */
export function styleSheet(document: Document, theme: Theme | undefined): CSSStyleSheet {
  const sheet = new (document.defaultView ?? window).CSSStyleSheet();
  const shared = [uplot, base, tokens, controls, panels, shell, storage, week];
  const text = [...shared, ...screens.map((screen) => screen.styles ?? "")].join("\n");
  sheet.replaceSync(
    theme ? text.replaceAll("(prefers-color-scheme: dark)", theme === "dark" ? "all" : "not all") : text,
  );
  return sheet;
}

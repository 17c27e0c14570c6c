import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { useStore } from "../store/context";

export type Theme = "light" | "dark";
export type Tone = "good" | "info" | "warning" | "danger" | "neutral";

// biome-ignore format: one kind of token to a line
const tokens = [
  "font",
  "surface", "sunken", "hover", "line", "line-strong", "text", "muted", "accent", "on-accent",
  "good", "info", "warning", "danger", "neutral",
  "good-soft", "info-soft", "warning-soft", "danger-soft", "neutral-soft",
] as const;

/** The values in tokens.css, for drawing on a canvas. */
export type Palette = Readonly<Record<(typeof tokens)[number], string>>;

function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  return Object.fromEntries(tokens.map((name) => [name, style.getPropertyValue(`--${name}`).trim()])) as Palette;
}

/** The palette at an element. It is a new object whenever a canvas must be drawn afresh. */
export function usePalette(element: RefObject<Element | null>): Palette | undefined {
  const [palette, setPalette] = useState<Palette>();
  const theme = useStore().theme.value;
  useLayoutEffect(() => {
    let watched: MediaQueryList[] = [];
    const unwatch = () => {
      for (const query of watched) query.removeEventListener("change", refresh);
    };
    const refresh = () => {
      unwatch();
      watched = [matchMedia("(prefers-color-scheme: dark)"), matchMedia(`(resolution: ${devicePixelRatio}dppx)`)];
      for (const query of watched) query.addEventListener("change", refresh);
      if (element.current) setPalette(readPalette(element.current));
    };
    refresh();
    return unwatch;
  }, [element, theme]);
  return palette;
}

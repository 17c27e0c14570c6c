// Lengths that the grid measures, and hands to its CSS.

import type { Spot } from "./selection";

export const lineHeight = 30;

/** Lengths that change often go on the one element that uses them: an inherited one would restyle every cell. */
function setPixels(element: HTMLElement | null, lengths: Record<string, number>) {
  for (const [name, length] of Object.entries(lengths)) element?.style.setProperty(name, `${length}px`);
}

export function layOut(frame: HTMLElement, widths: readonly number[], lines: number, skipped: number) {
  frame.style.setProperty("--columns", widths.map((width) => `minmax(${width}px, ${width}fr)`).join(" "));
  setPixels(frame, { "--row": lineHeight, "--least": widths.reduce((sum, width) => sum + width, 0) });
  setPixels(frame.querySelector(".grid-lines"), { height: lines * lineHeight, "padding-top": skipped * lineHeight });
}

const heading = (scroller: HTMLElement, column: number) =>
  scroller.querySelectorAll<HTMLElement>("[role=columnheader]")[column + 1];

/** Scrolls no further than it takes to show a cell clear of the headings and of the columns that stay put. */
export function reveal(scroller: HTMLElement, { line, column }: Spot) {
  const top = line * lineHeight;
  scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top + 2 * lineHeight - scroller.clientHeight));
  const stays = (cell: HTMLElement | undefined) =>
    cell && getComputedStyle(cell).position === "sticky" ? cell.offsetWidth : 0;
  const cell = heading(scroller, column);
  if (!cell || stays(cell)) return;
  const covered = stays(heading(scroller, -1)) + stays(heading(scroller, 0));
  const least = cell.offsetLeft + cell.offsetWidth - scroller.clientWidth;
  scroller.scrollLeft = Math.min(cell.offsetLeft - covered, Math.max(scroller.scrollLeft, least));
}

/** Lays the text box over a cell, and the popover beside it. */
export function place(frame: HTMLElement, scroller: HTMLElement, { line, column }: Spot) {
  const cell = heading(scroller, column);
  if (!cell) return;
  const [x, y] = [cell.offsetLeft, (line + 1) * lineHeight];
  const top = Math.max(0, Math.min(y - scroller.scrollTop, scroller.clientHeight - lineHeight));
  const [left, isAbove] = [x - scroller.scrollLeft, top > 200 && scroller.clientHeight - top < 200];
  setPixels(frame.querySelector(".grid-box"), { left: x, top: y, "--width": cell.offsetWidth });
  setPixels(frame.querySelector(".grid-anchor"), { "--left": left, "--top": top });
  frame.toggleAttribute("data-above", isAbove);
  frame.toggleAttribute("data-sideways", scroller.scrollLeft > 0);
}

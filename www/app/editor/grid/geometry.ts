// Lengths that the grid measures, and hands to its CSS.

import type { Spot } from "./selection";

export const lineHeight = 30;

function setPixels(element: HTMLElement, lengths: Record<string, number>) {
  for (const [name, length] of Object.entries(lengths)) element.style.setProperty(`--${name}`, `${length}px`);
}

export function layOut(frame: HTMLElement, widths: readonly number[], lines: number, skipped: number) {
  frame.style.setProperty("--columns", widths.map((width) => `minmax(${width}px, ${width}fr)`).join(" "));
  const least = widths.reduce((sum, width) => sum + width, 0);
  setPixels(frame, { row: lineHeight, total: lines * lineHeight, skipped: skipped * lineHeight, least });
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
  setPixels(frame, { x, y, width: cell.offsetWidth, left: x - scroller.scrollLeft, top });
  frame.toggleAttribute("data-above", top > 200 && scroller.clientHeight - top < 200);
}

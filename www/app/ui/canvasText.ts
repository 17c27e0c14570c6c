import type { Pen } from "./canvas";

export function setFont({ context, palette }: Pen, size: number, weight: number, colour: string) {
  context.font = `${weight} ${size}px ${palette.font}`;
  context.fillStyle = colour;
  context.textBaseline = "middle";
}

/** No label is wide enough for more, and measuring a pasted essay would stall the page. */
const mostCharacters = 200;

/** Japanese lets none of these begin a line. */
const neverFirst = /[、。・ー）」ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/;

/** How many of these characters fit in a width. */
function fitting({ context }: Pen, characters: readonly string[], width: number): number {
  const fits = (length: number) => context.measureText(characters.slice(0, length).join("")).width <= width;
  if (fits(characters.length)) return characters.length;
  let [low, high] = [0, characters.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The text, cut short with an ellipsis if it is too wide. */
export function ellipsize(pen: Pen, text: string, width: number): string {
  const characters = [...text].slice(0, mostCharacters);
  if (fitting(pen, characters, width) === characters.length) return characters.join("");
  const kept = fitting(pen, characters, width - pen.context.measureText("…").width);
  return kept === 0 ? "" : `${characters.slice(0, kept).join("").trimEnd()}…`;
}

/** Where a line that holds `fit` characters ends. A Latin word that is too long is kept whole, to be cut short. */
function lineEnd(characters: readonly string[], fit: number): number {
  const space = characters.lastIndexOf(" ", fit);
  if (space > 0) return space;
  const isLatin = (index: number) => /\p{Script=Latin}/u.test(characters[index] ?? "");
  let end = fit;
  while (isLatin(end - 1) && isLatin(end)) end += 1;
  return end > 1 && neverFirst.test(characters[end] ?? "") ? end - 1 : end;
}

/** Breaks text at spaces, or between any two characters of Japanese. */
export function wrap(pen: Pen, text: string, width: number, mostLines: number): string[] {
  const lines: string[] = [];
  let rest = [...text.replace(/\s+/g, " ").trim()].slice(0, mostCharacters);
  while (lines.length < mostLines - 1) {
    const fit = Math.max(1, fitting(pen, rest, width));
    const end = fit < rest.length ? lineEnd(rest, fit) : fit;
    if (end >= rest.length) break;
    lines.push(ellipsize(pen, rest.slice(0, end).join(""), width));
    rest = rest.slice(rest[end] === " " ? end + 1 : end);
  }
  return [...lines, ellipsize(pen, rest.join(""), width)];
}

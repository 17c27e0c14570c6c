import type { Holds } from "../../../lib/editing";
import type { Problem } from "../../../lib/types";
import { matches } from "../../model/catalog";
import { unique } from "../model/patch";
import { isItems } from "../tables/context";

const most = 6;
/** Where the name that is being typed may begin. A comma may be part of it. */
const lastPieces = [/[^;；\n]*$/, /[^;；,，、\n]*$/];

function known(problem: Problem, holds: Holds | undefined): string[] {
  if (holds === "terms") return problem.terms ?? [];
  if (holds === "features")
    return [...(problem.rooms ?? []), ...problem.courses].flatMap(({ features }) => features ?? []);
  if (holds === "days") return problem.days;
  if (holds === "requests") return problem.courses.map(({ id, name, sectionOf }) => sectionOf ?? (name || id));
  return isItems(holds) ? (problem[holds] ?? []).map(({ id, name }) => name || id) : [];
}

export interface Suggestion {
  name: string;
  /** The cell's whole text with it. */
  text: string;
}

/** Known names that hold the one being typed. There are none once it is typed in full. */
export function suggestionsFor(problem: Problem, holds: Holds | undefined, typed: string): Suggestion[] {
  const names = unique(known(problem, holds));
  for (const lastPiece of lastPieces) {
    const piece = lastPiece.exec(typed)?.[0] ?? "";
    const found = piece.trim() ? names.filter((name) => matches(name, piece)) : [];
    const before = typed.slice(0, typed.length - piece.length).replace(/[,，、]$/, ";");
    if (found.includes(piece.trim())) break;
    if (found.length > 0) return found.slice(0, most).map((name) => ({ name, text: before + name }));
  }
  return [];
}

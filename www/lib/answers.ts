// What the Wishes screen needs beyond `readFiles` and `writeFile`. The package does not export it.

import { guarded, toJson } from "./boundary.js";
import { loadFormats } from "./files.js";
import type { Collected } from "./generated/import.js";
import type { Lang, Problem } from "./types.js";

export type { Collected };

/** Both calls return at once, so that no edit can come between reading a problem and replacing it. */
export async function loadAnswers(lang: Lang) {
  const formats = await loadFormats(lang);
  return {
    /** Merges the good answers among the files, even if others are refused. */
    collect(files: readonly { name: string; bytes: Uint8Array }[], problem: Problem): Collected {
      const [names, contents] = [files.map((file) => file.name), files.map((file) => file.bytes)];
      return guarded(lang, () => formats.collectAnswers(names, contents, toJson(problem, lang), lang) as Collected);
    },
    /** Puts these teachers' last answers in force. */
    applyLast: (teachers: string[], problem: Problem): Collected =>
      guarded(lang, () => formats.applyLastAnswers(teachers, toJson(problem, lang), lang) as Collected),
    /** The id that the problem's form carries, which is made up if it has none. */
    idOf: (problem: Problem): string => guarded(lang, () => formats.problemId(toJson(problem, lang), lang)),
  };
}

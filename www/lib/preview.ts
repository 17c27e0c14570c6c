// What the page's import preview asks of the formats module. The package does not export it.

import { guarded, langOf, toJson } from "./boundary.js";
import { loadFormats } from "./files.js";
import type { Preview, SheetChoice } from "./generated/import.js";
import type { ReadOptions } from "./types.js";

export type * from "./generated/import.js";

/** As `readFiles`, with a correction for each sheet of an earlier preview. It throws only for bad options. */
export async function previewFiles(
  files: readonly { name: string; bytes: Uint8Array }[],
  options: ReadOptions,
  choices: readonly SheetChoice[],
): Promise<Preview> {
  const lang = langOf(options);
  const formats = await loadFormats(lang);
  const [names, contents] = [files.map((file) => file.name), files.map((file) => file.bytes)];
  const [settings, corrections] = [toJson(options, lang), JSON.stringify(choices)];
  return guarded(lang, () => formats.previewFiles(names, contents, settings, corrections, lang) as Preview);
}

import { demand, guarded, langOf, toJson } from "./boundary.js";
import { load, once } from "./load.js";
import type {
  InputFile,
  Lang,
  LangOptions,
  Notice,
  Problem,
  Reading,
  ReadOptions,
  Timetable,
  WriteOptions,
} from "./types.js";

/** @internal The formats module's functions, instantiated on first use. */
export const loadFormats = once(async () => {
  const formats = await import("./formats-module.js");
  await load(formats.packed, formats.instantiate);
  return formats;
});

/** Reads files of any supported format, told apart by content, into one problem and perhaps a timetable. */
export async function readFiles(files: InputFile[], options: ReadOptions = {}): Promise<Reading> {
  const lang = langOf(options);
  demand(Array.isArray(files), "files", "[{ name, bytes }, …]", lang);
  const contents = Array.from(files, (file, index) => bytesOf(file, `files[${index}]`, lang));
  const names = files.map((file) => file.name);
  const settings = toJson(options, lang);
  const formats = await loadFormats(lang);
  return guarded(lang, () => formats.readFiles(names, contents, settings, lang) as Reading);
}

/** An xlsx workbook to fill in, with an example and notes. */
export async function writeTemplate(options: LangOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const lang = langOf(options);
  const formats = await loadFormats(lang);
  return guarded(lang, () => formats.writeTemplate(lang) as Uint8Array<ArrayBuffer>);
}

/** The bytes of a file in the format that this extension names, such as `"json"`. */
export async function writeFile(
  format: string,
  problem: Problem,
  timetable?: Timetable,
  options: WriteOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const lang = langOf(options);
  demand(typeof format === "string", "format", '"json" | "sol" | …', lang);
  const { onWarning, ...settings } = options;
  demand(onWarning === undefined || typeof onWarning === "function", "onWarning", "(warning) => void", lang);
  const texts = [toJson(problem, lang), timetable ? toJson(timetable, lang) : undefined] as const;
  const chosen = toJson(settings, lang);
  const formats = await loadFormats(lang);
  const bytes = guarded(lang, () => formats.writeFile(format, ...texts, chosen, lang) as Uint8Array<ArrayBuffer>);
  const warnings = onWarning
    ? guarded(lang, () => formats.writeWarnings(format, ...texts, chosen, lang) as Notice[])
    : [];
  for (const warning of warnings) onWarning?.(warning);
  return bytes;
}

function bytesOf(file: InputFile | undefined, path: string, lang: Lang): Uint8Array {
  demand(typeof file?.name === "string", path, "{ name: string, bytes: Uint8Array }", lang);
  const { bytes } = file;
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  // The tag, unlike `instanceof`, also knows a buffer from another frame.
  const isBuffer = Object.prototype.toString.call(bytes) === "[object ArrayBuffer]";
  demand(isBuffer, `${path}.bytes`, "Uint8Array | ArrayBuffer", lang);
  return new Uint8Array(bytes);
}

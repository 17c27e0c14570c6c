// Whole project files, for the page. The package exports only their type.

import { guarded, toJson } from "./boundary.js";
import { loadFormats } from "./files.js";
import type { Lang, Notice, Project } from "./types.js";

export type ProjectReading = [project: Omit<Project, "project">, warnings: Notice[]];

/** Checks a value that has to be a project. */
export async function readProject(value: unknown, lang: Lang): Promise<ProjectReading> {
  const formats = await loadFormats(lang);
  return guarded(lang, () => formats.readProject(toJson(value, lang), lang) as ProjectReading);
}

/** Undefined for a file of another kind. */
export async function readProjectFile(bytes: Uint8Array, lang: Lang): Promise<ProjectReading | undefined> {
  const formats = await loadFormats(lang);
  return guarded(lang, () => formats.readProjectFile(bytes, lang) as ProjectReading | undefined);
}

import { signal } from "@preact/signals";
import { KomawariError } from "../../lib/index";
import { readProjectFile } from "../../lib/project";
import type { Notice } from "../../lib/types";
import { phrase } from "../language/localized";
import { isPartOf } from "../model/departments";
import type { Doc } from "../store/doc";
import { docOf, projectOf } from "../store/project";
import type { Store } from "../store/store";
import { download, fileName } from "../ui/download";
import { strings } from "./strings";

/** For `store.part`: the document that a project file last held. */
export const docInFile = () => signal<Doc | undefined>(undefined);

/** It needs no wasm and no storage, so it works whatever else has failed. */
export function saveProject(store: Store) {
  const doc = store.doc.peek();
  const name = fileName([doc.problem?.name, strings[store.lang.peek()].fileWord], "json");
  download(name, `${JSON.stringify(projectOf(doc))}\n`, "application/json");
  store.part(docInFile).value = doc;
}

/** Opens the project among these files, if it is the only problem and no part of the open work, and returns the files that are still to be read. */
export async function openProject<File extends { name: string; bytes: Uint8Array }>(
  store: Store,
  files: readonly File[],
): Promise<readonly File[]> {
  const found = await Promise.all(files.map((file) => read(store, file)));
  const [project, another] = found.filter((each) => each !== undefined);
  if (!project || another) return files;
  const { file, reading } = project;
  const open = store.problem.peek();
  const isJoined = files.some((other) => other !== file && looksLikeProblem(other.bytes));
  if (isJoined || (open && isPartOf(reading[0].problem, open))) return files;
  const label = phrase(strings, (t) => t.opened(file.name));
  store.edit(label, () => docOf(reading));
  store.part(docInFile).value = store.doc.peek();
  store.screen.value = "solve";
  store.messages.dismiss("open");
  const notices = reading[1].map((warning) => inFile(warning, file.name));
  const title = phrase(strings, (t) => t.warned(file.name));
  if (notices.length > 0) store.messages.show({ topic: "project", tone: "warning", title, notices });
  return files.filter((other) => other !== file);
}

function looksLikeProblem(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  return text.trimStart().startsWith("{") && text.includes('"courses"') && text.includes('"periods"');
}

async function read<File extends { name: string; bytes: Uint8Array }>(store: Store, file: File) {
  try {
    const reading = await readProjectFile(file.bytes, store.lang.peek());
    return reading && { file, reading };
  } catch (error) {
    if (!(error instanceof KomawariError)) throw error;
    throw new KomawariError(error.errors.map((each) => inFile(each, file.name)) as [Notice, ...Notice[]]);
  }
}

function inFile(notice: Notice, file: string): Notice {
  return { ...notice, place: { ...notice.place, file } };
}

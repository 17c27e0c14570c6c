import { KomawariError } from "../../lib/index";
import type { Timetable } from "../../lib/types";
import { phrase } from "../language/localized";
import { sampleProblem } from "../sample/sample";
import { importedTimetable } from "../solve/repair";
import { openProject } from "../storage/projectFile";
import type { Store } from "../store/store";
import { type Corrections, createImporter, type Input, type Pending } from "./import/importer";
import { stageOf } from "./stage";
import { strings } from "./strings";

function about(files: readonly { name: string }[], say: (t: typeof strings.en, names: string) => string) {
  return phrase(strings, (t) => say(t, t.files(files[0]?.name ?? "", files.length - 1)));
}

/**
 * Opens chosen or dropped files as one edit. Spreadsheets wait in a preview, and a bad file changes nothing.
 * They join the `earlier` preview; without one, files that the preview already shows are taken as corrected.
 */
export async function openFiles(store: Store, files: readonly File[], earlier?: Pending): Promise<void> {
  const importer = store.part(createImporter);
  try {
    const load = async (file: File): Promise<Input> => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    });
    const inputs = await openProject(store, [...(earlier?.files ?? []), ...(await Promise.all(files.map(load)))]);
    if (inputs.length === 0) {
      importer.pending.value = undefined;
      return;
    }
    const shown = importer.pending.peek();
    const isCopy = (input: Input) => shown?.files.filter(({ name }) => name === input.name).length === 1;
    const revised = !earlier && inputs.every(isCopy) ? shown : undefined;
    const corrections: Corrections = earlier?.corrections ?? { mode: "add", sheets: [], sameNames: {}, answers: {} };
    let pending = await (revised ? importer.revise(revised, inputs) : importer.begin(inputs, corrections, earlier));
    const { sheets, errors } = pending.preview;
    // Nobody means to add their courses to the sample's.
    const isSample = pending.base?.id === sampleProblem("en").id;
    if (!earlier && !revised && isSample && sheets.some(({ kind }) => kind === "courses" || kind === "timetable")) {
      pending = await importer.read(inputs, { ...pending.corrections, mode: "new" }, pending);
    }
    const [firstError, ...otherErrors] = errors;
    const isProse = errors.length === sheets.length && errors.every(({ code }) => code === "unknown-format");
    if (firstError && (sheets.length === 0 || isProse)) throw new KomawariError([firstError, ...otherErrors]);
    if (sheets.length === 0) return accept(store, pending);
    importer.pending.value = pending;
    store.messages.dismiss("open");
    store.screen.value = "data";
  } catch (error) {
    const title = about(files, (t, names) => t.refused(names));
    store.messages.fail("open", title, error);
  }
}

/** Makes what was read the user's work. */
export function accept(store: Store, pending: Pending) {
  const { files, preview } = pending;
  if (!preview.reading) return;
  const { problem, timetable, warnings } = preview.reading;
  const label = about(files, (t, names) => t.opened(names));
  if (addsToOpenWork(pending)) store.edit(label, { problem, timetable: timetable ?? keptTimetable(store, pending) });
  else store.open(label, { problem, timetable });
  store.part(createImporter).remember(pending);
  store.part(createImporter).pending.value = undefined;
  if (timetable && preview.sheets.length > 0) store.part(importedTimetable).value = store.timetable.peek();
  const isEarly = preview.sheets.length > 0 && !store.timetable.peek() && stageOf(problem) !== "solve";
  store.screen.value = isEarly ? "data" : "solve";
  store.messages.dismiss("open");
  // A preview has shown them already.
  if (warnings.length === 0 || preview.sheets.length > 0) return;
  const title = about(files, (t, names) => t.warned(names, warnings.length));
  store.messages.show({ topic: "open", tone: "warning", title, notices: warnings });
}

function addsToOpenWork({ corrections, preview: { sheets } }: Pending): boolean {
  return corrections.mode !== "new" && sheets.length > 0 && sheets.every(({ kind }) => kind !== "settings");
}

/** Lists that add to the open problem leave its timetable, less the courses that are gone. */
function keptTimetable(store: Store, { preview }: Pending): Timetable | undefined {
  const ids = new Set(preview.reading?.problem.courses.map(({ id }) => id));
  const placements = store.timetable.peek()?.placements.filter(({ course }) => ids.has(course));
  return placements?.length ? { placements } : undefined;
}

export function solveSample(store: Store) {
  const label = phrase(strings, (t) => t.openedSample);
  store.edit(label, () => ({ problem: sampleProblem(store.lang.peek()) }));
  store.messages.dismiss("open");
  store.screen.value = "solve";
  store.runner.start();
}

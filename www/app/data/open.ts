import { KomawariError } from "../../lib/index";
import type { Problem } from "../../lib/types";
import { phrase } from "../language/localized";
import { separateDepartments } from "../model/departments";
import { sampleId, sampleProblem } from "../sample/sample";
import { importedTimetable } from "../solve/repair";
import { openProject } from "../storage/projectFile";
import { markRenamed } from "../store/former";
import type { Store } from "../store/store";
import {
  bringsTimes,
  type Corrections,
  createImporter,
  type Input,
  joinOf,
  type Mode,
  type Pending,
} from "./import/importer";
import { stageOf } from "./stage";
import { strings } from "./strings";

function about(files: readonly { name: string }[], say: (t: typeof strings.en, names: string) => string) {
  return phrase(strings, (t) => say(t, t.files(files[0]?.name ?? "", files.length - 1)));
}

/**
 * Opens chosen or dropped files as one edit. Spreadsheets wait in a preview, and a bad file changes nothing.
 * They join the `earlier` preview; without one, files that the preview already shows are taken as corrected.
 */
export function openFiles(store: Store, files: readonly File[], earlier?: Pending): Promise<void> {
  return begin(store, files, earlier?.corrections.mode ?? "add", earlier);
}

/** As `openFiles`, for other departments' files of any kind. */
export function joinFiles(store: Store, files: readonly File[]): Promise<void> {
  return begin(store, files, "join");
}

async function begin(store: Store, files: readonly File[], mode: Mode, earlier?: Pending): Promise<void> {
  const importer = store.part(createImporter);
  try {
    const load = async (file: File): Promise<Input> => ({
      name: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    });
    const all = [...(earlier?.files ?? []), ...(await Promise.all(files.map(load)))];
    const inputs = mode === "join" ? all : await openProject(store, all);
    if (inputs.length === 0) {
      importer.pending.value = undefined;
      return;
    }
    const shown = importer.pending.peek();
    const isCopy = (input: Input) => shown?.files.filter(({ name }) => name === input.name).length === 1;
    const revised = !earlier && mode !== "join" && inputs.every(isCopy) ? shown : undefined;
    const corrections: Corrections = earlier?.corrections ?? { mode, sheets: [], sameNames: {}, answers: {} };
    let pending = await (revised ? importer.revise(revised, inputs) : importer.begin(inputs, corrections, earlier));
    const { sheets, errors } = pending.preview;
    // Nobody means to add their courses to the sample's.
    const isSample = pending.base?.id === sampleId;
    const has = (wanted: string) => sheets.some(({ kind }) => kind === wanted);
    const hasList = has("courses") || has("timetable");
    const isFirstLook = !earlier && !revised && mode === "add";
    if (isFirstLook && hasList && isSample) {
      pending = await importer.read(inputs, { ...pending.corrections, mode: "new" }, pending);
    } else if (isFirstLook && hasList && store.doc.peek().awaitsList && !has("settings")) {
      // A list with times passes for a timetable of known courses, but here it is the new year's list.
      const said = pending.corrections.sheets;
      const choices = sheets.map(({ kind }, nth) =>
        kind === "timetable" && !has("courses") ? { ...said[nth], kind: "courses" as const } : (said[nth] ?? {}),
      );
      pending = await importer.read(inputs, { ...pending.corrections, sheets: choices, mode: "sync" }, pending);
    }
    const [firstError, ...otherErrors] = errors;
    const isProse = errors.length === sheets.length && errors.every(({ code }) => code === "unknown-format");
    if (firstError && (sheets.length === 0 || isProse)) throw new KomawariError([firstError, ...otherErrors]);
    if (sheets.length === 0 && !joinOf(pending)) return accept(store, pending);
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
  const { sheets } = preview;
  const joined = joinOf(pending);
  const isAdded = addsToOpenWork(pending);
  const hasTimes = !joined && bringsTimes(pending, isAdded ? store.timetable.peek() : undefined);
  const kept = timetable?.placements.length ? timetable : undefined;
  if (!isAdded) store.open(label, { problem, timetable: sheets.length > 0 ? kept : timetable });
  else if (joined === "joined" && isOneDepartment(pending.base)) {
    // The whole is other work than the department's own, which the browser keeps.
    store.edit(label, ({ frozen }) => ({ problem, timetable: kept, frozen }));
  } else {
    const isListed = sheets.some(({ kind }) => kind === "courses");
    // Under new codes, the earlier timetable would count every course as gone.
    const isRecoded = preview.reading.differences?.some(({ code }) => code === "recoded");
    if (isRecoded) markRenamed(problem);
    const over = { ...(isListed && { awaitsList: undefined }), ...(isRecoded && { baseline: undefined }) };
    store.edit(label, { problem, timetable: kept, ...over });
  }
  store.part(createImporter).remember(pending);
  store.part(createImporter).pending.value = undefined;
  if (hasTimes && sheets.length > 0) store.part(importedTimetable).value = store.timetable.peek();
  const wasPreviewed = sheets.length > 0 || !!joined;
  const isEarly = wasPreviewed && !store.timetable.peek() && stageOf(problem) !== "solve";
  store.screen.value = isEarly ? "data" : "solve";
  store.messages.dismiss("open");
  if (warnings.length === 0 || wasPreviewed) return;
  const title = about(files, (t, names) => t.warned(names, warnings.length));
  store.messages.show({ topic: "open", tone: "warning", title, notices: warnings });
}

function addsToOpenWork(pending: Pending): boolean {
  const [{ mode }, { sheets }] = [pending.corrections, pending.preview];
  const areLists = sheets.length > 0 && sheets.every(({ kind }) => kind !== "settings");
  return mode !== "new" && (areLists || mode === "join" || joinOf(pending) === "taken-in");
}

const isOneDepartment = (problem: Problem | undefined) => !problem || separateDepartments(problem).length === 0;

export function solveSample(store: Store) {
  const label = phrase(strings, (t) => t.openedSample);
  store.edit(label, () => ({ problem: sampleProblem(store.lang.peek()) }));
  store.messages.dismiss("open");
  store.screen.value = "solve";
  store.runner.start();
}

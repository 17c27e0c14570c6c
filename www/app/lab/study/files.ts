import { batch } from "@preact/signals";
import type { Setting, StudyFile } from "../../../lib/generated/lab";
import { phrase } from "../../language/localized";
import { download, downloadJson, fileName } from "../../ui/download";
import { keys, valueIn } from "./fields";
import { strings } from "./strings";
import { type Draft, mostSettings, type Study } from "./study";
import type { Curve } from "./trials";

/** One byte more than the engine reads, which is enough to have a file refused. */
const mostBytes = 50_000_001;

export function nameParts({ lab }: Study, what: "settingsFile" | "resultsFile") {
  return [lab.problem.peek().name, strings[lab.store.lang.peek()][what]];
}

export function saveSettings(study: Study) {
  downloadJson(nameParts(study, "settingsFile"), {
    format: "komawari-experiment",
    version: 1,
    settings: study.settings.peek().map(({ setting, label }) => ({ ...setting, name: label })),
    display: study.display.peek().numbers,
    problem: study.lab.problem.peek(),
  });
}

export function saveCsv(study: Study, curves: readonly Curve[]) {
  const summaries = curves.flatMap(({ summary, label }) => (summary ? { ...summary, name: label } : []));
  const bytes = study.lab.call((engine) => engine.studyCsv(JSON.stringify(summaries)));
  download(fileName(nameParts(study, "resultsFile"), "csv"), bytes, "text/csv");
}

/** Only what differs from the defaults is filled in, so that it stands out. */
function draftOf(study: Study, setting: Setting): Draft {
  const usual = study.usual({ strategy: setting.strategy });
  usual.sampleEvery = study.usual({ strategy: setting.strategy, offspring: setting.offspring }).sampleEvery;
  const given = keys.filter((key) => key === "strategy" || valueIn(setting, key) !== valueIn(usual, key));
  return { name: setting.name, values: Object.fromEntries(given.map((key) => [key, `${valueIn(setting, key)}`])) };
}

function adopt(study: Study, { problem, settings, display }: StudyFile) {
  batch(() => {
    study.lab.saved.value = problem;
    study.lab.chosen.value = "saved";
    study.displayValues.value = Object.fromEntries(Object.entries(display).map(([key, value]) => [key, `${value}`]));
    study.replace(settings.map((setting) => draftOf(study, setting)));
  });
}

/** A file that is wrong changes nothing. */
export async function openSettings(study: Study, [file]: readonly File[]) {
  if (!file) return;
  const { messages } = study.lab.store;
  const title = phrase(strings, (t) => t.notOpened(file.name));
  const refuse = (why: (t: typeof strings.en) => string) =>
    messages.show({ topic: "lab", tone: "danger", title, detail: phrase(strings, why) });
  try {
    const bytes = new Uint8Array(await file.slice(0, mostBytes).arrayBuffer());
    const text = study.lab.call((engine, lang) => engine.readStudy(file.name, bytes, lang));
    if (text === undefined) return refuse((t) => t.notSettings);
    const read = JSON.parse(text) as StudyFile;
    if (read.settings.length > mostSettings) return refuse((t) => t.tooMany(mostSettings));
    messages.dismiss("lab");
    adopt(study, read);
  } catch (error) {
    messages.fail("lab", title, error);
  }
}

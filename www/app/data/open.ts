import { readFiles } from "../../lib/index";
import { phrase } from "../language/localized";
import { sampleProblem } from "../sample/sample";
import type { Store } from "../store/store";
import { strings } from "./strings";

/** Opens chosen or dropped files as one edit. If any of them is bad, the work stays as it was. */
export async function openFiles(store: Store, files: readonly File[]): Promise<void> {
  const about = (say: (t: typeof strings.en, names: string) => string) =>
    phrase(strings, (t) => say(t, t.files(files[0]?.name ?? "", files.length - 1)));
  try {
    const inputs = await Promise.all(files.map(async (file) => ({ name: file.name, bytes: await file.arrayBuffer() })));
    const { problem, timetable, warnings } = await readFiles(inputs, {
      lang: store.lang.peek(),
      problem: store.problem.peek(),
    });
    store.edit(
      about((t, names) => t.opened(names)),
      { problem, timetable: timetable ?? undefined },
    );
    store.screen.value = "solve";
    store.messages.dismiss("open");
    if (warnings.length === 0) return;
    const title = about((t, names) => t.warned(names, warnings.length));
    store.messages.show({ topic: "open", tone: "warning", title, notices: warnings });
  } catch (error) {
    const title = about((t, names) => t.refused(names));
    store.messages.fail("open", title, error);
  }
}

export function solveSample(store: Store) {
  const label = phrase(strings, (t) => t.openedSample);
  store.edit(label, { problem: sampleProblem(store.lang.peek()), timetable: undefined });
  store.messages.dismiss("open");
  store.screen.value = "solve";
  store.runner.start();
}

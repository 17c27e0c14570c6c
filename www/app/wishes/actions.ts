import { signal } from "@preact/signals";
import { type Collected, loadAnswers } from "../../lib/answers";
import { writeFile } from "../../lib/index";
import type { Teacher } from "../../lib/types";
import { phrase } from "../language/localized";
import { editBesideResult, wordingOf } from "../publish/wording";
import type { Store } from "../store/store";
import { download, fileName } from "../ui/download";
import { withAddress } from "./addresses";
import { strings } from "./strings";

/** For `store.part`. Its `problem` is the document's for as long as the merge is the latest edit. */
export const latestMerge = () => signal<Collected | undefined>(undefined);

export async function saveForm(store: Store): Promise<void> {
  const lang = store.lang.peek();
  try {
    const { idOf } = await loadAnswers(lang);
    const open = store.problem.peek();
    if (!open) return;
    // With its id kept, the problem still knows its answers after any edit.
    const problem = open.id === undefined ? { ...open, id: idOf(open) } : open;
    if (problem !== open) {
      store.edit(
        phrase(strings, (t) => t.savedForm),
        { problem },
      );
    }
    const [deadline, replyTo] = [wordingOf(problem, "wishDeadline"), wordingOf(problem, "wishReplyTo")];
    const form = await writeFile("form.html", problem, undefined, { lang, deadline, replyTo });
    download(fileName([problem.name, strings[lang].formFile], "html"), form, "text/html");
    store.messages.dismiss("wishes");
  } catch (error) {
    fail(store, "formFailed", error);
  }
}

/** Merges the good answers as one edit, and tells whether nothing was refused. */
export async function mergeAnswers(store: Store, files: readonly File[]): Promise<boolean> {
  try {
    const read = async (file: File) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    const [inputs, { collect }] = await Promise.all([Promise.all(files.map(read)), loadAnswers(store.lang.peek())]);
    const before = store.problem.peek();
    if (!before) return false;
    const collected = collect(inputs, before);
    const { length } = collected.merged;
    const label = phrase(strings, (t) => t.mergeLabel(length));
    if (length > 0) store.edit(label, { problem: collected.problem });
    store.part(latestMerge).value = length > 0 ? collected : { ...collected, problem: before };
    store.messages.dismiss("wishes");
    return collected.refused.length === 0;
  } catch (error) {
    fail(store, "mergeFailed", error);
    return false;
  }
}

/** Lets last year's answers stand in for these teachers, who still count as not having answered. */
export async function applyLastAnswers(store: Store, teachers: readonly Teacher[]) {
  try {
    const { applyLast } = await loadAnswers(store.lang.peek());
    const before = store.problem.peek();
    if (!before) return;
    const collected = applyLast(
      teachers.map(({ id }) => id),
      before,
    );
    store.edit(
      phrase(strings, (t) => t.useLast),
      { problem: collected.problem },
    );
    store.part(latestMerge).value = collected;
  } catch (error) {
    fail(store, "mergeFailed", error);
  }
}

/** The way out when an answer from a wrong clock keeps later ones from counting. */
export function forgetAnswer(store: Store, teacher: Teacher) {
  const problem = store.problem.peek();
  if (!problem) return;
  const { answer, ...rest } = teacher;
  // The record still tells which marks are theirs, for their next answer to replace.
  const unanswered = { ...rest, lastAnswer: { ...answer, time: undefined, inForce: true } };
  const teachers = problem.teachers?.map((other) => (other.id === teacher.id ? unanswered : other));
  const label = phrase(strings, (t) => t.forgot(teacher.name || teacher.id));
  store.edit(label, { problem: { ...problem, version: 2, teachers } });
}

export function setAddress(store: Store, teacher: Teacher, address: string) {
  const problem = store.problem.peek();
  const label = phrase(strings, (t) => t.addressOf(teacher.name || teacher.id));
  const column = strings[store.lang.peek()].addressColumn;
  if (problem) editBesideResult(store, label, withAddress(problem, teacher, address, column));
}

function fail(store: Store, what: "formFailed" | "mergeFailed", error: unknown) {
  const title = phrase(strings, (t) => t[what]);
  store.messages.fail("wishes", title, error);
}

import type { Problem } from "../../lib/types";
import type { Phrase } from "../language/localized";
import type { Store } from "../store/store";

/** What the office types for its form and its wall sheet. The problem's `extra` keeps it with the work. */
export type WordingKey = "wallTitle" | "wallFootnote" | "wallPaper" | "wishDeadline" | "wishReplyTo";

export function wordingOf(problem: Problem, key: WordingKey): string | undefined {
  return problem.extra?.[key] || undefined;
}

export function setWording(store: Store, label: Phrase, key: WordingKey, text: string | undefined) {
  const problem = store.problem.peek();
  if (!problem || wordingOf(problem, key) === (text || undefined)) return;
  const { [key]: _, ...others } = problem.extra ?? {};
  editBesideResult(store, label, { ...problem, extra: text ? { ...others, [key]: text } : others });
}

/** An edit that has no bearing on the timetable, and so does not outdate the run's result. */
export function editBesideResult(store: Store, label: Phrase, problem: Problem) {
  const { result } = store.doc.peek();
  store.edit(label, { problem, result: result && { ...result } });
}

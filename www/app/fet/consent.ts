import { signal } from "@preact/signals";
import type { LeftOut, Problem } from "../../lib/types";
import { phrase } from "../language/localized";
import type { Store } from "../store/store";
import { strings } from "./strings";

export const hardLeftOut = (problem: Problem | undefined): LeftOut[] =>
  problem?.leftOut?.filter(({ hard }) => hard) ?? [];

export const needsConsent = (problem: Problem) => hardLeftOut(problem).some(({ agreed }) => !agreed);

/** While the question is open, what takes the answer. */
export const createQuestion = () => signal<((agrees: boolean) => void) | undefined>(undefined);

/** Resolves once the user has agreed, which the problem then records. Rejects if they do not. */
export async function obtainConsent(store: Store): Promise<void> {
  const question = store.part(createQuestion);
  question.peek()?.(false);
  const agrees = await new Promise<boolean>((resolve) => {
    question.value = (answer) => {
      question.value = undefined;
      resolve(answer);
    };
  });
  const problem = store.problem.peek();
  if (!agrees || !problem) throw new Error(strings[store.lang.peek()].declined);
  const leftOut = (problem.leftOut ?? []).map((left) => (left.hard ? { ...left, agreed: true } : left));
  const label = phrase(strings, (t) => t.agreed);
  store.edit(label, { problem: { ...problem, leftOut } });
}

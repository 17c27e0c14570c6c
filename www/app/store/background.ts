// A university with its students takes the engine too long for the page's own thread, so a worker is asked.

import { signal } from "@preact/signals";
import source from "#built/workbench/background.txt";
import { guarded } from "../../lib/boundary";
import { loadSolver } from "../../lib/solver";
import type { Lang, Problem } from "../../lib/types";
import { textOf } from "./project";
import { loadedWorkbench } from "./workbench";

export interface Call {
  name: "evaluate" | "classMembers" | "checkProblem";
  texts: string[];
}

export type Reply = { json: string } | { notices: unknown[] };

/** The problem, and whatever else the call takes before the language. */
export type Subjects = readonly [Problem, ...object[]];

/** A worker can be blocked without any error. */
const patienceMilliseconds = 30_000;

export function isLarge({ students = [], patterns = [] }: Problem): boolean {
  return students.length + patterns.length > 1000;
}

function callHere<T>(name: Call["name"], subjects: Subjects, lang: Lang): T {
  const texts = [...subjects.map(textOf), lang];
  return guarded(lang, () => Reflect.apply(loadedWorkbench()?.[name] as () => T, undefined, texts));
}

/** Nothing if the worker fails or is not allowed. */
async function callWorker(module: WebAssembly.Module, call: Call): Promise<Reply | undefined> {
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  let worker: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const reply = await new Promise<Reply>((resolve, reject) => {
    timer = setTimeout(reject, patienceMilliseconds);
    worker = new Worker(url);
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject();
    };
    worker.postMessage({ ...call, module });
  }).catch(() => undefined);
  clearTimeout(timer);
  worker?.terminate();
  URL.revokeObjectURL(url);
  return reply;
}

/** Calls a function of the workbench, in a worker if the problem is large. */
export async function ask<T>(name: Call["name"], subjects: Subjects, lang: Lang): Promise<T> {
  const module = await loadSolver(lang);
  const reply = isLarge(subjects[0]) && (await callWorker(module, { name, texts: [...subjects.map(textOf), lang] }));
  if (!reply) return callHere(name, subjects, lang);
  return guarded(lang, () => {
    if ("notices" in reply) throw reply.notices;
    return JSON.parse(reply.json);
  });
}

export interface Answer<T> {
  value?: T;
  error?: unknown;
  /** It is about an earlier question, or there is none yet. */
  isStale?: boolean;
}

type Question = readonly [lang: Lang, ...Subjects];

const isSameQuestion = (one: Question, other: Question | undefined) => one.every((part, nth) => part === other?.[nth]);

/** One call, for use while drawing: what reads it runs again when the answer has come. The engine must be loaded. */
export class Query<T> {
  readonly #arrivals = signal(0);
  #known: { question: Question; answer: Answer<T> } | undefined;
  #isAsking = false;

  constructor(private readonly name: Call["name"]) {}

  read(subjects: Subjects, lang: Lang): Answer<T> {
    if (!isLarge(subjects[0])) return this.readNow(subjects, lang);
    void this.#arrivals.value;
    const question: Question = [lang, ...subjects];
    if (this.#known && isSameQuestion(question, this.#known.question)) return this.#known.answer;
    void this.#send(question);
    const value = this.#known?.question[1] === subjects[0] ? this.#known.answer.value : undefined;
    return { value, isStale: true };
  }

  /** For a caller that cannot wait. */
  readNow(subjects: Subjects, lang: Lang): Answer<T> {
    const question: Question = [lang, ...subjects];
    if (this.#known && isSameQuestion(question, this.#known.question)) return this.#known.answer;
    try {
      this.#known = { question, answer: { value: callHere(this.name, subjects, lang) } };
    } catch (error) {
      this.#known = { question, answer: { error } };
    }
    return this.#known.answer;
  }

  /** One worker at a time. Whoever still wants an answer asks again when this one arrives. */
  async #send(question: Question) {
    if (this.#isAsking) return;
    this.#isAsking = true;
    const [lang, ...subjects] = question;
    const answer = await ask<T>(this.name, subjects, lang).then(
      (value) => ({ value }),
      (error) => ({ error }),
    );
    [this.#known, this.#isAsking] = [{ question, answer }, false];
    this.#arrivals.value += 1;
  }
}

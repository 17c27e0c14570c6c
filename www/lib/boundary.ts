// What crosses into wasm is checked here first, and what comes back as an error is typed here.

import { KomawariError } from "./error.js";
import { renewInstances } from "./instances.js";
import { type Code, notice } from "./messages.js";
import type { Lang, LangOptions, Notice } from "./types.js";

const MAX_DEPTH = 64;
const MAX_VALUES = 10_000_000;

export function failure(code: Code, lang: Lang, detail?: string, path?: string): KomawariError {
  return new KomawariError([notice(code, lang, detail, path ? { path } : {})]);
}

/** Throws unless the argument called `name` is `valid`. */
export function demand(valid: boolean, name: string, expected: string, lang: Lang): asserts valid {
  if (!valid) throw failure("bad-argument", lang, expected, name);
}

/** The language that the options ask for, once they are known to be an object. */
export function langOf(options: LangOptions): Lang {
  demand(typeof options === "object" && options !== null && !Array.isArray(options), "options", "{ … }", "en");
  const lang = options.lang ?? "en";
  demand(lang === "en" || lang === "ja", "lang", '"en" | "ja"', "en");
  return lang;
}

/** Runs a call into wasm, which throws bad input as a list of notices. */
export function guarded<T>(lang: Lang, call: () => T): T {
  try {
    return call();
  } catch (thrown) {
    if (thrown instanceof KomawariError) throw thrown;
    if (Array.isArray(thrown)) throw new KomawariError(thrown as [Notice, ...Notice[]]);
    renewInstances();
    throw new KomawariError([notice("internal", lang, String(thrown))], { cause: thrown });
  }
}

/** JSON text. Refuses what `JSON.stringify` would silently change, such as NaN to null or a Set to `{}`. */
export function toJson(data: unknown, lang: Lang): string {
  const trail: (string | number)[] = [];
  let values = 0;
  const refuse = (code: Code, detail?: string) => {
    const steps = trail.slice(0, 8).map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
    return failure(code, lang, detail, steps.join("").replace(/^\./, ""));
  };
  const visitChild = (key: string | number, value: unknown) => {
    trail.push(key);
    visit(value);
    trail.pop();
  };
  const visit = (value: unknown): void => {
    if (++values > MAX_VALUES || trail.length > MAX_DEPTH) throw refuse("data-too-large");
    if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return;
    if (typeof value !== "object") {
      throw refuse("not-plain-data", typeof value === "number" ? String(value) : typeof value);
    }
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) visitChild(index, value[index]);
      return;
    }
    // The tag, unlike the prototype, is the same for an object from another frame.
    const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
    if (tag !== "Object") throw refuse("not-plain-data", tag);
    for (const [key, child] of Object.entries(value)) if (child !== undefined) visitChild(key, child);
  };
  return guarded(lang, () => {
    visit(data);
    return JSON.stringify(data);
  });
}

import { render } from "preact";
import { evaluate } from "../lib/index";
import type { Problem, Result, SolveOptions } from "../lib/types";
import { chooseLang, phrase } from "./language/localized";
import { screens } from "./screens";
import { App } from "./shell/App";
import { StoreContext } from "./store/context";
import { Store } from "./store/store";
import { strings } from "./store/strings";
import { styleSheet } from "./styles";

/** `<komawari-app>`. Its public members are a promise to the pages that embed it. */
export class KomawariApp extends HTMLElement {
  static readonly observedAttributes = ["lang"];

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #store = new Store((type) => this.dispatchEvent(new Event(type, { bubbles: true, composed: true })));
  /** A problem that the host has set and that the engine has yet to check. */
  #incoming: { problem: Problem; loaded: Promise<void> } | undefined;
  #cleanups: ((() => void) | undefined)[] = [];

  /** A copy of the problem. Setting it starts afresh and, as with a form control, fires no `change`. */
  get problem(): Problem | null {
    return structuredClone(this.#incoming?.problem ?? this.#store.problem.peek() ?? null);
  }

  set problem(value: Problem | null | undefined) {
    if (value === null || value === undefined) {
      this.#incoming = undefined;
      this.#store.load({});
      return;
    }
    // JSON, unlike structuredClone, also copies the proxies that frameworks wrap their state in.
    const problem: Problem = JSON.parse(JSON.stringify(value));
    this.#incoming = { problem, loaded: this.#load(problem) };
    // The page has shown the failure; a `solve` that waits for this problem also rejects with it.
    this.#incoming.loaded.catch(() => {});
  }

  /** A copy of the current timetable with its scores, or null before there is one. */
  get result(): Result | null {
    return this.#incoming ? null : structuredClone(this.#store.result.peek() ?? null);
  }

  /** Does what the Solve button does. */
  async solve(options?: SolveOptions): Promise<Result> {
    while (this.#incoming) await this.#incoming.loaded;
    this.#store.screen.value = "solve";
    return structuredClone(await this.#store.runner.solve(options));
  }

  connectedCallback() {
    this.#root.adoptedStyleSheets = [styleSheet(this.ownerDocument)];
    this.attributeChangedCallback();
    this.#adoptEarlyProblem();
    render(
      <StoreContext.Provider value={this.#store}>
        <App screens={screens} />
      </StoreContext.Provider>,
      this.#root,
    );
    this.#store.engine().catch(() => {});
    this.#cleanups = screens.map((screen) => screen.connect?.(this.#store));
  }

  /** Frees the workers and the canvases. The work stays, in case the element is only being moved. */
  disconnectedCallback() {
    this.#store.runner.stop();
    for (const cleanup of this.#cleanups.splice(0)) cleanup?.();
    render(null, this.#root);
  }

  attributeChangedCallback() {
    this.#store.lang.value = chooseLang([this.lang, ...navigator.languages]);
  }

  /** A value set before the script had loaded would hide the accessor. */
  #adoptEarlyProblem() {
    if (!Object.hasOwn(this, "problem")) return;
    const { problem } = this;
    Reflect.deleteProperty(this, "problem");
    this.problem = problem;
  }

  async #load(problem: Problem) {
    const store = this.#store;
    const superseded = () => this.#incoming?.problem !== problem;
    try {
      await store.engine();
      if (superseded()) return;
      evaluate(problem, { placements: [] }, { lang: store.lang.peek() });
      store.messages.dismiss("open");
      store.load({ problem });
      store.screen.value = "solve";
    } catch (error) {
      store.messages.fail(
        "open",
        phrase(strings, (t) => t.badProblem),
        error,
      );
      throw error;
    } finally {
      if (!superseded()) this.#incoming = undefined;
    }
  }
}

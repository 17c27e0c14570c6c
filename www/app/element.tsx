import { render } from "preact";
import type { KomawariAppElement } from "../lib/element";
import type { Problem, Project, Result, SolveOptions } from "../lib/types";
import { chosenScreens, chosenStorageName, chosenTheme, ownStorageName } from "./host/attributes";
import { Intake } from "./host/intake";
import { chooseLang } from "./language/localized";
import { screens } from "./screens";
import { App } from "./shell/App";
import { solveOrRepair } from "./solve/repair";
import { createAutosave } from "./storage/autosave";
import { StoreContext } from "./store/context";
import { projectOf } from "./store/project";
import { Store } from "./store/store";
import { styleSheet } from "./styles";

/** `<komawari-app>`. Its public members are a promise to the pages that embed it. */
export class KomawariApp extends HTMLElement implements KomawariAppElement {
  static readonly observedAttributes = ["lang", "theme", "screens", "readonly", "storage"];

  readonly #root = this.attachShadow({ mode: "open" });
  readonly #store = new Store((type) => {
    if (type === "change") this.#autosave.save();
    this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  });
  readonly #autosave = this.#store.part(createAutosave);
  readonly #intake = new Intake(this.#store);
  /** Set for as long as the element is drawn. */
  #cleanups: ((() => void) | undefined)[] | undefined;
  #ownStorageName: string | undefined;

  get problem(): Problem | null {
    return copy(this.#intake.project?.problem ?? this.#store.problem.peek());
  }

  set problem(value: Problem | null | undefined) {
    this.#intake.takeProblem(copy(value));
  }

  get project(): Project | null {
    return copy(this.#intake.project ?? projectOf(this.#store.doc.peek()));
  }

  set project(value: Project | null | undefined) {
    this.#intake.takeProject(copy(value));
  }

  get result(): Result | null {
    return this.#intake.project ? null : copy(this.#store.resultNow());
  }

  async solve(options?: SolveOptions): Promise<Result> {
    await this.#intake.settled();
    this.#store.screen.value = "solve";
    return structuredClone(await solveOrRepair(this.#store, options));
  }

  connectedCallback() {
    // Callbacks are queued, so the element may have left again.
    if (!this.isConnected || this.#cleanups) return;
    this.#ownStorageName ??= ownStorageName(this);
    this.#adoptEarly("problem");
    this.#adoptEarly("project");
    this.#cleanups = [];
    this.#applyLang();
    this.#applyTheme();
    this.#applyAccess();
    this.#store.engine().catch(() => {});
    this.#cleanups = screens.map((screen) => screen.connect?.(this.#store));
  }

  /** Frees the workers, the canvases and the database. The work stays, in case the element is only being moved. */
  disconnectedCallback() {
    this.#store.runner.stop();
    for (const cleanup of this.#cleanups ?? []) cleanup?.();
    this.#cleanups = undefined;
    this.#autosave.disconnect();
    render(null, this.#root);
  }

  attributeChangedCallback(name: string) {
    if (name === "lang") this.#applyLang();
    else if (!this.#cleanups) return;
    else if (name === "theme") this.#applyTheme();
    else this.#applyAccess();
  }

  #applyLang() {
    this.#store.lang.value = chooseLang([this.lang, ...navigator.languages]);
  }

  #applyTheme() {
    const theme = chosenTheme(this);
    this.#root.adoptedStyleSheets = [styleSheet(this.ownerDocument, theme)];
    this.#store.theme.value = theme;
  }

  #applyAccess() {
    this.#store.readOnly.value = this.hasAttribute("readonly");
    this.#autosave.connect(chosenStorageName(this, this.#ownStorageName), this.ownerDocument.defaultView ?? window);
    render(
      <StoreContext.Provider value={this.#store}>
        <App screens={chosenScreens(this)} />
      </StoreContext.Provider>,
      this.#root,
    );
  }

  /** A value set before the script had loaded would hide the accessor. */
  #adoptEarly(key: "problem" | "project") {
    if (!Object.hasOwn(this, key)) return;
    const value = this[key];
    Reflect.deleteProperty(this, key);
    Reflect.set(this, key, value);
  }
}

/** JSON, unlike structuredClone, also copies the proxies that frameworks wrap their state in. */
function copy<T>(value: T | null | undefined): T | null {
  return JSON.parse(JSON.stringify(value ?? null));
}

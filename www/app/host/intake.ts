import { readProject } from "../../lib/project";
import type { Lang, Problem, Project } from "../../lib/types";
import { phrase } from "../language/localized";
import { createAutosave } from "../storage/autosave";
import { ask } from "../store/background";
import type { Doc } from "../store/doc";
import { docOf, isSame, projectOf } from "../store/project";
import type { Store } from "../store/store";
import { strings } from "../store/strings";

/** Takes in the work that a host sets. The latest wins, and bad work is refused with the open work left as it is. */
export class Intake {
  #waiting: { project: Project; loaded: Promise<void> } | undefined;

  constructor(private readonly store: Store) {}

  /** What has been set, and is still being checked. */
  get project(): Project | undefined {
    return this.#waiting?.project;
  }

  takeProblem(problem: Problem | null) {
    this.#take(problem === null ? null : { project: 1, problem }, async ({ problem }, lang) => {
      await ask("evaluate", [problem, { placements: [] }], lang);
      // A host that gives only the problem may not be saving what the user made of it.
      this.store.part(createAutosave).offerLatest();
      return { problem };
    });
  }

  takeProject(project: Project | null) {
    // A framework that holds the project in its state hands back what `change` gave it.
    if (project && !this.#waiting && isSame(project, projectOf(this.store.doc.peek()))) return;
    this.#take(project, async (project, lang) => docOf(await readProject(project, lang)));
  }

  /** Resolves once the element shows what it was given, or else what it had stored. Rejects if that was refused. */
  async settled(): Promise<void> {
    if (!this.#waiting && !this.store.problem.peek()) await this.store.part(createAutosave).idle();
    while (this.#waiting) await this.#waiting.loaded;
  }

  #take(project: Project | null, check: (project: Project, lang: Lang) => Promise<Doc>) {
    this.store.part(createAutosave).forgoRestoring();
    this.#waiting = project === null ? undefined : { project, loaded: this.#load(project, check) };
    // The page has shown the failure; a `solve` that waits for this work also rejects with it.
    this.#waiting?.loaded.catch(() => {});
    if (project === null) this.store.load({});
  }

  async #load(project: Project, check: (project: Project, lang: Lang) => Promise<Doc>) {
    const { store } = this;
    const isLatest = () => this.#waiting?.project === project;
    try {
      await store.engine();
      const doc = await check(project, store.lang.peek());
      if (!isLatest()) return;
      store.messages.dismiss("open");
      store.load(doc);
      store.screen.value = "solve";
    } catch (error) {
      if (!isLatest()) return;
      const title = phrase(strings, (t) => t.badProblem);
      store.messages.fail("open", title, error);
      throw error;
    } finally {
      if (isLatest()) this.#waiting = undefined;
    }
  }
}

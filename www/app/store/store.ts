import { batch, computed, signal } from "@preact/signals";
import { init } from "../../lib/index";
import type { Evaluation, Lang, Problem, Result, Timetable } from "../../lib/types";
import { type Phrase, phrase } from "../language/localized";
import { meetingsOf, withEvaluation } from "../model/meetings";
import type { View, ViewKind } from "../model/view";
import type { Theme } from "../ui/palette";
import { isLarge, Query } from "./background";
import { applyEdit, type Doc, type Edit, resultFromEvaluation, settled } from "./doc";
import { Evaluators } from "./evaluator";
import { History } from "./history";
import { Messages } from "./messages";
import { areRelated, isSame } from "./project";
import { Runner } from "./runner";
import { strings } from "./strings";

/** How the store tells the element's host what happened. */
export type Emit = (event: "change" | "solved") => void;

/** All the state of one `<komawari-app>`. */
export class Store {
  readonly #history = new History<Doc>({});
  readonly #parts = new Map<unknown, unknown>();
  readonly #evaluations = new Query<Evaluation>("evaluate");

  readonly engineLoaded = signal(false);
  readonly lang = signal<Lang>("en");
  /** The host's choice, where it does not leave it to the system. */
  readonly theme = signal<Theme | undefined>(undefined);
  /** Whether the host has made this a viewer, which offers no edits. */
  readonly readOnly = signal(false);
  /** The id of the screen that the user chose. */
  readonly screen = signal("");
  /** The week that the user chose, shared by every screen that shows one. */
  readonly view = signal<Partial<View>>({});
  readonly messages = new Messages();
  readonly runner = new Runner(this);
  readonly evaluators = new Evaluators();

  readonly doc = this.#history.current;
  readonly problem = computed(() => this.doc.value.problem);
  readonly timetable = computed(() => this.doc.value.timetable);
  readonly undoLabel = this.#history.undoLabel;
  readonly redoLabel = this.#history.redoLabel;

  /**
   * The engine's verdict on the document, or what it threw. It is worked out on first use after an edit,
   * which for a whole campus takes several frames: read it, `evaluation` and `meetings` only when they are shown.
   * For a large problem it is pending until a worker has answered.
   */
  readonly verdict = computed((): { evaluation?: Evaluation; error?: unknown; isPending?: boolean } => {
    const [problem, timetable] = [this.problem.value, this.timetable.value];
    if (!problem || !timetable || !this.engineLoaded.value) return {};
    try {
      const lang = this.lang.value;
      const quick = !isLarge(problem) && this.evaluators.peek(problem)?.evaluate(problem, timetable, lang);
      if (quick) return { evaluation: quick };
      const { value, error, isStale } = this.#evaluations.read([problem, timetable], lang);
      return isStale ? { isPending: true } : { evaluation: value, error };
    } catch (error) {
      return { error };
    }
  });
  readonly evaluation = computed(() => this.verdict.value.evaluation);

  readonly meetings = computed(() => {
    const problem = this.problem.value;
    return problem ? withEvaluation(meetingsOf(problem, this.timetable.value), this.evaluation.value) : [];
  });

  readonly result = computed((): Result | undefined => {
    const { problem, timetable, result } = this.doc.value;
    if (result || !problem || !timetable) return result;
    const evaluation = this.evaluation.value;
    return evaluation && resultFromEvaluation(problem, timetable, evaluation);
  });

  constructor(readonly emit: Emit) {}

  /** `result`, without waiting for a worker. */
  resultNow(): Result | undefined {
    const [result, { problem, timetable }] = [this.result.peek(), this.doc.peek()];
    if (result || !problem || !timetable || !this.verdict.peek().isPending) return result;
    const evaluation = this.#evaluations.readNow([problem, timetable], this.lang.peek()).value;
    return evaluation && resultFromEvaluation(problem, timetable, evaluation);
  }

  /** Resolves once `evaluate` and `Session` can be called. A failure is shown as well as thrown. */
  async engine(): Promise<void> {
    try {
      await init({ lang: this.lang.peek() });
      this.engineLoaded.value = true;
    } catch (error) {
      this.messages.fail(
        "engine",
        phrase(strings, (t) => t.noEngine),
        error,
      );
      throw error;
    }
  }

  /** The one way to change the user's work. The label tells what undo will take back. */
  edit(label: Phrase, next: Edit) {
    this.#change(() => {
      const doc = this.doc.peek();
      const edited = applyEdit(doc, next);
      if (edited !== doc) this.#history.push(label, settled(edited));
      return edited !== doc;
    });
  }

  /**
   * Replaces the whole problem, as an edit that begins new work, so the browser keeps the old work too.
   * Another edition of the same data takes over the timetable, to be repaired, and the versions.
   */
  open(label: Phrase, { problem, timetable }: { problem: Problem; timetable?: Timetable | undefined }) {
    this.edit(label, (doc) => {
      if (!doc.problem || !areRelated(doc.problem, problem)) return { problem, timetable };
      const work = isSame(doc.problem, problem) && !timetable ? doc.work : undefined;
      return { ...doc, work, problem, timetable: timetable ?? doc.timetable };
    });
  }

  undo() {
    if (this.readOnly.peek()) return;
    // The latest thing that the user did is the run, which the document does not hold yet.
    if (this.runner.active.peek()) this.runner.cancel();
    else this.#change(() => this.#history.undo());
  }

  redo() {
    if (!this.readOnly.peek()) this.#change(() => this.#history.redo());
  }

  /** Starts from work that was kept elsewhere. It is no edit: nothing is fired and undo stops here. */
  load(doc: Doc) {
    batch(() => {
      this.runner.cancel();
      this.#history.reset(settled(doc));
    });
  }

  showWeek(kind: ViewKind, id: string) {
    this.view.value = { ...this.view.peek(), kind, id, overview: false };
  }

  /** A screen's own state, made on first use and kept for as long as the element. */
  part<T>(create: (store: Store) => T): T {
    if (!this.#parts.has(create)) this.#parts.set(create, create(this));
    return this.#parts.get(create) as T;
  }

  #change(step: () => boolean) {
    const changed = batch(() => {
      const before = this.doc.peek();
      const stepped = step();
      const after = this.doc.peek();
      // A run that went on would later overwrite the edit with an answer to the old question.
      if (after.problem !== before.problem || after.timetable !== before.timetable) this.runner.cancel();
      return stepped;
    });
    if (changed) this.emit("change");
  }
}

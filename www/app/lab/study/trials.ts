import { batch, computed, signal } from "@preact/signals";
import type { Setting, Summary, TrialProgress } from "../../../lib/generated/lab";
import type { Problem } from "../../../lib/types";
import { phrase } from "../../language/localized";
import type { Store } from "../../store/store";
import type { Workbench } from "../../store/workbench";
import { strings } from "./strings";
import { type Checked, mostSettings, type Study, studyOf } from "./study";

/** The engine's share of a frame, which leaves the rest for the page to answer in. */
const frameMilliseconds = 12;
const millisecondsBetweenDrawings = 120;
/** Results outlive an edit, so that typing the old value back brings its curve back. */
const mostKept = 2 * mostSettings;

export interface Curve extends Checked {
  summary: Summary | undefined;
  /** Of the run under way, if it is this setting's. */
  progress: TrialProgress | undefined;
}

interface Job {
  problem: Problem;
  key: string;
}

interface Running extends Job {
  trial: InstanceType<Workbench["Trial"]>;
  /** The runs that its kept summary holds. */
  kept: number;
}

const keyOf = (setting: Setting | undefined) => JSON.stringify(setting) ?? "";
const isSame = (one: Job, other: Job | undefined) => one.problem === other?.problem && one.key === other.key;

/** Makes the runs that the settings still lack, a few offspring in each frame, and keeps what they came to. */
export class Trials {
  readonly #kept = signal<readonly (Job & { summary: Summary })[]>([]);
  readonly #live = signal<(Job & { progress: TrialProgress }) | undefined>(undefined);
  #running: Running | undefined;
  #frame = 0;
  #drawnAt = 0;

  readonly active = signal(false);

  readonly curves = computed((): Curve[] => {
    const [problem, live] = [this.study.lab.subject.value, this.#live.value];
    return this.study.settings.value.map((checked) => {
      const job = { problem, key: keyOf(checked.setting) };
      const summary = this.#kept.value.find((kept) => isSame(job, kept))?.summary;
      return { ...checked, summary, progress: isSame(job, live) ? live?.progress : undefined };
    });
  });

  /** The sound settings that lack some of their runs. */
  readonly pending = computed(() =>
    this.curves.value.filter(({ setting, summary }) => setting && summary?.results.length !== setting.runs),
  );

  constructor(readonly study: Study) {}

  start() {
    if (this.active.peek()) return;
    this.active.value = true;
    this.#frame = requestAnimationFrame(() => this.#onFrame());
  }

  /** Keeps the finished runs, and frees the session. */
  stop() {
    cancelAnimationFrame(this.#frame);
    batch(() => {
      this.active.value = false;
      this.#release();
    });
  }

  #onFrame() {
    try {
      if (this.#advance()) this.#frame = requestAnimationFrame(() => this.#onFrame());
      else this.stop();
    } catch (error) {
      this.study.lab.store.messages.fail(
        "lab",
        phrase(strings, (t) => t.failed),
        error,
      );
      this.stop();
    }
  }

  /** Follows the settings as they are now, so that they can be edited during a run. Tells whether work was left. */
  #advance(): boolean {
    const { lab, display } = this.study;
    const jobs = this.pending.peek().map(({ setting }) => ({ problem: lab.subject.peek(), key: keyOf(setting) }));
    const running = this.#running;
    if (running) {
      const offspring = display.peek().numbers.offspringPerFrame ?? Infinity;
      const isWanted = jobs.some((job) => isSame(job, running));
      if (!isWanted || lab.call(() => running.trial.step(offspring, frameMilliseconds))) this.#release();
      else if (performance.now() - this.#drawnAt > millisecondsBetweenDrawings) this.#report(running);
    } else if (jobs[0]) {
      const { problem, key } = jobs[0];
      const trial = lab.call((engine, lang) => new engine.Trial(JSON.stringify(problem), key, lang));
      this.#running = { problem, key, trial, kept: 0 };
    }
    return jobs.length > 0;
  }

  #report(running: Running) {
    const { problem, key, trial } = running;
    const progress = JSON.parse(trial.progress()) as TrialProgress;
    const summary = progress.finished > running.kept ? trial.summary() : undefined;
    running.kept = progress.finished;
    this.#drawnAt = performance.now();
    batch(() => {
      this.#live.value = { problem, key, progress };
      if (!summary) return;
      const shown = new Set(this.curves.peek().map((curve) => curve.summary));
      const others = this.#kept.peek().filter((kept) => !isSame(running, kept));
      const worthKeeping = others.filter((kept, age) => age < mostKept || shown.has(kept.summary));
      this.#kept.value = [{ problem, key, summary: JSON.parse(summary) as Summary }, ...worthKeeping];
    });
  }

  #release() {
    const running = this.#running;
    this.#running = undefined;
    if (!running) return;
    batch(() => {
      this.#report(running);
      this.#live.value = undefined;
    });
    running.trial.free();
  }
}

export const trialsOf = (store: Store) => new Trials(store.part(studyOf));

import { computed, signal } from "@preact/signals";
import type { Result } from "../../lib/types";
import { phrase } from "../language/localized";
import { timetableOf } from "../model/timetable";
import type { Store } from "../store/store";
import type { Head, StoredDoc } from "./database";
import { Notes } from "./notes";
import { docInFile } from "./projectFile";
import { StoredSettings } from "./settings";
import { strings } from "./strings";
import { Tab } from "./tab";
import { WorkStore } from "./workStore";

const checkpointMilliseconds = 5000;

type Status = keyof typeof strings.en.status;

/** Keeps an element's work in the browser: each piece apart, after every change, and never over another tab's. */
export class Autosave {
  readonly #works = signal<WorkStore | undefined>(undefined);
  readonly #notes;
  #tab: Tab | undefined;
  #settings: StoredSettings | undefined;
  #queue = Promise.resolve();
  #mayRestore = true;
  #hasSaved = false;
  #checkpoints: ReturnType<typeof setInterval> | undefined;
  #checkpointed: Result | undefined;

  readonly failing = signal(false);
  /** The element's stored work, the last used first. */
  readonly heads = computed(() => this.#works.value?.heads.value ?? []);
  /** The open work, as this tab last stored it. */
  readonly current = computed(() => this.#works.value?.storedOf(this.store.doc.value)?.head);
  readonly status = computed((): Status => {
    if (!this.#works.value) return "off";
    if (this.failing.value) return "failing";
    return this.#works.value.holds(this.store.doc.value) ? "stored" : "unstored";
  });

  constructor(private readonly store: Store) {
    this.#notes = new Notes(store, (head) => this.open(head));
  }

  /** Starts keeping work under this name, or stops if there is none. */
  connect(name: string | undefined, view: Window) {
    const known = this.#works.peek();
    if (this.#tab && name === known?.name) return;
    this.disconnect();
    const works = name === known?.name ? known : name === undefined ? undefined : new WorkStore(name);
    if (works !== known) this.#recovered();
    this.#works.value = works;
    if (!works) return;
    this.#tab = new Tab(works.name, view, {
      onNews: () => this.#then((works) => this.#catchUp(works)),
      wouldLoseWork: () => [...works.unwritten.values()].some((doc) => doc !== this.store.part(docInFile).peek()),
    });
    this.#settings = new StoredSettings(this.store, works.name, view);
    this.#checkpoints = setInterval(() => this.#checkpoint(), checkpointMilliseconds);
    this.#then((works) => this.#restore(works));
  }

  /** A change that comes later, such as the end of a stopped run, is still written. */
  disconnect() {
    clearInterval(this.#checkpoints);
    this.#tab?.close();
    this.#tab = undefined;
    this.#settings?.close();
    this.#settings = undefined;
    this.#then(async (works) => works.release());
  }

  /** Resolves when all that was asked for has been done, or has failed. */
  idle(): Promise<void> {
    return this.#queue;
  }

  forgoRestoring() {
    this.#mayRestore = false;
  }

  /** Points to the work of the last visit, which the host's own has taken the place of. */
  offerLatest() {
    this.#then(async (works) => {
      const latest = this.#latest(works);
      if (latest && !this.#hasSaved) this.#notes.earlierWork(latest);
    });
  }

  save(doc: StoredDoc = this.store.doc.peek()) {
    [this.#mayRestore, this.#hasSaved] = [false, true];
    this.#notes.withdrawOffers();
    if (doc.work) this.#works.peek()?.unwritten.set(doc.work, doc);
    this.#then((works) => this.#write(works));
  }

  /** Opens stored work, as an edit. */
  open(head: Head) {
    this.#then(async (works) => {
      const stored = await works.read(head.id);
      if (!stored) return this.#catchUp(works);
      const label = phrase(strings, (t) => t.opened(t.nameOf(head)));
      this.#show(stored, (doc) => this.store.edit(label, () => doc));
    });
  }

  remove(head: Head) {
    this.#then(async (works) => {
      await works.remove([head.id]);
      // There may now be room for what could not be written.
      await this.#write(works);
    });
  }

  /** Deletes all of this element's stored work and settings. What is on the screen stays. */
  clear() {
    this.#settings?.clear();
    this.#then(async (works) => {
      await works.refresh();
      await works.remove(works.heads.peek().map(({ id }) => id));
      works.unwritten.clear();
      await this.#write(works);
      this.#tab?.remember(undefined);
    });
  }

  /** Tasks run one at a time, and a failure is shown, not thrown. */
  #then(task: (works: WorkStore) => Promise<void>) {
    const works = this.#works.peek();
    if (!works) return;
    this.#queue = this.#queue.then(async () => {
      try {
        await task(works);
        if (!this.#tab) works.release();
      } catch (error) {
        works.release();
        if (works !== this.#works.peek()) return;
        this.failing.value = true;
        this.#notes.failure(error);
      }
    });
  }

  #recovered() {
    this.failing.value = false;
    this.#notes.recovered();
  }

  #latest(works: WorkStore): Head | undefined {
    const [heads, id] = [works.heads.peek(), this.#tab?.remembered()];
    if (id !== undefined) return heads.find((head) => head.id === id);
    return heads[0]?.closed ? undefined : heads[0];
  }

  async #restore(works: WorkStore) {
    await this.#catchUp(works);
    const latest = this.#mayRestore ? this.#latest(works) : undefined;
    const stored = latest && (await works.read(latest.id));
    if (!stored || !this.#mayRestore || works !== this.#works.peek()) return;
    this.#mayRestore = false;
    this.#show(stored, (doc) => this.store.load(doc));
    this.#tab?.remember(latest.id);
    await works.markOpen(latest.id);
  }

  #show({ interrupted, ...doc }: StoredDoc, adopt: (doc: StoredDoc) => void) {
    adopt(doc);
    this.store.screen.value = doc.timetable ? "solve" : "data";
    if (interrupted) this.#notes.interrupted(interrupted);
  }

  async #write(works: WorkStore) {
    await works.write((head) => this.#notes.forked(head)).finally(() => works.refresh());
    const id = works.storedOf(this.store.doc.peek())?.head.id;
    this.#tab?.remember(id ?? "");
    await works.markOpen(id);
    this.#tab?.announce();
    this.#recovered();
  }

  async #catchUp(works: WorkStore) {
    await works.refresh();
    const mine = this.current.peek();
    const theirs = works.heads.peek().find(({ id }) => id === mine?.id);
    if (mine && theirs?.revision !== mine.revision) this.#notes.overtaken(theirs);
  }

  /** A long search survives a killed tab. */
  #checkpoint() {
    const found = this.store.runner.best();
    const best = found?.status === "solved" ? found : undefined;
    if (best === this.#checkpointed) return;
    this.#checkpointed = best;
    const doc = this.store.doc.peek();
    this.save(best ? { ...doc, interrupted: timetableOf(best) } : doc);
  }
}

export const createAutosave = (store: Store) => new Autosave(store);

import { computed, signal } from "@preact/signals";
import type { Result } from "../../lib/types";
import { phrase } from "../language/localized";
import type { Store } from "../store/store";
import type { Head, StoredDoc } from "./database";
import { Notes } from "./notes";
import { docInFile } from "./projectFile";
import { StoredSettings } from "./settings";
import { Shelf } from "./shelf";
import { strings } from "./strings";
import { Tab } from "./tab";

const checkpointMilliseconds = 5000;

type Status = keyof typeof strings.en.status;

/** Keeps an element's work in the browser: each piece apart, after every change, and never over another tab's. */
export class Keeper {
  readonly #shelf = signal<Shelf | undefined>(undefined);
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
  readonly shelved = computed(() => this.#shelf.value?.heads.value ?? []);
  /** The open work, as this tab last stored it. */
  readonly current = computed(() => this.#shelf.value?.storedOf(this.store.doc.value)?.head);
  readonly status = computed((): Status => {
    if (!this.#shelf.value) return "off";
    if (this.failing.value) return "failing";
    return this.#shelf.value.holds(this.store.doc.value) ? "stored" : "unstored";
  });

  constructor(private readonly store: Store) {
    this.#notes = new Notes(store, (head) => this.open(head));
  }

  /** Starts keeping work under this name, or stops if there is none. */
  connect(name: string | undefined, view: Window) {
    const known = this.#shelf.peek();
    if (this.#tab && name === known?.name) return;
    this.disconnect();
    const shelf = name === known?.name ? known : name === undefined ? undefined : new Shelf(name);
    if (shelf !== known) this.#recovered();
    this.#shelf.value = shelf;
    if (!shelf) return;
    this.#tab = new Tab(shelf.name, view, {
      onNews: () => this.#then((shelf) => this.#catchUp(shelf)),
      wouldLoseWork: () => [...shelf.unwritten.values()].some((doc) => doc !== this.store.part(docInFile).peek()),
    });
    this.#settings = new StoredSettings(this.store, shelf.name, view);
    this.#checkpoints = setInterval(() => this.#checkpoint(), checkpointMilliseconds);
    this.#then((shelf) => this.#restore(shelf));
  }

  /** A change that comes later, such as the end of a stopped run, is still written. */
  disconnect() {
    clearInterval(this.#checkpoints);
    this.#tab?.close();
    this.#tab = undefined;
    this.#settings?.close();
    this.#settings = undefined;
    this.#then(async (shelf) => shelf.release());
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
    this.#then(async (shelf) => {
      const latest = this.#latest(shelf);
      if (latest && !this.#hasSaved) this.#notes.earlierWork(latest);
    });
  }

  save(doc: StoredDoc = this.store.doc.peek()) {
    [this.#mayRestore, this.#hasSaved] = [false, true];
    this.#notes.withdrawOffers();
    if (doc.work) this.#shelf.peek()?.unwritten.set(doc.work, doc);
    this.#then((shelf) => this.#write(shelf));
  }

  /** Opens stored work, as an edit. */
  open(head: Head) {
    this.#then(async (shelf) => {
      const stored = await shelf.read(head.id);
      if (!stored) return this.#catchUp(shelf);
      const label = phrase(strings, (t) => t.opened(head.name || t.untitled));
      this.#show(stored, (doc) => this.store.edit(label, () => doc));
    });
  }

  remove(head: Head) {
    this.#then(async (shelf) => {
      await shelf.remove([head.id]);
      // There may now be room for what could not be written.
      await this.#write(shelf);
    });
  }

  /** Deletes all of this element's stored work and settings. What is on the screen stays. */
  clear() {
    this.#settings?.clear();
    this.#then(async (shelf) => {
      await shelf.refresh();
      await shelf.remove(shelf.heads.peek().map(({ id }) => id));
      shelf.unwritten.clear();
      await this.#write(shelf);
      this.#tab?.remember(undefined);
    });
  }

  /** Tasks run one at a time, and a failure is shown, not thrown. */
  #then(task: (shelf: Shelf) => Promise<void>) {
    const shelf = this.#shelf.peek();
    if (!shelf) return;
    this.#queue = this.#queue.then(async () => {
      try {
        await task(shelf);
        if (!this.#tab) shelf.release();
      } catch (error) {
        shelf.release();
        if (shelf !== this.#shelf.peek()) return;
        this.failing.value = true;
        this.#notes.failure(error);
      }
    });
  }

  #recovered() {
    this.failing.value = false;
    this.#notes.recovered();
  }

  #latest(shelf: Shelf): Head | undefined {
    const [heads, id] = [shelf.heads.peek(), this.#tab?.remembered()];
    if (id !== undefined) return heads.find((head) => head.id === id);
    return heads[0]?.closed ? undefined : heads[0];
  }

  async #restore(shelf: Shelf) {
    await this.#catchUp(shelf);
    const latest = this.#mayRestore ? this.#latest(shelf) : undefined;
    const stored = latest && (await shelf.read(latest.id));
    if (!stored || !this.#mayRestore || shelf !== this.#shelf.peek()) return;
    this.#mayRestore = false;
    this.#show(stored, (doc) => this.store.load(doc));
    this.#tab?.remember(latest.id);
    await shelf.markOpen(latest.id);
  }

  #show({ interrupted, ...doc }: StoredDoc, adopt: (doc: StoredDoc) => void) {
    adopt(doc);
    this.store.screen.value = doc.timetable ? "solve" : "data";
    if (interrupted) this.#notes.interrupted(interrupted);
  }

  async #write(shelf: Shelf) {
    await shelf.write(() => this.#notes.forked()).finally(() => shelf.refresh());
    const id = shelf.storedOf(this.store.doc.peek())?.head.id;
    this.#tab?.remember(id ?? "");
    await shelf.markOpen(id);
    this.#tab?.announce();
    this.#recovered();
  }

  async #catchUp(shelf: Shelf) {
    await shelf.refresh();
    const mine = this.current.peek();
    const theirs = shelf.heads.peek().find(({ id }) => id === mine?.id);
    if (mine && theirs?.revision !== mine.revision) this.#notes.overtaken(theirs);
  }

  /** A long search survives a killed tab. */
  #checkpoint() {
    const found = this.store.runner.best();
    const best = found?.status === "solved" ? found : undefined;
    if (best === this.#checkpointed) return;
    this.#checkpointed = best;
    const doc = this.store.doc.peek();
    this.save(best ? { ...doc, interrupted: { placements: best.placements } } : doc);
  }
}

export const createKeeper = (store: Store) => new Keeper(store);

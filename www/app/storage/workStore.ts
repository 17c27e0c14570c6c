import { signal } from "@preact/signals";
import { type Doc, newId } from "../store/doc";
import { changedKeys, Database, type Head, type Stored, type StoredDoc } from "./database";

/** The work stored under one name, and what this tab has read from it or has yet to write. Use it one call at a time. */
export class WorkStore {
  /** The last used first. */
  readonly heads = signal<readonly Head[]>([]);
  /** By `Doc.work`. */
  readonly unwritten = new Map<string, StoredDoc>();
  readonly #stored = signal<ReadonlyMap<string, Stored>>(new Map());
  readonly #database = new Database();
  #openId: string | undefined;

  constructor(readonly name: string) {}

  /** What this tab last read or wrote of that piece of work. */
  storedOf(doc: Doc): Stored | undefined {
    return this.#stored.value.get(doc.work ?? "");
  }

  /** Whether this very document is stored, as far as this tab has heard. */
  holds(doc: Doc): boolean {
    const stored = this.storedOf(doc);
    if (!stored || !this.heads.value.some((head) => isSameWrite(head, stored.head))) return false;
    return changedKeys(stored.doc, doc).every((key) => key === "interrupted");
  }

  async refresh() {
    this.heads.value = await this.#database.list(this.name);
  }

  async read(id: string): Promise<StoredDoc | undefined> {
    const stored = await this.#database.read(id);
    if (!stored) return undefined;
    // Undo may go back into this tab's own past, but must not write over another's.
    const [work = newId()] = [...this.#stored.peek()].find(([, { head }]) => isSameWrite(head, stored.head)) ?? [];
    this.#note(work, stored);
    return { ...stored.doc, work };
  }

  /** Writes all that is waiting. `forked` hears of work that had to become a copy. */
  async write(forked: (copy: Head) => void) {
    for (const [work, doc] of [...this.unwritten]) {
      const earlier = this.#stored.peek().get(work);
      if (!earlier || changedKeys(earlier.doc, doc).length > 0) {
        const stored = await this.#database.write(this.name, doc, earlier);
        this.#note(work, stored);
        if (earlier && earlier.head.id !== stored.head.id) forked(stored.head);
      }
      if (this.unwritten.get(work) === doc) this.unwritten.delete(work);
    }
  }

  /** Records which work a new tab should open, if any. */
  async markOpen(id: string | undefined) {
    const marked = id ?? this.#openId;
    if (marked !== undefined && id !== this.#openId) await this.#database.setClosed(marked, id === undefined);
    this.#openId = id;
  }

  async remove(ids: readonly string[]) {
    await this.#database.remove(ids);
    this.#stored.value = new Map([...this.#stored.peek()].filter(([, { head }]) => !ids.includes(head.id)));
  }

  /** Lets go of the database until the next call. */
  release() {
    this.#database.close();
  }

  #note(work: string, stored: Stored) {
    this.#stored.value = new Map(this.#stored.peek()).set(work, stored);
  }
}

export function isSameWrite(one: Head, other: Head | undefined): boolean {
  return one.id === other?.id && one.revision === other.revision;
}

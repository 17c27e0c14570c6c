// The browser's copy of the work. Every later release must read what this one writes.

import { type DBSchema, type IDBPDatabase, type IDBPObjectStore, openDB } from "idb";
import type { Timetable } from "../../lib/types";
import { type Doc, newId } from "../store/doc";

const NAME = "komawari";
const VERSION = 1;

/** What is known of a stored piece of work without reading it. */
export interface Head {
  id: string;
  /** The storage name of the element that it belongs to. Stored records have it under this key. */
  shelf: string;
  /** Counts the writes, so that a tab can tell that another has written. */
  revision: number;
  /** When it was last written. */
  time: number;
  /** When it was last written, opened or closed. */
  used: number;
  name: string;
  /** From 2, where other stored work had this name first. */
  copy?: number | undefined;
  courses: number;
  versions: number;
  hasTimetable: boolean;
  /** The user has put it away, so a new tab does not open it. */
  closed?: boolean;
}

export interface StoredDoc extends Doc {
  /** The best timetable of a search that has not ended. */
  readonly interrupted?: Timetable | undefined;
}

/** A document, and where it is stored. */
export interface Stored {
  head: Head;
  doc: StoredDoc;
}

interface Schema extends DBSchema {
  heads: { key: string; value: Head; indexes: { shelf: string } };
  /** A record for each key of a document, so that an edit writes only what it changed. */
  parts: { key: [id: string, key: string]; value: unknown };
}

type Stores = {
  [Name in "heads" | "parts"]: IDBPObjectStore<Schema, ("heads" | "parts")[], Name, "readwrite">;
};

const partsOf = (id: string) => IDBKeyRange.bound([id], [id, []]);

function freeCopy(heads: readonly Head[], name: string): number | undefined {
  const taken = heads.filter((head) => head.name === name).map(({ copy = 1 }) => copy);
  return taken.length > 0 ? Math.max(...taken) + 1 : undefined;
}

export function changedKeys(before: StoredDoc, after: StoredDoc): (keyof StoredDoc)[] {
  const keys = Object.keys({ ...before, ...after }) as (keyof StoredDoc)[];
  return keys.filter((key) => key !== "work" && before[key] !== after[key]);
}

/** It connects on first use, and again after `close` or a lost connection. */
export class Database {
  #connection: Promise<IDBPDatabase<Schema>> | undefined;

  /** The last used first. */
  async list(storageName: string): Promise<Head[]> {
    const heads = await (await this.#open()).getAllFromIndex("heads", "shelf", storageName);
    return heads.sort((a, b) => b.used - a.used);
  }

  async read(id: string): Promise<Stored | undefined> {
    const transaction = (await this.#open()).transaction(["heads", "parts"]);
    const parts = transaction.objectStore("parts");
    const [head, keys, values] = await Promise.all([
      transaction.objectStore("heads").get(id),
      parts.getAllKeys(partsOf(id)),
      parts.getAll(partsOf(id)),
      transaction.done,
    ]);
    return head && { head, doc: Object.fromEntries(keys.map(([, key], index) => [key, values[index]])) };
  }

  /**
   * Writes a document over the one that `earlier` tells of, wholly or not at all.
   * If another tab has written there since, it goes under a new id instead.
   */
  write(storageName: string, doc: StoredDoc, earlier: Stored | undefined): Promise<Stored> {
    return this.#change(async ({ heads, parts }) => {
      const found = earlier && (await heads.get(earlier.head.id));
      const base = found?.revision === earlier?.head.revision ? earlier : undefined;
      const name = doc.problem?.name ?? "";
      const copy =
        base && found?.name === name ? found.copy : freeCopy(await heads.index("shelf").getAll(storageName), name);
      const head: Head = {
        id: base?.head.id ?? newId(),
        shelf: storageName,
        revision: (base?.head.revision ?? 0) + 1,
        time: Date.now(),
        used: Date.now(),
        name,
        ...(copy && { copy }),
        courses: doc.problem?.courses.length ?? 0,
        versions: doc.versions?.length ?? 0,
        hasTimetable: doc.timetable !== undefined,
      };
      const put = async (key: keyof StoredDoc) =>
        doc[key] === undefined ? parts.delete([head.id, key]) : parts.put(doc[key], [head.id, key]);
      await Promise.all(changedKeys(base?.doc ?? {}, doc).map(put));
      await heads.put(head);
      return { head, doc };
    });
  }

  setClosed(id: string, closed: boolean): Promise<void> {
    return this.#change(async ({ heads }) => {
      const head = await heads.get(id);
      if (head) await heads.put({ ...head, closed, used: Date.now() });
    });
  }

  async remove(ids: readonly string[]): Promise<void> {
    await this.#change(({ heads, parts }) =>
      Promise.all(ids.flatMap((id) => [heads.delete(id), parts.delete(partsOf(id))])),
    );
  }

  close() {
    this.#connection?.then((database) => database.close()).catch(() => {});
    this.#connection = undefined;
  }

  async #change<T>(work: (stores: Stores) => Promise<T>): Promise<T> {
    const transaction = (await this.#open()).transaction(["heads", "parts"], "readwrite");
    const stores = { heads: transaction.objectStore("heads"), parts: transaction.objectStore("parts") };
    try {
      const [outcome] = await Promise.all([work(stores), transaction.done]);
      return outcome;
    } catch (error) {
      try {
        // A request that throws, unlike one that fails, leaves the earlier ones to be committed.
        transaction.abort();
      } catch {}
      throw transaction.error ?? error;
    }
  }

  async #open(): Promise<IDBPDatabase<Schema>> {
    try {
      this.#connection ??= openDB<Schema>(NAME, VERSION, {
        upgrade(database) {
          database.createObjectStore("heads", { keyPath: "id" }).createIndex("shelf", "shelf");
          database.createObjectStore("parts");
        },
        blocking: () => this.close(),
        terminated: () => this.close(),
      });
      return await this.#connection;
    } catch (error) {
      this.close();
      throw error;
    }
  }
}

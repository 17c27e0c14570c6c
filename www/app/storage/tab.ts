interface Hooks {
  /** Another tab or element has changed what is stored. */
  onNews(): void;
  wouldLoseWork(): boolean;
}

/** What a autosave has to do with its tab and with the others. Where storage is blocked, it does less. */
export class Tab {
  readonly #key;
  readonly #channel;
  readonly #listening = new AbortController();

  constructor(
    storageName: string,
    private readonly view: Window,
    hooks: Hooks,
  ) {
    this.#key = `komawari ${storageName}`;
    this.#channel = unlessBlocked(() => new BroadcastChannel(this.#key));
    const { signal } = this.#listening;
    this.#channel?.addEventListener("message", hooks.onNews, { signal });
    view.addEventListener("beforeunload", (event) => hooks.wouldLoseWork() && event.preventDefault(), { signal });
  }

  announce() {
    this.#channel?.postMessage("changed");
  }

  /** The id of the work that this tab had open before a reload; empty if it had none open. */
  remembered(): string | undefined {
    return unlessBlocked(() => this.view.sessionStorage.getItem(this.#key)) ?? undefined;
  }

  remember(id: string | undefined) {
    const storage = unlessBlocked(() => this.view.sessionStorage);
    unlessBlocked(() => (id === undefined ? storage?.removeItem(this.#key) : storage?.setItem(this.#key, id)));
  }

  close() {
    this.#listening.abort();
    this.#channel?.close();
  }
}

export function unlessBlocked<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

import type { Timetable } from "../../lib/types";
import { moment } from "../language/format";
import { phrase } from "../language/localized";
import type { Message } from "../store/messages";
import type { Store } from "../store/store";
import type { Head } from "./database";
import { saveProject } from "./projectFile";
import { strings } from "./strings";

type Words = typeof strings.en;

const words = (pick: (t: Words) => string) => phrase(strings, pick);

/** The banners about stored work. */
export class Notes {
  /** The failure last shown. Once dismissed, it does not come back with every edit. */
  #failure: string | undefined;

  constructor(
    private readonly store: Store,
    private readonly open: (head: Head) => void,
  ) {}

  failure(error: unknown) {
    const name = error instanceof Error ? error.name : "";
    const cause = name === "QuotaExceededError" ? "full" : name === "VersionError" ? "newer" : "blocked";
    const hasWork = this.store.problem.peek() !== undefined;
    if (this.#failure === `${cause} ${hasWork}`) return;
    this.#failure = `${cause} ${hasWork}`;
    this.store.messages.show({
      topic: "storage",
      tone: "warning",
      title: words((t) => t.failures[cause].title),
      detail: words((t) => t.failures[cause].detail),
      ...(hasWork && { action: { label: words((t) => t.save), run: () => saveProject(this.store) } }),
    });
  }

  recovered() {
    if (this.#failure) this.store.messages.dismiss("storage");
    this.#failure = undefined;
  }

  /** Another tab has changed the open work, or deleted it. */
  overtaken(theirs: Head | undefined) {
    const note = theirs ? "overtaken" : "deleted";
    this.#offer({
      tone: "warning",
      title: words((t) => t[note].title),
      detail: words((t) => t[note].detail),
      ...(theirs && { action: { label: words((t) => t.openLatest), run: () => this.open(theirs) } }),
    });
  }

  forked(copy: Head) {
    const title = words((t) => t.forked.title);
    const detail = words((t) => `${t.forked.name(t.nameOf(copy))} ${t.forked.detail}`);
    this.store.messages.dismiss("stored-offer");
    this.store.messages.show({ topic: "forked", tone: "warning", title, detail });
  }

  earlierWork(head: Head) {
    this.#offer({
      tone: "info",
      title: { en: strings.en.earlier(moment(head.time, "en")), ja: strings.ja.earlier(moment(head.time, "ja")) },
      action: { label: words((t) => t.openEarlier), run: () => this.open(head) },
    });
  }

  interrupted(timetable: Timetable) {
    const label = words((t) => t.useInterrupted);
    const run = () => {
      this.store.edit(label, { timetable });
      this.store.screen.value = "solve";
    };
    this.#offer({ tone: "info", title: words((t) => t.interrupted), action: { label, run } });
  }

  /** An offer holds until the next edit. */
  withdrawOffers() {
    this.store.messages.dismiss("stored-offer");
  }

  #offer(message: Omit<Message, "topic">) {
    this.store.messages.show({ topic: "stored-offer", ...message });
  }
}

import { signal } from "@preact/signals";
import { KomawariError } from "../../lib/index";
import type { Notice } from "../../lib/types";
import type { Phrase } from "../language/localized";
import type { Tone } from "../ui/palette";

/** A banner above the screen. */
export interface Message {
  /** A new message replaces the one with the same topic. */
  topic: string;
  tone: Tone;
  title: Phrase;
  detail?: Phrase;
  notices?: readonly Notice[];
  action?: { label: Phrase; run: () => void };
}

export class Messages {
  readonly shown = signal<readonly Message[]>([]);

  show(message: Message) {
    this.shown.value = [...this.#without(message.topic), message];
  }

  /** Shows whatever was thrown; the library's errors come with each place, cause and remedy. */
  fail(topic: string, title: Phrase, error: unknown) {
    const cause =
      error instanceof KomawariError
        ? { notices: error.errors }
        : { detail: error instanceof Error ? error.message : String(error) };
    this.show({ topic, tone: "danger", title, ...cause });
  }

  dismiss(topic: string) {
    this.shown.value = this.#without(topic);
  }

  #without(topic: string): Message[] {
    return this.shown.peek().filter((message) => message.topic !== topic);
  }
}

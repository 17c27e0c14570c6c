import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Cell } from "../model/meetings";
import type { Choice, Offer } from "../model/offer";
import type { MoveEvaluator, Situation } from "../store/evaluator";

/** What the engine is asked about. */
interface Question {
  evaluator: ReadonlySignal<MoveEvaluator | undefined>;
  situation: ReadonlySignal<Situation | undefined>;
  choice: ReadonlySignal<Choice | undefined>;
  /** The room that the meeting must have in its new slot, if any. */
  room: ReadonlySignal<string | undefined>;
  carrying: ReadonlySignal<boolean>;
}

/** The offers for the chosen meeting. Long searches wait until the screen is drawn, so that no click waits for them. */
export class Advice {
  readonly #drawn = signal<{ about: unknown; offers?: unknown } | undefined>(undefined);
  /** What longer searches made of the first look's offers. */
  readonly #secondLook = signal<ReadonlyMap<Offer, Offer>>(new Map());

  constructor(private readonly question: Question) {}

  /** After an edit the slots are asked about once it is drawn, unless the user is ahead of that. */
  readonly #mayAsk = computed(
    () => this.#drawn.value?.about === this.question.situation.value || this.question.carrying.value,
  );
  readonly #firstLook = computed(() =>
    this.#mayAsk.value
      ? this.#ask((evaluator, now, choice) => evaluator.slots(now, choice, this.question.room.value))
      : [],
  );
  /** The slots for which the first look found no chain, and that have not had a second. */
  readonly #unsettled = computed(() =>
    this.#firstLook.value.filter((offer) => offer.verdict === "bump" && !this.#secondLook.value.has(offer)),
  );

  readonly slots = computed(() => this.#firstLook.value.map((offer) => this.#secondLook.value.get(offer) ?? offer));
  readonly rooms = computed(() => this.#ask((evaluator, now, choice) => evaluator.rooms(now, choice)));
  readonly wishes = computed(() => this.#askOnceDrawn("wishes"));
  readonly patterns = computed(() => this.#askOnceDrawn("patterns"));

  /** The next piece of work, for the screen to do after a frame. */
  readonly nextTask = computed((): (() => void) | undefined => {
    const [about, drawn, offers] = [this.question.situation.value, this.#drawn.value, this.#firstLook.value];
    const mark = (next: typeof drawn) => () => {
      this.#drawn.value = next;
    };
    if (drawn?.about !== about) return mark({ about });
    if (drawn?.offers !== offers && !this.question.carrying.value) return mark({ about, offers });
    const [next] = this.#unsettled.value;
    return next && (() => this.settle(next));
  });

  /** Gives a slot the longer search, if it is still unsettled. */
  settle({ day, period }: Cell) {
    const first = this.#unsettled.peek().find((offer) => offer.day === day && offer.period === period);
    if (!first) return;
    const offers = this.#firstLook.peek();
    const [second = first] = this.#ask((evaluator, now, choice) =>
      evaluator.slot(now, choice, offers.indexOf(first), this.question.room.peek()),
    );
    const kept = [...this.#secondLook.peek()].filter(([offer]) => offers.includes(offer));
    this.#secondLook.value = new Map([...kept, [first, second]]);
  }

  /** Nothing until the slots are drawn. */
  #askOnceDrawn(question: "wishes" | "patterns"): Offer[] | undefined {
    const isDrawn = this.#drawn.value?.offers === this.#firstLook.value && this.#mayAsk.value;
    return isDrawn ? this.#ask((evaluator, now, choice) => evaluator[question](now, choice)) : undefined;
  }

  #ask(ask: (evaluator: MoveEvaluator, now: Situation, choice: Choice) => Offer[]): Offer[] {
    const { evaluator, situation, choice } = this.question;
    return evaluator.value && situation.value && choice.value
      ? ask(evaluator.value, situation.value, choice.value)
      : [];
  }
}

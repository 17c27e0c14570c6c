import { batch, computed, signal } from "@preact/signals";
import type { Course, Timetable } from "../../lib/types";
import { type Phrase, phrase } from "../language/localized";
import { catalogOf, nameOf } from "../model/catalog";
import { rowAt, rowsFrom, spanOf, startPeriods, timeLabel } from "../model/clock";
import { type Freezable, isFrozen, withFreezeToggled } from "../model/frozen";
import {
  type Cell,
  type Extent,
  extentOf,
  type Meeting,
  meetingsOf,
  moveTogether,
  unplacedParts,
  withEvaluation,
} from "../model/meetings";
import { type Choice, type Offer, withMoves } from "../model/offer";
import { courseIn } from "../model/parts";
import { withPatternStarts } from "../model/patterns";
import { withPinToggled } from "../model/pins";
import { tidy } from "../model/tidy";
import { resolveView, rowKindOf, viewWith } from "../model/view";
import { isLarge } from "../store/background";
import type { Situation } from "../store/evaluator";
import type { Store } from "../store/store";
import { Advice } from "./advice";
import { strings } from "./strings";
import { describeMoved, nameOfFreezable } from "./words";

const nothingPlaced: Timetable = { placements: [] };

/** The chosen meeting. It has no `meeting` while it waits in the tray. */
export interface Selected {
  course: Course;
  part: number | undefined;
  meeting: Meeting | undefined;
}

/** For `store.part`. */
export const createAdjuster = (store: Store) => new Adjuster(store);

/** What the Adjust screen shows and does. Each change to the work is one edit. */
export class Adjuster {
  readonly #pickedUp = signal(false);
  /** Whether the chosen meeting is on its way to a slot, by a drag or otherwise. */
  readonly carrying = computed((): boolean => this.#pickedUp.value && this.selected.value !== undefined);
  /** The slot that the pointer or the keyboard is on. */
  readonly aim = signal<Cell | undefined>(undefined);
  /** The overview's row that the chosen meeting is aimed at. */
  readonly row = signal<string | undefined>(undefined);
  /** An offer that is pointed at in a list, and drawn on the week. */
  readonly preview = signal<Offer | undefined>(undefined);
  /** Counts the times that the week was asked to take the keyboard. */
  readonly focusRequests = signal(0);
  readonly #choice = signal<Choice | undefined>(undefined);
  readonly #report = signal<{ words: Phrase; about: unknown } | undefined>(undefined);

  constructor(private readonly store: Store) {}

  readonly frozen = computed(() => this.store.doc.value.frozen);

  /** The screen works on the tidy timetable, which its first move makes the document's. */
  readonly situation = computed((): Situation | undefined => {
    const { problem, timetable, lang } = this.store;
    if (!problem.value) return undefined;
    const placed = tidy(problem.value, timetable.value ?? nothingPlaced);
    return { problem: problem.value, timetable: placed, frozen: this.frozen.value, lang: lang.value };
  });

  /** Missing until the screen has opened it for this problem. */
  readonly evaluator = computed(() => {
    const [evaluator, problem] = [this.store.evaluators.latest.value, this.store.problem.value];
    return problem && evaluator?.serves(problem) ? evaluator : undefined;
  });

  readonly evaluation = computed(() => {
    const now = this.situation.value;
    if (now && isLarge(now.problem) && now.timetable === this.store.timetable.value) return this.store.evaluation.value;
    return now && this.evaluator.value?.evaluate(now.problem, now.timetable, now.lang);
  });

  readonly meetings = computed((): Meeting[] => {
    const now = this.situation.value;
    if (!now) return [];
    const meetings = withEvaluation(meetingsOf(now.problem, now.timetable), this.evaluation.value);
    const held = new Set(this.evaluator.value?.frozenPlacements(now));
    return meetings.map((meeting) => (held.has(meeting.index) ? { ...meeting, frozen: true } : meeting));
  });

  readonly tray = computed(() => {
    const now = this.situation.value;
    return now ? unplacedParts(now.problem, now.timetable) : [];
  });

  readonly selected = computed((): Selected | undefined => {
    const [choice, problem] = [this.#choice.value, this.store.problem.value];
    const course = choice && problem && catalogOf(problem).courses.get(choice.course);
    if (!choice || !problem || !course) return undefined;
    const meeting = choice.placement === undefined ? undefined : this.meetings.value[choice.placement];
    const isThere =
      choice.placement === undefined
        ? this.tray.value.some((waiting) => waiting.course === course.id && waiting.part === choice.part)
        : meeting?.course.id === course.id;
    const part = meeting ? meeting.part : choice.part;
    return isThere ? { course: withPatternStarts(problem, courseIn(course, part)), part, meeting } : undefined;
  });

  /** By the clock, the times at which the chosen meeting may begin, or does. */
  readonly starts = computed(() => {
    const [problem, selected] = [this.store.problem.value, this.selected.value];
    if (!problem?.clock || !selected) return undefined;
    const { course, meeting } = selected;
    const periods = [...new Set([...startPeriods(problem, course), ...(meeting ? [meeting.period] : [])])];
    return rowsFrom(
      problem,
      periods.sort((a, b) => a - b),
      (period) => timeLabel(spanOf(problem, course, period).start ?? 0),
    );
  });

  /** What the overview's rows are, if it is shown. */
  readonly rowKind = computed(() => {
    const problem = this.store.problem.value;
    return problem && rowKindOf(resolveView(problem, this.store.view.value));
  });

  /** A room's week, or its row, takes a meeting into that room. */
  readonly #room = computed(() => {
    const [problem, kind] = [this.store.problem.value, this.rowKind.value];
    const aimed = this.carrying.value ? this.row.value : undefined;
    if (kind) return kind === "rooms" ? (aimed ?? this.selected.value?.meeting?.room) : undefined;
    const view = problem && resolveView(problem, this.store.view.value);
    return view?.kind === "rooms" ? view.id : undefined;
  });

  readonly advice = new Advice({
    evaluator: this.evaluator,
    situation: this.situation,
    choice: this.#choice,
    room: this.#room,
    carrying: this.carrying,
  });

  /** What the last action did, for as long as the work is as it left it. */
  readonly report = computed(() => {
    const report = this.#report.value;
    return report?.about === this.situation.value ? report?.words : undefined;
  });

  offerAt(cell: Cell | undefined): Offer | undefined {
    const periods = this.store.problem.value?.periods.length ?? 0;
    return cell && this.advice.slots.value[cell.day * periods + cell.period];
  }

  /** When the chosen meeting would take place if it took an offer. */
  timeOf({ day, period, moves }: Offer): Extent {
    const [problem, course] = [this.store.problem.value, this.selected.value?.course];
    const to = moves[0]?.to;
    if (problem && to?.pattern !== undefined) return { ...extentOf(problem, to), day };
    if (course?.patterns?.length) return { day, period };
    return { day, period, ...(problem?.clock && course && spanOf(problem, course, period)) };
  }

  choose(choice: Choice | undefined, row?: string) {
    const old = this.#choice.peek();
    batch(() => {
      if (old?.course !== choice?.course || old?.placement !== choice?.placement || old?.part !== choice?.part)
        this.#choice.value = choice;
      this.row.value = row;
      this.#report.value = undefined;
      this.putDown();
    });
  }

  /** Chooses a meeting from a list, and shows a week that has it. */
  goTo(choice: Choice, kind?: "teachers") {
    batch(() => {
      this.choose(choice);
      const [selected, problem] = [this.selected.peek(), this.store.problem.peek()];
      if (!selected || !problem) return;
      const { course, meeting } = selected;
      this.store.view.value = viewWith(problem, this.store.view.peek(), { course, room: meeting?.room }, kind);
      this.#pickedUp.value = !meeting;
      this.focusGrid();
    });
  }

  aimAt(pointed: Cell | undefined, row?: string) {
    const [old, starts] = [this.aim.peek(), this.starts.peek()];
    const cell = pointed && {
      day: pointed.day,
      period: starts?.[rowAt(starts, pointed.period)]?.period ?? pointed.period,
    };
    batch(() => {
      if (old?.day !== cell?.day || old?.period !== cell?.period) this.aim.value = cell;
      if (row !== undefined) this.row.value = row;
      if (cell) this.advice.settle(cell);
    });
  }

  pickUp() {
    this.#pickedUp.value = true;
  }

  /** Gives the keyboard to the week, for a control that is about to go. */
  focusGrid() {
    this.focusRequests.value += 1;
  }

  putDown() {
    batch(() => {
      this.#pickedUp.value = false;
      this.aim.value = undefined;
      this.preview.value = undefined;
    });
  }

  /** Carries out an offer for the chosen meeting, which stays chosen. One that is barred only says why. */
  accept(offer: Offer | undefined) {
    const now = this.situation.peek();
    const to = offer?.moves[0]?.to;
    batch(() => {
      this.putDown();
      if (!now || !offer) return;
      if (offer.verdict === "barred") this.#tell(phrase(strings, (t) => t.notMoved(offer.why)));
      if (!to) return;
      const timetable = withMoves(now.timetable, offer.moves);
      const words = describeMoved(now.problem, offer);
      this.store.edit(this.#label(to.course, "move"), { timetable });
      this.#choice.value = { course: to.course, placement: timetable.placements.indexOf(to) };
      this.#tell(words);
    });
  }

  /** Sends the chosen meeting to the tray, unless it is pinned or frozen. */
  unplace() {
    const [now, meeting] = [this.situation.peek(), this.selected.peek()?.meeting];
    if (!now || !meeting) return;
    const name = nameOf(now.problem, "courses", meeting.course.id);
    batch(() => {
      this.putDown();
      if (meeting.pinned || meeting.frozen) {
        return this.#tell(phrase(strings, (t) => t.notMoved(meeting.pinned ? t.isPinned(name) : t.isFrozen(name))));
      }
      const own = this.meetings.peek().filter((other) => moveTogether(meeting, other));
      const gone = new Set(own.map(({ index }) => index));
      const timetable = { ...now.timetable, placements: now.timetable.placements.filter((_, nth) => !gone.has(nth)) };
      this.store.edit(this.#label(meeting.course.id, "unplace"), { timetable });
      this.choose(undefined);
      this.#tell(phrase(strings, (t) => t.unplaced(name)));
    });
  }

  togglePin() {
    const [now, meeting] = [this.situation.peek(), this.selected.peek()?.meeting];
    if (!now || !meeting) return;
    const problem = withPinToggled(now.problem, meeting, this.meetings.peek());
    const name = nameOf(problem, "courses", meeting.course.id);
    batch(() => {
      this.putDown();
      this.store.edit(this.#label(meeting.course.id, meeting.pinned ? "unpin" : "pin"), { problem });
      this.#tell(phrase(strings, (t) => (meeting.pinned ? t.unpinned(name) : t.isPinned(name))));
    });
  }

  toggleFreeze(item: Freezable) {
    const now = this.situation.peek();
    if (!now) return;
    const [name, action] = [
      nameOfFreezable(now.problem, item),
      isFrozen(now.frozen, item) ? "unfreeze" : "freeze",
    ] as const;
    // A run that went on would not know of it.
    this.store.runner.cancel();
    this.store.edit(
      phrase(strings, (t) => t.steps[action](name)),
      { frozen: withFreezeToggled(now.frozen, item) },
    );
  }

  #label(course: string, action: "move" | "unplace" | "pin" | "unpin"): Phrase {
    const problem = this.store.problem.peek();
    return phrase(strings, (t) => t.steps[action](problem ? nameOf(problem, "courses", course) : course));
  }

  #tell(words: Phrase) {
    this.#report.value = { words, about: this.situation.peek() };
  }
}

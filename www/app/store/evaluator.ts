import { signal } from "@preact/signals";
import { guarded } from "../../lib/boundary";
import type { Evaluation, Frozen, Lang, Placement, Problem, Timetable } from "../../lib/types";
import type { Choice, Offer } from "../model/offer";
import { originOf } from "../model/pins";
import { tidy } from "../model/tidy";
import { loadWorkbench, type Workbench } from "./workbench";

type Handle = InstanceType<Workbench["MoveEvaluator"]>;

/** What a question is asked about. The timetable is a tidy one. */
export interface Situation {
  problem: Problem;
  timetable: Timetable;
  frozen: Frozen | undefined;
  lang: Lang;
}

function positions(items: readonly { id: string }[] | undefined): Map<string, number> {
  return new Map(items?.map(({ id }, position) => [id, position]));
}

/** One problem, parsed once and kept in the engine. It serves that problem however it is pinned. */
export class MoveEvaluator {
  #handle: Handle | undefined;
  readonly #origin: Problem;
  readonly #courses: Map<string, number>;
  readonly #rooms: Map<string, number>;
  readonly #patterns: Map<string, number>;
  #pinned: Problem;
  #classLists: Timetable["classLists"];
  #loaded: Situation | undefined;
  #judged: (Omit<Situation, "frozen"> & { evaluation: Evaluation }) | undefined;

  constructor(workbench: Workbench, problem: Problem, lang: Lang) {
    this.#handle = guarded(lang, () => new workbench.MoveEvaluator(JSON.stringify(problem), lang));
    this.#origin = originOf(problem);
    this.#pinned = problem;
    this.#courses = positions(problem.courses);
    this.#rooms = positions(problem.rooms);
    this.#patterns = positions(problem.patterns);
  }

  serves(problem: Problem): boolean {
    return this.#handle !== undefined && originOf(problem) === this.#origin;
  }

  /** The library's `evaluate`, without the parsing. It gives nothing for a timetable that is not tidy. */
  evaluate(problem: Problem, timetable: Timetable, lang: Lang): Evaluation | undefined {
    if (tidy(problem, timetable) !== timetable) return undefined;
    const last = this.#judged;
    if (last?.problem === problem && last.timetable === timetable && last.lang === lang) return last.evaluation;
    const evaluation: Evaluation = this.#use(problem, lang, (handle) => {
      this.#setClassLists(handle, timetable);
      return handle.evaluate(this.#encode(timetable.placements), lang);
    });
    this.#judged = { problem, timetable, lang, evaluation };
    return evaluation;
  }

  /** One offer for each slot, day by day. With a room, the meeting must have that one. */
  slots(situation: Situation, choice: Choice, room: string | undefined): Offer[] {
    const position = room === undefined ? undefined : this.#rooms.get(room);
    return this.#ask(situation, choice, (handle, meeting) => handle.slots(meeting, position, situation.lang));
  }

  /** One of `slots` again, after a longer search. */
  slot(situation: Situation, choice: Choice, slot: number, room: string | undefined): Offer[] {
    const position = room === undefined ? undefined : this.#rooms.get(room);
    return this.#ask(situation, choice, (handle, meeting) => [handle.slot(meeting, slot, position, situation.lang)]);
  }

  rooms(situation: Situation, choice: Choice): Offer[] {
    return this.#ask(situation, choice, (handle, meeting) => handle.rooms(meeting, situation.lang));
  }

  /** The other patterns that a class could take where it is, the best first. */
  patterns(situation: Situation, choice: Choice): Offer[] {
    return this.#ask(situation, choice, (handle, meeting) => handle.patterns(meeting, situation.lang));
  }

  /** The best first. */
  wishes(situation: Situation, choice: Choice): Offer[] {
    return this.#ask(situation, choice, (handle, meeting) => handle.wishes(meeting, situation.lang));
  }

  /** The positions of the placements that are frozen. */
  frozenPlacements({ problem, timetable, frozen, lang }: Situation): Uint32Array {
    if (!frozen) return new Uint32Array();
    return this.#use(problem, lang, (handle) =>
      handle.frozenAmong(this.#encode(timetable.placements), JSON.stringify(frozen), lang),
    );
  }

  free() {
    this.#handle?.free();
    this.#handle = undefined;
  }

  #ask(situation: Situation, { course, part, placement }: Choice, ask: (handle: Handle, meeting: number) => Offer[]) {
    return this.#useLoaded(situation, (handle) => {
      const meeting = handle.meeting(this.#courses.get(course) ?? this.#courses.size, part, placement);
      return meeting === undefined ? [] : ask(handle, meeting);
    });
  }

  #useLoaded<T>(situation: Situation, call: (handle: Handle) => T): T {
    const { problem, timetable, frozen, lang } = situation;
    return this.#use(problem, lang, (handle) => {
      this.#setClassLists(handle, timetable);
      if (this.#loaded !== situation) {
        handle.load(this.#encode(timetable.placements), JSON.stringify(frozen ?? {}), lang);
        this.#loaded = situation;
      }
      return call(handle);
    });
  }

  #use<T>(problem: Problem, lang: Lang, call: (handle: Handle) => T): T {
    return guarded(lang, () => {
      const handle = this.#handle;
      if (!handle) throw new Error("the evaluator is closed");
      // A call that fails leaves the handle in an unknown state, so it is not used again.
      this.#handle = undefined;
      if (this.#pinned !== problem) {
        const pins = problem.courses.flatMap(({ id, pins }) => pins?.map((pin) => ({ ...pin, course: id })) ?? []);
        handle.setPins(this.#encode(pins));
        this.#pinned = problem;
      }
      const answer = call(handle);
      this.#handle = handle;
      return answer;
    });
  }

  #setClassLists(handle: Handle, { classLists }: Timetable) {
    if (classLists === this.#classLists) return;
    handle.setClassLists(JSON.stringify(classLists ?? []));
    [this.#classLists, this.#loaded] = [classLists, undefined];
  }

  #encode(placements: readonly Placement[]): Int32Array {
    const numbers = new Int32Array(6 * placements.length);
    placements.forEach(({ course, part, day, period, room, pattern }, row) => {
      numbers.set(
        [
          this.#courses.get(course) ?? -1,
          part ?? -1,
          day,
          period,
          this.#rooms.get(room ?? "") ?? -1,
          this.#patterns.get(pattern ?? "") ?? -1,
        ],
        6 * row,
      );
    });
    return numbers;
  }
}

/** Keeps the evaluator of the latest problem that one was asked for. */
export class Evaluators {
  readonly latest = signal<MoveEvaluator | undefined>(undefined);

  /** The evaluator for this problem, if it is open already. */
  peek(problem: Problem): MoveEvaluator | undefined {
    const evaluator = this.latest.peek();
    return evaluator?.serves(problem) ? evaluator : undefined;
  }

  async open(problem: Problem, lang: Lang): Promise<MoveEvaluator> {
    const workbench = await loadWorkbench(lang);
    const evaluator = this.peek(problem) ?? new MoveEvaluator(workbench, problem, lang);
    this.#replace(evaluator);
    return evaluator;
  }

  close() {
    this.#replace(undefined);
  }

  #replace(evaluator: MoveEvaluator | undefined) {
    const old = this.latest.peek();
    if (old !== evaluator) old?.free();
    this.latest.value = evaluator;
  }
}

import { Session } from "#built/solver/komawari.js";
import type { Notice, Progress, Result } from "../types.js";
import type { Assignment, Best, Command, Island, Report } from "./protocol.js";

const SHARE_EVERY_MS = 200;
/** Writing out a large timetable is slow, so the search gets at least this many times as long. */
const SEARCH_PER_SHARE = 20;

/** How an island takes turns with the rest of its thread. */
export interface Pace {
  sliceMs: number;
  schedule(task: () => void): void;
}

/** Steps one session in slices on the calling thread, and reports after each. */
export class SteppingIsland implements Island {
  #session: Session | undefined;
  #paused = false;
  #scheduled = false;
  #closed = false;
  #shared: Progress | undefined;
  #nextShare = 0;

  constructor(
    private readonly assignment: Assignment,
    private readonly pace: Pace,
    private readonly report: (report: Report) => void,
  ) {
    this.#schedule();
  }

  send(command: Command): void {
    this.#withSession((session) => {
      if (command.type === "adopt") return session.adopt(command.timetable);
      this.#paused = command.type !== "resume";
      if (this.#paused) this.#tell(session, session.step(0) as Progress, command.type === "stop");
      else this.#schedule();
    });
  }

  close(): void {
    this.#closed = true;
    this.#session?.free();
    this.#session = undefined;
  }

  #schedule(): void {
    if (this.#scheduled || this.#closed) return;
    this.#scheduled = true;
    this.pace.schedule(() => {
      this.#scheduled = false;
      if (this.#paused) return;
      this.#withSession((session) => {
        const progress = session.stepFor(this.pace.sliceMs) as Progress;
        this.#tell(session, progress, progress.done);
        this.#schedule();
      });
    });
  }

  #tell(session: Session, progress: Progress, last: boolean): void {
    const changed = progress.score !== this.#shared?.score || progress.unplaced !== this.#shared.unplaced;
    const firstComplete = progress.unplaced === 0 && this.#shared?.unplaced !== 0;
    const due = this.#paused || firstComplete || performance.now() >= this.#nextShare;
    const best = last || (changed && due) ? this.#share(session, progress) : undefined;
    if (last) this.close();
    this.report({ type: "progress", progress, best, last });
  }

  #share(session: Session, progress: Progress): Best {
    const began = performance.now();
    const result = session.best() as Result;
    const json = JSON.stringify(result);
    const ended = performance.now();
    this.#shared = progress;
    this.#nextShare = ended + Math.max(SHARE_EVERY_MS, SEARCH_PER_SHARE * (ended - began));
    return { status: result.status, score: result.score, unplaced: progress.unplaced, json };
  }

  #withSession(work: (session: Session) => void): void {
    if (this.#closed) return;
    try {
      const { problem, options, lang, island, islands } = this.assignment;
      this.#session ??= new Session(problem, options, lang, island, islands);
      work(this.#session);
    } catch (thrown) {
      // After a trap the session is still borrowed, and freeing it would only throw again.
      this.#session = undefined;
      this.#closed = true;
      if (Array.isArray(thrown)) this.report({ type: "refused", errors: thrown as [Notice, ...Notice[]] });
      else this.report({ type: "crashed", cause: String(thrown) });
    }
  }
}

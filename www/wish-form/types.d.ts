// The scripts in this folder share one scope: html.rs and the build both join them as they are, element.js last.

/** form.css, which is put in front of the scripts. */
declare const STYLES: string;

/** What questions.rs writes. */
interface Questions {
  form: 1;
  id: string;
  name: string;
  days: string[];
  periods: string[];
  /** Each period is a time at which classes start. */
  clock?: boolean;
  deadline?: string;
  replyTo?: string;
  terms: string[];
  /** Slots that are closed to everyone all year, as slot numbers. */
  closed: number[];
  teachers: AskedTeacher[];
  courses: AskedCourse[];
}

interface AskedTeacher {
  id: string;
  name?: string;
  /** Positions in `Questions.courses`. */
  courses: number[];
}

interface AskedCourse {
  id: string;
  name?: string;
  groups?: string[];
  /** Positions in `Questions.terms`; absent for all. */
  terms?: number[];
  meetings: number;
  duration: number;
  /** Of each meeting, in minutes or periods, where `duration` does not say it all. */
  lengths?: number[];
  /** For a class with patterns, each different week that it may have, as its meetings' lengths. */
  choices?: number[][];
  /** The only slots in which a class with patterns may start, numbered as `closed` is. */
  slots?: number[];
  /** The only periods in which it may start. */
  starts?: number[];
  inTurns?: boolean;
}

/** A row of the week's grid, and the periods that it stands for. */
interface Row {
  label: string;
  /** Those that a △ or a × bears on. */
  covers: number[];
  /** Those that a ◎ wishes for. */
  starts: number[];
}

type Mark = "wish" | "avoid" | "cannot";

/** By the number that `cellAt` gives. */
type Marks = Map<number, Mark>;

/** What the teacher has entered so far. */
interface Entries {
  teacher: AskedTeacher | undefined;
  /** One week for the whole year, or one for each term. */
  weeks: Marks[];
  /** By course id. */
  wishes: Map<string, Marks>;
  remark: string;
  /** The finished answer, until the next edit. */
  answer: WishAnswer | undefined;
}

/** The detail of the `answer` event. */
type WishAnswer = import("../../../../www/lib/wish-form.js").WishAnswer;

type Words = typeof ENGLISH;

/** What each part of the form draws on. */
interface View {
  questions: Questions;
  entries: Entries;
  t: Words;
  /** Tells every part that the entries have changed. */
  edited(): void;
  /** Runs `paint` now and after each edit. */
  follow(paint: () => void): void;
  /** Builds the form anew, and puts the focus back on the control with this id. */
  rebuild(focus: string): void;
  /** Hands the answer to the host. False if the host takes care of sending it. */
  announce(answer: WishAnswer): boolean;
}

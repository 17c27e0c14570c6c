// Generated from the Rust types by `npm run types`. Do not edit.

/** A meeting whose time, room or people changed, or that only one of the timetables has. */
export interface Move {
  /** The course's id. */
  course: string;
  name: string;
  from: string;
  to: string;
  /** The names of its teachers and groups, then and now. */
  people: string;
  /** All of this as one line. */
  line: string;
}

/** The differences between two timetables, in one language. The command and the page word them alike through this. */
export interface Moves {
  /** In the order of the courses. */
  moves: Array<Move>;
  teachers: Array<Party>;
  groups: Array<Party>;
}

/** Someone to tell. */
export interface Party {
  id: string;
  name: string;
  /** Positions in [`Moves::moves`]. */
  moves: Array<number>;
}

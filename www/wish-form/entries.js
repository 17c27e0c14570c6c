// What the teacher has entered, and what follows from it.

/** @returns {Entries} */
function blankEntries() {
  return { teacher: undefined, weeks: [new Map()], wishes: new Map(), remark: "", answer: undefined };
}

/**
 * @param {Questions} questions
 * @param {AskedTeacher} teacher
 */
function coursesOf(questions, teacher) {
  return teacher.courses.flatMap((position) => questions.courses[position] ?? []);
}

/**
 * The strongest mark that the teacher's week has on a slot, in the terms of a course.
 * @param {Entries} entries
 * @param {AskedCourse} course
 * @param {number} slot
 */
function weekMark({ weeks }, course, slot) {
  const applying = weeks.filter((_, term) => weeks.length === 1 || (course.terms?.includes(term) ?? true));
  const marks = applying.map((week) => week.get(slot));
  return marks.includes("cannot") ? "cannot" : marks.find(Boolean);
}

/**
 * Gives each term a copy of the week, or joins the terms' weeks, in which a × outweighs a △.
 * @param {Questions} questions
 * @param {Entries} entries
 * @param {boolean} byTerm
 */
function splitByTerm(questions, entries, byTerm) {
  const marks = entries.weeks.flatMap((week) => [...week]);
  const joined = [...marks, ...marks.filter(([, mark]) => mark === "cannot")];
  entries.weeks = Array.from({ length: byTerm ? questions.terms.length : 1 }, () => new Map(joined));
}

/**
 * The entries without the wishes that a × hides. Those are kept meanwhile, in case the × was a slip.
 * @param {Questions} questions
 * @param {AskedTeacher} teacher
 * @param {Entries} entries
 * @returns {Entries}
 */
function withoutHiddenWishes(questions, teacher, entries) {
  const wishes = new Map();
  for (const course of coursesOf(questions, teacher)) {
    const marks = [...(entries.wishes.get(course.id) ?? [])];
    wishes.set(course.id, new Map(marks.filter(([slot]) => weekMark(entries, course, slot) !== "cannot")));
  }
  return { ...entries, wishes };
}

/**
 * Whether some term has less open time than the teacher's classes take.
 * @param {Questions} questions
 * @param {AskedTeacher} teacher
 * @param {Entries} entries
 */
function isOverbooked(questions, teacher, { weeks }) {
  const { days, terms } = questions;
  const rows = rowsOf(questions, teacher);
  const open = days.length * rows.length - closedCells(questions, rows).size;
  return (terms.length > 0 ? terms : [""]).some((_, term) => {
    const running = coursesOf(questions, teacher).filter((course) => course.terms?.includes(term) ?? true);
    const lengths = running.filter((course) => !course.inTurns).flatMap(lengthsOf);
    const needed = lengths.reduce((sum, length) => sum + length, 0) / (questions.clock ? 60 : 1);
    const refused = [...(weeks[term] ?? weeks[0] ?? [])].filter(([, mark]) => mark === "cannot").length;
    return refused > 0 && needed > open - refused;
  });
}

/**
 * Each meeting's length: in minutes where classes go by the clock, and otherwise in periods.
 * @param {AskedCourse} course
 * @returns {number[]}
 */
function lengthsOf({ lengths, meetings, duration }) {
  return lengths ?? Array(meetings).fill(duration);
}

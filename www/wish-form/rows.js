// The rows of a week: its periods, or the hours of the day where classes go by the clock.

/** More rows than a day can have, so that a cell's number is the same for every teacher. */
const ROWS_IN_A_DAY = 100;

/** @type {(day: number, row: number) => number} */
const cellAt = (day, row) => day * ROWS_IN_A_DAY + row;

/** @param {string} time */
function minutesOf(time) {
  const [hour = 0, minute = 0] = time.split(":").map(Number);
  return hour * 60 + minute;
}

/**
 * @param {Questions} questions
 * @param {AskedTeacher | undefined} teacher
 * @returns {Row[]}
 */
function rowsOf(questions, teacher) {
  const { periods, clock } = questions;
  if (!clock) return periods.map((label, period) => ({ label, covers: [period], starts: [period] }));
  const lengths = (teacher ? coursesOf(questions, teacher) : []).flatMap(
    (course) => course.choices?.flat() ?? course.lengths ?? [],
  );
  const longest = lengths.length > 0 ? Math.max(...lengths) : 60;
  // A period lasts until the next, but an hour that none of this teacher's classes would reach must not close it.
  const spans = periods.map(minutesOf).map((from, period, starts) => {
    return { period, from, to: Math.min(from + longest, starts[period + 1] ?? 24 * 60) };
  });
  const [first, end] = [Math.floor((spans[0]?.from ?? 0) / 60), Math.ceil((spans[spans.length - 1]?.to ?? 0) / 60)];
  return Array.from({ length: end - first }, (_, nth) => {
    const hour = first + nth;
    const covered = spans.filter(({ from, to }) => from < 60 * (hour + 1) && to > 60 * hour);
    const begun = covered.filter(({ from }) => from >= 60 * hour);
    const label = `${hour}:00–${hour + 1}:00`;
    return { label, covers: covered.map(({ period }) => period), starts: begun.map(({ period }) => period) };
  });
}

/**
 * The slot numbers, day × periods + period, that one kind of mark stands for.
 * @param {Questions} questions
 * @param {Row[]} rows
 * @param {Marks | undefined} marks
 * @param {Mark} mark
 */
function slotsMarked({ days, periods }, rows, marks, mark) {
  const slots = days.flatMap((_, day) =>
    rows.flatMap((row, nth) => {
      const meant = marks?.get(cellAt(day, nth)) !== mark ? [] : mark === "wish" ? row.starts : row.covers;
      return meant.map((period) => day * periods.length + period);
    }),
  );
  return [...new Set(slots)];
}

/**
 * The cells in which nobody has classes or, given a course, in which that course cannot start.
 * @param {Questions} questions
 * @param {Row[]} rows
 * @param {AskedCourse} [course]
 */
function closedCells({ days, periods, closed }, rows, course) {
  const slots = new Set(closed);
  /** @type {(day: number, row: Row) => boolean} */
  const isClosed = (day, { covers, starts }) => {
    const mayStart = (/** @type {number} */ period) =>
      (course?.starts?.includes(period) ?? true) && (course?.slots?.includes(day * periods.length + period) ?? true);
    const offered = course ? starts.filter(mayStart) : covers;
    return offered.every((period) => slots.has(day * periods.length + period));
  };
  return new Set(days.flatMap((_, day) => rows.flatMap((row, nth) => (isClosed(day, row) ? [cellAt(day, nth)] : []))));
}

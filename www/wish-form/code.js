// Writes the answer code, which code.rs reads.

const CODE_LINE = 60;

/**
 * @param {Questions} questions
 * @param {AskedTeacher} teacher
 * @param {Entries} entries
 * @returns {WishAnswer}
 */
function writeAnswer(questions, teacher, entries) {
  const now = new Date();
  const rows = rowsOf(questions, teacher);
  /** @type {(marks: Marks | undefined, mark: Mark) => number[]} */
  const slots = (marks, mark) => slotsMarked(questions, rows, marks, mark);
  const weeks = entries.weeks.map((week) => {
    // Two hours may share a period.
    const cannot = slots(week, "cannot");
    return [cannot, slots(week, "avoid").filter((slot) => !cannot.includes(slot))];
  });
  const payload = [
    // The name comes first, so that even the stump of a code tells whose it is.
    nameOf(teacher),
    nameOf(teacher) === teacher.id ? "" : teacher.id,
    questions.id,
    now.getTime(),
    -Math.round(now.getTimezoneOffset()),
    questions.days,
    questions.periods,
    entries.weeks.length > 1 ? questions.terms : [],
    weeks,
    coursesOf(questions, teacher).map(({ id }) => [id, slots(entries.wishes.get(id), "wish")]),
    // Half an emoji, left by the length limit, is not text.
    entries.remark.trim().replace(/\p{Surrogate}/gu, ""),
  ];
  const bytes = new TextEncoder().encode(JSON.stringify(payload));
  const sum = crc32(bytes);
  const binary = [...bytes, sum >>> 24, sum >>> 16, sum >>> 8, sum].map((byte) => String.fromCharCode(byte & 255));
  const base64 = btoa(binary.join("")).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
  const code = `KOMAWARI-${questions.form}[${base64}]`.replace(new RegExp(`.{${CODE_LINE}}(?=..)`, "g"), "$&\n");
  return { problem: questions.id, teacher: teacher.id, time: now.toISOString(), code };
}

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let sum = -1;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum;
}

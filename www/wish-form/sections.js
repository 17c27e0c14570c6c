// The form's questions, from top to bottom.

/** More names than this get a search box. */
const SHORT_LIST = 20;
const LONGEST_REMARK = 1000;

/**
 * @param {View} view
 * @param {(teacher: AskedTeacher | undefined) => void} choose
 */
function nameSection({ questions, entries, t }, choose) {
  const select = make("select", { id: "name" });
  const fold = (/** @type {string} */ text) => text.normalize("NFKC").toLowerCase().replace(/\s/g, "");
  const names = questions.teachers.map(nameOf);
  // Namesakes are told apart by their ids.
  const labels = questions.teachers.map(({ id }, nth) => {
    const name = names[nth] ?? id;
    return names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${id})`;
  });
  const list = (/** @type {string} */ query) => {
    const options = questions.teachers.flatMap((teacher, nth) => {
      const [label, chosen] = [labels[nth] ?? "", teacher === entries.teacher];
      return chosen || fold(label).includes(fold(query)) ? [new Option(label, String(nth), chosen, chosen)] : [];
    });
    select.replaceChildren(new Option(options.length > 0 ? t.choose : t.noMatch, "-1"), ...options);
    select.value = String(entries.teacher ? questions.teachers.indexOf(entries.teacher) : -1);
  };
  list("");
  select.addEventListener("change", () => choose(questions.teachers[Number(select.value)]));
  const search = make("input", { type: "search", "aria-label": t.search, placeholder: t.search });
  search.addEventListener("input", () => list(search.value));
  const controls = make("div", { class: "row" }, ...(names.length > SHORT_LIST ? [search] : []), select);
  return make("section", {}, make("h2", {}, make("label", { for: "name" }, t.who)), controls);
}

/** @param {View} view */
function weekSection(view) {
  const { questions, entries, t } = view;
  const byTerm = entries.weeks.length > 1;
  const box = make("input", { type: "checkbox", id: "by-term" });
  box.checked = byTerm;
  box.addEventListener("change", () => {
    splitByTerm(questions, entries, box.checked);
    view.edited();
    view.rebuild(box.id);
  });
  const weeks = entries.weeks.map((marks, term) => {
    const title = byTerm ? questions.terms[term] : undefined;
    const grid = makeGrid(view, title ?? t.week, marks, ["avoid", "cannot"]);
    return make("div", {}, ...(title ? [make("h3", {}, title)] : []), grid);
  });
  return make(
    "section",
    {},
    make("h2", {}, t.week),
    make("p", {}, t.weekHelp),
    ...(questions.terms.length > 1 ? [make("label", { class: "check" }, box, t.byTerm)] : []),
    make("div", { class: "cards" }, ...weeks),
  );
}

/**
 * @param {View} view
 * @param {AskedCourse[]} courses
 */
function coursesSection(view, courses) {
  const { questions, entries, t } = view;
  const cards = courses.map((course) => {
    const marks = entries.wishes.get(course.id) ?? new Map();
    entries.wishes.set(course.id, marks);
    const facts = [
      ...(course.terms ?? []).map((term) => questions.terms[term]),
      ...(course.groups ?? []),
      (course.choices ?? [lengthsOf(course)]).map((lengths) => weekFacts(view, lengths)).join(t.or),
      ...(course.inTurns ? [t.inTurns] : []),
    ];
    const grid = makeGrid(view, nameOf(course), marks, ["wish"], course);
    return make("div", {}, make("h3", {}, nameOf(course)), make("p", {}, facts.join(" · ")), grid);
  });
  const help = make("p", {}, t.coursesHelp);
  return make("section", {}, make("h2", {}, t.courses), help, make("div", { class: "cards" }, ...cards));
}

/**
 * How often a course meets, and for how long.
 * @param {View} view
 * @param {number[]} lengths
 */
function weekFacts({ questions, t }, lengths) {
  const often = t.meetings(lengths.length);
  const isEven = new Set(lengths).size === 1;
  const stated = isEven ? String(lengths[0]) : lengths.join(" + ");
  if (questions.clock) return `${often} · ${t.minutes(stated)}`;
  return stated === "1" ? often : `${often} · ${isEven ? t.duration(stated) : t.periods(stated)}`;
}

/**
 * By when to answer, and to whom.
 * @param {View} view
 */
function requestSection({ questions: { deadline, replyTo }, t }) {
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(deadline ?? "") ? `${deadline}T12:00` : Number.NaN);
  const until = Number.isNaN(date.getTime()) ? deadline : date.toLocaleDateString(t.locale, { dateStyle: "full" });
  const facts = [
    [t.deadline, until],
    [t.replyTo, replyTo],
  ].flatMap(([label = "", text]) => (text ? [make("dt", {}, label), make("dd", {}, text)] : []));
  return facts.length > 0 ? [make("dl", { class: "request" }, ...facts)] : [];
}

/** @param {View} view */
function remarkSection({ entries, t, edited }) {
  const box = make("textarea", { id: "remark", rows: "3", maxlength: String(LONGEST_REMARK) }, entries.remark);
  box.addEventListener("input", () => {
    entries.remark = box.value;
    edited();
  });
  return make("section", {}, make("h2", {}, make("label", { for: "remark" }, t.remark)), box);
}

// A week of buttons: one tab stop, with the arrow keys inside.

const SIGNS = { wish: "◎", avoid: "△", cannot: "×", closed: "–", free: "" };

/** @type {Record<string, [number, number] | undefined>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {View} view
 * @param {string} label
 * @param {Marks} marks What the grid edits.
 * @param {Mark[]} cycle The marks that pressing goes through, before blank again.
 * @param {AskedCourse} [course] The one whose starts are marked. The week's marks show behind, and a × locks a slot.
 */
function makeGrid(view, label, marks, cycle, course) {
  const { t, questions, entries } = view;
  const { days } = questions;
  const times = rowsOf(questions, entries.teacher);
  const closed = closedCells(questions, times, course);
  const behind = (/** @type {number} */ slot) => course && weekMark(entries, course, slot);
  const isLocked = (/** @type {number} */ slot) => closed.has(slot) || behind(slot) === "cannot";

  const press = (/** @type {number[]} */ line) => {
    const slots = line.filter((slot) => !isLocked(slot));
    // A line moves on from its weakest mark, so that pressing its heading never weakens a slot unasked.
    const steps = slots.map((slot) => cycle.indexOf(/** @type {Mark} */ (marks.get(slot))));
    const weakest = Math.min(...steps);
    const next = cycle[weakest + 1];
    for (const slot of slots.filter((_, nth) => steps[nth] === weakest)) {
      if (next) marks.set(slot, next);
      else marks.delete(slot);
    }
    if (slots.length > 0) view.edited();
  };

  /** @type {(scope: string, text: string, slots: number[]) => HTMLElement} */
  const heading = (scope, text, slots) => {
    const button = makeButton({ "aria-label": t.wholeLine(text), tabindex: "-1" }, text, () => press(slots));
    return make("th", { scope }, button);
  };

  /** @type {(slot: number, name: string) => HTMLElement} */
  const cell = (slot, name) => {
    const button = makeButton({ tabindex: slot === 0 ? "0" : "-1" }, "", () => press([slot]));
    view.follow(() => {
      const own = isLocked(slot) ? undefined : marks.get(slot);
      const shown = closed.has(slot) ? "closed" : (own ?? behind(slot) ?? "free");
      button.textContent = SIGNS[shown];
      button.className = own ?? (shown === "free" ? "" : "behind");
      button.setAttribute("aria-label", `${name}: ${t.marks[shown]}`);
      button.setAttribute("aria-disabled", String(isLocked(slot)));
    });
    return make("td", {}, button);
  };

  const ofDay = (/** @type {number} */ day) => times.map((_, row) => cellAt(day, row));
  const ofRow = (/** @type {number} */ row) => days.map((_, day) => cellAt(day, row));
  const corner = make("th", { scope: "col" }, make("span", { class: "unseen" }, questions.clock ? t.time : t.period));
  const head = make("tr", {}, corner, ...days.map((name, day) => heading("col", name, ofDay(day))));
  const rows = times.map(({ label: name }, row) => {
    const cells = days.map((dayName, day) => cell(cellAt(day, row), t.slot(dayName, name)));
    return make("tr", {}, heading("row", name, ofRow(row)), ...cells);
  });
  const table = make("table", { role: "grid", "aria-label": label }, make("tbody", {}, head, ...rows));
  table.style.setProperty("--day-width", `${88 / days.length}%`);
  addArrowKeys(table);
  return make("div", { class: "grid" }, table);
}

/** @param {HTMLTableElement} table */
function addArrowKeys(table) {
  table.addEventListener("focusin", ({ target }) => {
    for (const button of table.querySelectorAll("button")) button.tabIndex = button === target ? 0 : -1;
  });
  table.addEventListener("keydown", (event) => {
    const step = ARROWS[event.key];
    const cell = event.target instanceof HTMLElement ? event.target.parentElement : null;
    const row = cell?.closest("tr");
    if (!step || !row || !(cell instanceof HTMLTableCellElement) || event.altKey || event.metaKey) return;
    event.preventDefault();
    table.rows[row.rowIndex + step[0]]?.cells[cell.cellIndex + step[1]]?.querySelector("button")?.focus();
  });
}

const form = document.querySelector("form");
const { query, kind, term, clear, print } = form.elements;
const courses = document.getElementById("courses");

/** Width, case, spacing and the kind of kana make no difference. */
function fold(text) {
  const plain = text.normalize("NFKC").toLowerCase().replace(/\s/g, "");
  return plain.replace(/[\u30a1-\u30f6]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
}

function entry(element, parts) {
  const text = [...element.querySelectorAll(parts)].map((part) => fold(part.textContent)).join(" ");
  return { element, text, terms: element.dataset.terms.split(" ") };
}

const owners = [...document.querySelectorAll("article")].map((element) => ({
  element,
  name: fold(element.querySelector("h2").textContent),
  weeks: [...element.children].map((week) => entry(week, "h2, td p, .footnote")),
}));
const rows = [...courses.querySelectorAll("tbody tr")].map((row) => entry(row, "td"));

function linkedOwner() {
  const address = (id) => new URL(`#${id}`, location.href).hash;
  return location.hash ? owners.find(({ element }) => address(element.id) === location.hash) : undefined;
}

/** Shows the entries that pass, and tells whether any did. */
function reveal(entries, passes) {
  for (const each of entries) {
    each.element.hidden = !(passes(each) && (!term.value || each.terms.includes(term.value)));
  }
  return entries.some(({ element }) => !element.hidden);
}

function update() {
  const words = query.value.split(/\s+/).map(fold).filter(Boolean);
  const matches = ({ text }) => words.every((word) => text.includes(word));
  const linked = linkedOwner();
  const offered = owners.filter(({ element }) => !kind.value || element.dataset.kind === kind.value);
  // Someone who types a name wants that week, not every week that mentions it.
  const named = offered.filter(({ name }) => name.includes(words.join("")));
  const shown = new Set(linked ? [linked] : named.length > 0 ? named : offered);
  for (const owner of owners) {
    owner.element.hidden = !reveal(owner.weeks, (week) => shown.has(owner) && (owner === linked || matches(week)));
  }
  courses.hidden = !reveal(rows, (row) => !linked && ["", "course"].includes(kind.value) && matches(row));
  document.getElementById("nothing").hidden = !courses.hidden || owners.some(({ element }) => !element.hidden);
}

function unlink() {
  if (location.hash) history.pushState(null, "", location.href.split("#")[0]);
}

form.hidden = false;
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", (event) => {
  if (event.target !== term) unlink();
  update();
});
clear.addEventListener("click", () => {
  form.reset();
  unlink();
  update();
});
print.addEventListener("click", () => window.print());
addEventListener("hashchange", () => {
  for (const list of document.querySelectorAll("details")) list.open = false;
  update();
  scrollTo(0, 0);
});
addEventListener("pageshow", update);

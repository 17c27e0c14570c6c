// <komawari-wish-form>

/**
 * The questions in a data block: JSON, or JSON gzipped and written in base64.
 * @param {string} text
 * @returns {Promise<unknown>}
 */
async function readQuestions(text) {
  if (text.trim().startsWith("{")) return JSON.parse(text);
  const packed = new Blob([Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/**
 * @param {unknown} value
 * @returns {value is Questions}
 */
function isQuestions(value) {
  const given = Object(value);
  const lists = ["days", "periods", "terms", "closed", "teachers", "courses"];
  return given.form === 1 && lists.every((key) => Array.isArray(given[key]));
}

class WishForm extends HTMLElement {
  #root = this.attachShadow({ mode: "open" });
  /** @type {unknown} */
  #questions;
  #entries = blankEntries();
  /** Whether the entries have gone into an answer, and so belong to the teacher who gave it. */
  #finished = false;

  static get observedAttributes() {
    return ["lang", "teacher"];
  }

  get questions() {
    return this.#questions;
  }

  set questions(questions) {
    this.#questions = questions;
    this.#entries = blankEntries();
    this.#build();
  }

  connectedCallback() {
    this.#adoptStyles();
    // A value set before the element was defined hides the setter.
    const early = Object.getOwnPropertyDescriptor(this, "questions");
    if (early && Reflect.deleteProperty(this, "questions")) this.questions = early.value;
    // While the page is being parsed, the element's children may not have arrived.
    if (document.readyState !== "loading") this.#readBlock();
    else document.addEventListener("DOMContentLoaded", () => this.#readBlock(), { once: true });
  }

  attributeChangedCallback() {
    this.#build();
  }

  #adoptStyles() {
    if (!this.#root.adoptedStyleSheets) return;
    // A constructed sheet needs no 'unsafe-inline'.
    const sheet = new (this.ownerDocument.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.#root.adoptedStyleSheets = [sheet];
  }

  async #readBlock() {
    const text = this.querySelector("script")?.textContent;
    if (!text || this.#questions !== undefined) return;
    const questions = await readQuestions(text).catch(() => null);
    if (this.#questions === undefined) this.questions = questions;
  }

  #build(focus = "") {
    if (this.#questions === undefined) return;
    const lang = this.closest("[lang]")?.getAttribute("lang") || navigator.language;
    const t = /^ja\b/i.test(lang) ? JAPANESE : ENGLISH;
    const questions = this.#questions;
    const parts = isQuestions(questions) ? this.#parts(questions, t) : [make("p", { role: "alert" }, t.unreadable)];
    const styles = this.#root.adoptedStyleSheets ? [] : [make("style", {}, STYLES)];
    this.#root.replaceChildren(...styles, make("div", { class: "form", lang: t.lang }, ...parts));
    this.#root.getElementById(focus)?.focus();
  }

  /**
   * @param {Questions} questions
   * @param {Words} t
   */
  #parts(questions, t) {
    const named = questions.teachers.find(({ id }) => id === this.getAttribute("teacher"));
    if (named) this.#choose(named);
    const view = this.#view(questions, t);
    const { teacher } = view.entries;
    const otherLang = t === ENGLISH ? JAPANESE.lang : ENGLISH.lang;
    const switchLang = makeButton({ class: "button", id: "lang", lang: otherLang }, t.otherLang, () => {
      this.lang = otherLang;
      this.#root.getElementById("lang")?.focus();
    });
    const subtitle = [questions.name, named && nameOf(named)].filter(Boolean).join(" · ");
    const titles = make("div", {}, make("h1", {}, t.title), make("p", {}, subtitle));
    const parts = [make("div", { class: "head" }, titles, switchLang), ...requestSection(view)];
    const choose = (/** @type {AskedTeacher | undefined} */ chosen) => {
      this.#choose(chosen);
      this.#build("name");
    };
    const asked = named ? [] : [nameSection(view, choose)];
    if (!teacher) return [...parts, ...asked];
    const courses = coursesOf(questions, teacher);
    const wishes = courses.length > 0 ? [coursesSection(view, courses)] : [];
    return [...parts, ...asked, weekSection(view), ...wishes, remarkSection(view), sendSection(view, teacher)];
  }

  /** @param {AskedTeacher | undefined} teacher */
  #choose(teacher) {
    if (teacher === this.#entries.teacher) return;
    // Correcting a wrong name keeps the work; the next person at the same screen starts blank.
    if (this.#finished) this.#entries = blankEntries();
    this.#finished = false;
    this.#entries.teacher = teacher;
  }

  /**
   * @param {Questions} questions
   * @param {Words} t
   * @returns {View}
   */
  #view(questions, t) {
    /** @type {(() => void)[]} */
    const painters = [];
    const entries = this.#entries;
    return {
      questions,
      entries,
      t,
      edited() {
        entries.answer = undefined;
        for (const paint of painters) paint();
      },
      follow(paint) {
        painters.push(paint);
        paint();
      },
      rebuild: (focus) => this.#build(focus),
      announce: (detail) => {
        this.#finished = true;
        return this.dispatchEvent(new CustomEvent("answer", { detail, bubbles: true, cancelable: true }));
      },
    };
  }
}

if (!customElements.get("komawari-wish-form")) customElements.define("komawari-wish-form", WishForm);

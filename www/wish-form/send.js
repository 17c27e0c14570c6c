// The last section: the answer, as a mail, as a code and as a file.

/** Windows cuts a link short at about 2,000 characters. */
const LONGEST_LINK = 1900;

/**
 * @param {View} view
 * @param {AskedTeacher} teacher
 */
function sendSection(view, teacher) {
  const { questions, entries, t } = view;
  const caution = make("p", { class: "caution", role: "status" });
  const outcome = make("div", { class: "outcome", tabindex: "-1" });
  const finish = makeButton({ class: "button primary" }, t.finish, () => {
    const answer = writeAnswer(questions, teacher, withoutHiddenWishes(questions, teacher, entries));
    entries.answer = answer;
    const parts = view.announce({ ...answer }) ? waysBack(view, teacher, answer) : [make("strong", {}, t.handedOver)];
    outcome.replaceChildren(...parts, make("p", {}, t.replaces));
    outcome.focus();
    outcome.scrollIntoView({ block: "nearest" });
  });
  view.follow(() => {
    const words = isOverbooked(questions, teacher, entries) ? t.tooFew : "";
    if (caution.textContent !== words) caution.textContent = words;
    // A code left in sight after an edit would be sent without that edit.
    if (!entries.answer) outcome.replaceChildren();
  });
  return make("section", {}, make("h2", {}, t.send), caution, make("div", {}, finish), outcome);
}

/**
 * @param {View} view
 * @param {AskedTeacher} teacher
 * @param {WishAnswer} answer
 */
function waysBack({ questions, t }, teacher, { code }) {
  const box = make("textarea", { class: "code", readonly: "", rows: "6", "aria-label": t.code }, code);
  const status = make("span", { role: "status" });
  const copyCode = async () => {
    box.select();
    try {
      await navigator.clipboard.writeText(code);
      status.textContent = t.copied;
    } catch {
      // An intranet page without HTTPS has no `navigator.clipboard`.
      status.textContent = document.execCommand("copy") ? t.copied : t.copyByHand;
    }
  };
  const copy = makeButton({ class: "button" }, t.copy, copyCode);
  const subject = `${questions.name || t.title}: ${nameOf(teacher)}`;
  const whole = mailLink(questions, subject, code);
  const fits = whole.length <= LONGEST_LINK;
  const href = fits ? whole : mailLink(questions, subject, t.pasteHere);
  const mail = make("a", { class: "button primary", href }, t.mail);
  if (!fits) mail.addEventListener("click", copyCode);
  const save = makeButton({ class: "button" }, t.save, () => {
    const text = `${nameOf(teacher)}\n${questions.name || t.title}\n\n${code}\n`;
    const href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
    make("a", { href, download: `${t.fileWord} - ${nameOf(teacher)}.txt` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
  const ways = make("div", { class: "row" }, mail, copy, save, status);
  const to = questions.replyTo ? [make("p", {}, `${t.replyTo}: ${questions.replyTo}`)] : [];
  return [make("strong", {}, t.ready), ...to, ways, make("p", {}, fits ? t.withoutMail : t.tooLong), box];
}

/**
 * @param {Questions} questions
 * @param {string} subject
 * @param {string} body
 */
function mailLink({ replyTo = "" }, subject, body) {
  const encoded = (/** @type {string} */ text) => encodeURIComponent(text.replace(/\p{Surrogate}/gu, ""));
  const addresses = replyTo.normalize("NFKC").match(/[\w.+'-]+@[\w-]+(\.[\w-]+)+/g) ?? [];
  const to = addresses.map(encoded).join().replace(/%40/g, "@");
  return `mailto:${to}?subject=${encoded(subject.replace(/\s+/g, " "))}&body=${encoded(body.replace(/\n/g, "\r\n"))}`;
}

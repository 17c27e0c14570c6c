// The last section: the answer, as a code and as a file.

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
  const copy = makeButton({ class: "button" }, t.copy, async () => {
    box.select();
    try {
      await navigator.clipboard.writeText(code);
      status.textContent = t.copied;
    } catch {
      // An intranet page without HTTPS has no `navigator.clipboard`.
      status.textContent = document.execCommand("copy") ? t.copied : t.copyByHand;
    }
  });
  const save = makeButton({ class: "button" }, t.save, () => {
    const text = `${nameOf(teacher)}\n${questions.name || t.title}\n\n${code}\n`;
    const href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
    make("a", { href, download: `${t.fileWord} - ${nameOf(teacher)}.txt` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
  return [make("strong", {}, t.ready), box, make("div", { class: "row" }, copy, save, status)];
}

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { readFiles, writeFile } from "komawari";
import { assertAccessible, button } from "./harness.js";
import { cell, chooseName, finish, fixture, openSaved, PHONE } from "./wish-form.js";

const department = await fixture("wishes/department.json");

const openForm = async (t, problem, options, lang = "en") =>
  openSaved(t, { "form.html": await writeFile("form.html", problem, undefined, { lang }) }, options);

const merged = async (problem, code) =>
  (await readFiles([{ name: "mail", bytes: new TextEncoder().encode(code) }], { problem })).problem;

test("the keyboard alone gives an answer", async (t) => {
  const form = await openForm(t, department);
  await form.getByRole("combobox").waitFor();
  const keys = "Tab Tab ArrowDown Tab Tab Space Space Tab ArrowRight ArrowDown Enter Tab Tab Enter";
  for (const key of keys.split(" ")) await form.keyboard.press(key);
  const { teachers, courses } = await merged(department, await form.getByLabel("Answer code").inputValue());
  // Wed 1 is the office's own mark.
  assert.deepEqual([teachers[0].forbidden.join(" "), courses[0].wishes], ["0,0 2,0", [[1, 1]]]);
});

test("an edit takes the code away, and a × takes away the wish under it", async (t) => {
  const form = await openForm(t, department);
  await chooseName(form, "Teacher A");
  await cell(form, "Algebra", "Mon 1").click();
  await finish(form);
  await cell(form, "Your week", "Mon 1").dblclick();
  assert.equal(await form.getByLabel("Answer code").count(), 0);
  // Only the office's wish for Mon 2 is left.
  assert.deepEqual((await merged(department, await finish(form))).courses[0].wishes, [[0, 1]]);
});

test("a campus's form finds a name and speaks both languages", async (t) => {
  const campus = await fixture("campus.json");
  const form = await openForm(t, campus, PHONE, "ja");
  await form.getByLabel("名前を検索").fill("Ｄ29Ｔ16");
  assert.equal(await form.getByRole("option").count(), 2);
  await chooseName(form, "d29t16");
  await cell(form, "c2297", "Fri 5").tap();
  await assertAccessible(form);
  await button(form, "English").tap();
  assert.deepEqual((await merged(campus, await finish(form))).courses[2297].wishes, [[4, 4]]);
});

test("embedded under a strict policy, the form hands its answer to the host", async (t) => {
  const name = "</script><img src=x onerror=alert(1)>";
  const problem = { ...department, teachers: department.teachers.with(1, { id: "b", name }) };
  const questions = new TextDecoder().decode(await writeFile("form.json", problem));
  const form = await openSaved(t, {
    "host.html": `<!doctype html><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src file:">
      <script src="host.js"></script><script src="wish-form.js"></script>
      <komawari-wish-form teacher="b"><script type="application/json">${questions}</script></komawari-wish-form>`,
    "host.js": `var refused = [], received;
      addEventListener("securitypolicyviolation", (event) => refused.push(event.violatedDirective));
      addEventListener("answer", (event) => { received = event.detail; event.preventDefault(); });`,
    "wish-form.js": await readFile(new URL("../../dist/wish-form.js", import.meta.url)),
  });
  await form.getByText(name).waitFor();
  await cell(form, "Lab", "Mon 3").click();
  assert.equal(await cell(form, "Lab", "Mon 3").evaluate((cell) => getComputedStyle(cell).minHeight), "44px");
  await button(form, "Finish my answer").click();
  await form.getByText("Your answer has been handed to this site.").waitFor();
  const [refused, received, leak] = await form.evaluate(() => [window.refused, window.received, typeof makeGrid]);
  assert.deepEqual([refused, received.problem, received.teacher, leak], [[], "science-2027", "b", "undefined"]);
  assert.deepEqual((await merged(problem, received.code)).courses[1].wishes, [[0, 2]]);
});

test("by the clock a teacher marks hours, which become the starts that they bear on", async (t) => {
  const { placements: _, ...arts } = await fixture("published-clock.json");
  const form = await openForm(t, arts, PHONE);
  await chooseName(form, "Cedar");
  const hours = await form.getByRole("grid", { name: "Your week" }).getByRole("rowheader").allTextContents();
  assert.deepEqual(hours, ["9:00–10:00", "10:00–11:00", "11:00–12:00", "12:00–13:00", "13:00–14:00", "14:00–15:00"]);
  await cell(form, "Your week", "Mon 10:00–11:00").dblclick();
  await cell(form, "Jazz", "Tue 9:00–10:00").tap();
  assert.equal(await cell(form, "Jazz", "Tue 12:00–13:00").getAttribute("aria-disabled"), "true");
  assert.equal(await form.evaluate(() => document.documentElement.scrollWidth), 360);
  const { teachers, courses } = await merged(arts, await finish(form));
  // A class from 9:30 would run into the hour.
  assert.equal(teachers[2].forbidden.join(" "), "0,1 0,2");
  assert.equal(courses[3].wishes.join(" "), "1,0 1,1");
});

test("the form tells its deadline, and its mail holds the code unless that is too long", async (t) => {
  const options = { deadline: "2027-01-15", replyTo: "Office <office@example.org>" };
  const form = await openSaved(t, { "form.html": await writeFile("form.html", department, undefined, options) });
  await form.getByText("15 January 2027").waitFor();
  await chooseName(form, "Teacher A");
  const mail = async () => new URL(await form.getByRole("link", { name: "Open a mail" }).getAttribute("href"));
  const code = await finish(form);
  const { pathname, searchParams } = await mail();
  assert.deepEqual([pathname, searchParams.get("body").replaceAll("\r", "")], ["office@example.org", code]);
  await assertAccessible(form);
  await form.getByLabel("Remark (optional)").fill("会議".repeat(400));
  await finish(form);
  await form.getByText("too long to go in by itself").waitFor();
  assert.equal((await mail()).searchParams.get("body"), "(Paste the code here.)");
});

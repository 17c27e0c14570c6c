import assert from "node:assert/strict";
import { test } from "node:test";
import { app, assertAccessible, button, drop, openPage, problemOf, saved } from "./harness.js";
import { cell, chooseName, finish, fixture, openSaved, PHONE } from "./wish-form.js";

const department = await fixture("wishes/department.json");
const region = (page, name) => page.getByRole("region", { name, exact: true });

const goToWishes = (page) =>
  page
    .getByRole("navigation")
    .getByRole("button", { name: /Wishes/ })
    .click();

async function openWishes(t, problem) {
  const page = await openPage(t);
  await app(page).evaluate((element, problem) => Object.assign(element, { problem }), problem);
  await goToWishes(page);
  return page;
}

async function paste(page, text) {
  await page.getByLabel("Answer codes or whole mails").fill(text);
  await button(page, "Merge").click();
}

test("the coordinator saves the form, teachers fill it on a phone, and their answers are merged", async (t) => {
  const page = await openWishes(t, { ...department, id: undefined });
  const { name, bytes } = await saved(page, button(page, "Save the form"));
  assert.equal(name, "Science 2027 - wishes.html");

  const form = await openSaved(t, { [name]: bytes }, PHONE);
  await chooseName(form, "Teacher A");
  await cell(form, "Your week", "Mon").tap();
  await cell(form, "Your week", "Mon").tap();
  await cell(form, "Your week", "Tue 1").tap();
  await form.getByLabel("My week differs by term").check();
  await cell(form, "Autumn", "Tue 1").tap();
  await cell(form, "Algebra", "Tue 2").tap();
  await form.getByLabel("Remark (optional)").fill("月曜は会議 <b>=1+1</b>");
  await finish(form);
  await assertAccessible(form);
  assert.equal(await form.evaluate(() => document.documentElement.scrollWidth), 360);
  const file = await saved(form, button(form, "Save as a file"));

  await chooseName(form, "Teacher B");
  assert.equal(await form.getByLabel("Remark (optional)").inputValue(), "");
  await cell(form, "Lab", "Tue 2").tap();
  const ofB = await finish(form);
  await chooseName(form, "Teacher C");
  const ofC = await finish(form);

  // The form is out, and the problem is renamed meanwhile.
  await app(page).evaluate((element) => Object.assign(element, { problem: { ...element.problem, name: "Renamed" } }));
  await goToWishes(page);
  await drop(page, { [file.name]: file.bytes }, page.locator(".wishes-scroll"));
  await region(page, "What changed").getByText("◎ Algebra: Mon 2 → Tue 2").waitFor();
  await paste(page, `Fwd: wishes\n${ofB.replace(/^/gm, "> > ")}\n\nFrom C:\n${ofC.slice(0, 70)}`);
  await page.getByRole("alert").getByText("The answer of Teacher C is cut short").waitFor();

  const { teachers, courses } = await problemOf(page);
  assert.equal(teachers[0].forbidden.join(" "), "0,0 0,1 0,2 1,0,Autumn 2,0");
  assert.deepEqual(teachers[0].avoid, [[1, 0, "Spring"]]);
  assert.deepEqual([courses[0].wishes, courses[1].wishes], [[[1, 1]], [[1, 1]]]);

  const roster = region(page, "Who has answered");
  await roster.getByText("2 of 3").waitFor();
  await roster.getByText("月曜は会議 <b>=1+1</b>").waitFor();
  assert.equal(String((await saved(page, button(page, "Save the names of those missing"))).bytes), "Teacher C\r\n");
  await page.getByRole("button", { name: /^Tue 2: Contested 1, Wished for 2/ }).click();
  await region(page, "Contested slots").getByText("Year 1: Algebra, Lab").waitFor();
  await assertAccessible(page);

  await page.keyboard.press("ControlOrMeta+z");
  await roster.getByText("1 of 3").waitFor();
  await page.getByRole("button", { name: /^Count Teacher A as not answered/ }).click();
  await roster.getByText("0 of 3").waitFor();
});

test("cells pasted from a wish grid are merged, and a problem file is not taken for an answer", async (t) => {
  const page = await openWishes(t, department);
  await paste(page, "Teacher\tMon 1\tMon 2\nteacher a\t×\t◎\n");
  await region(page, "What changed")
    .getByText(/were cleared: Algebra/)
    .waitFor();
  const merged = await problemOf(page);
  assert.deepEqual([merged.teachers[0].wishes, merged.courses[0].wishes], [[[0, 1]], undefined]);

  await drop(page, { "other.json": { ...department, id: "other" } }, page.locator(".wishes-scroll"));
  await page.getByRole("alert").getByText("No answer was found here.").waitFor();
  assert.deepEqual(await problemOf(page), merged);
});

test("the form gets the deadline typed, and the missing teachers' addresses are ready to paste", async (t) => {
  const [a, b, c] = department.teachers;
  const teachers = [
    { ...a, extra: { 所属: "数学", 連絡先: "a@example.org" } },
    b,
    { ...c, answer: {}, extra: { 連絡先: "c@example.org" } },
  ];
  const page = await openWishes(t, { ...department, teachers });
  await page.getByLabel("Deadline").fill("2027-01-15");
  await page.getByLabel("Whom to answer").fill("office@example.org");
  const { bytes } = await saved(page, button(page, "Save the form"));
  assert.match(String(bytes), /"deadline":"2027-01-15","replyTo":"office@example.org"/);
  assert.doesNotMatch(String(bytes), /a@example/);

  await page.getByText("No address is known for 1 teacher.").waitFor();
  await page.getByLabel("Mail address of Teacher B").fill("b@example.org");
  await page.keyboard.press("Enter");
  assert.equal(await page.getByLabel("Addresses of those missing").inputValue(), "a@example.org; b@example.org");
  assert.deepEqual((await problemOf(page)).teachers[1].extra, { 連絡先: "b@example.org" });
});

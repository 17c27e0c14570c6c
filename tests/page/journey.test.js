import assert from "node:assert/strict";
import { test } from "node:test";
import { button, drop, openPage, problemOf, resultOf, saved, slot, solve, status } from "./harness.js";
import { overbooked, rivals } from "./problems.js";

for (const [locale, start, solved, firstDay] of [
  ["en-GB", "Solve the sample", "Solved", "Mon"],
  ["ja-JP", "サンプルで作成", "完成", "月"],
]) {
  test(`one click solves the sample in ${locale}`, async (t) => {
    const page = await openPage(t, { locale });
    await button(page, start).click();
    await status(page, solved);
    const [problem, result] = [await problemOf(page), await resultOf(page)];
    assert.equal(problem.days[0], firstDay);
    assert.equal(result.status, "solved");
    assert.equal(
      result.placements.length,
      problem.courses.reduce((sum, { meetings = 1 }) => sum + meetings, 0),
    );
  });
}

test("a dropped file is solved, saved, and the saved result opens again", async (t) => {
  const page = await openPage(t);
  await drop(page, { "rivals.json": rivals });
  await button(page, "Solve").click();
  await status(page, "Solved");
  const file = await saved(page, button(page, "Save the result"));
  const result = JSON.parse(file.bytes);
  assert.equal(file.name, "Rivals - result.json");
  assert.deepEqual(result, await resultOf(page));

  await button(page, "Undo: Solve").click();
  assert.equal(await resultOf(page), null);
  await drop(page, { [file.name]: file.bytes });
  await status(page, "Solved");
  assert.deepEqual((await resultOf(page)).placements, result.placements);
});

test("the file chooser opens a file, and undo and redo cover it", async (t) => {
  const page = await openPage(t);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open files…").click()]);
  await chooser.setFiles({ name: "a.json", mimeType: "text/plain", buffer: Buffer.from(JSON.stringify(rivals)) });
  await status(page, "Not solved yet");
  await page.keyboard.press("ControlOrMeta+z");
  await button(page, "Solve the sample").waitFor();
  assert.equal(await problemOf(page), null);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  assert.equal((await problemOf(page)).name, "Rivals");
});

test("every error in a bad file is shown with its place, and the work stays", async (t) => {
  const page = await openPage(t);
  const result = await solve(page, rivals);
  const courses = [
    { id: "a", teachers: ["nobody"] },
    { id: "b", wishes: [[9, 0]] },
  ];
  await drop(page, { "bad.json": { ...rivals, name: "Bad", courses } });
  const errors = page.getByRole("alert").getByRole("listitem");
  await errors.first().waitFor();
  assert.equal(await errors.count(), 2);
  assert.match(await errors.filter({ hasText: "nobody" }).innerText(), /bad\.json.*courses\[0\]\.teachers\[0\].+\n+\S/);
  assert.equal(await errors.filter({ hasText: "courses[1].wishes[0]" }).count(), 1);
  assert.equal((await problemOf(page)).name, "Rivals");
  assert.deepEqual(await resultOf(page), result);
});

test("a file with a misspelt key opens with a warning", async (t) => {
  const page = await openPage(t);
  await drop(page, { "typo.json": { ...rivals, forbiden: [] } });
  assert.match(await page.getByRole("alert").innerText(), /forbiden/);
  assert.equal((await problemOf(page)).name, "Rivals");
});

test("what could not be placed is listed with the reasons, beside the part that could", async (t) => {
  const page = await openPage(t);
  const { reasons } = await solve(page, overbooked);
  await page.getByText("2 of 3 meetings placed").waitFor();
  await page.getByText("1 meeting left over").waitFor();
  for (const { message } of reasons) await page.getByText(message).waitFor();
  assert.match(await slot(page, 0, 0).textContent(), /Algebra/);
});

test("a timetable's clashes and unmet soft rules are listed and marked", async (t) => {
  const page = await openPage(t);
  const rules = [{ kind: "maxDays", teachers: ["ash"], value: 1, weight: 7 }];
  const placements = [
    { course: "algebra", day: 0, period: 0, room: "hall" },
    { course: "botany", day: 0, period: 0, room: "hall" },
    { course: "lab", day: 1, period: 2, room: "hall" },
  ];
  await drop(page, { "problem.json": { ...rivals, rules }, "timetable.json": { placements } });
  await status(page, "Breaks hard rules");
  assert.match(
    await page.locator(".solve-findings").innerText(),
    /Hard rules broken.+Soft rules not met.+Ash comes in/s,
  );
  assert.match(await slot(page, 0, 0).textContent(), /Algebra.+Breaks a hard rule; Botany.+Breaks a hard rule/);
  assert.doesNotMatch(await slot(page, 1, 2).textContent(), /Breaks/);
});

test("a name that looks like markup stays text", async (t) => {
  const page = await openPage(t);
  const name = '<img src="x" onerror="throw 1">';
  await solve(page, { ...rivals, name, teachers: [{ id: "ash", name }, { id: "birch" }] });
  await page.getByRole("listitem").filter({ hasText: name }).waitFor();
  assert.equal(await page.locator("img").count(), 0);
});

test("a soft rule that a run could not meet is pointed to and explained", async (t) => {
  const page = await openPage(t);
  await solve(page, { ...rivals, rules: [{ kind: "minDays", teachers: ["birch"], value: 2, weight: 7 }] });
  await status(page, "Solved");
  await page.getByRole("radio", { name: "Rules: not all met" }).check();
  assert.match(await page.locator(".solve-findings").innerText(), /Soft rules not met.+Birch/s);
});

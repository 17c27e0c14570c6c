import assert from "node:assert/strict";
import { test } from "node:test";
import { app, assertAccessible, button, drop, openPage, problemOf, resultOf, solve, status } from "./harness.js";
import { rivals } from "./problems.js";
import { keepVersion, projectOf } from "./stored.js";

const at = (course, day, period) => ({ course, day, period, room: "hall" });

/** Legal, but Botany is two days from its wish although Mon 2 is free. */
const booked = { placements: [at("algebra", 0, 0), at("botany", 2, 0), at("lab", 1, 2)] };

/** Ash can no longer teach on Monday morning. */
const changed = { ...rivals, teachers: rivals.teachers.with(0, { ...rivals.teachers[0], forbidden: [[0, 0]] }) };

async function openChanged(t, options) {
  const page = await openPage(t, options);
  await drop(page, { "rivals.json": { ...rivals, ...booked } });
  await status(page, "Solved");
  await keepVersion(page, "Published");
  await drop(page, { "rivals.json": changed });
  await status(page, "Breaks hard rules");
  return page;
}

async function press(page, name, label = name) {
  await button(page, name).click();
  await page.locator(`[aria-label="Undo: ${label}"]:enabled`).waitFor();
  return (await resultOf(page)).placements;
}

test("after the data changes, the first button moves only what must move, and lists it to copy", async (t) => {
  const page = await openChanged(t, { permissions: ["clipboard-read", "clipboard-write"] });
  assert.deepEqual(await press(page, "Repair"), booked.placements.with(0, at("algebra", 0, 1)));
  await page.getByText("Teachers to tell: Ash").waitFor();
  await assertAccessible(page);
  const copied = async () => {
    await button(page, "Copy").click();
    await button(page, "Copied").waitFor();
    return (await page.evaluate(() => navigator.clipboard.readText())).trim().split(/\r?\n/);
  };
  const line = "- Algebra: Mon 1, Hall → Mon 2, Hall (Ash, Year 1)";
  const everyone = ["Timetable changes (1 meeting)", line, "Teachers to tell: Ash", "Groups to tell: Year 1"];
  assert.deepEqual(await copied(), everyone);
  await page.getByLabel("Whose changes").selectOption("Ash (1)");
  assert.deepEqual(await copied(), ["Timetable changes for Ash (1 meeting)", line]);

  await button(page, "Mark as told").click();
  assert.equal(await page.getByRole("radio", { name: "Changes" }).count(), 0);
});

test("the list can be copied on a site without HTTPS", async (t) => {
  const before = `window.board = navigator.clipboard; delete Navigator.prototype.clipboard`;
  const page = await openChanged(t, { before, permissions: ["clipboard-read"] });
  await press(page, "Repair");
  await button(page, "Copy").click();
  await button(page, "Copied").waitFor();
  assert.match(await page.evaluate(() => window.board.readText()), /Algebra: Mon 1/);
});

test("a setting trades more moves for a better score, and the moves add up", async (t) => {
  const page = await openChanged(t);
  await app(page).evaluate((element) => element.solve());
  const fewest = await resultOf(page);
  assert.deepEqual(fewest.placements[1], at("botany", 2, 0));
  await button(page, "Settings").click();
  await page.getByLabel("When repairing").selectOption("Also move for a moderate gain");
  await button(page, "Apply").click();
  await button(page, "Repair").click();
  await page.getByText("2 meetings changed").waitFor();
  assert.ok((await resultOf(page)).score > fewest.score);
});

test("solving afresh moves freely and lists nothing", async (t) => {
  const page = await openChanged(t);
  assert.deepEqual((await press(page, "Solve afresh", "Solve"))[1], at("botany", 0, 0));
  assert.equal((await projectOf(page)).baseline, undefined);
});

test("another problem takes over neither the timetable nor the versions", async (t) => {
  const page = await openChanged(t);
  await drop(page, { "other.json": { ...rivals, name: "Another faculty" } });
  await status(page, "Not solved yet");
  assert.deepEqual(Object.keys(await projectOf(page)), ["project", "problem"]);
});

test("any two versions are compared, each by its own data", async (t) => {
  const page = await openChanged(t);
  await press(page, "Repair");
  await keepVersion(page, "Repaired");
  await page.getByLabel("From", { exact: true }).selectOption("Published");
  await page.getByLabel("To", { exact: true }).selectOption("Repaired");
  await page.getByRole("listitem").filter({ hasText: "Mon 1, Hall → Mon 2, Hall" }).waitFor();
  await page.getByRole("row", { name: "Hard rules broken 0 0" }).waitFor();
  await page.getByText("Satisfaction rises for 0 teachers, and falls for 1").click();
  await page.getByText("100% → 95%").waitFor();
  await assertAccessible(page);
  await page.getByLabel("From", { exact: true }).selectOption("Current timetable");
  await page.getByText("Every meeting has the same time and room in both.").waitFor();
});

test("restoring a version first keeps the work that it replaces", async (t) => {
  const page = await openChanged(t);
  const repaired = await press(page, "Repair");
  await button(page, "Versions").click();
  await button(page, "Restore").click();
  await button(page, "Timetable and data").click();
  const { problem, timetable, versions } = await projectOf(page);
  assert.deepEqual([problem, timetable], [rivals, booked]);
  const { name, ...kept } = versions[1];
  assert.deepEqual(
    [name, kept.problem, kept.timetable.placements],
    ["Before restoring “Published”", changed, repaired],
  );

  await button(page, "Restore").first().click();
  await button(page, "Timetable only").click();
  assert.deepEqual([await problemOf(page), (await resultOf(page)).placements], [rivals, repaired]);
  assert.equal((await projectOf(page)).versions.length, 2);
});

test("versions are renamed and deleted, with undo, and no two share a name", async (t) => {
  const page = await openPage(t);
  const names = async () => (await projectOf(page)).versions.map(({ name }) => name);
  await solve(page, rivals);
  await keepVersion(page, "<b>A</b>");
  await keepVersion(page, "B");
  await page.getByRole("textbox", { name: "Rename “B”" }).fill("<b>A</b>");
  await page.keyboard.press("Enter");
  assert.deepEqual(await names(), ["<b>A</b>", "<b>A</b> (2)"]);
  await button(page, "Delete “<b>A</b>”").click();
  assert.deepEqual(await names(), ["<b>A</b> (2)"]);
  await button(page, "Undo: Delete “<b>A</b>”").click();
  assert.equal((await names()).length, 2);
});

test("the list of changes names a removed course and a change of teacher, and tells all whom they concern", async (t) => {
  const page = await openPage(t);
  await drop(page, { "rivals.json": { ...rivals, ...booked } });
  await status(page, "Solved");
  const [algebra, botany] = rivals.courses;
  await drop(page, { "rivals.json": { ...rivals, courses: [{ ...algebra, teachers: botany.teachers }, botany] } });
  await press(page, "Repair");
  const lines = await page.locator(".versions-moves li").allTextContents();
  assert.match(lines[0], /^AlgebraMon 1, Hall \(Ash, Year 1\) → Mon 1, Hall \(Birch, Year 1\)/);
  assert.match(lines[1], /^LabTue 3–4, Hall → removedAsh, Year 1$/);
  await page.getByText("Teachers to tell: Birch, Ash").waitFor();

  await drop(page, { "work.json": await projectOf(page) });
  await page.getByText("2 meetings changed").waitFor();
  await button(page, "Mark as told").click();
  assert.deepEqual(Object.keys(await projectOf(page)), ["project", "problem", "timetable"]);
});

test("satisfaction leads with a count, and a teacher with no wish has no percentage", async (t) => {
  const page = await openPage(t);
  const courses = rivals.courses.map((course) => (course.id === "botany" ? { ...course, wishes: [] } : course));
  await drop(page, {
    "rivals.json": { ...rivals, courses, placements: booked.placements.with(0, at("algebra", 0, 1)) },
  });
  await status(page, "Solved");
  const teachers = await page.locator(".solve-teacher").allTextContents();
  assert.deepEqual(teachers, ["Ash1 of 2 classes at a wished time95% score", "BirchNo wishes"]);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { middle, openAdjust, press, school, step, timetableOf } from "./adjusting.js";
import { app, assertAccessible, button, problemOf, slot } from "./harness.js";

const poor = "algebra 2 0 annex, botany 0 2 annex, lab 1 0 hall";
const solveAgain = (page) =>
  app(page).evaluate((element) => element.solve({ seed: 1, offspring: 200, start: element.result }));

async function freeze(page, name) {
  await button(page, "Freeze…").click();
  await page.getByRole("checkbox", { name, exact: true }).check();
  await assertAccessible(page);
  await button(page, "Done").click();
}

test("a run leaves a frozen teacher alone, and unfreezing leaves a deliberate pin", async (t) => {
  const page = await openAdjust(t, school, poor);
  await page.mouse.click(...(await middle(page, 2, 0)));
  await button(page, "Pin").click();
  await freeze(page, "Ash");
  await solveAgain(page);
  assert.match(await timetableOf(page), /^algebra 2 0 annex, botany 0 0 \w+, lab 1 0 hall$/);

  await step(page, "Adjust");
  await button(page, "Unfreeze Ash").click();
  const pins = (await problemOf(page)).courses.map((course) => course.pins);
  assert.deepEqual(pins, [[{ day: 2, period: 0, room: "annex" }], undefined, undefined]);
  await solveAgain(page);
  assert.match(await timetableOf(page), /^algebra 2 0 annex, botany 0 0 \w+, lab 1 2 /);
});

test("nothing enters or leaves a frozen day, by hand or in a run", async (t) => {
  const page = await openAdjust(t, school, poor);
  await freeze(page, "Mon");
  await page.mouse.click(...(await middle(page, 2, 0)));
  await slot(page, 0, 0).filter({ hasText: "Barred: The day is frozen" }).waitFor({ state: "attached" });
  await page.mouse.click(...(await middle(page, 0, 2)));
  assert.equal(await slot(page, 2, 1).textContent(), "Barred: Botany is frozen");
  await solveAgain(page);
  assert.match(await timetableOf(page), /^algebra 1 0 \w+, botany 0 2 annex, lab 1 2 /);
});

test("a run mends a frozen meeting that clashes", async (t) => {
  const page = await openAdjust(t, school, "algebra 2 0 hall, botany 2 0 annex, lab 1 0 hall");
  await freeze(page, "Year 1");
  assert.equal((await solveAgain(page)).status, "solved");
  assert.match(await timetableOf(page), /^algebra 2 0 hall, botany 0 0 \w+, lab 1 0 hall$/);
});

test("what only a freeze rules out is not called impossible", async (t) => {
  const page = await openAdjust(t, school, poor);
  await page.mouse.click(...(await middle(page, 0, 2)));
  await press(page, "Delete");
  for (const day of school.days) await freeze(page, day);
  assert.equal((await solveAgain(page)).status, "incomplete");
  await page.getByRole("alert").getByText("around what is frozen").waitFor();
});

// The Timetable screen's settings outlast a visit.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, openHost, openPage, resultOf, solve, status } from "./harness.js";
import { rivals } from "./problems.js";
import { untilStored } from "./stored.js";

const labels = ["Time to search", "When repairing", "Method", "Random seed"];
const storedKeys = (page) => page.evaluate(() => Object.keys(localStorage));

async function changeSettings(page) {
  await solve(page, rivals);
  await button(page, "Settings").click();
  await page.getByLabel("Time to search").selectOption("1 second");
  await page.getByLabel("When repairing").selectOption("Also move for any gain");
  await page.getByText("For those who study the search").click();
  await page.getByLabel("Method").selectOption("classic");
  await page.getByLabel("Random seed").fill("42");
  await button(page, "Apply").click();
}

async function settingsAfterReload(page) {
  await untilStored(page);
  await page.reload();
  await button(page, "Settings").click();
  const values = await Promise.all(labels.map((label) => page.getByLabel(label).inputValue()));
  await page.keyboard.press("Escape");
  return values;
}

test("the settings come back after a reload and are used, until all is deleted", async (t) => {
  const page = await openPage(t);
  await changeSettings(page);
  assert.deepEqual(await settingsAfterReload(page), ["1", "1", "classic", "42"]);
  await button(page, "Solve").click();
  await button(page, "Undo: Solve").and(page.locator(":enabled")).waitFor();
  assert.equal((await resultOf(page)).seed, 42);

  await button(page, "File").click();
  await button(page, "Delete all…").click();
  await button(page, "Delete").click();
  assert.deepEqual(await storedKeys(page), []);
});

test("damaged settings give way to the usual ones", async (t) => {
  const page = await openPage(t);
  await changeSettings(page);
  const [key] = await storedKeys(page);
  for (const text of ["{", '{"seconds":"x","seed":-1,"strategy":7,"moveCost":1e999}']) {
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [key, text]);
    assert.deepEqual(await settingsAfterReload(page), ["", "", "hybrid", ""]);
    await status(page, "Solved");
  }
});

test("with storage off, the settings are not stored", async (t) => {
  const page = await openHost(t, '<komawari-app storage="off"></komawari-app>');
  await changeSettings(page);
  assert.deepEqual(await storedKeys(page), []);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { drag, openAdjust, press, school, timetableOf } from "./adjusting.js";
import { assertAccessible } from "./harness.js";
import { crowded } from "./problems.js";

const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();
const rowName = (page) => page.getByRole("grid").getByRole("rowheader").textContent();
const spread = crowded.courses.map(({ id }, nth) => ({
  course: id,
  day: nth < 100 ? 0 : 1,
  period: ((nth / 25) % 4) | 0,
}));

test("the overview lists every teacher, finds them by name or course, and opens a week", async (t) => {
  const page = await openAdjust(t, crowded, spread);
  await choose(page, "Overview");
  await choose(page, "Teacher");
  const grid = page.getByRole("grid", { name: "Overview: Teacher" });
  assert.equal(await grid.getAttribute("aria-rowcount"), "201");
  await grid.press("PageDown");
  assert.equal(await rowName(page), "Teacher 10");
  await assertAccessible(page);

  await page.getByRole("searchbox").fill("ｃｏｕｒｓｅ 137");
  assert.equal(await grid.getAttribute("aria-rowcount"), "2");
  assert.match(await grid.getByRole("gridcell").nth(5).textContent(), /^Course 137, Tue 2/);
  await grid.focus();
  await press(page, "Home", "Enter");
  await page.getByRole("grid", { name: "Week: Teacher 137" }).waitFor();
});

test("a meeting dragged to another room's row changes its time and its room", async (t) => {
  const page = await openAdjust(t);
  await choose(page, "Overview");
  await choose(page, "Room");
  await page.locator(".week canvas").waitFor();
  const { x, y, width } = await page.locator(".week").boundingBox();
  const at = (row, slot) => [x + 176 + ((slot + 0.5) * (width - 176)) / 12, y + 42 + 54 * row + 14];
  await drag(page, at(0, 0), at(2, 4));
  await page.getByText("Not moved. Too small for 20 students").waitFor();
  await drag(page, at(0, 0), at(1, 4));
  assert.match(await timetableOf(page), /^algebra 1 0 annex/);
});

test("a week of 330 slots scrolls under its labels", async (t) => {
  const labels = (prefix, length) => Array.from({ length }, (_, nth) => `${prefix}${nth + 1}`);
  const page = await openAdjust(t, { ...school, days: labels("D", 22), periods: labels("", 15) });
  const canvas = page.locator(".week canvas");
  await page.getByRole("grid").focus();
  await press(page, "Space", "End", "PageDown", "Space");
  assert.match(await timetableOf(page), /^algebra 21 14/);
  assert.ok(await page.locator(".week").evaluate((week) => week.scrollLeft > 0 && week.scrollTop > 0));
  const [box, frame] = [await canvas.boundingBox(), await page.locator(".week").boundingBox()];
  assert.deepEqual([Math.round(box.x - frame.x), Math.round(box.y - frame.y)], [0, 0]);
  // Under the pointer is a label, not the slot that has scrolled beneath it.
  await drag(page, [box.x + box.width - 30, box.y + box.height - 30], [box.x + box.width - 30, box.y + 10]);
  assert.match(await timetableOf(page), /^algebra 21 14/);
});

test("a long list of weeks is whole once it has the focus", async (t) => {
  const page = await openAdjust(t, crowded, spread);
  await choose(page, "Teacher");
  await page.getByRole("combobox", { name: "Teacher" }).press("End");
  await page.getByRole("grid", { name: "Week: Teacher 199" }).waitFor();
});

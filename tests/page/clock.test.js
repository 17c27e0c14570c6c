// Classes that go by the clock, with parts, joint names, further rooms and electives, on each screen.

import assert from "node:assert/strict";
import { test } from "node:test";
import { drag, openAdjust, press, step } from "./adjusting.js";
import { cell, tab, type } from "./editing.js";
import { assertAccessible, button, problemOf, resultOf, slot } from "./harness.js";
import { byTheClock, clockTimetable } from "./problems.js";

const open = (t) => openAdjust(t, byTheClock, clockTimetable);
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();
const placed = async (page, course) => (await resultOf(page)).placements.filter((each) => each.course === course);

/** The point of a time on a day. The axis runs from 9:00 to 16:00. */
async function at(page, day, hours) {
  const { x, y, width, height } = await page.locator(".week canvas").boundingBox();
  return [x + 44 + ((day + 0.3) * (width - 44)) / 3, y + 32 + ((hours - 9) * (height - 32)) / 7];
}

async function edit(page, name) {
  await step(page, "Data");
  await tab(page, name);
}

test("a week by the clock tells times, every name and every room, and never its periods", async (t) => {
  const page = await open(t);
  const rows = await page.getByRole("grid").getByRole("rowheader").allTextContents();
  assert.deepEqual(rows, ["9:00–10:30", "10:30–13:00", "13:00–14:15"]);
  assert.match(await slot(page, 0, 0).textContent(), /^Physics, Mon 9:00–10:15, Hall, Ash, Birch, Year 1/);
  assert.match(await slot(page, 1, 2).textContent(), /^Physics, Tue 13:05–15:55, Lab, Birch, Year 1/);
  const both = await slot(page, 2, 0).textContent();
  assert.match(both, /^Ethics, Wed 9:00–9:50, Hall, Annex, Ash, Year 1, Elective.*; Logic \/ Proofs, Wed 9:30–10:30/);
  await page.mouse.click(...(await at(page, 1, 15.5)));
  await page.locator(".meeting-details").getByText("Tue 13:05–15:55").waitFor();
  await assertAccessible(page);
});

test("the overview of rooms has a class in both its rooms, and tells how each is used", async (t) => {
  const page = await open(t);
  await choose(page, "Overview");
  await choose(page, "Room");
  const grid = page.getByRole("grid");
  assert.equal(await grid.getByRole("rowheader").textContent(), "Hall, 40 seats · 39% full, 13% busy");
  await grid.press("ArrowDown");
  assert.match(await grid.getByRole("gridcell").nth(6).textContent(), /^Ethics, Wed 9:00–9:50/);
});

test("a dragged meeting lands on a start that its course has, and the keyboard visits only those", async (t) => {
  const page = await open(t);
  await drag(page, await at(page, 0, 9.2), await at(page, 1, 11.5));
  const plain = async () => (await placed(page, "Physics")).find(({ part }) => part === undefined);
  assert.deepEqual(await plain(), { course: "Physics", day: 1, period: 2, room: "Hall", start: "10:30", end: "11:45" });
  await press(page, "Space");
  await page.getByRole("rowheader", { name: "10:30", exact: true }).waitFor({ state: "attached" });
  await press(page, "ArrowUp", "Space");
  assert.equal((await plain()).end, "10:15");
});

test("a part is set aside, placed again and pinned as that part", async (t) => {
  const page = await open(t);
  await page.mouse.click(...(await at(page, 1, 14)));
  await button(page, "To the tray").click();
  await page.getByRole("button", { name: /Physics.*170 minutes, Birch/ }).click();
  await page.mouse.click(...(await at(page, 0, 10)));
  await button(page, "Pin").click();
  await page.getByText("Physics is pinned.").waitFor();
  assert.deepEqual((await problemOf(page)).courses[0].pins, [{ day: 0, period: 3, room: "Lab", part: 0 }]);
  assert.equal((await resultOf(page)).status, "solved");
});

test("an edit of a length, a part or a start time reaches the timetable", async (t) => {
  const page = await open(t);
  await edit(page, "Courses");
  await cell(page, "Courses", 0, 5).click();
  await type(page, "90\n");
  assert.equal((await placed(page, "Physics"))[0].end, "10:30");

  await cell(page, "Courses", 0, 0).click();
  await page.getByRole("button", { name: /^Part 1/ }).click();
  await page.getByRole("dialog").getByLabel("Teachers").fill("Cedar");
  await button(page, "Save").click();
  await page.getByRole("alert").getByText("but the course does not").waitFor();
  await assertAccessible(page);
  await page.getByRole("dialog").getByLabel("Teachers").fill("Ash");
  await page.getByRole("dialog").getByLabel("Minutes").fill("120");
  await button(page, "Save").click();
  assert.equal((await placed(page, "Physics"))[1].end, "15:05");

  await tab(page, "Week");
  await cell(page, "Start times", 5, 0).click();
  await type(page, "8:00\n");
  assert.equal((await problemOf(page)).periods[0], "08:00");
  const times = (await placed(page, "Physics")).map(({ period, start }) => `${period} ${start}`);
  assert.deepEqual(times, ["1 09:00", "4 13:05"]);
});

test("painting an hour marks every start in it", async (t) => {
  const page = await open(t);
  await edit(page, "Teachers");
  await cell(page, "Teachers", 0, 0).click();
  await page.locator(".paint [data-line='0'][data-column='1']").click();
  assert.deepEqual((await problemOf(page)).teachers[0].wishes, [
    [1, 0],
    [1, 1],
  ]);
});

test("the version is 2 for just as long as something needs it", async (t) => {
  const page = await openAdjust(t);
  await edit(page, "Courses");
  await cell(page, "Courses", 0, 0).click();
  await button(page, "Add another name or code").click();
  await page.getByRole("dialog").getByLabel("Course").fill("Rings");
  await button(page, "Save").click();
  const { version, courses } = await problemOf(page);
  assert.deepEqual([version, courses[0].joint], [2, [{ id: "Rings" }]]);
  await button(page, "Rings").click();
  await button(page, "Remove").click();
  assert.equal((await problemOf(page)).version, 1);
});

// A list of a timetable that was run: the preview shows and asks, and solving leaves it as it was.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { assertAccessible, button, drop, openPage, problemOf, resultOf, slot, status } from "./harness.js";

const list = (name) => readFile(new URL(`../fixtures/lists/${name}`, import.meta.url));

async function confirm(page) {
  await button(page, "Use this data").click();
  await button(page, "Use this data").waitFor({ state: "detached" });
}

test("a list with clock times is drawn as read, and Solve keeps every time and room", async (t) => {
  const page = await openPage(t);
  await drop(page, { "run.csv": await list("01-clock-times.csv") });
  await page.getByRole("region", { name: "What was assumed" }).getByText(/clock/).waitFor();
  assert.match(await slot(page, 1, 0).textContent(), /^Statistics, Tue\/Thu 9:00–10:15, Hall 1, Teacher B/);
  await assertAccessible(page);
  await confirm(page);
  await button(page, "Solve").click();
  await page.getByRole("radio", { name: /Changes/ }).waitFor();
  await status(page, "Solved");
  const told = ({ course, day, start, end, room }) => `${course} ${day} ${start}-${end} ${room}`;
  const on = (course, days, rest) => days.map((day) => `${course} ${day} ${rest}`);
  assert.deepEqual((await resultOf(page)).placements.map(told), [
    ...on(1001, [0, 2, 4], "09:00-09:50 Hall 1"),
    ...on(1002, [0, 2, 4], "10:00-10:50 Hall 1"),
    ...on(1003, [1, 3], "09:00-10:15 Hall 1"),
    ...on(1004, [1, 3], "10:30-11:45 Hall 2"),
    ...on(1005, [2], "13:00-14:50 Hall 2"),
  ]);
});

test("an answer is remembered for the next file with those headings, until it is set aside", async (t) => {
  const page = await openPage(t);
  const question = page.getByRole("group", { name: "Is each of these one class under several names?" });
  const answer = (name) => question.getByRole("radio", { name });
  const file = await list("07-joint-classes.csv");
  await drop(page, { "2027.csv": file });
  assert.equal(await answer("Yes").isChecked(), true);
  await answer("No").check();
  await confirm(page);
  assert.ok((await problemOf(page)).courses.every(({ joint }) => !joint));

  await page.reload();
  await page.locator(".solve-body").waitFor();
  await drop(page, { "2028.csv": file });
  await page.getByRole("radio", { name: "Start afresh" }).check();
  assert.equal(await answer("No").isChecked(), true);
  await button(page, "Read without them").click();
  await confirm(page);
  assert.equal((await problemOf(page)).courses.filter(({ joint }) => joint).length, 2);
});

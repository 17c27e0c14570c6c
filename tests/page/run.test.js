import assert from "node:assert/strict";
import { test } from "node:test";
import { app, button, drop, openPage, problemOf, resultOf, solve, status } from "./harness.js";
import { crowded, rivals } from "./problems.js";

/** Starts a run that will not end by itself, and waits until it shows a whole timetable. */
async function startLongRun(page) {
  await drop(page, { "crowded.json": crowded });
  await button(page, "Settings").click();
  await page.getByLabel("Time to search").selectOption("30 minutes");
  await page.getByText("For those who study the search").click();
  await page.getByLabel("Random seed").fill("42");
  await button(page, "Apply").click();
  await button(page, "Solve").click();
  await page.getByText("200 of 200 meetings placed").waitFor();
}

test("a run is drawn as it goes, pauses, resumes, and keeps its best when stopped", async (t) => {
  const page = await openPage(t);
  await startLongRun(page);
  await page.getByRole("img", { name: /The score went from/ }).waitFor();
  assert.match(await page.getByRole("grid").textContent(), /Course 0, .+(As wished|of 100 points)/);

  await button(page, "Pause").click();
  await status(page, "Paused");
  const clock = page.getByText(/meetings placed · /);
  await page.waitForTimeout(1000);
  const paused = await clock.textContent();
  await page.waitForTimeout(500);
  assert.equal(await clock.textContent(), paused);

  await button(page, "Resume").click();
  await clock.filter({ hasNotText: paused }).waitFor();
  await button(page, "Stop").click();
  await status(page, "Solved");
  const { seed, placements } = await resultOf(page);
  assert.deepEqual([seed, placements.length], [42, 200]);
});

test("Keep improving starts from the timetable shown and never ends worse", async (t) => {
  const page = await openPage(t);
  const first = await solve(page, crowded);
  await button(page, "Keep improving").click();
  await page.getByText(/meetings placed · /).waitFor();
  await button(page, "Stop").click();
  await button(page, "Undo: Keep improving").waitFor();
  assert.ok((await resultOf(page)).score >= first.score);
});

test("opening another file ends the run, whose timetable is then not applied", async (t) => {
  const page = await openPage(t);
  await startLongRun(page);
  const closed = page.workers().map((worker) => worker.waitForEvent("close"));
  await drop(page, { "rivals.json": rivals });
  await Promise.all([status(page, "Not solved yet"), ...closed]);
  assert.equal((await problemOf(page)).name, "Rivals");
  assert.equal(await resultOf(page), null);
});

test("removing the element ends its workers", async (t) => {
  const page = await openPage(t);
  await startLongRun(page);
  const closed = page.workers().map((worker) => worker.waitForEvent("close"));
  assert.ok(closed.length > 0);
  await app(page).evaluate((element) => element.remove());
  await Promise.all(closed);
});

test("a run ends without animation frames, as in a hidden tab", async (t) => {
  const page = await openPage(t, { before: "window.requestAnimationFrame = () => 0" });
  assert.equal((await solve(page, rivals)).status, "solved");
});

test("a run steps on the main thread where workers are blocked", async (t) => {
  const page = await openPage(t, { before: "window.Worker = function () { throw new Error('blocked') }" });
  assert.equal((await solve(page, rivals)).status, "solved");
  await status(page, "Solved");
});

test("the settings close on Escape unchanged, and hand the focus back", async (t) => {
  const page = await openPage(t);
  await drop(page, { "rivals.json": rivals });
  await button(page, "Settings").click();
  await page.getByText("For those who study the search").click();
  await page.getByLabel("Random seed").fill("7");
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await page.keyboard.press("Enter");
  assert.equal(await page.getByLabel("Random seed").inputValue(), "");
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { readFiles } from "komawari";
import { app, assertAccessible, button, drop, openPage, problemOf, resultOf, saved, solve, status } from "./harness.js";
import { crowded, rivals, twoTerms } from "./problems.js";
import { anotherTab, keepVersion, projectOf, recordCount, untilStored } from "./stored.js";

const versionNames = async (page) => (await projectOf(page)).versions.map(({ name }) => name);
const recent = (page, name) => page.locator(".storage-work", { hasText: name });

test("a reload, and a new tab after this one is killed, bring back all the work", async (t) => {
  const page = await openPage(t);
  const result = await solve(page, rivals);
  await keepVersion(page, "Draft");
  await untilStored(page);
  const project = await projectOf(page);
  await page.reload();
  await status(page, "Solved");
  assert.deepEqual([await projectOf(page), await resultOf(page)], [project, result]);

  await page.close({ runBeforeUnload: false });
  const next = await anotherTab(page);
  await status(next, "Solved");
  assert.deepEqual(await projectOf(next), project);
});

test("a killed tab's long search leaves its best timetable", async (t) => {
  const page = await openPage(t);
  await drop(page, { "crowded.json": crowded });
  await status(page, "Not solved yet");
  await untilStored(page);
  const before = await recordCount(page);
  await app(page).evaluate((element) => void element.solve({ seconds: 600, workers: 1 }));
  while ((await recordCount(page)) === before) await page.waitForTimeout(250);
  await page.close({ runBeforeUnload: false });
  const next = await anotherTab(page);
  await button(next, "Use its best timetable").click();
  await status(next, "Solved");
});

test("work that is closed, or replaced by another problem, stays in the list until it is deleted", async (t) => {
  const page = await openPage(t);
  const { placements } = await solve(page, rivals);
  await drop(page, { "terms.json": twoTerms });
  await status(page, "Not solved yet");
  await button(page, "File").click();
  await button(page, "Close and start anew").click();
  await recent(page, "Untitled").waitFor();
  await button(page, "Solve the sample").waitFor();
  await page.reload();
  await recent(page, "Rivals").waitFor();
  await assertAccessible(page);
  assert.equal(await problemOf(page), null);

  await button(page, "Delete Untitled").click();
  await button(page, "Delete").click();
  await recent(page, "Untitled").waitFor({ state: "detached" });
  await recent(page, "Rivals").click();
  await status(page, "Solved");
  await untilStored(page);
  await page.reload();
  await status(page, "Solved");
  assert.deepEqual((await resultOf(page)).placements, placements);
});

test("a tab is told of another's change, and can follow it", async (t) => {
  const first = await openPage(t);
  await solve(first, rivals);
  await untilStored(first);
  const second = await anotherTab(first);
  await keepVersion(second, "From the second");
  await first.getByText("This work has been changed in another tab.").waitFor();
  await button(first, "Open the latest").click();
  await button(first, "Undo: Open Rivals").waitFor();
  assert.deepEqual(await versionNames(first), ["From the second"]);
});

test("two tabs that change one work both keep their changes, even if they cannot hear each other", async (t) => {
  const first = await openPage(t, { before: "delete window.BroadcastChannel" });
  await solve(first, rivals);
  await untilStored(first);
  const second = await anotherTab(first);
  await keepVersion(second, "Second");
  await untilStored(second);
  await keepVersion(first, "First");
  await first.getByText("Your changes were saved as a separate copy.").waitFor();
  await untilStored(first);
  for (const [tab, name] of [
    [first, "First"],
    [second, "Second"],
  ]) {
    await tab.reload();
    await status(tab, "Solved");
    assert.deepEqual(await versionNames(tab), [name]);
  }
  await button(first, "File").click();
  assert.deepEqual((await first.locator(".storage-work strong").allInnerTexts()).sort(), ["Rivals", "Rivals (copy 2)"]);
});

test("deleting all leaves nothing stored, and the open work on the screen", async (t) => {
  const page = await openPage(t);
  await solve(page, twoTerms);
  await solve(page, rivals);
  await button(page, "File").click();
  await button(page, "Delete all…").click();
  await assertAccessible(page);
  await button(page, "Delete").click();
  await page.getByText("when you next change it").waitFor();
  assert.deepEqual([await recordCount(page), await page.evaluate(() => sessionStorage.length)], [0, 0]);
  assert.equal((await problemOf(page)).name, "Rivals");
});

const FULL = `const put = IDBObjectStore.prototype.put;
  IDBObjectStore.prototype.put = function (...values) {
    if (window.full && this.name === "heads") throw new DOMException("", "QuotaExceededError");
    return put.apply(this, values);
  };`;

test("full storage is told, leaves the last whole save, and is caught up when there is room", async (t) => {
  const page = await openPage(t, { before: FULL });
  await solve(page, rivals);
  await untilStored(page);
  await page.evaluate("window.full = true");
  await keepVersion(page, "Unsaved");
  await page.getByRole("alert").getByText("storage is full").waitFor();
  await button(page, "Not saved").waitFor();
  const other = await anotherTab(page);
  await status(other, "Solved");
  assert.equal((await projectOf(other)).versions, undefined);

  await page.evaluate("window.full = false");
  await keepVersion(page, "Later");
  await page.getByRole("alert").waitFor({ state: "detached" });
  await page.reload();
  await status(page, "Solved");
  assert.deepEqual(await versionNames(page), ["Unsaved", "Later"]);
});

test("with storage blocked the page works, offers a file, and asks before closing or leaving", async (t) => {
  const before = `for (const name of ["indexedDB", "sessionStorage"]) {
    Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });
  }`;
  const page = await openPage(t, { before });
  const warnsOfLeaving = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await solve(page, rivals);
  await button(page, "Not saved").click();
  await button(page, "Close and start anew").click();
  await button(page, "Cancel").click();
  await page.getByRole("dialog").press("Escape");
  assert.equal(await warnsOfLeaving(), true);
  const file = await saved(page, button(page.getByRole("alert"), "Save a project file"));
  assert.deepEqual(JSON.parse(file.bytes), await projectOf(page));
  assert.equal(await warnsOfLeaving(), false);
});

test("a newer release's database is named as such and left alone", async (t) => {
  const page = await openPage(t, { before: "if (location.protocol === 'file:') indexedDB.open('komawari', 99)" });
  await page.getByText("saved by a newer Komawari").waitFor();
  assert.equal((await solve(page, rivals)).status, "solved");
});

test("a project file carries everything to another browser, and readFiles reads it", async (t) => {
  const page = await openPage(t);
  await solve(page, rivals);
  await keepVersion(page, "Before");
  await drop(page, { "edited.json": { ...rivals, forbidden: [[0, 0]] } });
  await button(page, "Repair").click();
  await status(page, "Solved");
  await keepVersion(page, "After");
  await button(page, "File").click();
  const file = await saved(page, button(page, "Save a project file"));
  const project = JSON.parse(file.bytes);
  assert.equal(file.name, "Rivals - project.json");
  assert.deepEqual(Object.keys(project).sort(), ["baseline", "problem", "project", "timetable", "versions"]);
  assert.deepEqual([project.versions[0].problem, project.versions[1].problem], [rivals, undefined]);

  const elsewhere = await openPage(t);
  await drop(elsewhere, { [file.name]: file.bytes });
  await status(elsewhere, "Solved");
  assert.deepEqual(await projectOf(elsewhere), project);
  const { problem, timetable } = await readFiles([file]);
  assert.deepEqual([problem, timetable], [project.problem, project.timetable]);
});

test("a newer or damaged project file is refused by name, and the work stays", async (t) => {
  const page = await openPage(t);
  await solve(page, rivals);
  const project = await projectOf(page);
  for (const [content, words] of [
    [{ ...project, project: 4 }, /bad\.json.*project file of version 4/],
    [{ ...project, versions: [{ name: "A", time: "" }] }, /bad\.json › versions\[0\]\.timetable/],
    [JSON.stringify(project).slice(0, -9), /bad\.json › line 1/],
  ]) {
    await drop(page, { "bad.json": content });
    await page.getByRole("alert").getByText(words).waitFor();
  }
  assert.deepEqual(await projectOf(page), project);
});

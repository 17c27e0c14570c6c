import assert from "node:assert/strict";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertAccessible, button, openPage, problemOf, resultOf, saved, solve } from "./harness.js";
import { rivals } from "./problems.js";

const fixture = async (name) => JSON.parse(await readFile(new URL(`../fixtures/${name}.json`, import.meta.url)));
const { placements: _, calendar, ...problem } = await fixture("published");

async function openPublish(t, problem, options) {
  const page = await openPage(t, options);
  await solve(page, problem);
  await page
    .getByRole("navigation")
    .getByRole("button", { name: /Publish/ })
    .click();
  return page;
}

/** Saves the web page and opens it as a reader would. */
async function openPublished(t, problem, options) {
  const { name, bytes } = await openPublish(t, problem).then((page) => saved(page, button(page, "Save the web page")));
  const folder = await mkdtemp(join(tmpdir(), "komawari-"));
  t.after(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, name), bytes);
  return openPage(t, { ...options, url: pathToFileURL(join(folder, name)).href });
}

const shownWeeks = (page) => page.locator(".week:visible h2").allTextContents();
const sheets = async (page) =>
  (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g).length;

test("the clerk is told which of the office's own columns are published, and that FET's file is private", async (t) => {
  const courses = [{ id: "Algebra", note: "ask the dean", extra: { Fee: "900", Blank: "" } }, { id: "Botany" }];
  const page = await openPublish(t, { ...rivals, courses });
  assert.match(await page.getByText("are published too").innerText(), /: Note, Fee\.$/);
  await page.getByText("Not for the public").waitFor();
  await assertAccessible(page);
  const plain = await openPublish(t, rivals);
  await button(plain, "Save the web page").waitFor();
  assert.equal(await plain.getByText("are published too").count(), 0);
});

test("a clerk goes from no dates to one teacher's calendar", async (t) => {
  const page = await openPublish(t, problem, { timezoneId: "Europe/Paris" });
  const { seed } = await resultOf(page);
  await page.getByText("None is set yet.").waitFor();
  assert.ok(await button(page, "Save one calendar").isDisabled());

  await page.getByLabel("Period 1: start").fill("08:30");
  await page.getByText("These periods lack a start or an end time: 1, 2, 3, 4, 5.").waitFor();
  await button(page, "Fill blanks with suggestions").click();
  await page.getByText("Everything that calendars need is set.").waitFor();
  const suggested = (await problemOf(page)).calendar;
  assert.deepEqual(suggested.periods, calendar.periods.with(0, { start: "08:30", end: "10:30" }));
  assert.deepEqual(
    suggested.terms.map(({ weeks }) => weeks),
    ["odd", "even", undefined],
  );

  await button(page, "Add a holiday").click();
  await page.getByText("Holiday 1 has no first day.").waitFor();
  // Key by key, the year passes through 0002, which must neither be stored nor wipe the field.
  await page.getByLabel("Holiday 1: first day").pressSequentially("04042027");
  await page.getByText("Everything that calendars need is set.").waitFor();
  assert.deepEqual((await problemOf(page)).calendar.holidays, [{ start: "2027-04-04" }]);
  assert.equal((await resultOf(page)).seed, seed);
  await assertAccessible(page);

  await page.getByRole("radio", { name: "One teacher" }).check();
  await page.getByRole("combobox", { name: "Whose timetable" }).selectOption("山田");
  const { name, bytes } = await saved(page, button(page, "Save one calendar"));
  assert.equal(name, "Science 2027 - 山田 ハナ - calendar.ics");
  assert.deepEqual(bytes.toString().match(/(?<=^SUMMARY:).*/gm), ["英語Ａ", "Seminar"]);
  assert.match(bytes.toString(), /^TZID:Europe\/Paris/m);
  assert.match((await saved(page, button(page, "Save the note"))).bytes.toString(), /Dear 山田 ハナ,/);
});

test("every file is saved", async (t) => {
  const page = await openPublish(t, { ...problem, calendar });
  for (const [label, ending, beginning] of [
    ["Save for Excel", "timetable.xlsx", "PK"],
    ["Save as CSV", "timetable.csv", "\ufeffCode,"],
    ["One for each (zip)", "calendar.zip", "PK"],
    ["A note for each (zip)", "private.zip", "PK"],
    ["All notes, to print", "private.html", "<!doctype html>"],
  ]) {
    const { name, bytes } = await saved(page, button(page, label));
    assert.ok(name.endsWith(ending) && bytes.toString().startsWith(beginning), label);
  }
});

test("the published page is searched, linked to and printed", async (t) => {
  const page = await openPublished(t, { ...problem, calendar });
  assert.equal(await page.locator("script").count(), 1);
  await assertAccessible(page);
  assert.equal(await sheets(page), await page.locator(".week").count());

  await page.getByRole("searchbox").fill("山田はな");
  assert.deepEqual(await shownWeeks(page), ["山田 ハナ", "山田 ハナ"]);
  await page.getByLabel("Term", { exact: true }).selectOption("Autumn");
  assert.equal(await sheets(page), 1);
  await page.getByRole("searchbox").fill("physics");
  await page.getByText("Nothing matches.").waitFor();

  await button(page, "Clear").click();
  await page.getByText("Teachers (3)").click();
  await page.getByRole("link", { name: "山田 ハナ" }).click();
  await page.reload();
  await page.locator("#courses").waitFor({ state: "hidden" });
  assert.deepEqual(await shownWeeks(page), ["山田 ハナ", "山田 ハナ"]);
});

test("a crowded week prints on one sheet, and fits a phone", async (t) => {
  const ids = Array.from({ length: 150 }, (_, nth) => `g${nth}`);
  const crowded = {
    ...{ version: 1, days: problem.days, periods: problem.periods },
    groups: [{ id: "all", includes: ids }, ...ids.map((id) => ({ id }))],
    courses: ids.map((id, nth) => ({
      id,
      name: nth % 2 ? "情報ネットワークとセキュリティ演習" : "Introduction to Modern World Literature",
      groups: [id],
      pins: [{ day: nth % 4, period: nth % 5 }],
    })),
  };
  const page = await openPublished(t, crowded, { viewport: { width: 360, height: 700 } });
  await page.getByRole("searchbox").fill("all");
  assert.equal(await sheets(page), 1);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("the time zone's field suggests the zones", async (t) => {
  const page = await openPublish(t, problem);
  await page.getByLabel("Time zone").focus();
  await page.locator('datalist > [value="Asia/Tokyo"]').waitFor({ state: "attached" });
  assert.ok(await page.getByLabel("Time zone").evaluate(({ list }) => list.options.length > 100));
});

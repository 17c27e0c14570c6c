// Spreadsheets wait in a preview, where the user corrects what was understood.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { assertAccessible, button, drop, openPage, problemOf, saved } from "./harness.js";

const fixture = (name) => readFile(new URL(`../fixtures/sheets/${name}`, import.meta.url));

async function confirm(page, label = "Use this data") {
  await button(page, label).click();
  await button(page, label).waitFor({ state: "detached" });
  return problemOf(page);
}

test("last year's timetable changes nothing until it is confirmed, and its pairs can be overruled", async (t) => {
  const page = await openPage(t, { locale: "ja-JP" });
  await drop(page, { "昨年度.csv": await fixture("last-year.csv") });
  await page.getByText("週5日 × 5時限").waitFor();
  await assertAccessible(page);
  await page.getByLabel("時限は2つ1組").uncheck();
  await page.getByText("週5日 × 10時限").waitFor();
  assert.equal(await problemOf(page), null);
  const problem = await confirm(page, "この内容で確定");
  assert.deepEqual([problem.courses.length, problem.periods.length], [7, 10]);
});

test("pasted cells with headings of their own are mapped, and a near miss is answered", async (t) => {
  const page = await openPage(t);
  await button(page, "Paste cells…").click();
  await page.getByRole("textbox").fill("Fach\tDozent\nAlgebra\tMüller\nOptik\tMuller\n");
  await button(page, "Read them").click();
  await page.getByLabel("Read as").selectOption("courses");
  await page.getByLabel("Column A Fach").selectOption({ label: "Course" });
  await page.getByLabel("Column B Dozent").selectOption({ label: "Teachers" });
  await page.getByLabel("The same", { exact: true }).check();
  assert.deepEqual((await confirm(page)).courses, [
    { id: "Algebra", teachers: ["Müller"] },
    { id: "Optik", teachers: ["Müller"] },
  ]);
});

test("a bad cell is shown with its place, and cancelling keeps the work", async (t) => {
  const page = await openPage(t);
  await drop(page, { "courses.csv": await fixture("courses-en.csv") });
  const before = await confirm(page);
  await drop(page, { "dated.xlsx": await fixture("dated.xlsx") });
  await page.getByRole("alert").getByText("Excel turns a range such as 1-2 into a date").waitFor();
  assert.equal(await button(page, "Use this data").isDisabled(), true);
  await button(page, "Cancel").click();
  assert.deepEqual(await problemOf(page), before);
});

test("a corrected file keeps the choices made for it, unless its columns have moved", async (t) => {
  const page = await openPage(t);
  const list = (size) => `Course,Dozent,Students\nAlgebra,Müller,${size}\nOptik,Muller,9\n`;
  await drop(page, { "list.csv": list("lots"), "rooms.csv": "Room,Seats\nHall,50" });
  await page.getByLabel("Column B Dozent").selectOption({ label: "Teachers" });
  await page.getByLabel("The same", { exact: true }).check();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Open the corrected file…").click(),
  ]);
  await chooser.setFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(list(40)) });
  const { teachers, rooms, courses } = await confirm(page);
  assert.deepEqual([teachers, rooms.length, courses.map(({ students }) => students)], [[{ id: "Müller" }], 1, [40, 9]]);

  await drop(page, { "list.csv": list(40) });
  await page.getByLabel("Column B Dozent").selectOption({ label: "Teachers" });
  await drop(page, { "list.csv": "Course,Students,Dozent\nAlgebra,40,Müller\n" });
  assert.equal(await page.getByLabel("Column B Students").inputValue(), "students");
});

test("a list without wishes leads to collecting them, and adjusting is suggested only after solving", async (t) => {
  const page = await openPage(t);
  await drop(page, { "list.csv": "Course,Teacher\nAlgebra,Ash\n" });
  await confirm(page);
  await button(page, "Collect wishes").click();
  await button(page, "Next: Timetable").click();
  await button(page, "Solve").waitFor();
  assert.equal(await button(page, "Next: Adjust").count(), 0);
  await button(page, "Solve").click();
  await button(page, "Next: Adjust").waitFor();
});

test("on a phone, the preview's two buttons share a line", async (t) => {
  const page = await openPage(t, { viewport: { width: 360, height: 740 } });
  await drop(page, { "courses.csv": await fixture("courses-en.csv") });
  const top = async (name) => (await button(page, name).boundingBox()).y;
  assert.equal(await top("Cancel"), await top("Use this data"));
});

test("the template opens, takes more rooms, and comes back whole from its workbook", async (t) => {
  const page = await openPage(t);
  const template = await saved(page, button(page, "Template"));
  await drop(page, { [template.name]: template.bytes });
  await confirm(page);
  await drop(page, { "rooms.csv": "Room,Seats\nAnnexe,30" });
  const problem = await confirm(page);
  assert.deepEqual([problem.courses.length, problem.rooms.at(-1)], [3, { id: "Annexe", capacity: 30 }]);
  await page.getByRole("navigation").getByText("Data").click();
  const workbook = await saved(page, button(page, "Edit in Excel"));
  await drop(page, { [workbook.name]: workbook.bytes });
  assert.deepEqual(await confirm(page), problem);
});

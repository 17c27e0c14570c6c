import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, button, drop, openPage, problemOf, saved, status } from "./harness.js";
import { fixture, openSaved } from "./wish-form.js";

async function openPublish(t, file, options) {
  const page = await openPage(t, options);
  await drop(page, { "timetable.json": file });
  await status(page, "Solved");
  await page
    .getByRole("navigation")
    .getByRole("button", { name: /Publish/ })
    .click();
  return page;
}

/** Each printed page's width and height, in whole centimetres. */
async function printed(page) {
  const boxes = (await page.pdf({ preferCSSPageSize: true }))
    .toString("latin1")
    .matchAll(/MediaBox \[0 0 (\S+) (\S+)\]/g);
  return [...boxes].map((box) =>
    box
      .slice(1)
      .map((points) => Math.round((points * 2.54) / 72))
      .join("×"),
  );
}

/** Two departments of four years, with a class in every slot, and a third of one year. */
function fullFaculty() {
  const groups = ["情報工学科", "機械工学科"].flatMap((name) =>
    [1, 2, 3, 4].map((year) => ({ id: `${name} ${year}年` })),
  );
  groups.push({ id: "専攻科 1年" });
  const courses = groups.flatMap(({ id }, column) =>
    Array.from({ length: 25 }, (_, slot) => ({
      id: `${column}-${slot}`,
      name: slot % 3 ? "情報ネットワークとセキュリティ演習" : "Introduction to World Literature",
      groups: [id],
      teachers: [`教員 ${column}`],
    })),
  );
  return {
    ...{ version: 1, days: [..."月火水木金"], periods: [..."12345"], groups, courses },
    teachers: groups.map((_, column) => ({ id: `教員 ${column}` })),
    placements: courses.map(({ id }, nth) => ({ course: id, day: nth % 5, period: Math.floor(nth / 5) % 5 })),
  };
}

test("the clerk titles the wall sheet and previews it, and each department prints on one page", async (t) => {
  const page = await openPublish(t, fullFaculty());
  await page.getByLabel("Title", { exact: true }).fill("2027 <時間割>");
  await button(page, "Preview").click();
  await page.getByRole("heading", { name: "機械工学科" }).waitFor();
  assert.equal(await page.getByRole("heading", { name: "2027 <時間割>" }).count(), 3);
  await assertAccessible(page);
  await page.keyboard.press("Escape");
  for (const [paper, upright, across] of [
    ["A3", "30×42", "42×30"],
    ["A4", "21×30", "30×21"],
  ]) {
    await page.getByRole("radio", { name: paper }).check();
    const { name, bytes } = await saved(page, button(page, "Save the sheet as a web page"));
    assert.deepEqual(await printed(await openSaved(t, { [name]: bytes })), [upright, upright, across]);
  }
  assert.equal((await saved(page, button(page, "Save the sheet for Excel"))).name, "wall sheet.xlsx");
  assert.deepEqual((await problemOf(page)).extra, { wallTitle: "2027 <時間割>", wallPaper: "A4" });
});

test("a timetable by the clock, with electives that overlap, is published with no period times", async (t) => {
  const page = await openPublish(t, await fixture("published-clock.json"));
  await button(page, "Fill blanks with suggestions").click();
  await page.getByText("Everything that calendars need is set.").waitFor();
  assert.deepEqual([await page.getByText("Period times").count(), await page.getByRole("alert").count()], [0, 0]);
  const notes = async () => String((await saved(page, button(page, "All notes, to print"))).bytes);
  assert.doesNotMatch(await notes(), /100 points/);
  await page.getByLabel("Show points too").check();
  assert.match(await notes(), /100 points/);
});

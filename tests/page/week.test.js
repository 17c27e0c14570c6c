import assert from "node:assert/strict";
import { test } from "node:test";
import { button, openPage, slot, solve } from "./harness.js";
import { crowded, rivals, twoTerms } from "./problems.js";

const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();
const details = (page) => page.locator(".meeting-details");

test("each slot says in words what the canvas shows", async (t) => {
  const page = await openPage(t);
  await solve(page, rivals);
  assert.equal(await slot(page, 0, 0).textContent(), "Algebra, Mon 1, Hall, Ash, Year 1, As wished");
  assert.equal(await slot(page, 0, 1).textContent(), "Botany, Mon 2, Hall, Birch, Year 1, Close, 90 of 100 points");
  for (const period of [2, 3]) assert.match(await slot(page, 1, period).textContent(), /^Lab, Tue 3–4/);
  assert.equal(await slot(page, 2, 0).textContent(), "Free");
  assert.equal(await slot(page, 2, 3).textContent(), "Unavailable");
});

test("the keyboard reaches every meeting of a slot, and terms can be shown alone", async (t) => {
  const page = await openPage(t);
  await solve(page, twoTerms);
  await page.getByRole("grid").focus();
  await page.keyboard.press("ArrowRight");
  assert.equal(
    await page.getByRole("grid").getAttribute("aria-activedescendant"),
    await slot(page, 1, 0).getAttribute("id"),
  );
  for (const course of ["Sowing", "Reaping"]) {
    await page.keyboard.press("Enter");
    await details(page).getByText(course).waitFor();
  }
  await choose(page, "Spring");
  assert.equal(await slot(page, 1, 0).textContent(), "Sowing, Tue 1, Spring, Ash, As wished");
});

test("a click selects the meeting under it, at a fractional pixel density", async (t) => {
  const page = await openPage(t, { deviceScaleFactor: 1.5 });
  await solve(page, rivals);
  const canvas = page.locator(".week canvas");
  await canvas.waitFor();
  const { width, height } = await canvas.boundingBox();
  assert.equal(await canvas.evaluate((element) => element.width), Math.round(width * 1.5));
  await canvas.click({ position: { x: width / 2, y: height - 20 } });
  assert.match(await details(page).innerText(), /^Lab.+Wished Tue 3/s);
});

test("teachers come worst first, and lead to their weeks", async (t) => {
  const page = await openPage(t);
  await solve(page, rivals);
  const teachers = page.getByRole("list", { name: /worst first/ }).getByRole("button");
  assert.deepEqual(await teachers.allTextContents(), [
    "Birch0 of 1 class at a wished time90% score",
    "Ash2 of 2 classes at a wished time100% score",
  ]);
  await teachers.first().click();
  await page.getByRole("grid", { name: "Week: Birch" }).waitFor();
  assert.equal(await slot(page, 0, 0).textContent(), "Free");
  await button(page, "Next").click();
  assert.match(await slot(page, 0, 0).textContent(), /^Algebra/);
  await choose(page, "Room");
  await page.getByRole("grid", { name: "Week: Hall" }).waitFor();
});

test("a long list of teachers renders only its visible part, scrolls to its end, and can be searched", async (t) => {
  const page = await openPage(t);
  await solve(page, crowded);
  const rows = page.getByRole("list", { name: /worst first/ }).getByRole("listitem");
  await rows.first().waitFor();
  assert.ok((await rows.count()) < 50);
  await page.locator(".virtual").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await page.locator("[aria-posinset='200']").waitFor();
  await page.getByRole("searchbox").fill("ＴＥＡＣＨＥＲ１２３");
  assert.match((await rows.allTextContents()).join(), /^Teacher 123[01] of 1 class at a wished time\d+% score$/);
});

test("the overview is on the Timetable screen too, and shows one term at a time", async (t) => {
  const page = await openPage(t);
  await solve(page, twoTerms);
  await choose(page, "Overview");
  const row = page.getByRole("grid", { name: "Overview: Teacher" }).getByRole("row").last();
  assert.match(await row.textContent(), /^(?!.*Reaping).*Sowing/);
  assert.equal(await page.getByRole("radio", { name: "All terms" }).count(), 0);
  await page.getByRole("group", { name: "Term" }).getByRole("radio").last().check();
  assert.match(await row.textContent(), /^(?!.*Sowing).*Reaping/);
});

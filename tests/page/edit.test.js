import assert from "node:assert/strict";
import { test } from "node:test";
import { cell, drag, openEditor, paste, tab, type } from "./editing.js";
import { app, assertAccessible, button, openPage, problemOf, resultOf } from "./harness.js";
import { crowded, rivals, twoTerms } from "./problems.js";

test("a clerk starts from nothing, types and paints, adds a rule and solves", async (t) => {
  const page = await openPage(t);
  await button(page, "New timetable").click();
  await cell(page, "Terms", 0, 0).click();
  await type(page, "Q1\nQ2\n");
  await drag(page, cell(page, "Closed slots", 3, 4), cell(page, "Closed slots", 4, 4));
  await tab(page, "Courses");
  await button(page, "Add a course").click();
  await type(page, "Algebra\tSato\tYear 1\t\t2\nBotany\tｓａｔｏ, Kim\tYear 1\t\t\t\tq2\tTue 2\n");
  await tab(page, "Rules");
  await button(page, "Add a rule").click();
  await page.getByRole("checkbox", { name: "Sato" }).check();
  await page.getByLabel("Number").fill("1");
  await button(page, "Save").click();
  await page.getByRole("gridcell", { name: "Sato must have classes on at most 1 day a week." }).waitFor();
  await tab(page, "Scoring");
  await page.getByLabel("Fairness").fill("0,8");
  await page.keyboard.press("Enter");

  const { days, periods, ...entered } = await problemOf(page);
  // biome-ignore format: an item to a line
  assert.deepEqual(entered, {
    version: 1, breaksAfter: [1], terms: ["Q1", "Q2"], forbidden: [[4, 3], [4, 4]],
    teachers: [{ id: "Sato" }, { id: "Kim" }], groups: [{ id: "Year 1" }],
    courses: [
      { id: "Algebra", teachers: ["Sato"], groups: ["Year 1"], meetings: 2 },
      { id: "Botany", teachers: ["Sato", "Kim"], groups: ["Year 1"], terms: ["Q2"], wishes: [[1, 1]] },
    ],
    rules: [{ kind: "maxDays", value: 1, teachers: ["Sato"] }],
    satisfaction: { fairness: 0.8 },
  });
  const { status, placements } = await app(page).evaluate((element) => element.solve({ seed: 1, offspring: 100 }));
  assert.deepEqual([status, new Set(placements.map(({ day }) => day)).size], ["solved", 1]);
});

test("a paste adds rows in one undo step, and a bad cell keeps its text beside the reason", async (t) => {
  const page = await openEditor(t, rivals, "Courses");
  await cell(page, "Courses", 3, 0).click();
  await paste(page, "Logic\tAsh\t\t４０名\r\n\t\t\t\r\nAlgebra\tCedar\tYear 1\tmany\r\n");
  const pasted = await problemOf(page);
  assert.deepEqual(pasted.courses.slice(3), [
    { id: "Logic", teachers: ["ash"], students: 40 },
    { id: "Algebra (2)", name: "Algebra", teachers: ["Cedar"], groups: ["y1"] },
  ]);
  await page.getByText("Added to the teachers: “Cedar”.").waitFor();
  await page.getByRole("navigation").getByText("Timetable").click();
  await button(page, "Show").click();
  await page.getByRole("alert").getByText('"many" is not a whole number.').waitFor();
  assert.equal(await cell(page, "Courses", 4, 3).textContent(), "many");
  await assertAccessible(page);
  await type(page, "12\n");
  assert.equal((await problemOf(page)).courses[4].students, 12);
  await page.getByRole("alert").waitFor({ state: "detached" });
  await page.keyboard.press("ControlOrMeta+z");
  assert.deepEqual(await problemOf(page), pasted);
  await page.keyboard.press("ControlOrMeta+z");
  assert.deepEqual(await problemOf(page), rivals);
});

test("the engine's errors stand at the cell that caused them, and a near miss is asked about", async (t) => {
  const page = await openEditor(t, rivals, "Courses");
  await cell(page, "Courses", 1, 12).click();
  await type(page, "Mon 1 @ Hall; Tue 1\n");
  await page.getByRole("alert").getByText("has more pins (2) than meetings (1)").waitFor();
  await cell(page, "Courses", 0, 1).click();
  await type(page, "Dr. Birch\n");
  assert.deepEqual(await problemOf(page), rivals);
  await button(page, "The same").click();
  assert.deepEqual((await problemOf(page)).courses[0].teachers, ["birch"]);
});

test("a warning about the data leads to its row", async (t) => {
  const rules = [{ kind: "noIsolated", teachers: ["ash"] }, { kind: "sameRoom" }];
  const page = await openEditor(t, { ...rivals, rules }, "Overview");
  await page.getByRole("button", { name: /lists no teacher, group or course/ }).click();
  assert.equal(await cell(page, "Rules", 1, 0).getAttribute("aria-selected"), "true");
});

test("an input method composes in the cell, and its Enter does not end the edit", async (t) => {
  const page = await openEditor(t, twoTerms, "Teachers");
  await cell(page, "Teachers", 0, 0).click();
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "さとう", selectionStart: 3, selectionEnd: 3 });
  await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
  await session.send("Input.insertText", { text: "佐藤" });
  assert.deepEqual(await problemOf(page), twoTerms);
  await page.keyboard.press("Enter");
  assert.deepEqual(await problemOf(page), JSON.parse(JSON.stringify(twoTerms).replaceAll("Ash", "佐藤")));
});

test("copied cells paste back the same, whatever their names hold", async (t) => {
  const teachers = [{ id: "=A; B" }, { id: "1", name: "Lee" }, { id: "2", name: "Lee" }];
  const course = { teachers: ["=A; B", "2"], terms: ["Autumn"], wishes: [[0, 1, "Autumn"]], needsRoom: false };
  const page = await openEditor(
    t,
    { ...twoTerms, teachers, courses: [{ id: "a", ...course, note: "x\ny", extra: { Credits: "2" } }] },
    "Courses",
  );
  await cell(page, "Courses", 0, -1).click();
  await page.keyboard.press("ControlOrMeta+c");
  await cell(page, "Courses", 1, 0).click();
  await page.keyboard.press("ControlOrMeta+v");
  const [original, copy] = (await problemOf(page)).courses;
  assert.deepEqual(copy, { ...original, id: "a (2)", name: "a" });
});

test("edits follow the rows as they are sorted and sought", async (t) => {
  const page = await openEditor(t, crowded, "Courses");
  assert.ok((await page.getByRole("row").count()) < 50);
  await page.getByRole("searchbox").fill("course 19");
  for (let click = 0; click < 2; click++) await button(page, "Course").click();
  await cell(page, "Courses", 0, 3).click();
  await type(page, "9\n");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Shift+ArrowDown");
  await page.keyboard.press("ControlOrMeta+d");
  await button(page, "Duplicate").click();
  const sized = (await problemOf(page)).courses.filter(({ students }) => students === 9).map(({ id }) => id);
  assert.deepEqual(sized, ["Course 198", "Course 198 (2)", "Course 199", "Course 199 (2)"]);
});

test("cells pasted with their headings go to the import preview", async (t) => {
  const page = await openEditor(t, rivals, "Courses");
  await cell(page, "Courses", 0, 0).click();
  await paste(page, "担当教員\t科目名\nAsh\tLogic\n");
  await page.getByRole("tablist").waitFor({ state: "detached" });
  assert.deepEqual(await problemOf(page), rivals);
});

test("a deletion says what else it changes, and the timetable follows", async (t) => {
  const page = await openEditor(t, twoTerms, "Week");
  await app(page).evaluate((element) => element.solve({ seed: 1, offspring: 50 }));
  await page.getByRole("navigation").getByText("Data").click();
  await cell(page, "Terms", 0, 0).click();
  await page.getByRole("region", { name: "Terms" }).getByRole("button", { name: "Delete rows" }).click();
  await page.getByRole("dialog").getByText("Courses that run in no other term are deleted").waitFor();
  await assertAccessible(page);
  await button(page, "Delete").click();
  assert.deepEqual(
    (await resultOf(page)).placements.map(({ course }) => course),
    ["Reaping"],
  );
  await page.keyboard.press("ControlOrMeta+z");
  assert.deepEqual(await problemOf(page), twoTerms);
});

test("marks are painted by keyboard and by touch, term by term", async (t) => {
  const page = await openEditor(t, twoTerms, "Teachers", { hasTouch: true });
  await page.getByRole("radio", { name: "× Unavailable" }).check();
  await cell(page, "The week of Ash", -1, 2).tap();
  await page.getByRole("radio", { name: "Autumn" }).check();
  await page.getByRole("grid", { name: "The week of Ash" }).focus();
  for (const key of ["ArrowLeft", "Shift+ArrowDown", "Space"]) await page.keyboard.press(key);
  assert.equal(await cell(page, "Teachers", 0, 3).textContent(), "Wed, Tue 1–2 (Autumn)");
  assert.deepEqual((await problemOf(page)).teachers[0].wishes, [[1, 0, "Spring"]]);
});

for (const [colorScheme, locale, width] of [
  ["light", "en-GB", 1280],
  ["dark", "ja-JP", 360],
]) {
  test(`each tab is accessible and fits: ${colorScheme}, ${locale}, ${width} px`, async (t) => {
    const problem = { ...rivals, terms: ["Q1", "Q2"], rules: [{ kind: "maxDays", value: 2, teachers: ["ash"] }] };
    const page = await openEditor(t, problem, "(Rules|条件)", {
      colorScheme,
      locale,
      viewport: { width, height: 800 },
    });
    await page.getByRole("gridcell").first().dblclick();
    await page.getByRole("dialog").waitFor();
    await assertAccessible(page);
    await page.keyboard.press("Escape");
    for (const part of await page.getByRole("tab").all()) {
      await part.click();
      await assertAccessible(page);
      const overflows = (boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className);
      assert.deepEqual(
        await page.locator(".shell-header, .shell-steps, .shell-screen, .editor-page").evaluateAll(overflows),
        [],
      );
    }
  });
}

test("a row's number and name stay in sight when the table is scrolled sideways", async (t) => {
  const page = await openEditor(t, rivals, "Courses", { viewport: { width: 1200, height: 800 } });
  const lefts = () => Promise.all([-1, 0, 3].map(async (nth) => (await cell(page, "Courses", 0, nth).boundingBox()).x));
  const [number, name, students] = await lefts();
  await page.locator(".grid-scroller").evaluate(async (scroller) => {
    scroller.scrollLeft = 100;
    await new Promise(requestAnimationFrame);
  });
  assert.deepEqual(await lefts(), [number, name, students - 100]);
});

test("a rule is found by what it says, and a permission has no strength", async (t) => {
  const page = await openEditor(t, rivals, "Rules");
  await button(page, "Add a rule").click();
  const dialog = page.getByRole("dialog");
  assert.equal(await dialog.getByRole("heading", { level: 3 }).first().textContent(), "Common");
  await dialog.getByRole("searchbox").first().fill("overlap share");
  await dialog.getByRole("group", { name: "What do you want to say?" }).getByRole("radio").check();
  assert.equal(await dialog.getByRole("radio", { name: "If possible" }).count(), 0);
  for (const name of [/Algebra/, /Botany/]) await dialog.getByRole("checkbox", { name }).check();
  await button(page, "Save").click();
  const { version, rules } = await problemOf(page);
  assert.deepEqual([version, rules], [2, [{ kind: "mayOverlap", courses: ["algebra", "botany"] }]]);
});

// A faculty office's whole year, in Japanese and by the page's own buttons.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { assertAccessible, button, drop, openPage, problemOf, saved, status } from "./harness.js";
import { projectOf } from "./stored.js";
import { cell, chooseName, openSaved } from "./wish-form.js";

const japanese = { locale: "ja-JP" };
const [computing, mechanics] = ["情報工学科", "機械工学科"];
/** The list of teachers has him on Mondays only. */
const partTimer = "福田 勇";

const workbook = async (name) => ({
  name,
  bytes: await readFile(new URL(`../fixtures/office/${name}`, import.meta.url)),
});
const region = (page, name) => page.getByRole("region", { name, exact: true });
const department = (page, name) => region(page, "学科の統合").getByRole("listitem").filter({ hasText: name });
const goTo = (page, step) =>
  page
    .getByRole("navigation")
    .getByRole("button", { name: new RegExp(`${step}$`) })
    .click();

async function choose(page, label, { name, bytes }) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, label).click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
}

async function confirm(page) {
  await button(page, "この内容で確定").click();
  await page.getByText("読み込み内容の確認").waitFor({ state: "detached" });
}

async function run(page, label) {
  await goTo(page, "時間割");
  const solved = page.evaluate(
    () => new Promise((done) => document.querySelector("komawari-app").addEventListener("solved", () => done())),
  );
  await button(page, label).click();
  await solved;
  await status(page, "完成");
}

/** Each course's place, under what stays the same of it from year to year. */
async function places(page, isWanted = () => true) {
  const { problem, timetable } = await projectOf(page);
  const courses = new Map(problem.courses.map((course) => [course.id, course]));
  const placed = timetable.placements.filter(({ course }) => isWanted(courses.get(course)));
  return placed.map(({ course, day, period, room }) => `${courses.get(course).name} ${day} ${period} ${room}`).sort();
}

const teacherOf = async (page, name) =>
  (await problemOf(page)).teachers.find((each) => (each.name ?? each.id) === name);
const forbiddenSlots = async (page) => (await teacherOf(page, partTimer)).forbidden.length;

async function solveAlone(t, file) {
  const page = await openPage(t, japanese);
  await choose(page, "ファイルを開く…", await workbook(file));
  await confirm(page);
  await run(page, "時間割を作成");
  return page;
}

test("a clerk joins two departments, collects wishes, pins up the timetable and begins the next year", async (t) => {
  const other = await solveAlone(t, "department-b.xlsx");
  await button(other, "ファイル").click();
  const theirs = await saved(other, button(other, "プロジェクトファイルを保存"));
  const page = await solveAlone(t, "department-a.xlsx");

  await t.test("the departments are joined, and the one that is not frozen gives way", async () => {
    const settled = await places(page);
    await goTo(page, "データ");
    await choose(page, "他の学科を統合…", theirs);
    const changes = region(page, "確定すると変わること");
    await changes.getByText(/^追加 科目 50件/).waitFor();
    await changes.getByText(/学科間の重なりが\d+件/).waitFor();
    await assertAccessible(page);
    await confirm(page);
    const { name, courses, teachers, rooms } = await problemOf(page);
    assert.deepEqual(
      [name, courses.length, teachers.length, rooms.length],
      ["2027年度 情報工学科・機械工学科", 120, 30, 14],
    );

    await goTo(page, "データ");
    await department(page, computing).getByLabel("まとめて固定").check();
    await assertAccessible(page);
    await run(page, "時間割を修復");
    assert.deepEqual(await places(page, ({ extra }) => extra.開講部局.includes(computing)), settled);
    await goTo(page, "データ");
    await department(page, computing).getByLabel("まとめて固定").uncheck();
  });

  await t.test("a department is handed back, and its one change is taken in", async () => {
    const file = await saved(page, department(page, mechanics).getByRole("button", { name: "学科に返す" }));
    const part = JSON.parse(file.bytes);
    assert.deepEqual([part.problem.courses.length, part.timetable.placements.length], [58, 58]);
    part.problem.courses.find(({ id }) => id === "101").students = 75;
    const before = await places(page);
    await drop(page, { [file.name]: part });
    const lines = region(page, "確定すると変わること").getByRole("listitem");
    await lines.first().waitFor();
    assert.deepEqual(await lines.allInnerTexts(), ["科目「工業力学Ⅰ」を変更: 人数 80 → 75"]);
    await confirm(page);
    assert.deepEqual(await places(page), before);
  });

  let code;
  await t.test("an answer adds to what the office knows of a teacher", async () => {
    assert.equal(await forbiddenSlots(page), 20);
    await goTo(page, "希望");
    const file = await saved(page, button(page, "フォームを保存"));
    const form = await openSaved(t, { [file.name]: file.bytes }, japanese);
    await chooseName(form, partTimer);
    await cell(form, "1週間のご都合", "月 5").dblclick();
    await form
      .getByRole("grid", { name: /^線形代数Ⅰ/ })
      .getByRole("button", { name: /^金 2/ })
      .click();
    await button(form, "回答を作成").click();
    code = await form.getByLabel("回答コード").inputValue();
    await page.getByLabel("回答コード、またはメール全文").fill(code);
    await button(page, "取り込む").click();
    await region(page, "変更内容").getByText("事務側で「不可」にしているコマです").waitFor();
    assert.equal(await forbiddenSlots(page), 21);
    await run(page, "時間割を修復");
    const days = await places(page, ({ teachers }) => teachers.includes(partTimer));
    assert.deepEqual(
      days.map((place) => / 0 [0-3] /.test(place)),
      [true, true],
    );
  });

  await t.test("the wall gets a page for each department and term", async () => {
    await goTo(page, "公開");
    await region(page, "掲示用の時間割").getByLabel("表題").fill("工学部 授業時間割");
    await page.keyboard.press("Tab");
    const file = await saved(page, button(page, "掲示用を Web ページで保存"));
    const wall = await openSaved(t, { [file.name]: file.bytes }, japanese);
    assert.equal(await wall.getByRole("table").count(), 4);
    assert.match(await wall.locator("body").innerText(), /工学部 授業時間割.+工業力学Ⅰ/s);
  });

  await t.test("the next year starts from it, and the old one stays as it was", async () => {
    const [last, lastPlaces] = [await projectOf(page), await places(page)];
    await goTo(page, "データ");
    await button(page, "新年度を始める…").click();
    await assertAccessible(page);
    await button(page, "新年度を始める").click();
    await choose(page, "新年度の科目一覧を読み込む…", await workbook("faculty-2028.xlsx"));
    await region(page, "確定すると変わること")
      .getByText(/^削除 科目 2件 · 教員 1人/)
      .waitFor();
    await confirm(page);
    const { name, courses } = await problemOf(page);
    assert.deepEqual([name, courses.length], ["2028年度 情報工学科・機械工学科", 119]);
    assert.equal(await forbiddenSlots(page), 20);

    await goTo(page, "希望");
    await region(page, "回答状況").getByText("29 人中 0 人").waitFor();
    await page.getByLabel("回答コード、またはメール全文").fill(code);
    await button(page, "取り込む").click();
    await page.getByRole("alert").getByText("別の時間割").waitFor();
    await button(page, "前年度の回答を使う").click();
    await page.getByText("前回の回答を使用中").waitFor();
    assert.equal(await forbiddenSlots(page), 21);

    await run(page, "時間割を修復");
    const moved = (await places(page)).filter((place) => !lastPlaces.includes(place));
    assert.ok(moved.length >= 1 && moved.length <= 10, `one course is new and two change hands: ${moved}`);

    await button(page, "ファイル").click();
    await page.getByRole("button", { name: new RegExp(`^${last.problem.name} `) }).click();
    await page.locator(".shell-title").getByText(last.problem.name).waitFor();
    assert.deepEqual(await projectOf(page), last);
  });
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { dragOver, middle, openAdjust, press, step, timetableOf } from "./adjusting.js";
import { cell, tab, type } from "./editing.js";
import { app, assertAccessible, button, drop, openPage, problemOf, resultOf, saved, slot, status } from "./harness.js";

const week = { days: ["Mon", "Tue", "Wed"], periods: ["1", "2", "3", "4"] };
const pinned = (id, day, more) => ({ id, pins: [{ day, period: 0 }], ...more });
const faculty = {
  version: 3,
  ...week,
  courses: [
    pinned("Algebra", 0),
    pinned("Botany", 1),
    pinned("Drama", 1),
    pinned("Lab A", 0, { sectionOf: "Lab", limit: 2 }),
    pinned("Lab B", 1, { sectionOf: "Lab", limit: 2 }),
  ],
};
const enrolments = `Student number,Student name,Course
S01,Ash Finch,Algebra
S01,Ash Finch,Lab
S02,Bo Swift,Botany
S02,Bo Swift,Drama
S02,Bo Swift,Lab
S03,Cy Rook,Botany
S03,Cy Rook,Drama
`;
const classLists = [
  { course: "Lab A", students: ["S02"] },
  { course: "Lab B", students: ["S01"] },
];

test("a clerk drops enrolments, solves, sees who clashes and a student's week, and writes class lists", async (t) => {
  const page = await openPage(t);
  await drop(page, { "faculty.json": faculty });
  await status(page, "Not solved yet");
  await drop(page, { "enrolments.csv": enrolments });
  await button(page, "Use this data").click();
  await app(page).evaluate((element) => element.solve({ seed: 1, offspring: 20 }));
  assert.deepEqual((await resultOf(page)).classLists, classLists);

  await page.getByRole("button", { name: "Botany Drama 2 students" }).click();
  await page.getByRole("grid", { name: "Week: Bo Swift" }).waitFor();
  await page.getByRole("searchbox", { name: "Name or number" }).fill("ｓ０１");
  await page.getByRole("grid", { name: "Week: Ash Finch" }).waitFor();
  assert.match(await slot(page, 0, 0).textContent(), /^Algebra[^;]*$/);
  assert.match(await slot(page, 1, 0).textContent(), /^Lab B[^;]*$/);
  await assertAccessible(page);

  await step(page, "Publish");
  const lists = await saved(page, button(page, "Class lists as CSV"));
  assert.match(lists.bytes.toString(), /Lab B.*S01,Ash Finch/);
  assert.doesNotMatch((await saved(page, button(page, "Save the web page"))).bytes.toString(), /Finch|S01/);

  await step(page, "Data");
  await tab(page, "Students");
  await cell(page, "Students", 2, 1).click();
  await type(page, "Botany; Algebra\n");
  assert.deepEqual((await problemOf(page)).students[2].courses, ["Botany", "Algebra"]);
  await page.reload();
  await status(page, "Solved");
  const project = await app(page).evaluate((element) => element.project);
  assert.deepEqual([project.project, project.timetable.classLists], [3, classLists]);
});

test("a class with patterns moves as one, and the move tells what it does to students", async (t) => {
  const problem = {
    version: 3,
    ...week,
    patterns: [
      { id: "early", days: [0, 2], period: 0 },
      { id: "late", days: [1], period: 2, duration: 2 },
    ],
    courses: [{ id: "algebra", patterns: ["early", "late"] }, { id: "botany" }],
    students: ["a", "b"].map((id) => ({ id, courses: ["algebra", "botany"] })),
  };
  const early = [0, 2].map((day) => ({ course: "algebra", day, period: 0, pattern: "early" }));
  const page = await openAdjust(t, problem, [...early, { course: "botany", day: 1, period: 3 }]);
  assert.match(await slot(page, 2, 0).textContent(), /^algebra, Mon\/Wed 1/);
  await dragOver(page, await middle(page, 2, 0), await middle(page, 1, 2));
  assert.match(await page.locator(".adjust-foot").innerText(), /Tue 3–4\s*Free, .*\+2 student clashes/);
  await page.mouse.up();
  assert.equal(await timetableOf(page), "algebra 1 2, botany 1 3");
  await page.getByText("2 student clashes", { exact: true }).waitFor();

  await dragOver(page, await middle(page, 1, 2), await middle(page, 0, 0));
  await page.mouse.up();
  assert.equal(await timetableOf(page), "algebra 0 0, algebra 2 0, botany 1 3");
  await press(page, "p", "Delete");
  assert.deepEqual((await problemOf(page)).courses[0].pins, [{ day: 0, period: 0, pattern: "early" }]);
  await press(page, "p", "Delete");
  assert.equal(await timetableOf(page), "botany 1 3");
});

test("a class changes to other weeks in its own slot", async (t) => {
  const problem = {
    version: 3,
    ...week,
    terms: ["Odd", "Even"],
    patterns: ["Odd", "Even"].map((id) => ({ id, days: [0], period: 0, terms: [id] })),
    courses: [{ id: "algebra", patterns: ["Odd", "Even"] }, pinned("botany", 0, { terms: ["Odd"] })],
    students: [{ id: "a", courses: ["algebra", "botany"] }],
  };
  const placements = [
    { course: "algebra", day: 0, period: 0, pattern: "Odd" },
    { course: "botany", day: 0, period: 0 },
  ];
  const page = await openAdjust(t, problem, placements);
  const [x, y] = await middle(page, 0, 0);
  await page.mouse.click(x, y - 20);
  const others = page.getByRole("region", { name: "Other patterns at this time" });
  assert.match(await others.innerText(), /Mon 1, Even\s*Free.*Student clashes\s*−1/s);
  await others.getByRole("button", { name: "Apply 1 move" }).click();
  const result = await resultOf(page);
  assert.equal(result.placements.find(({ course }) => course === "algebra").pattern, "Even");
  await others.getByText("Mon 1, Odd").waitFor();
});

test("thousands of students are judged in a worker, with the same outcome", async (t) => {
  const students = Array.from({ length: 1200 }, (_, nth) => ({ id: `S${nth}`, courses: ["a", "b"] }));
  const problem = { version: 3, ...week, courses: [{ id: "a" }, { id: "b" }], students };
  const placements = ["a", "b"].map((course) => ({ course, day: 0, period: 0 }));
  const page = await openPage(t);
  const worker = page.waitForEvent("worker");
  await drop(page, { "problem.json": problem, "timetable.json": { placements } });
  await page.getByRole("button", { name: "a b 1,200 students" }).waitFor();
  await worker;
  assert.equal((await resultOf(page)).penalty, 2400);
});

test("the tables of patterns and travel, and the rare columns, make the problem version 3", async (t) => {
  const page = await openPage(t);
  const rooms = ["North", "South"].map((building) => ({ id: `${building} 1`, building }));
  await drop(page, { "problem.json": { version: 2, ...week, rooms, courses: [{ id: "Algebra" }] } });
  await status(page, "Not solved yet");
  await step(page, "Data");
  await tab(page, "Travel");
  await cell(page, "Travel", 0, 2).click();
  await type(page, "15\n");
  const { version, travel } = await problemOf(page);
  assert.deepEqual([version, travel], [3, [{ from: "North", to: "South", minutes: 15 }]]);

  await tab(page, "Patterns");
  await button(page, "Add a pattern").click();
  await type(page, "MW\tMon; Wed\t2\n");
  await tab(page, "Courses");
  const heading = page.getByRole("columnheader", { name: "Patterns", exact: true });
  assert.equal(await heading.count(), 0);
  await button(page, "More columns").click();
  await press(page, ...Array(5).fill("Tab"));
  await type(page, "MW\tMW = 5\tSouth 1 = 20\n");
  await button(page, "Fewer columns").click();
  await heading.waitFor();
  const { patterns, courses } = await problemOf(page);
  assert.deepEqual(patterns, [{ id: "MW", days: [0, 2], period: 1 }]);
  assert.deepEqual(courses, [
    { id: "Algebra", patterns: ["MW"], patternCosts: { MW: 5 }, roomCosts: { "South 1": 20 } },
  ]);
});

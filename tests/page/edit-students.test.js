// Students, sections, patterns and buildings stay consistent through edits of what they name.

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.js";

const { remove } = await importSource("editor/removal/remove.ts");
const { consequencesOf } = await importSource("editor/removal/consequences.ts");
const { tables } = await importSource("editor/tables/index.ts");
const { byPeriods, byTheClock } = await importSource("editor/model/clock.ts");

// biome-ignore format: an item to a line
const problem = {
  version: 3, days: ["Mon", "Tue", "Wed"], periods: ["1", "2"], terms: ["Q1", "Q2"],
  patterns: [{ id: "mw", days: [0, 2], period: 0 }, { id: "tue", days: [1], period: 1, terms: ["Q2"] }],
  rooms: [{ id: "hall", building: "North", closed: ["tue"] }, { id: "lab", building: "South" }],
  travel: [{ from: "North", to: "South", minutes: 15 }],
  courses: [
    { id: "a", patterns: ["mw", "tue"], patternCosts: { tue: 5 }, roomCosts: { lab: 3 }, lastRooms: ["lab"] },
    { id: "talk", sectionOf: "Chem", component: "Lecture" },
    { id: "lab1", sectionOf: "Chem", component: "Lab", parent: "talk" },
    { id: "lab2", sectionOf: "Chem", component: "Lab", parent: "talk" },
  ],
  students: [{ id: "s1", courses: ["a", "Chem"] }, { id: "s2", courses: ["Chem"] }],
};
const timetable = {
  placements: [0, 2].map((day) => ({ course: "a", day, period: 0, pattern: "mw" })),
  classLists: [
    { course: "lab1", students: ["s1"] },
    { course: "lab2", students: ["s2"] },
  ],
};
const doc = { problem, timetable };

function deleting(list, ...positions) {
  const removed = remove(doc, problem, { list, positions });
  return { ...removed.doc, said: Object.fromEntries(consequencesOf(doc, problem, { list, positions }, removed, "en")) };
}

function editing(list, changes) {
  const table = tables[list](problem, "en", []);
  return table.write(
    doc,
    table.rows.map((row, nth) => ({ ...row, ...changes[nth] })),
  );
}

const requests = ({ problem }) => problem.students.map(({ courses }) => courses.join(" "));
const times = ({ timetable }) => timetable.placements.map(({ day, period, pattern }) => `${day} ${period} ${pattern}`);

test("requests, parents and class lists follow renamed and deleted courses", () => {
  const renamed = editing("courses", [{ id: "x" }, { id: "y" }, { id: "z" }]);
  assert.deepEqual(requests(renamed), ["x Chem", "Chem"]);
  assert.deepEqual([renamed.problem.courses[3].parent, renamed.timetable.classLists[0].course], ["y", "z"]);
  const sectioned = editing("courses", [{ sectionOf: "Maths" }, ...Array(3).fill({ sectionOf: "Chemistry" })]);
  assert.deepEqual(requests(sectioned), ["Maths Chemistry", "Chemistry"]);
  assert.deepEqual(sectioned.timetable.classLists, timetable.classLists);

  assert.deepEqual(requests(deleting("courses", 2)), ["a Chem", "Chem"]);
  assert.deepEqual(deleting("courses", 2).timetable.classLists, [timetable.classLists[1]]);
  assert.deepEqual(deleting("courses", 1).said, { noParent: ["lab1", "lab2"] });
  const gone = deleting("courses", 1, 2, 3);
  assert.deepEqual(
    [requests(gone), gone.timetable.classLists, gone.said.requests],
    [["a", ""], undefined, ["s1", "s2"]],
  );
});

test("class lists follow renamed, deleted and withdrawn students", () => {
  const lists = ({ timetable }) => timetable.classLists.flatMap(({ students }) => students);
  assert.deepEqual(lists(editing("students", [{ id: "t1" }])), ["t1", "s2"]);
  assert.deepEqual(lists(editing("students", [{ courses: ["a"] }])), ["s2"]);
  assert.deepEqual(lists(deleting("students", 1)), ["s1"]);
});

test("a pattern goes with its only day, period or term, and so does what names it", () => {
  for (const list of ["days", "periods", "terms", "patterns"]) {
    const { problem: next, said } = deleting(list, 1);
    assert.deepEqual(next.patterns, [{ id: "mw", days: [0, list === "days" ? 1 : 2], period: 0 }]);
    assert.deepEqual([next.courses[0].patterns, next.courses[0].patternCosts], [["mw"], undefined]);
    assert.deepEqual([next.rooms[0].closed, said.reopened, said.fewerPatterns], [undefined, ["hall"], ["a"]]);
  }
  assert.deepEqual(times(deleting("days", 0)), ["1 0 mw"]);
  assert.deepEqual(times(deleting("patterns", 0)), []);
  assert.deepEqual(editing("terms", [{}, { id: "Fall" }]).problem.patterns[1].terms, ["Fall"]);
});

test("a class follows its pattern's name and time, and leaves its slots with the pattern", () => {
  assert.deepEqual(times(editing("patterns", [{ id: "x" }])), ["0 0 x", "2 0 x"]);
  assert.deepEqual(times(editing("patterns", [{ days: [0, 1, 2], period: 1 }])), ["0 1 mw", "1 1 mw", "2 1 mw"]);
  assert.deepEqual(times(editing("courses", [{ patterns: ["tue"] }])), []);
  assert.deepEqual(times(editing("courses", [{ patterns: undefined }])), ["0 0 undefined"]);
  assert.equal(byTheClock(problem).patterns[1].start, "10:00");
  assert.deepEqual(byPeriods(byTheClock(problem)).patterns, problem.patterns);
});

test("costs and walking times follow rooms and buildings", () => {
  const { courses, travel } = editing("rooms", [{}, { id: "den" }]).problem;
  assert.deepEqual([courses[0].roomCosts, courses[0].lastRooms, travel], [{ den: 3 }, ["den"], problem.travel]);
  assert.deepEqual(editing("rooms", [{}, { building: "East" }]).problem.travel, [{ ...travel[0], to: "East" }]);
  assert.equal(editing("rooms", [{}, { building: "North" }]).problem.travel, undefined);
  assert.deepEqual(deleting("rooms", 1).said, { roomWishes: ["a"], travel: [] });
});

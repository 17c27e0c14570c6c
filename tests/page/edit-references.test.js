import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.js";

const { remove } = await importSource("editor/removal/remove.ts");
const { consequencesOf } = await importSource("editor/removal/consequences.ts");
const { tables } = await importSource("editor/tables/index.ts");
const { exchange } = await importSource("editor/model/week.ts");
const { paint } = await importSource("editor/paint/marks.ts");

// biome-ignore format: an item to a line
const problem = {
  version: 1, days: ["Mon", "Tue", "Wed"], periods: ["1", "2", "3"], terms: ["Q1", "Q2"], breaksAfter: [1], forbidden: [[2, 2]],
  calendar: { weekdays: [1, 2, 3], periods: [{ start: "09:00" }, { start: "10:00" }, { start: "11:00" }], terms: [{ term: "Q1" }, { term: "Q2" }], makeUpDays: [{ day: 0 }, { day: 2 }] },
  teachers: [
    { id: "ash", forbidden: [[1, 0], [1, 1], [1, 2]], wishes: [[2, 0, "Q1"]], answer: { checksum: 7, shared: { b: { wishes: [["Wed", "1", "Q1"]] } } } },
    { id: "birch", unknownKey: 1 },
  ],
  groups: [{ id: "year", includes: ["fr", "de"], forbidden: [[0, 2]] }, { id: "fr", size: 5 }, { id: "de" }],
  rooms: [{ id: "hall" }, { id: "lab" }],
  courses: [
    { id: "a", teachers: ["ash"], groups: ["year"], terms: ["Q1"], rooms: ["lab"], duration: 2, pins: [{ day: 0, period: 0, room: "lab" }] },
    { id: "b", teachers: ["ash", "birch"], groups: ["fr"], meetings: 2 },
    { id: "c" }, { id: "d" },
  ],
  rules: [
    { kind: "maxDays", teachers: ["ash"], value: 2, terms: ["Q1"] },
    { kind: "consecutive", courses: ["a", "b", "c", "d"] },
    { kind: "noIsolated", groups: ["year"] },
    { kind: "allowedStarts", courses: ["c"], slots: [[2, 0]] },
    { kind: "allowedRooms", courses: ["c"], rooms: ["lab"] },
  ],
};
const placements = [
  { course: "a", day: 0, period: 0, room: "lab" },
  { course: "b", day: 2, period: 0, room: "hall" },
  { course: "b", day: 2, period: 1, room: "hall" },
];
const frozen = { days: [0, 2], teachers: ["ash"], groups: ["year"] };
const doc = { problem, timetable: { placements }, baseline: { placements }, frozen, versions: [{ problem }] };

function deleting(list, position, heir) {
  const removal = { list, positions: [position], heir };
  const removed = remove(doc, problem, removal);
  return { ...removed.doc, said: Object.fromEntries(consequencesOf(doc, problem, removal, removed, "en")) };
}

function writing(list, change) {
  const table = tables[list](problem, "en", []);
  return table.write(doc, change(table.rows));
}

test("a new id or label reaches every reference, and versions stay as they are", () => {
  const names = { teachers: "ash", groups: "year", rooms: "lab", courses: "b", terms: "Q1", days: "Wed" };
  for (const [list, id] of Object.entries(names)) {
    const { versions, ...renamed } = writing(list, (rows) =>
      rows.map((row) => (row.id === id ? { ...row, id: "new" } : row)),
    );
    const expected = JSON.stringify({ ...doc, versions: undefined }).replaceAll(`"${id}"`, '"new"');
    assert.deepEqual(renamed, JSON.parse(expected), list);
    assert.equal(versions, doc.versions);
  }
});

test("deleting a day shifts what follows it, and says what was on it", () => {
  const { problem, timetable, baseline, frozen, said } = deleting("days", 0);
  assert.deepEqual(
    [problem.forbidden, problem.teachers[0].wishes, problem.rules[3].slots],
    [[[1, 2]], [[1, 0, "Q1"]], [[1, 0]]],
  );
  assert.deepEqual([problem.calendar.weekdays, problem.calendar.makeUpDays, frozen.days], [[2, 3], [{ day: 1 }], [1]]);
  assert.deepEqual(
    timetable.placements.map(({ day }) => day),
    [1, 1],
  );
  assert.deepEqual(baseline, timetable);
  assert.deepEqual(said, { unpinned: ["a"], marks: ["year"], unplaced: ["a"], thawed: [], calendar: [] });
});

test("deleting a period frees a long meeting that covered it, and keeps the break", () => {
  const { problem, timetable } = deleting("periods", 1);
  assert.deepEqual([problem.courses[0].pins, problem.breaksAfter], [undefined, [0]]);
  assert.deepEqual(problem.calendar.periods, [{ start: "09:00" }, { start: "11:00" }]);
  assert.deepEqual(timetable.placements, [placements[1]]);
});

test("what held only in a deleted term never comes to hold all year", () => {
  const { problem, said } = deleting("terms", 0);
  assert.deepEqual([said.coursesDeleted, said.noWishes], [["a"], ["ash"]]);
  assert.deepEqual(said.rulesDeleted, ["ash must have classes on at most 2 days a week, in Q1."]);
  assert.deepEqual(
    [problem.courses.length, problem.teachers[0].wishes, problem.rules[0].kind],
    [3, undefined, "consecutive"],
  );
  assert.deepEqual(deleting("terms", 0, "Q2").problem.courses[0].terms, ["Q2"]);
});

test("a course that loses its only room is named, and may be given another", () => {
  const { said, timetable } = deleting("rooms", 1);
  assert.deepEqual(said, { anyRoom: ["a"], rulesDeleted: ["c must meet in lab."], pinRooms: ["a"], roomless: ["a"] });
  assert.deepEqual(timetable.placements[0], { course: "a", day: 0, period: 0 });
  const { rooms, pins } = deleting("rooms", 1, "hall").problem.courses[0];
  assert.deepEqual([rooms, pins[0].room], [["hall"], "hall"]);
});

test("an heir gets a teacher's courses, but not their rules", () => {
  assert.deepEqual(deleting("teachers", 0).said.unstaffed, ["a"]);
  const { problem, frozen } = deleting("teachers", 0, "birch");
  assert.deepEqual(
    problem.courses.slice(0, 2).map(({ teachers }) => teachers),
    [["birch"], ["birch"]],
  );
  assert.deepEqual(
    [problem.teachers, problem.rules.length, frozen.teachers],
    [[{ id: "birch", unknownKey: 1 }], 4, undefined],
  );
});

test("the groups within a deleted one keep its courses and rules", () => {
  const { problem, said } = deleting("groups", 0);
  assert.deepEqual(
    [problem.courses[0].groups, problem.rules[2].groups],
    [
      ["fr", "de"],
      ["fr", "de"],
    ],
  );
  assert.deepEqual([said.inherited, said.students], [["fr", "de"], ["a"]]);
});

test("a chain parts where a course is deleted", () => {
  assert.deepEqual(deleting("courses", 1).problem.rules[1].courses, ["c", "d"]);
});

test("a day that was wholly unavailable still is with a period more", () => {
  const { problem } = writing("periods", (rows) => [...rows, { id: "4" }]);
  assert.deepEqual([problem.teachers[0].forbidden.at(-1), problem.forbidden], [[1, 3], [[2, 2]]]);
});

test("a moved day takes along its marks and meetings, and moving it back restores all", () => {
  const moved = exchange(doc, problem, "days", 1, 2);
  assert.deepEqual([moved.problem.forbidden, moved.timetable.placements[1].day], [[[1, 2]], 1]);
  assert.deepEqual(exchange(moved, moved.problem, "days", 1, 2), doc);
});

test("a course with fewer meetings keeps the pinned one", () => {
  const fewer = { meetings: 1, pins: [{ day: 2, period: 1 }] };
  const { timetable } = writing("courses", (rows) => rows.with(1, { ...rows[1], ...fewer }));
  assert.deepEqual(timetable.placements, [placements[0], placements[2]]);
});

test("painting one term splits a mark, and painting the rest joins it", () => {
  const stroke = (layers, term) =>
    paint(layers, ["avoid", "forbidden"], ["Q1", "Q2"], { times: [[0, 0]], terms: [term], mark: "avoid" });
  const split = stroke({ forbidden: [[0, 0]] }, "Q1");
  assert.deepEqual(split, { avoid: [[0, 0, "Q1"]], forbidden: [[0, 0, "Q2"]] });
  assert.deepEqual(stroke(split, "Q2"), { avoid: [[0, 0]], forbidden: [] });
});

// Deleting and retiming keep a course's parts, further rooms and starts right.

import assert from "node:assert/strict";
import { test } from "node:test";
import { byTheClock, clockTimetable } from "./problems.js";
import { importSource } from "./source.js";

const { remove } = await importSource("editor/removal/remove.ts");
const { consequencesOf } = await importSource("editor/removal/consequences.ts");
const { byPeriods, withStartTimes } = await importSource("editor/model/clock.ts");
const { completed } = await importSource("model/parts.ts");

const docOf = (problem, placements = clockTimetable) => ({ problem, timetable: { placements } });

function removed(doc, removal) {
  const outcome = remove(doc, doc.problem, removal);
  return {
    ...outcome.doc,
    effects: consequencesOf(doc, doc.problem, removal, outcome, "en").map(([effect]) => effect),
  };
}

test("a deleted room leaves parts and further rooms, and the user is told", () => {
  const { problem, effects } = removed(docOf(byTheClock), { list: "rooms", positions: [1, 2] });
  assert.deepEqual([problem.courses[0].parts[0].rooms, problem.courses[1].alsoRooms], [undefined, undefined]);
  assert.ok(effects.includes("partsLoosened") && effects.includes("alsoRooms"), effects);
});

test("an heir takes over a teacher's part too", () => {
  const [{ teachers, parts }] = removed(docOf(byTheClock), { list: "teachers", positions: [1], heir: "Cedar" }).problem
    .courses;
  assert.deepEqual([teachers, parts[0].teachers], [["Ash", "Cedar"], ["Cedar"]]);
});

test("a part goes with its only term, and the later parts are numbered anew", () => {
  const at = (period, part) => ({ day: 0, period, part });
  const course = { id: "a", meetings: 3, parts: [{ terms: ["Q1"] }, { duration: 2 }], pins: [at(0, 0), at(1, 1)] };
  const problem = { days: ["Mon"], periods: ["1", "2", "3"], terms: ["Q1", "Q2"], courses: [course] };
  const after = removed(
    docOf(
      problem,
      course.pins.map((pin) => ({ course: "a", ...pin })),
    ),
    { list: "terms", positions: [0] },
  );
  assert.deepEqual(after.problem.courses, [{ id: "a", meetings: 2, parts: [{ duration: 2 }], pins: [at(1, 0)] }]);
  assert.deepEqual(after.timetable.placements, [{ course: "a", ...at(1, 0) }]);
  assert.ok(after.effects.includes("partsDeleted"));
});

test("a deleted start time takes only the meetings that begin then", () => {
  const { problem, timetable } = removed(docOf(byTheClock), { list: "periods", positions: [1, 2] });
  assert.deepEqual(problem.courses[0].starts, ["09:00"]);
  assert.deepEqual(
    timetable.placements.map(({ course, period }) => course + period),
    ["Physics0", "Physics1", "Ethics0"],
  );
});

test("a changed start time takes its courses along, and a new one stays closed where its period was", () => {
  const problem = { ...byTheClock, forbidden: [[0, 2]] };
  const after = withStartTimes(docOf(problem), problem, ["08:50", ...problem.periods.slice(1), "12:00"]).problem;
  assert.deepEqual(
    [after.courses[0].starts, after.forbidden],
    [
      ["08:50", "10:30"],
      [
        [0, 2],
        [0, 3],
      ],
    ],
  );
});

test("a meeting stays on its start when a new start time parts the period that it began in", () => {
  const { problem, timetable } = withStartTimes(docOf(byTheClock), byTheClock, [...byTheClock.periods, "13:05"]);
  assert.equal(completed(problem, timetable).placements[1].start, "13:05");
});

test("going back to periods keeps how many each meeting covers", () => {
  const { clock, courses } = byPeriods(byTheClock);
  assert.deepEqual(
    [clock, courses[0].duration, courses[0].minutes, courses[0].parts[0].duration],
    [undefined, 2, undefined, 2],
  );
});

test("a placement that names no part is of the one whose length it has", () => {
  const problem = {
    days: ["Mon"],
    periods: ["1", "2", "3"],
    courses: [{ id: "a", meetings: 2, parts: [{ duration: 2 }] }],
  };
  const placements = [
    { course: "a", day: 0, period: 0, duration: 2 },
    { course: "a", day: 0, period: 2 },
  ];
  assert.deepEqual(
    completed(problem, { placements }).placements.map(({ part }) => part),
    [0, undefined],
  );
});

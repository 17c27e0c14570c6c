// What version 1 wrote, every release reads whole. The fixtures are never edited.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { evaluate, init, readFiles } from "komawari";
import { command, fixture, fixturePath } from "./support.js";

const [problem, result, project] = ["problem", "result", "project"].map((name) => fixture(`v1/${name}`));
const read = (...names) => readFiles(names.map((name) => ({ name, bytes: readFileSync(fixturePath(`v1/${name}`)) })));

test("a problem and its result are read whole, and score as they did", async () => {
  const reading = await read("problem.json", "result.json");
  assert.deepEqual([reading.problem, reading.timetable.placements, reading.warnings], [problem, result.placements, []]);
  await init();
  const { feasible, score, penalty, teachers } = evaluate(problem, result);
  assert.deepEqual([feasible, score, penalty, teachers], [true, result.score, result.penalty, result.teachers]);
});

test("a project gives its problem and timetable, to the package and to the command", async () => {
  const bytes = Buffer.from(JSON.stringify({ ...project, frozen: undefined }));
  const thawed = await readFiles([{ name: "thawed", bytes }]);
  assert.deepEqual([thawed.problem, thawed.timetable], [project.problem, project.timetable]);

  const reading = await read("project.json");
  assert.deepEqual(command("convert", fixturePath("v1/project.json")), { ...reading.problem, ...project.timetable });
  // What is frozen adds pins and closed slots, and changes nothing else.
  const rest = ({ courses, ...problem }) => [problem, courses.map(({ pins, forbidden, ...course }) => course)];
  assert.deepEqual([rest(reading.problem), reading.timetable], [rest(project.problem), project.timetable]);
  const pins = reading.problem.courses.flatMap(({ id, pins = [] }) => pins.map((pin) => ({ course: id, ...pin })));
  const isFrozen = ({ day }) => project.frozen.days.includes(day);
  assert.deepEqual(pins.filter(isFrozen), project.timetable.placements.filter(isFrozen));
});

test("a wish answer is merged whole", async () => {
  const { teachers, courses } = (await read("problem.json", "answer.txt")).problem;
  const { forbidden, avoid, answer } = teachers[0];
  const named = (slots) => slots.map((slot) => slot.join(" ")).sort();
  // The forbidden 2 0 and the avoided 0 2 are the office's own marks, which an answer leaves alone.
  assert.deepEqual(named(forbidden), ["0 0", "0 1", "0 2", "1 0 Autumn", "2 0 Autumn"]);
  assert.deepEqual([named(avoid), named(courses[0].wishes)], [["0 2", "1 0 Spring"], ["1 1"]]);
  assert.equal(answer.remark, "月曜は会議 <b>=1+1</b>");
});

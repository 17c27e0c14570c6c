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
  const reading = await read("project.json");
  assert.deepEqual([reading.problem, reading.timetable], [project.problem, project.timetable]);
  assert.deepEqual(command("convert", fixturePath("v1/project.json")), { ...project.problem, ...project.timetable });
});

test("a wish answer is merged whole", async () => {
  const { teachers, courses } = (await read("problem.json", "answer.txt")).problem;
  const { forbidden, avoid, answer } = teachers[0];
  const named = (slots) => slots.map((slot) => slot.join(" ")).sort();
  assert.deepEqual(named(forbidden), ["0 0", "0 1", "0 2", "1 0 Autumn"]);
  assert.deepEqual([named(avoid), named(courses[0].wishes)], [["1 0 Spring"], ["1 1"]]);
  assert.equal(answer.remark, "月曜は会議 <b>=1+1</b>");
});

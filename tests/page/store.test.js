import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.js";

const { History } = await importSource("store/history.ts");
const { applyEdit } = await importSource("store/doc.ts");
const { emptyTrace, extendTrace } = await importSource("store/trace.ts");

test("undo and redo keep each step's label, and a new step ends the redo", () => {
  const history = new History(0);
  const state = () => [history.current.value, history.undoLabel.value, history.redoLabel.value];
  history.push("one", 1);
  history.push("two", 2);
  history.undo();
  assert.deepEqual(state(), [1, "one", "two"]);
  history.redo();
  assert.deepEqual(state(), [2, "two", undefined]);
  history.undo();
  history.push("three", 3);
  assert.deepEqual(state(), [3, "three", undefined]);
  assert.deepEqual([history.undo(), history.undo(), history.undo()], [true, true, false]);
});

test("a run's result outlives only edits that leave its problem and timetable alone", () => {
  const doc = { problem: { courses: [] }, timetable: { placements: [] }, result: {} };
  assert.equal(applyEdit(doc, { versions: [] }).result, doc.result);
  assert.equal(applyEdit(doc, { problem: { courses: [] } }).result, undefined);
  assert.equal(applyEdit(doc, (old) => ({ ...old, timetable: { placements: [] } })).result, undefined);
});

test("a long run's curve stays small and keeps both ends", () => {
  let trace = emptyTrace;
  for (let step = 1; step <= 20_000; step++) trace = extendTrace(trace, { seconds: step / 10, score: step, bound: 1 });
  assert.ok(trace.seconds.length < 3000);
  assert.deepEqual([trace.scores[0], trace.scores.at(-1)], [1, 20_000]);
});

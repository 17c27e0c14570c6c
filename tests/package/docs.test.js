// The manual's examples run as they are printed.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readFiles } from "komawari";
import { inRoot, root } from "../../scripts/shell.js";

/** A page's fenced blocks in one language. */
function examples(page, language) {
  const blocks = readFileSync(inRoot("docs", page), "utf8").matchAll(/^```(\w*)\r?\n(.*?)^```/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

const file = (text) => ({ name: "example", bytes: new TextEncoder().encode(text) });

test("the API's examples run, one after another", () => {
  const input = examples("api.md", "js").join("\n");
  const printed = execFileSync(process.execPath, ["--input-type=module"], { cwd: root, input, encoding: "utf8" });
  assert.match(printed, /course: 'Algebra', day: 1, period: 0 .* 1\r?\nsolved/s);
});

test("the formats' examples are read without a warning", async () => {
  const { timetable, warnings } = await readFiles(examples("formats.md", "json").map(file));
  assert.deepEqual([timetable.placements.length, warnings], [1, []]);
  const project = await readFiles(examples("formats.md", "json5").map(file));
  assert.deepEqual([project.timetable.placements[0].period, project.warnings], [1, []]);
  const later = await Promise.all(examples("formats.md", "jsonc").map((text) => readFiles([file(text)])));
  assert.deepEqual(
    later.map(({ problem, warnings }) => [problem.version, warnings]),
    [2, 3, 3].map((version) => [version, []]),
  );
  assert.equal(later[0].problem.clock, true);
  const { problem } = await readFiles(examples("formats.md", "").map(file));
  assert.deepEqual([problem.days.length, problem.periods.length], [3, 2]);
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readFiles, writeFile } from "komawari";
import { command, fixture, fixturePath, typedError } from "./support.js";

const file = (name) => ({ name, bytes: readFileSync(fixturePath(name)) });

test("files are read without init, as the command reads them", async () => {
  for (const name of ["small.ctt", "paper-3x3.txt", "faculty-rules.json"]) {
    const problem = command("convert", fixturePath(name));
    assert.deepEqual(await readFiles([file(name)]), { problem, warnings: [], changes: [] });
  }
});

test("a timetable is read against a problem already open, from any kind of buffer", async () => {
  const { problem } = await readFiles([file("small.ctt")]);
  const { bytes } = file("small.sol");
  const { timetable } = await readFiles([{ name: "a", bytes: Uint8Array.from(bytes).buffer }], { problem });
  assert.deepEqual(Buffer.from(await writeFile("sol", problem, timetable)), bytes);
});

test("errors name their file, in the language asked for", async () => {
  await assert.rejects(readFiles([file("paper-3x3.txt")], { days: 2, lang: "ja" }), (error) => {
    assert.deepEqual([error.code, error.place], ["wrong-shape", { file: "paper-3x3.txt" }]);
    return /[ぁ-ん]/.test(error.message);
  });
});

test("bad arguments get typed errors", async () => {
  for (const files of [undefined, [null], [{ name: "a" }], [{ name: "a", bytes: "text" }]]) {
    await assert.rejects(readFiles(files), typedError("bad-argument"));
  }
  await assert.rejects(readFiles([]), typedError("no-problem"));
  await assert.rejects(readFiles([{ name: "a", bytes: new Uint8Array(60e6) }]), typedError("too-large"));
  await assert.rejects(readFiles([file("small.ctt")], { days: -1 }), typedError("out-of-range", "days"));
  await assert.rejects(readFiles([file("small.ctt")], { dais: 5 }), typedError(undefined, "dais"));
  await assert.rejects(writeFile("doc", fixture("paper-3x3")), typedError("unknown-extension"));
  await assert.rejects(writeFile("json", {}), typedError("missing-key"));
});

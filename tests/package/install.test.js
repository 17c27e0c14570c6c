// The packed tarball, installed outside the checkout.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { inRoot, root, runPackage } from "../../scripts/shell.js";
import { fixture, scratchFolder } from "./support.js";

const folder = scratchFolder();
const shell = (line) => execSync(line, { cwd: folder, encoding: "utf8", stdio: "pipe" });

writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
const tarball = shell(`npm pack --silent --ignore-scripts "${root}."`).trim();
shell(`npm install --offline --no-audit ./${tarball}`);

const PROGRAM = `
import { evaluate, init, KomawariError, type Problem, readFiles, type Result, Session, solve, writeFile } from "komawari";

const problem: Problem = ${JSON.stringify(fixture("paper-3x3"))};
await init();
const session = new Session(problem, { seed: 1, offspring: 300 });
const done: boolean = session.step(300).done;
session.free();
const result: Result = await solve(problem, { seed: 1, offspring: 600, workers: 2 });
const read = await readFiles([{ name: "saved", bytes: await writeFile("json", problem, result) }]);
// @ts-expect-error: there is no such strategy.
const error = await solve(problem, { strategy: "other" }).catch((thrown: unknown) => thrown);
const score = read.timetable && evaluate(read.problem, read.timetable).score.toFixed(6);
console.log(done, score, error instanceof KomawariError);
`;

test("a strict TypeScript program compiles against the package and solves in Node", () => {
  writeFileSync(join(folder, "program.ts"), PROGRAM);
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["program.ts"] }));
  runPackage("typescript", "tsc", ["--project", folder]);
  assert.equal(shell("node program.js").trim(), "true 0.970556 true");
});

const EMBEDDER = `
import "komawari/element";
import "komawari/wish-form";
import type { Project, Result } from "komawari";

const app = document.createElement("komawari-app");
const project: Project | null = app.project;
const result: Promise<Result> = app.solve({ seconds: 1 });
// @ts-expect-error: a project needs its problem.
app.project = { project: 1 };
// @ts-expect-error: the result cannot be set.
app.result = null;
document.querySelector("komawari-wish-form")?.addEventListener("answer", (event) => event.detail.code.trim());
`;

test("the elements have exact types", () => {
  writeFileSync(join(folder, "embedder.ts"), EMBEDDER);
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [], noEmit: true };
  writeFileSync(join(folder, "embedder.json"), JSON.stringify({ compilerOptions, files: ["embedder.ts"] }));
  runPackage("typescript", "tsc", ["--project", join(folder, "embedder.json")]);
});

test("the solver alone is at most 500 KB gzipped", () => {
  const { length } = gzipSync(readFileSync(inRoot("dist", "solver.js")));
  assert.ok(length <= 500_000, `${length} bytes`);
});

test("the package carries the licences of what it bundles", () => {
  const notices = readFileSync(join(folder, "node_modules", "komawari", "dist", "THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["serde_json", "wasm-bindgen", "encoding_rs"]) assert.match(notices, RegExp(`^${name} \\d`, "m"));
});

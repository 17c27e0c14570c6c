// node scripts/experiments/run.js FILE=OFFSPRING... [--threads N] [--command PATH]
// Runs every question's settings on each problem file, and leaves the reports in target/experiments/.

import { mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { fail, inRoot, readJson, run } from "../shell.js";
import { BASELINE, QUESTIONS } from "./questions.js";

const RUNS = 30;
const SAMPLES = 25;

const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: { threads: { type: "string" }, command: { type: "string" } },
});
const jobs = positionals.map((text) => text.match(/^(.+)=(\d+)$/));
if (jobs.length === 0 || jobs.includes(null)) fail("Usage: node scripts/experiments/run.js FILE=OFFSPRING...");
if (!args.command) run("cargo", ["build", "--release"]);

const changes = Object.assign({ baseline: {} }, ...Object.values(QUESTIONS).map(({ rivals }) => rivals));
mkdirSync(inRoot("target/experiments"), { recursive: true });
for (const [, file, budget] of jobs) {
  const offspring = Number(budget);
  const shared = { offspring, runs: RUNS, sampleEvery: Math.ceil(offspring / SAMPLES) };
  const settings = Object.entries(changes).map(([name, own]) => ({
    name,
    ...shared,
    parameters: { ...BASELINE, ...own },
  }));
  const stem = inRoot("target/experiments", basename(file, ".json"));
  const study = { format: "komawari-experiment", version: 1, problem: readJson(file), settings };
  writeFileSync(`${stem}.settings.json`, JSON.stringify(study));
  const flags = ["--out", `${stem}.json`, ...(args.threads ? ["--threads", args.threads] : [])];
  run(args.command ?? inRoot("target/release/komawari"), ["experiment", `${stem}.settings.json`, ...flags]);
}

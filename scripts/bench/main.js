import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, parse, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildAll } from "../build/all.js";
import { fail, inRoot, readJson, run, say } from "../shell.js";
import { disjointCopies } from "./copies.js";
import { excess, referenceOf } from "./references.js";
import { check, ensureCpSat, runCpSat, runNative, runWasm } from "./runners.js";
import { groupBy, header, row } from "./table.js";

const USAGE = `npm run bench -- [FILE...] [options]

Solves each file, or the project's fixtures, with the wasm build on one thread.
  --seconds 1,10          budgets (default 1)
  --seeds 1,2,3           seeds (the default); a row gives their means, and their longest step and largest memory
  --strategy NAME         hybrid (default) or classic
  --parameter NAME=VALUE  a parameter of the search; may be repeated
  --workers N             run N islands through solve()
  --native                run the native command instead of wasm
  --copies N              solve N disjoint copies as one problem
  --cpsat                 run OR-Tools CP-SAT too (pip install ortools), on problems without rules
  --check                 confirm each result with an independent scorer, check.py or check2019.py
  --json FILE             save every run, for scripts/bench/plot.js
  --no-build              use dist/ and target/release/ as they are`;

const FIXTURES = ["paper-3x3", "grid-30", "faculty", "faculty-rules", "campus"];

const text = (fallback) => ({ type: "string", ...(fallback && { default: fallback }) });
const flag = { type: "boolean" };
const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ seconds: text("1"), seeds: text("1,2,3"), strategy: text("hybrid"), copies: text("1") },
    ...{ workers: text(), json: text(), parameter: { type: "string", multiple: true, default: [] } },
    ...{ native: flag, cpsat: flag, check: flag, help: flag, "no-build": flag },
  },
});
if (args.help) {
  console.log(USAGE);
  process.exit(0);
}

function numbers(name) {
  const values = args[name]?.split(",").map(Number) ?? [];
  return values.every((value) => value >= 0) ? values : fail(`--${name} takes numbers.\n\n${USAGE}`);
}

function parameter(setting) {
  const [name, value = ""] = setting.split("=");
  return [name, /^(true|false|-?[\d.]+(e-?\d+)?)$/.test(value) ? JSON.parse(value.replace(/^\./, "0.")) : value];
}

const [budgets, seeds, [workers], [copies]] = ["seconds", "seeds", "workers", "copies"].map(numbers);
const options = { strategy: args.strategy, workers, parameters: Object.fromEntries(args.parameter.map(parameter)) };
const solver = [args.native ? "native" : "wasm", args.strategy, ...args.parameter, ...(workers ? [`×${workers}`] : [])];
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? ".", path);
const fixtures = FIXTURES.map((name) => inRoot("tests", "fixtures", `${name}.json`));
const paths = positionals.length > 0 ? positionals.map(fromCaller) : fixtures;

if (args.cpsat) ensureCpSat();
if (!args["no-build"]) await buildAll();
if (!args["no-build"] && args.native) run("cargo", ["build", "--release"]);
const { readFiles, writeFile } = await import("komawari");

const scratch = mkdtempSync(join(tmpdir(), "komawari-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
const files = { problem: join(scratch, "problem.json"), result: join(scratch, "result.json") };

/** An ITC instance is checked as itself, so that the reader is checked too. */
async function confirm(path, problem, result) {
  const asItc = /\.(e?ctt|xml)$/.test(path) && copies === 1;
  if (asItc) writeFileSync(files.result, await writeFile(path.endsWith(".xml") ? "xml" : "sol", problem, result));
  const verdict = check(asItc ? path : files.problem, files.result);
  const gap = asItc ? verdict.cost - result.penalty : verdict.score - result.score;
  if (verdict.feasible === (result.status === "solved") && (!verdict.feasible || Math.abs(gap) < 1e-9)) return;
  say(`The checker disagrees on ${path}, seed ${result.seed}: ${JSON.stringify(verdict)}`);
  process.exitCode = 1;
}

async function* rowsOf(path) {
  const { name, base, ext } = parse(path);
  const problem = disjointCopies((await readFiles([{ name: base, bytes: readFileSync(path) }])).problem, copies);
  writeFileSync(files.problem, JSON.stringify(problem));
  const reference = referenceOf(name, ext);
  const record = (solverName, seconds, outcome) => ({
    ...{ problem: copies > 1 ? `${base} ×${copies}` : base, solver: solverName, seconds, ...outcome },
    excess: outcome.status === "solved" ? excess(outcome.score, reference) : undefined,
    bestKnownPenalty: reference.penalty && reference.penalty * copies,
  });
  for (const seconds of budgets) {
    const runs = [];
    for (const seed of seeds) {
      const figures = (args.native ? runNative : runWasm)(files, { ...options, seconds, seed });
      const result = readJson(files.result);
      if (args.check) await confirm(path, problem, result);
      const { status, score, penalty, bound } = result;
      const gap = status === "solved" ? excess(score, { score: bound }) : undefined;
      runs.push(record(solver.join(" "), seconds, { seed, status, score, penalty, gap, ...figures }));
    }
    yield runs;
  }
  if (!args.cpsat || problem.rules?.length) return;
  const { trace, bound } = runCpSat(files, Math.max(...budgets), workers);
  for (const seconds of budgets) {
    const score = trace.findLast(([time]) => time <= seconds)?.[1];
    const status = score === undefined ? "incomplete" : "solved";
    yield [record("CP-SAT", seconds, { status, score, bound, firstLegalSeconds: trace[0]?.[0] })];
  }
}

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`;
const all = [];
console.log(`${machine}\n\n${header}`);
for (const path of paths) {
  for await (const runs of rowsOf(path)) {
    console.log(row(runs));
    all.push(...runs);
    if (args.json) writeFileSync(fromCaller(args.json), JSON.stringify({ machine, runs: all }, null, 1));
  }
}
if (paths.length > 1) {
  for (const runs of groupBy(all, (one) => `${one.solver} ${one.seconds}`)) console.log(row(runs, "all"));
}

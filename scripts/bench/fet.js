import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { cargoTarget, fail, findOnPath, inRoot, run, say } from "../shell.js";
import { fetFiles } from "./inputs.js";

const USAGE = `node scripts/bench/fet.js [LIST_OR_FILE...] [options]

Times Komawari and fet-cl to their first complete timetable: one process at a time, on one thread, from its start to its
exit, reading the file included. A list has a path in the first column of each line. With no list or file, it takes every
example in FET's official mode.
  --examples FOLDER  what a list's paths start from (default /usr/share/doc/fet-data/examples)
  --seconds S        the limit for each run (default 10)
  --seeds 1,2,3      a run of each program for each (default 1); a row gives their median
  --wasm             time the wasm build in Node too; run npm run build first
  --judge SCRIPT     a Python script that is given the FET file and our result, and exits 0 if FET accepts it
  --no-build         use target/release/ as it is`;

const text = (fallback) => ({ type: "string", ...(fallback && { default: fallback }) });
const flag = { type: "boolean" };
const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ examples: text("/usr/share/doc/fet-data/examples"), seconds: text("10"), seeds: text("1"), judge: text() },
    ...{ wasm: flag, help: flag, "no-build": flag },
  },
});
const [limit, seeds] = [Number(args.seconds), args.seeds.split(",").map(Number)];
if (args.help || ![limit, ...seeds].every((number) => number > 0)) fail(USAGE);
if (!findOnPath("fet-cl")) fail("fet-cl is not on the PATH. On Debian: apt-get install fet fet-data");

function filesOf(path) {
  if (path.endsWith(".fet")) return [path];
  const names = readFileSync(path, "utf8").match(/^[^\t\r\n]+\.fet(?=\t|\r?$)/gm) ?? [];
  return names.map((name) => resolve(args.examples, name));
}

/** fet-cl can overrun its own limit for ever, so every program is ended a little after it. */
function timed(program, options) {
  const began = performance.now();
  const settings = { encoding: "utf8", input: "", maxBuffer: 2 ** 28, timeout: (limit + 2) * 1000 };
  const { stdout, error } = spawnSync(program, options, { ...settings, killSignal: "SIGKILL" });
  if (error?.code === "ENOENT") fail(`${program} is missing.`);
  return { seconds: (performance.now() - began) / 1000, stdout: error ? "" : stdout };
}

const folder = mkdtempSync(join(tmpdir(), "komawari-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
const verdicts = { accepted: 0, rejected: 0 };

function isAccepted(file, result) {
  if (!args.judge) return true;
  const path = join(folder, "result.json");
  writeFileSync(path, result);
  const judged = spawnSync(process.env.PYTHON || "python3", [args.judge, file, path], { input: "", timeout: 120_000 });
  if (judged.status !== 0) say(`FET does not accept our timetable for ${file}. ${judged.error ?? judged.stderr}`);
  verdicts[judged.status === 0 ? "accepted" : "rejected"] += 1;
  return judged.status === 0;
}

function ours(program, ...options) {
  return (file, seed) => {
    const { seconds, stdout } = timed(program, [...options, file, limit, seed]);
    return stdout && JSON.parse(stdout).status === "solved" && isAccepted(file, stdout) ? seconds : Infinity;
  };
}

/** It is spared every report that it can be. */
function theirs(file, seed) {
  const reports =
    `conflicts sstatistics sxml sdayshorizontal sdaysvertical stimehorizontal stimevertical ssubgroups sgroups
    syears steachers steachersfreeperiods srooms ssubjects sactivitytags sactivities`.split(/\s+/);
  const { seconds, stdout } = timed("fet-cl", [
    ...[`--inputfile=${file}`, `--outputdir=${folder}`, `--timelimitseconds=${Math.ceil(limit)}`, "--htmllevel=0"],
    ...reports.map((report) => `--writetimetable${report}=false`),
    ...[10, 11, 12, 20, 21, 22].map((part) => `--randomseeds${part}=${seed * 1000 + part}`),
  ]);
  return stdout.includes("Simulation successful") ? seconds : Infinity;
}

function median(values) {
  const sorted = values.toSorted((a, b) => (a === b ? 0 : a - b));
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

if (!args["no-build"]) run("cargo", ["build", "--release", "--example", "first-timetable"]);
const solvers = Object.entries({
  native: ours(join(cargoTarget, "release", "examples", "first-timetable")),
  ...(args.wasm && { wasm: ours(process.execPath, inRoot("scripts", "bench", "fet", "first-timetable.js")) }),
  "fet-cl": theirs,
});
const print = (title, cells) => console.log(`| ${[title, ...cells].join(" | ")} |`);
const shown = (seconds) => (seconds <= limit ? seconds.toFixed(2) : `> ${limit}`);

say(`${cpus()[0]?.model}; seeds ${seeds}`);
const [titles, rulers] = [solvers.map(([name]) => `${name} s`), solvers.map(() => "---")];
print("file", titles);
print("---", rulers);
const files = positionals.length > 0 ? positionals.flatMap(filesOf) : fetFiles(args.examples);
const rows = files.map((file) => {
  const times = solvers.map(([, solve]) => median(seeds.map((seed) => solve(file, seed))));
  print(basename(file, ".fet"), times.map(shown));
  return times;
});
const columns = solvers.map((_, nth) => rows.map((times) => times[nth]));
const counts = columns.map((times) => times.filter((seconds) => seconds <= limit).length);
print(`solved, of ${rows.length}`, counts);
print("median, the unsolved included", columns.map(median).map(shown));
const common = rows.filter((times) => times.every((seconds) => seconds <= limit));
print(
  `median of the ${common.length} that all solve`,
  solvers.map((_, nth) => shown(median(common.map((times) => times[nth])))),
);
if (args.judge)
  console.log(`\nFET accepted ${verdicts.accepted} of our timetables, and rejected ${verdicts.rejected}.`);
process.exitCode = verdicts.rejected > 0 ? 1 : 0;

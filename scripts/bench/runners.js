// The programs that the benchmark runs. Each solver leaves its result in `files.result` and returns its measurements.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { cargoTarget, fail, inRoot, output } from "../shell.js";

const PYTHON = process.env.PYTHON || (process.platform === "win32" ? "python" : "python3");
const here = (name) => inRoot("scripts", "bench", name);

/** Exit 1 with an answer is how these programs say that there is no legal timetable. */
function capture(program, args, answer = "stdout") {
  const ran = spawnSync(program, args, { encoding: "utf8" });
  if (![0, 1].includes(ran.status) || !ran[answer]) fail(`${program} failed: ${ran.error?.message ?? ran.stderr}`);
  return ran[answer];
}

export function runWasm(files, options) {
  const args = [here("measure.js"), files.problem, files.result, JSON.stringify(options)];
  return JSON.parse(capture(process.execPath, args));
}

export function runNative(files, { seconds, seed, strategy, workers, parameters }) {
  const settings = { seconds, seed, strategy, threads: workers || 1, out: files.result, lang: "en" };
  const args = [
    ...Object.entries(settings).map(([name, value]) => `--${name}=${value}`),
    ...Object.entries(parameters).map(([name, value]) => `--parameter=${name}=${value}`),
  ];
  const began = performance.now();
  const log = capture(join(cargoTarget, "release", "komawari"), ["solve", files.problem, ...args], "stderr");
  const [, offspring, stepping] = log.match(/(\d+) offspring in ([\d.]+) s/);
  return { wallSeconds: (performance.now() - began) / 1000, offspringPerSecond: offspring / stepping };
}

export function ensureCpSat() {
  if (output(PYTHON, ["-c", "import ortools"]) === undefined) fail("--cpsat needs OR-Tools: pip install ortools");
}

/** CP-SAT's `trace` of `[seconds, score]` serves every shorter budget too. Its times leave out building the model. */
export function runCpSat(files, seconds, workers) {
  const args = [here("cpsat.py"), files.problem, `--seconds=${seconds}`, `--workers=${workers || 1}`];
  return { trace: [], ...JSON.parse(capture(PYTHON, args)) };
}

/** The verdict of a scorer that shares no code with the product. */
export function check(problemPath, answerPath) {
  return JSON.parse(
    capture(PYTHON, [here(problemPath.endsWith(".xml") ? "check2019.py" : "check.py"), problemPath, answerPath]),
  );
}

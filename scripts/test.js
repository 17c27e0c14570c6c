// npm test [-- STAGE...]: the usual stages, or only those named.

import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { buildAll } from "./build/all.js";
import { findChromium, QUIET_FLAGS } from "./chromium.js";
import {
  ensureBindgen,
  ensureLinters,
  ensurePackages,
  ensureWasmPack,
  ensureWasmTarget,
  WASM_TARGET,
} from "./setup.js";
import { fail, findOnPath, inRoot, run, runBeside, runPackage, say } from "./shell.js";

const WASM_FEATURES = ["--no-default-features", "--features", "wasm-solver,wasm-formats,wasm-workbench"];

/** The Rust tests that run the search, brute force or a reader thousands of times. */
const SLOW_TESTS = [
  "solver::session::tests",
  "explain::tests",
  "adjust::tests::random",
  "any_problem_reads_back_the_same",
  "no_cut_or_changed",
];

function checkStyle() {
  ensureLinters();
  run("cargo", ["fmt", "--check"]);
  run("cargo", ["fmt", "--check", "--manifest-path", "fuzz/Cargo.toml"]);
  runPackage("@biomejs/biome", "biome", ["check", "--error-on-warnings"]);
}

const STAGES = {
  quick() {
    checkStyle();
    run("cargo", ["test", "--lib", "--tests", "--", ...SLOW_TESTS.flatMap((name) => ["--skip", name])]);
  },
  lint() {
    checkStyle();
    ensureWasmTarget();
    const denyWarnings = ["--all-targets", "--", "-D", "warnings"];
    run("cargo", ["clippy", ...denyWarnings]);
    run("cargo", ["clippy", "--target", WASM_TARGET, ...WASM_FEATURES, ...denyWarnings]);
  },
  async rust() {
    const tests = runBeside("cargo", ["test"]);
    // Optimising a wasm module keeps only one core busy.
    if (names.some((name) => NEED_BUILD.includes(name))) await built();
    await tests;
  },
  async types() {
    await built();
    runPackage("typescript", "tsc", []);
    runPackage("typescript", "tsc", ["--project", "www/wish-form"]);
  },
  async wasm() {
    const { config } = await import("./build/wasm.js");
    ensureWasmTarget();
    await Promise.all([ensureBindgen(), ensureWasmPack(config["wasm-pack"])]);
    const binary = browser();
    const driver = process.env.CHROMEDRIVER || findOnPath("chromedriver");
    if (!driver) say("wasm-pack will download ChromeDriver. To use your own, put it on PATH or set CHROMEDRIVER.");
    const flags = [...QUIET_FLAGS, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];
    const settings = inRoot("target", "webdriver.json");
    mkdirSync(inRoot("target"), { recursive: true });
    writeFileSync(settings, JSON.stringify({ "goog:chromeOptions": { binary, args: flags } }));
    const tools = driver ? ["--mode", "no-install", "--chromedriver", driver] : [];
    run("wasm-pack", ["test", "--headless", "--chrome", ...tools, "--", "--test", "wasm", ...WASM_FEATURES], {
      WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
      WASM_BINDGEN_TEST_TIMEOUT: "120",
    });
  },
  package: () => nodeTests("package"),
  page: () => nodeTests("page"),
  hosts: () => nodeTests("hosts"),
  firefox: () => nodeTests("firefox"),
};
/** `quick` is a part of these, and the last two stages need more programs. */
const USUAL = ["lint", "rust", "types", "wasm", "package", "page"];

const NEED_BUILD = ["types", "package", "page", "hosts", "firefox"];

let building;
function built() {
  building ??= buildAll();
  return building;
}

function browser() {
  return findChromium() ?? fail("The tests need Chromium or Chrome. Put it on PATH, or set CHROMIUM to its path.");
}

async function nodeTests(name) {
  browser();
  await built();
  const folder = inRoot("tests", name);
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".test.js")) : [];
  if (files.length === 0) fail(`There are no tests in ${folder}.`);
  const paths = files.map((file) => inRoot("tests", name, file));
  run(process.execPath, ["--test", "--test-concurrency=1", "--test-reporter=spec", ...paths]);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : USUAL;
const unknown = names.find((name) => !Object.hasOwn(STAGES, name));
if (unknown) fail(`There is no stage "${unknown}". The stages are: ${Object.keys(STAGES).join(", ")}.`);
ensurePackages();
for (const name of names) {
  say(`\n== ${name}`);
  await STAGES[name]();
}
say(`\nPassed: ${names.join(", ")}.`);

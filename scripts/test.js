// npm test [-- STAGE...]: every check, or only the stages named.

import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { buildAll } from "./build/all.js";
import { findChromium, QUIET_FLAGS } from "./chromium.js";
import { ensureLinters, ensurePackages, ensureWasmTools } from "./setup.js";
import { fail, findOnPath, inRoot, run, runPackage, say } from "./shell.js";

const WASM_FEATURES = ["--no-default-features", "--features", "wasm-solver,wasm-formats,wasm-workbench"];

const STAGES = {
  async lint() {
    ensureLinters();
    await wasmTools();
    run("cargo", ["fmt", "--check"]);
    run("cargo", ["fmt", "--check", "--manifest-path", "fuzz/Cargo.toml"]);
    runPackage("@biomejs/biome", "biome", ["check", "--error-on-warnings"]);
    const denyWarnings = ["--all-targets", "--", "-D", "warnings"];
    run("cargo", ["clippy", ...denyWarnings]);
    run("cargo", ["clippy", "--target", "wasm32-unknown-unknown", ...WASM_FEATURES, ...denyWarnings]);
  },
  rust: () => run("cargo", ["test"]),
  async types() {
    await built();
    runPackage("typescript", "tsc", []);
    runPackage("typescript", "tsc", ["--project", "www/wish-form"]);
  },
  async wasm() {
    await wasmTools();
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
};
/** It needs nginx and Firefox, and compiles everything twice more. */
const ONLY_BY_NAME = "hosts";

let building;
function built() {
  building ??= buildAll();
  return building;
}

async function wasmTools() {
  const { config } = await import("./build/wasm.js");
  ensureWasmTools(config["wasm-pack"]);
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

const names =
  process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES).filter((name) => name !== ONLY_BY_NAME);
const unknown = names.find((name) => !Object.hasOwn(STAGES, name));
if (unknown) fail(`There is no stage "${unknown}". The stages are: ${Object.keys(STAGES).join(", ")}.`);
ensurePackages();
for (const name of names) {
  say(`\n== ${name}`);
  await STAGES[name]();
}
say(`\nPassed: ${names.join(", ")}.`);

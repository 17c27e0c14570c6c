// Installs what the build needs beyond rustup and Node, saying so each time. It may import no npm package.

import { existsSync, readFileSync } from "node:fs";
import { fail, inRoot, output, readJson, run, say, toolsDir } from "./shell.js";

const WASM_TARGET = "wasm32-unknown-unknown";

export function ensurePackages() {
  const isCurrent = ([name, version]) => {
    const manifest = inRoot("node_modules", name, "package.json");
    return existsSync(manifest) && readJson(manifest).version === version;
  };
  if (Object.entries(readJson(inRoot("package.json")).devDependencies).every(isCurrent)) return;
  say("Installing the npm packages of package-lock.json into node_modules/");
  const args = ["ci", "--include=dev", "--ignore-scripts", "--no-dry-run"];
  if (process.env.npm_execpath) run(process.execPath, [process.env.npm_execpath, ...args]);
  else run("npm", args);
}

export function ensureWasmTools(wasmPackVersion) {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  if (!libraries) fail("Rust was not found. Install it from https://rustup.rs and open a new terminal.");
  if (!existsSync(libraries)) {
    say(`Installing Rust's ${WASM_TARGET} target`);
    run("rustup", ["target", "add", WASM_TARGET]);
  }
  ensureCrate("wasm-pack", "wasm-pack", wasmPackVersion);
  // The command and the library must be of exactly one version.
  const [, bindgen] = readFileSync(inRoot("Cargo.lock"), "utf8").match(/name = "wasm-bindgen"\s+version = "(.+)"/);
  ensureCrate("wasm-bindgen-cli", "wasm-bindgen", bindgen);
}

export function ensureLinters() {
  for (const [command, component] of Object.entries({ fmt: "rustfmt", clippy: "clippy" })) {
    if (output("cargo", [command, "--version"])) continue;
    say(`Installing Rust's ${component} component`);
    run("rustup", ["component", "add", component]);
  }
}

function ensureCrate(crate, command, version) {
  if (output(command, ["--version"])?.split(" ")[1] === version) return;
  say(`Installing ${crate} ${version} into target/tools/ (a few minutes, once)`);
  run("cargo", ["install", crate, "--version", version, "--root", toolsDir, "--force"]);
}

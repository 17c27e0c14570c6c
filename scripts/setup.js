// Installs what the build needs beyond rustup and Node, saying so each time. It may import no npm package.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, inRoot, output, readJson, run, runBeside, say, toolsDir } from "./shell.js";

export const WASM_TARGET = "wasm32-unknown-unknown";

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

export function ensureWasmTarget() {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  if (!libraries) fail("Rust was not found. Install it from https://rustup.rs and open a new terminal.");
  if (!existsSync(libraries)) {
    say(`Installing Rust's ${WASM_TARGET} target`);
    run("rustup", ["target", "add", WASM_TARGET]);
  }
}

export const ensureWasmPack = (version) => ensureCrate("wasm-pack", "wasm-pack", version);

export function ensureBindgen() {
  // The command and the library must be of exactly one version.
  const [, bindgen] = readFileSync(inRoot("Cargo.lock"), "utf8").match(/name = "wasm-bindgen"\s+version = "(.+)"/);
  return ensureCrate("wasm-bindgen-cli", "wasm-bindgen", bindgen);
}

export function ensureLinters() {
  for (const [command, component] of Object.entries({ fmt: "rustfmt", clippy: "clippy" })) {
    if (output("cargo", [command, "--version"])) continue;
    say(`Installing Rust's ${component} component`);
    run("rustup", ["component", "add", component]);
  }
}

async function ensureCrate(crate, command, version) {
  if (output(command, ["--version"])?.split(" ")[1] === version) return;
  say(`Installing ${crate} ${version} into ${toolsDir} (a minute or two, once)`);
  // They do little work, so optimising them would take far longer than it saves.
  const unoptimised = { CARGO_PROFILE_RELEASE_OPT_LEVEL: "0", CARGO_PROFILE_RELEASE_LTO: "off" };
  const args = [
    "--version",
    version,
    "--root",
    toolsDir,
    "--target-dir",
    join(toolsDir, "build"),
    "--force",
    "--quiet",
  ];
  await runBeside("cargo", ["install", crate, ...args], unoptimised);
}

// Builds the modules of wasm-pack.toml into target/wasm/, where www/lib imports them as `#built/…`.

import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "smol-toml";
import { ensureBindgen, ensureWasmTarget, WASM_TARGET } from "../setup.js";
import { cargoTarget, inRoot, output, run, say } from "../shell.js";

export const config = parse(readFileSync(inRoot("wasm-pack.toml"), "utf8"));

/** The crate, and the scripts and styles that it writes into pages. */
const SOURCES = ["src", "www/published", "www/wish-form"];

export async function buildWasm({ dev, names = Object.keys(config.modules) }) {
  for (const name of names) {
    // Beside cargo's own output, so that checkouts which share that also share a module whose sources are the same.
    const folder = join(cargoTarget, "wasm", name);
    const stampFile = join(folder, "stamp");
    const inputs = digest(config.modules[name]);
    const stamp = existsSync(stampFile) && readFileSync(stampFile, "utf8");
    if (stamp !== `release ${inputs}` && !(dev && stamp === `dev ${inputs}`)) {
      say(`Building the ${name} module`);
      rmSync(stampFile, { force: true });
      await compile(folder, config.modules[name], dev);
      writeFileSync(stampFile, `${dev ? "dev" : "release"} ${inputs}`);
    }
    const imported = inRoot("target", "wasm", name);
    if (imported !== folder) cpSync(folder, imported, { recursive: true });
  }
}

async function compile(folder, module, dev) {
  ensureWasmTarget();
  const bindgen = ensureBindgen();
  const profile = dev ? "wasm-dev" : "wasm";
  run("cargo", [
    ...["rustc", "--lib", "--crate-type", "cdylib", "--target", WASM_TARGET, "--profile", profile],
    ...["--no-default-features", "--features", module.features.join(","), "--", ...(dev ? [] : module.rustc)],
  ]);
  await bindgen;
  const compiled = join(cargoTarget, WASM_TARGET, profile, "komawari.wasm");
  const names = dev ? [] : ["--remove-name-section", "--remove-producers-section"];
  run("wasm-bindgen", [compiled, "--target", config.target, "--out-dir", folder, ...names]);
  const packed = gzipSync(readFileSync(join(folder, "komawari_bg.wasm")), { level: dev ? 1 : 9 });
  writeFileSync(join(folder, "komawari.wasm.txt"), packed.toString("base64"));
}

/** A hash of everything that a module is built from. */
function digest(module) {
  const sources = SOURCES.flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true }).map((path) => `${folder}/${path.replaceAll("\\", "/")}`),
  ).filter((path) => !module["independent-of"].some((folder) => path.startsWith(`${folder}/`)));
  const hash = createHash("sha256").update(`${output("rustc", ["-V"])} ${process.env.RUSTFLAGS}`);
  for (const path of ["Cargo.toml", "Cargo.lock", "wasm-pack.toml", "scripts/build/wasm.js", ...sources.sort()]) {
    if (statSync(inRoot(path)).isFile()) hash.update(path).update(readFileSync(inRoot(path)));
  }
  return hash.digest("hex");
}

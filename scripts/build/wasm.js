// Builds the modules of wasm-pack.toml into target/wasm/, where www/lib imports them as `#built/…`.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import zopfli from "@gfx/zopfli";
import { parse } from "smol-toml";
import { ensureWasmTools } from "../setup.js";
import { inRoot, output, run, runPackage, say } from "../shell.js";
import { toBase85 } from "./base85.js";

export const config = parse(readFileSync(inRoot("wasm-pack.toml"), "utf8"));

/** The crate, and the scripts and styles that it writes into pages. */
const SOURCES = ["src", "www/published", "www/wish-form"];

export async function buildWasm({ dev }) {
  for (const [name, module] of Object.entries(config.modules)) {
    const folder = inRoot("target", "wasm", name);
    const stampFile = join(folder, "stamp");
    const inputs = digest(module);
    const stamp = existsSync(stampFile) && readFileSync(stampFile, "utf8");
    if (stamp === `release ${inputs}` || (dev && stamp === `dev ${inputs}`)) continue;
    ensureWasmTools(config["wasm-pack"]);
    say(`Building the ${name} module`);
    rmSync(stampFile, { force: true });
    compile(folder, module, dev);
    const bytes = readFileSync(join(folder, "komawari_bg.wasm"));
    // Zopfli writes ordinary gzip, slowly and smaller. The solver and the page need that to keep within their sizes.
    const packed = dev ? gzipSync(bytes, { level: 1 }) : await zopfli.gzipAsync(bytes, { numiterations: 5 });
    writeFileSync(join(folder, "komawari.wasm.txt"), toBase85(packed));
    writeFileSync(stampFile, `${dev ? "dev" : "release"} ${inputs}`);
  }
}

function compile(folder, module, dev) {
  const profile = dev ? ["--profile", "wasm-dev"] : ["--release"];
  const pack = ["--mode", "no-install", "--no-opt", "--no-pack", "--target", config.target, "--out-dir", folder];
  const cargo = ["--no-default-features", "--features", module.features.join(",")];
  const env = { CARGO_PROFILE_RELEASE_OPT_LEVEL: module["opt-level"] };
  run("wasm-pack", ["--log-level", "warn", "build", ...profile, ...pack, "--", ...cargo], env);
  if (dev) return;
  // wasm-pack would silently skip a missing wasm-opt, and has one set of flags for all modules.
  const file = join(folder, "komawari_bg.wasm");
  runPackage("binaryen", "wasm-opt", [...module["wasm-opt"], file, "-o", file]);
}

/** A hash of everything that a module is built from. */
function digest(module) {
  const sources = SOURCES.flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true }).map((path) => `${folder}/${path.replaceAll("\\", "/")}`),
  ).filter((path) => !module["independent-of"].some((folder) => path.startsWith(`${folder}/`)));
  const hash = createHash("sha256").update(`${output("rustc", ["-V"])} ${process.env.RUSTFLAGS}`);
  for (const path of ["Cargo.toml", "Cargo.lock", "wasm-pack.toml", ...sources.sort()]) {
    if (statSync(inRoot(path)).isFile()) hash.update(path).update(readFileSync(inRoot(path)));
  }
  return hash.digest("hex");
}

// Running other programs from the project's root, on any operating system.

import { spawn, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const inRoot = (...parts) => join(root, ...parts);
export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

export const cargoTarget = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

/** Tools that the scripts install go here, and leave the user's own versions alone. */
export const toolsDir = join(cargoTarget, "tools");
process.env.PATH = [join(toolsDir, "bin"), process.env.PATH].join(delimiter);

/** Standard error, so that a script's own output can be piped. */
export const say = (text) => console.error(text);

export function fail(text) {
  say(text);
  process.exit(1);
}

/** Runs a program in full view, and ends this script if it fails. */
export function run(program, args, env = {}, stdout = 2) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: ["inherit", stdout, 2],
    env: { ...process.env, ...env },
  });
  if (status !== 0) fail(`Failed: ${program} ${args.join(" ")}${error ? ` (${error.message})` : ""}`);
}

/** As `run`, for a program whose output is this script's own. */
export const runToStdout = (program, args) => run(program, args, {}, 1);

/** As `run`, but this script goes on meanwhile. */
export function runBeside(program, args, env = {}) {
  const child = spawn(program, args, { cwd: root, stdio: ["ignore", 2, 2], env: { ...process.env, ...env } });
  const failed = (why) => fail(`Failed: ${program} ${args.join(" ")} (${why})`);
  child.on("error", (error) => failed(error.message));
  return new Promise((done) => child.on("exit", (status) => (status === 0 ? done() : failed(`exit ${status}`))));
}

/** A program's output, or undefined if it is missing or fails. */
export function output(program, args) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28 });
  return status === 0 ? stdout.trim() : undefined;
}

/** Runs a script of an npm package through Node itself, because Windows cannot spawn npm's shims. */
export function runPackage(name, command, args) {
  const manifest = inRoot("node_modules", name, "package.json");
  run(process.execPath, [join(dirname(manifest), readJson(manifest).bin[command]), ...args]);
}

export function findOnPath(name) {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, file))
    .find(existsSync);
}

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { KomawariError } from "komawari";
import { inRoot, readJson, root } from "../../scripts/shell.js";

export const fixturePath = (name) => inRoot("tests", "fixtures", name);
export const fixture = (name) => readJson(fixturePath(`${name}.json`));

/** A validator for `assert.throws` and `assert.rejects`. */
export const typedError = (code, path) => (error) => {
  assert.ok(error instanceof KomawariError, error);
  assert.notEqual(error.code, "internal", error.message);
  assert.ok(error.message && error.remedy);
  if (code) assert.equal(error.code, code);
  if (path) assert.equal(error.place.path, path);
  return true;
};

/** The JSON that the native command prints. */
export function command(...args) {
  const options = { cwd: root, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 };
  return JSON.parse(execFileSync("cargo", ["run", "--quiet", "--", ...args], options));
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "komawari-test-"));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}

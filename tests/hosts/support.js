import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findOnPath } from "../../scripts/shell.js";
import { scratchFolder } from "../package/support.js";

export function need(...names) {
  return names.map(findOnPath).find(Boolean) ?? assert.fail(`Put ${names[0]} on PATH.`);
}

/** Someone else's empty npm project, and a way to run commands in it. */
export function emptyProject() {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  return { folder, shell: (line) => execSync(line, { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim() };
}

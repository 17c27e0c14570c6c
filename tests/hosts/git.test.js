// Installs from the last commit, as from any git URL. With CARGO_TARGET_DIR set they reuse what is built
// there; otherwise each compiles everything afresh, which takes minutes.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/shell.js";
import { fixture, fixturePath } from "../package/support.js";
import { emptyProject } from "./support.js";

const url = pathToFileURL(root).href.replace(/\/$/, "");

test("npm builds the package from a git URL", () => {
  const { folder, shell } = emptyProject();
  shell(`npm install --no-audit "git+${url}"`);
  const program = `import { solve } from "komawari";
    console.log((await solve(${JSON.stringify(fixture("paper-3x3"))}, { seed: 1, offspring: 600 })).score.toFixed(6));`;
  writeFileSync(join(folder, "program.js"), program);
  assert.equal(shell("node program.js"), "0.970556");
});

test("cargo installs the command from a git URL", () => {
  const { folder, shell } = emptyProject();
  shell(`cargo install --debug --locked --root . --git "${url}" komawari`);
  const result = shell(`"${join(folder, "bin", "komawari")}" solve "${fixturePath("paper-3x3.txt")}" --offspring 600`);
  assert.equal(JSON.parse(result).score.toFixed(6), "0.970556");
});

// Sites behind a real nginx, under the policy that the manual prints.

import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { launchChromium } from "../../scripts/chromium.js";
import { inRoot, root } from "../../scripts/shell.js";
import { fixture, scratchFolder } from "../package/support.js";
import { button, saved, status } from "../page/harness.js";
import { serve } from "./nginx.js";
import { emptyProject } from "./support.js";

const [, POLICY] = readFileSync(inRoot("docs", "embedding.md"), "utf8").match(/Content-Security-Policy "(.+)"/);
const browser = await launchChromium();
after(() => browser.close());

async function visit(t, url) {
  const page = await browser.newPage({ locale: "en", viewport: { width: 1280, height: 800 } });
  t.after(() => page.close());
  await page.addInitScript(() => {
    window.refused = [];
    addEventListener("securitypolicyviolation", (event) => refused.push(event.violatedDirective));
  });
  await page.goto(url);
  return page;
}

async function plainSite(t, policy) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "office"));
  copyFileSync(inRoot("dist", "komawari.js"), join(folder, "office", "komawari.js"));
  const html = '<!doctype html><script src="komawari.js"></script><komawari-app></komawari-app>';
  writeFileSync(join(folder, "office", "index.html"), html);
  return visit(t, `${await serve(t, folder, policy)}/office/`);
}

test("one script tag in a subfolder solves, shows every screen and saves, and the policy refuses nothing", async (t) => {
  const page = await plainSite(t, POLICY);
  const worker = page.waitForEvent("worker");
  await button(page, "Solve the sample").click();
  await status(page, "Solved");
  await worker;
  assert.equal(JSON.parse((await saved(page, button(page, "Save the result"))).bytes).status, "solved");
  for (const step of await page.getByRole("navigation").getByRole("button").all()) {
    await step.click();
    await page.waitForTimeout(500);
  }
  assert.deepEqual(await page.evaluate(() => refused), []);
});

test("where the policy forbids wasm, the page names the missing directive", async (t) => {
  const page = await plainSite(t, POLICY.replace(" 'wasm-unsafe-eval'", ""));
  await page
    .getByText(/'wasm-unsafe-eval'/)
    .first()
    .waitFor();
});

test("a Vite project bundles the packed package and its element", async (t) => {
  const { folder, shell } = emptyProject();
  shell(`npm install --no-audit vite@8 ./${shell(`npm pack --silent --ignore-scripts "${root}."`)}`);
  const html = '<!doctype html><script type="module" src="./main.js"></script><komawari-app></komawari-app>';
  writeFileSync(join(folder, "index.html"), html);
  writeFileSync(
    join(folder, "main.js"),
    `import "komawari/element";
    import { readFiles, solve, writeFile } from "komawari";
    window.score = writeFile("xlsx", ${JSON.stringify(fixture("paper-3x3"))})
      .then((bytes) => readFiles([{ name: "saved", bytes }]))
      .then(({ problem }) => solve(problem, { seed: 1, offspring: 600, workers: 2 }))
      .then(({ score }) => score.toFixed(6));`,
  );
  shell("npx vite build --base ./");
  const page = await visit(t, `${await serve(t, folder, POLICY)}/dist/`);
  assert.equal(await page.evaluate(() => score), "0.970556");
  await button(page, "Solve the sample").waitFor();
});

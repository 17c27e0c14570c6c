// The library in Chromium, on pages opened from disk.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { solve } from "komawari";
import { launchChromium } from "../../scripts/chromium.js";
import { inRoot } from "../../scripts/shell.js";
import { fixture, scratchFolder } from "./support.js";

const faculty = fixture("faculty");
const folder = scratchFolder();
const browser = await launchChromium();
after(() => browser.close());

// `startRun` is not in the package, so it is bundled here as the page bundles it.
await build({
  stdin: { contents: 'export * from "./index.js"; export * from "./run.js";', resolveDir: inRoot("www", "lib") },
  bundle: true,
  globalName: "lib",
  define: { "import.meta.url": "undefined" },
  outfile: join(folder, "lib.js"),
});

async function open(t, path) {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(pathToFileURL(path).href);
  return page;
}

function openWithPolicy(t, policy = "script-src file: 'wasm-unsafe-eval'; worker-src blob:") {
  const meta = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; ${policy}">`;
  writeFileSync(join(folder, "page.html"), `<!doctype html>${meta}<script src="lib.js"></script>`);
  return open(t, join(folder, "page.html"));
}

const REPEATABLE = { seed: 3, offspring: 150 };
const solveIn = (page, options) => page.evaluate((args) => lib.solve(...args), [faculty, options]);

test("the example page solves its problem and draws it", async (t) => {
  const page = await open(t, inRoot("www", "examples", "session.html"));
  await page.getByText(/^solved: score 0\.9/).waitFor();
  const opacity = await page.evaluate(() => week.getContext("2d").getImageData(590, 350, 1, 1).data[3]);
  assert.equal(opacity, 255);
});

test("islands run in Blob workers under a strict policy", async (t) => {
  const page = await openWithPolicy(t);
  let workers = 0;
  page.on("worker", () => workers++);
  await page.evaluate(() => Object.assign(window, { requestAnimationFrame: () => fail() }) && 0);
  assert.equal((await solveIn(page, { offspring: 300, workers: 2 })).status, "solved");
  assert.equal(workers, 2);
});

test("where workers are blocked, the main thread reaches the same result", async (t) => {
  const page = await openWithPolicy(t, "script-src file: 'wasm-unsafe-eval'; worker-src 'none'");
  assert.deepEqual(await solveIn(page, REPEATABLE), await solve(faculty, REPEATABLE));
});

test("the main thread carries on when animation frames stop", async (t) => {
  const page = await openWithPolicy(t);
  await page.evaluate(() => Object.assign(window, { requestAnimationFrame: () => 0 }) && 0);
  assert.equal((await solveIn(page, { ...REPEATABLE, workers: 0 })).status, "solved");
});

test("where wasm is blocked, the error names the missing directive", async (t) => {
  const page = await openWithPolicy(t, "script-src file:");
  const [code, remedy] = await page.evaluate(() => lib.init().catch((error) => [error.code, error.remedy]));
  assert.equal(code, "wasm-blocked");
  assert.match(remedy, /'wasm-unsafe-eval'.*script-src/);
});

for (const workers of [0, 2]) {
  test(`a run with ${workers} workers pauses, resumes and stops`, async (t) => {
    const page = await openWithPolicy(t);
    const seen = await page.evaluate(
      async ([problem, workers]) => {
        let latest = { offspring: 0 };
        const onProgress = (progress) => {
          latest = progress;
        };
        const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
        const run = lib.startRun(problem, { seconds: 3600, workers, onProgress });
        while (run.best()?.status !== "solved") await sleep(10);
        run.pause();
        // Were the pause ignored, the reports would never fall silent.
        let paused;
        while (paused !== latest) {
          paused = latest;
          await sleep(300);
        }
        const pausedScore = run.best().score;
        run.resume();
        while (latest.offspring === paused.offspring) await sleep(10);
        run.stop();
        return { pausedScore, result: await run.finished, done: latest.done };
      },
      [faculty, workers],
    );
    assert.ok(seen.done && seen.result.status === "solved" && seen.result.score >= seen.pausedScore);
  });
}

import assert from "node:assert/strict";
import { test } from "node:test";
import { app, button, openPage, resultOf, saved, solve, status } from "./harness.js";
import { crowded, rivals } from "./problems.js";
import { projectOf } from "./stored.js";

async function startLongRun(page) {
  await app(page).evaluate((element, problem) => {
    element.problem = problem;
    element.solve({ seconds: 600, workers: 1 });
  }, crowded);
  await page.getByText("200 of 200 meetings placed").waitFor();
}

async function assertRunSurvives(page) {
  await page.getByRole("alert").getByText("Part of the search stopped unexpectedly").waitFor();
  await button(page, "Stop").click();
  await status(page, "Solved");
  assert.equal((await resultOf(page)).placements.length, 200);
}

test("a worker that throws is told of, and the run goes on", async (t) => {
  const page = await openPage(t);
  await startLongRun(page);
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      throw new Error("out of memory");
    });
  });
  await assertRunSurvives(page);
});

test("a worker that dies without a word is noticed", async (t) => {
  const before = `const every = setInterval;
    window.setInterval = (task, delay) => every(() => { for (let n = window.hurry ? 30 : 1; n--; ) task(); }, delay);`;
  const page = await openPage(t, { before });
  await startLongRun(page);
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent("close"), worker.evaluate(() => void setTimeout(close))]);
  await page.evaluate("window.hurry = true");
  await assertRunSurvives(page);
});

/** While `window.panic` is set, a trap unwinds wasm from wherever it next calls out, as a panic's does. */
const PANIC = `const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = (module, imports) => {
    for (const functions of Object.values(imports)) {
      for (const [name, call] of Object.entries(functions)) {
        if (typeof call !== "function") continue;
        functions[name] = (...values) => {
          if (window.panic) throw new WebAssembly.RuntimeError("unreachable");
          return call(...values);
        };
      }
    }
    return instantiate(module, imports);
  };`;

test("a wasm panic is told, the work can be saved meanwhile, and the next run succeeds", async (t) => {
  const page = await openPage(t, { before: PANIC });
  await solve(page, rivals);
  const project = await projectOf(page);
  await page.evaluate("window.panic = true");
  const code = await app(page).evaluate((element) => element.solve({ workers: 0 }).catch(({ code }) => code));
  assert.equal(code, "internal");
  assert.match(await page.getByRole("alert").innerText(), /Your work is unchanged.+Komawari failed/s);
  await button(page, "File").click();
  assert.deepEqual(JSON.parse((await saved(page, button(page, "Save a project file"))).bytes), project);

  await page.evaluate("window.panic = false");
  const result = await app(page).evaluate((element) => element.solve({ workers: 0, offspring: 50 }));
  assert.equal(result.status, "solved");
});

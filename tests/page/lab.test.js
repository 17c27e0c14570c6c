import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.js";
import { app, assertAccessible, button, drop, openPage, saved, status } from "./harness.js";

const done = "Every run is made. Change or add a setting to compare.";
const field = (page, name) => page.getByLabel(name, { exact: true });
const cells = (page, name) =>
  page
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name, exact: true }) })
    .getByRole("cell");

async function openLab(t, values = {}, options = {}) {
  const page = await openPage(t, options);
  await button(page, "Algorithm lab").click();
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
  return page;
}

async function run(page) {
  await button(page, "Run").click();
  await status(page, done);
}

/** What `komawari experiment` writes as CSV for a settings file. */
function csvOfCommand(t, settings) {
  const folder = mkdtempSync(join(tmpdir(), "komawari-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const [file, out] = [join(folder, "settings.json"), join(folder, "out.csv")];
  writeFileSync(file, settings);
  execFileSync("cargo", ["run", "--quiet", "--", "experiment", file, "--out", out], { cwd: root, stdio: "pipe" });
  return readFileSync(out, "utf8");
}

test("saved settings give the same numbers in the command, and in another page at another pace", async (t) => {
  const page = await openLab(t, { Offspring: "１２０", Runs: "3", "Day weight": "35", "Name of A": "=SUM(1,2)" });
  await page.getByRole("combobox", { name: "Problem" }).selectOption("sample");
  await button(page, "Add").click();
  await field(page, "Strategy").selectOption("hybrid");
  await field(page, "Offspring").fill("20");
  await run(page);
  assert.deepEqual(await cells(page, "Runs with a complete timetable").allTextContents(), ["3/3", "3/3"]);
  assert.match(await cells(page, "Lead over A").last().textContent(), /^\+0\.\d{6} ± /);

  const csv = (await saved(page, button(page, "CSV"))).bytes.toString();
  assert.match(csv, /\r\n"'=SUM\(1,2\)",classic,1,3,120,0\.\d+,/);
  const settings = (await saved(page, button(page, "Save settings"))).bytes;
  assert.equal(csvOfCommand(t, settings), csv);

  const other = await openLab(t, { Seed: "9" });
  await drop(other, { "settings.json": settings }, other.locator(".lab-body"));
  await other.getByRole("radio", { name: /=SUM/ }).waitFor();
  await field(other, "Offspring per frame").fill("37");
  await run(other);
  assert.equal((await saved(other, button(other, "CSV"))).bytes.toString(), csv);
});

test("a question is set up, run and saved as a picture", async (t) => {
  const page = await openLab(t, { Offspring: "40", Runs: "4", Population: "7" });
  await page.getByText("Set up one of the paper's questions").click();
  await button(page, "Does least free first cut backtracking?").click();
  await run(page);
  for (const threshold of [0, 5, 1440]) {
    await page.getByRole("columnheader", { name: new RegExp(`Freedom threshold ${threshold}$`) }).waitFor();
  }
  assert.equal(new Set(await cells(page, "Backtracks").allTextContents()).size, 3);
  const picture = await saved(page, button(page, "PNG"));
  assert.equal(picture.bytes.subarray(1, 4).toString(), "PNG");
  await assertAccessible(page);

  await button(page, "Bring mine back").click();
  assert.equal(await field(page, "Population").inputValue(), "7");
});

test("a wrong value is explained at its field, and is not run", async (t) => {
  const wrong = { Population: "10", "Replaced at a time": "11", Fairness: "0,5", "Score axis, from": "92" };
  const page = await openLab(t, wrong);
  const errors = page.locator(".lab-error:not(:empty)");
  await errors.nth(2).waitFor();
  const [replace, fairness, axis] = await errors.allTextContents();
  assert.match(replace, /11.*10/);
  assert.match(fairness, /0,5/);
  assert.match(axis, /at most 1/);
  await button(page, "Run").click();
  await status(page, "A setting with an error is not run.");
  assert.ok(await button(page, "Save settings").isDisabled());

  const damaged = { format: "komawari-experiment", version: 2 };
  await drop(page, { "new.json": damaged }, page.locator(".lab-body"));
  await page.getByRole("alert").getByText("new.json › version").waitFor();
  assert.equal(await field(page, "Population").inputValue(), "10");
});

test("the operator-fitness lines follow their fields", async (t) => {
  const page = await openLab(t, {
    "Crossover fitness, first": "3",
    "Mutation fitness, first": "1",
    "Crossover fitness, last": "0",
  });
  await page.getByText("Crossover is drawn 75% of the time at first, and 0% at last.").waitFor();
});

/** Counts the engine's trials that are made and not yet freed. */
function countTrials() {
  const { register, unregister } = FinalizationRegistry.prototype;
  const live = new Set();
  window.liveTrials = () => [...live].filter((object) => "summary" in object).length;
  FinalizationRegistry.prototype.register = function (object, ...rest) {
    live.add(object);
    return register.call(this, object, ...rest);
  };
  FinalizationRegistry.prototype.unregister = function (object) {
    live.delete(object);
    return unregister.call(this, object);
  };
}

test("stopping or leaving frees the run, and keeps those that had finished", async (t) => {
  const page = await openLab(
    t,
    { Offspring: "50", Runs: "1,000", "Offspring per frame": "25" },
    { before: countTrials },
  );
  const leave = () => app(page).evaluate((element) => element.remove());
  for (const end of [() => button(page, "Stop").click(), () => button(page, "Data").click(), leave]) {
    await button(page, "Algorithm lab").click();
    await button(page, "Run").click();
    await page.waitForFunction(() => window.liveTrials() === 1);
    await cells(page, "Mean best score").waitFor();
    await end();
    await page.waitForFunction(() => window.liveTrials() === 0);
  }
});

test("the placement table shows the backtrack of figure 5", async (t) => {
  const page = await openLab(t);
  await page.getByRole("radio", { name: "Placement table" }).check();
  await button(page, "Figure 5: a backtrack").click();
  const row = async (name) => (await cells(page, name).allTextContents()).slice(3).join(" ");
  await button(page, "Next move").click();
  await status(page, "Dead end ①: B② has no free slot.");
  assert.equal(await row("B②"), "0 – 2 1 1 2 1 1 2 1 1");
  await button(page, "Next move").click();
  await status(page, "Backtrack: C② is taken back from Wed 1, which is now disallowed to it.");
  assert.equal(await row("B②"), "1 – 2 1 0 2 1 1 2 1 1");
  assert.equal(await row("C②"), "1 – 1 1 3 1 1 1 0 1 1");
  await assertAccessible(page);

  await field(page, "Freedom threshold").fill("2");
  await button(page, "Next dead end").click();
  await page.getByText(/^No backtrack was found/).waitFor();
});

for (const [colorScheme, width] of [
  ["light", 360],
  ["dark", 1280],
]) {
  test(`results and the table are accessible and do not overflow: ${colorScheme}, ${width} px`, async (t) => {
    const page = await openLab(t, { Offspring: "20", Runs: "2" }, { colorScheme, viewport: { width, height: 800 } });
    await run(page);
    for (const view of ["Experiments", "Placement table"]) {
      await page.getByRole("radio", { name: view }).check();
      await assertAccessible(page);
      assert.equal(
        await page.locator(".shell-screen").evaluate((screen) => screen.scrollWidth - screen.clientWidth),
        0,
      );
    }
  });
}

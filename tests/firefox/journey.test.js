// The main journey in Firefox, from file://. Playwright drives only its own build of Firefox, so Puppeteer does this.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { inRoot } from "../../scripts/shell.js";
import { need } from "../hosts/support.js";
import { fixturePath, scratchFolder } from "../package/support.js";

const downloads = scratchFolder();

async function until(what, look) {
  for (let tries = 0; tries < 300; tries++) {
    const found = await look();
    if (found) return found;
    await setTimeout(200);
  }
  assert.fail(`Waited in vain for ${what}.`);
}

/** The first shown element inside the application that matches and has these words. */
function find(page, selector, words = "") {
  const look = (selector, words) =>
    [...(document.querySelector("komawari-app").shadowRoot?.querySelectorAll(selector) ?? [])].find(
      (element) => element.textContent.includes(words) && !element.disabled && (!words || element.checkVisibility()),
    );
  return until(`${selector} ${words}`, async () => (await page.evaluateHandle(look, selector, words)).asElement());
}

test("a course list is read, solved, kept over a reload and published", async (t) => {
  const browser = await launch({
    browser: "firefox",
    executablePath: need("firefox-esr", "firefox"),
    defaultViewport: { width: 1280, height: 800 },
    extraPrefsFirefox: {
      "intl.accept_languages": "en",
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
    },
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const click = async (selector, words) => (await find(page, selector, words)).click();
  const placements = () => page.$eval("komawari-app", (app) => app.result?.placements);

  await page.goto(pathToFileURL(inRoot("dist", "komawari.html")).href);
  await (await find(page, "input[type=file]")).uploadFile(fixturePath("sheets/courses-ja.csv"));
  await click("button", "Use this data");
  await click("nav button", "Timetable");
  await click("section button", "Solve");
  await find(page, "[role=status]", "Solved");
  const solved = await placements();
  assert.equal(solved.length, 5);

  await setTimeout(1000);
  await page.reload();
  assert.deepEqual(await until("the stored work", placements), solved);

  await click("nav button", "Publish");
  await click("section button", "Save the web page");
  const read = (name) => readFileSync(join(downloads, name), "utf8");
  const published = await until(
    "the file",
    () =>
      readdirSync(downloads)
        .filter((name) => name.endsWith(".html"))
        .map(read)[0],
  );
  assert.ok(published.includes(solved[0].course));
  assert.deepEqual(faults, []);
});

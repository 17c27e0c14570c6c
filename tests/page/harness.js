// Opens the built page from file:// in Chromium. Each test fails on a network request or an uncaught error.

import assert from "node:assert/strict";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { launchChromium } from "../../scripts/chromium.js";

const dist = new URL("../../dist/", import.meta.url);
let browser;
after(async () => (await browser)?.close());

/** A fresh profile on the page. `before` runs in the page ahead of its scripts; the rest are Playwright's options. */
export async function openPage(t, { url = new URL("komawari.html", dist).href, before, ...options } = {}) {
  browser ??= launchChromium();
  const context = await (await browser).newContext({
    locale: "en-GB",
    viewport: { width: 1280, height: 800 },
    ...options,
  });
  const faults = [];
  context.on("request", (request) => {
    if (!/^(file|blob|data):/.test(request.url())) faults.push(`requested ${request.url()}`);
  });
  context.on("weberror", (error) => faults.push(error.error().stack));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  if (before) await context.addInitScript(before);
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

/** Someone else's page, with this HTML and then our script. */
export async function openHost(t, html, options) {
  const folder = await mkdtemp(join(tmpdir(), "komawari-"));
  t.after(() => rm(folder, { recursive: true }));
  const file = join(folder, "host.html");
  await writeFile(file, `<!doctype html><meta charset="utf-8">${html}<script src="${dist}komawari.js"></script>`);
  return openPage(t, { ...options, url: pathToFileURL(file).href });
}

export const app = (page) => page.locator("komawari-app");
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const problemOf = (page) => app(page).evaluate((element) => element.problem);
export const resultOf = (page) => app(page).evaluate((element) => element.result);

/** Waits for the run's status to read exactly this. */
export const status = (page, words) => page.getByRole("status").getByText(words, { exact: true }).waitFor();

/** Sets the element's problem and solves it with a small, repeatable budget. */
export function solve(page, problem, options = { seed: 1, offspring: 200 }) {
  return app(page).evaluate(
    (element, [problem, options]) => {
      element.problem = problem;
      return element.solve(options);
    },
    [problem, options],
  );
}

/** Drops files, given as names with text, bytes or a value to write as JSON. */
export async function drop(page, files, target = page.locator(".shell-screen")) {
  const bytesOf = (content) =>
    content instanceof Uint8Array
      ? content
      : Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of entries) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      }
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, Buffer.from(bytesOf(content)).toString("base64")]),
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

/** Clicks, and returns the file that the click saves. */
export async function saved(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** The words for one slot of the week, as a screen reader gets them. */
export const slot = (page, day, period) =>
  page
    .getByRole("grid")
    .getByRole("row")
    .nth(period + 1)
    .getByRole("gridcell")
    .nth(day);

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
    [],
  );
}

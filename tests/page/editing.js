// The editor's tables, as a user handles them.

import { app, openPage } from "./harness.js";

export const tab = (page, name) => page.getByRole("tab", { name: new RegExp(`^${name}`) }).click();

/** Both count from 0. */
export const cell = (page, grid, line, column) =>
  page.getByRole("grid", { name: grid, exact: true }).locator(`[data-line="${line}"][data-column="${column}"]`);

export async function openEditor(t, problem, name, options) {
  const page = await openPage(t, { permissions: ["clipboard-read", "clipboard-write"], ...options });
  await app(page).evaluate((element, problem) => Object.assign(element, { problem }), problem);
  await page.locator("[aria-current=step]", { hasText: /Timetable|時間割/ }).waitFor();
  await page.getByRole("navigation").getByRole("button").first().click();
  await tab(page, name);
  return page;
}

/** A tab in the text presses Tab, and a line break Enter. */
export async function type(page, text) {
  for (const piece of text.split(/([\t\n])/).filter(Boolean)) {
    const key = { "\t": "Tab", "\n": "Enter" }[piece];
    await (key ? page.keyboard.press(key) : page.keyboard.insertText(piece));
  }
}

export async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

export async function drag(page, from, to) {
  await from.hover();
  await page.mouse.down();
  await to.hover();
  await page.mouse.up();
}

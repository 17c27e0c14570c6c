// Drives the File dialog, and tabs that share one browser's storage.

import { app, button } from "./harness.js";

export const projectOf = (page) => app(page).evaluate((element) => element.project);

/** Waits until the page says that the browser holds every change. */
export async function untilStored(page) {
  await button(page, "File").click();
  await page.getByText("Every change is saved in this browser.").waitFor();
  await page.getByRole("dialog").press("Escape");
}

export async function anotherTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return tab;
}

export async function keepVersion(page, name) {
  await button(page, "Versions").click();
  await page.getByLabel("Name of the new version").fill(name);
  await button(page, "Keep this timetable").click();
  await page.getByLabel(`Rename “${name}”`).waitFor();
}

/** How many records the database holds, of any kind. */
export const recordCount = (page) =>
  page.evaluate(async () => {
    const outcome = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await outcome(indexedDB.open("komawari"));
    const counts = [...database.objectStoreNames].map((name) =>
      outcome(database.transaction(name).objectStore(name).count()),
    );
    return (await Promise.all(counts)).reduce((sum, count) => sum + count, 0);
  });

// node scripts/bench/page.js [FILE]
// Opens FILE in the built page, presses Solve, and reports the main thread's longest tasks until the result is drawn.

import { launchChromium } from "../chromium.js";
import { mainThreadTasks } from "./trace.js";

const file = process.argv[2] ?? "tests/fixtures/campus.json";
const browser = await launchChromium();
try {
  const page = await browser.newPage({ locale: "en", viewport: { width: 1440, height: 900 } });
  await page.goto(new URL("../../dist/komawari.html", import.meta.url).href);
  await page.locator("input[type=file]").first().setInputFiles(file);
  const solve = page.getByRole("button", { name: "Solve", exact: true });
  await solve.hover();
  await page.waitForTimeout(1000);

  let milliseconds;
  const tasks = await mainThreadTasks(browser, page, async () => {
    // Clicking and waiting from inside keeps Playwright's own polling off the thread being measured.
    milliseconds = await solve.evaluate(async (button) => {
      const began = performance.now();
      button.click();
      await new Promise((resolve) => addEventListener("solved", resolve));
      return performance.now() - began;
    });
    await page.waitForTimeout(1000);
  });

  const longest = (key) =>
    tasks
      .map((task) => Math.round((task[key] ?? 0) / 1000))
      .sort((a, b) => b - a)
      .slice(0, 5)
      .join(", ");
  console.log(`${file}: ${tasks.length} main-thread tasks in a run of ${Math.round(milliseconds)} ms`);
  console.log(`longest by the clock:      ${longest("dur")} ms`);
  console.log(`longest in processor time: ${longest("tdur")} ms`);
} finally {
  await browser.close();
}

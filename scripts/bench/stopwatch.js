// Times how soon a page answers clicks and keys.

import { mainThreadTasks } from "./trace.js";

export async function stopwatch(browser, page) {
  await page.evaluate(() => {
    globalThis.answers = [];
    new PerformanceObserver((list) =>
      globalThis.answers.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "event", durationThreshold: 16 });
  });
  const timings = new Map();

  /** Only raw input is sent while the clock runs, which keeps Playwright's own work off the thread being measured. */
  async function time(name, act) {
    await page.waitForTimeout(400);
    await page.evaluate(() => globalThis.answers.splice(0));
    const tasks = await mainThreadTasks(browser, page, async () => {
      await act();
      await page.waitForTimeout(600);
    });
    const painted = Math.max(16, ...(await page.evaluate(() => globalThis.answers)));
    const work = tasks.map(({ tdur = 0 }) => tdur / 1000);
    const sample = [painted, Math.max(...work), work.reduce((sum, each) => sum + each)];
    timings.set(name, [...(timings.get(name) ?? []), sample]);
  }

  async function click(name, locator) {
    await locator.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await locator.boundingBox();
    await time(name, () => page.mouse.click(x + width / 2, y + height / 2));
  }

  /** The worst of each action's times, as a Markdown table. */
  function print() {
    console.log("| Action | Click or key to paint, ms | Longest task, processor ms | All tasks, processor ms |");
    console.log("|---|--:|--:|--:|");
    for (const [name, samples] of timings) {
      const worst = [0, 1, 2].map((column) => Math.round(Math.max(...samples.map((sample) => sample[column]))));
      // The browser reports no time to paint for a pointer's moves.
      if (/drag/i.test(name)) worst[0] = "–";
      console.log(`| ${name} | ${worst.join(" | ")} |`);
    }
  }

  return { time, click, print };
}

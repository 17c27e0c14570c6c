// node scripts/bench/adjust.js [FILE [ROUNDS]]
// Solves FILE in the built page, then times clicks and drags on the Adjust screen. It prints a Markdown table.

import { launchChromium } from "../chromium.js";
import { mainThreadTasks } from "./trace.js";

const file = process.argv[2] ?? "tests/fixtures/campus.json";
const rounds = Number(process.argv[3] ?? 5);
const browser = await launchChromium();
try {
  const page = await browser.newPage({ locale: "en", viewport: { width: 1440, height: 900 } });
  await page.goto(new URL("../../dist/komawari.html", import.meta.url).href);
  await page.locator("input[type=file]").first().setInputFiles(file);
  await page.getByRole("button", { name: "Solve", exact: true }).waitFor();
  await page.locator("komawari-app").evaluate(async (element) => void (await element.solve({ seed: 1 })));
  await page.evaluate(() => {
    globalThis.answers = [];
    new PerformanceObserver((list) =>
      globalThis.answers.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({
      type: "event",
      durationThreshold: 16,
    });
  });

  const timings = new Map();
  /** Only raw input is sent while the clock runs, which keeps Playwright's own work off the thread being measured. */
  const time = async (name, act) => {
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
  };
  const centre = async (locator) => {
    await locator.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const click = async (name, locator) => {
    const point = await centre(locator);
    await time(name, () => page.mouse.click(...point));
  };
  const button = (name) => page.getByRole("button", { name }).first();
  const radio = (name) => page.getByRole("radio", { name, exact: true });
  const step = (nth) => page.getByRole("navigation").getByRole("button").nth(nth);
  /** A point on a card of the week, found by the tooltip that it sets. */
  const findCard = async ({ x, y, width, height }) => {
    for (let nth = 0; nth < 400; nth++) {
      const point = [x + width * ((nth * 0.618 + 0.3) % 1), y + height * ((nth * 0.755 + 0.3) % 1)];
      await page.mouse.move(...point);
      if (await page.locator(".week canvas").getAttribute("title")) return point;
    }
    throw new Error("The week shows no meeting.");
  };

  await click("Open the screen", step(3));
  for (let round = 0; round < rounds; round++) {
    await click("Choose a missed wish", page.locator(".adjust-missed").nth(round));
    if (await button(/^Apply/).isVisible()) {
      await click("Apply its chain", button(/^Apply/));
      await click("Undo", button(/^Undo/));
    }
    await click("Pin or unpin", button("Pin"));
    await click("Pin or unpin", button("Unpin"));
    if (await button("Room…").isVisible()) {
      await click("List the rooms", button("Room…"));
      await page.keyboard.press("Escape");
    }
    await button("Close this meeting").click();

    await click("Show another week", radio("Group"));
    const box = await page.locator(".week canvas").boundingBox();
    const [x, y] = await findCard(box);
    await page.mouse.down();
    await time("Begin a drag", () => page.mouse.move(x + 6, y + 6));
    await time("Drag over a slot", () => page.mouse.move(box.x + box.width * (0.15 + 0.18 * round), box.y + 60));
    await time("Drop", () => page.mouse.up());
    await button("Close this meeting").click();

    await radio("Teacher").check();
    await click("Show the overview", radio("Overview"));
    await page.getByRole("searchbox").first().focus();
    await time("Type in its search", () => page.keyboard.press("1"));
    await page.keyboard.press("Backspace");
    await radio("Week").check();
    await button("Freeze…").click();
    await click("Freeze or unfreeze a day", page.getByRole("checkbox").first());
    await click("Freeze or unfreeze a day", page.getByRole("checkbox").first());
    await button("Done").click();
    await click("Go back to the run", step(2));
    await click("Return to the screen", step(3));
  }

  console.log(`${file}: the worst of ${rounds} rounds, in ms\n`);
  console.log(
    "| Action | Click or key to paint | Longest task, processor time | All tasks, processor time |\n|---|--:|--:|--:|",
  );
  for (const [name, samples] of timings) {
    const worst = [0, 1, 2].map((column) => Math.round(Math.max(...samples.map((sample) => sample[column]))));
    // The browser reports no time to paint for a pointer's moves.
    if (/drag/i.test(name)) worst[0] = "–";
    console.log(`| ${name} | ${worst.join(" | ")} |`);
  }
} finally {
  await browser.close();
}

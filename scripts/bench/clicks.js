// node scripts/bench/clicks.js [FILE [ROUNDS]]
// Solves FILE in the built page, then times clicks and drags on its screens. It prints a Markdown table.

import { launchChromium } from "../chromium.js";
import { stopwatch } from "./stopwatch.js";

const file = process.argv[2] ?? "tests/fixtures/campus.json";
const rounds = Number(process.argv[3] ?? 5);
const browser = await launchChromium();
try {
  const page = await browser.newPage({ locale: "en", viewport: { width: 1440, height: 900 } });
  await page.goto(new URL("../../dist/komawari.html", import.meta.url).href);
  await page.locator("input[type=file]").first().setInputFiles(file);
  await page.getByRole("button", { name: "Solve", exact: true }).waitFor();
  await page.locator("komawari-app").evaluate(async (element) => void (await element.solve({ seed: 1 })));
  const { time, click, print } = await stopwatch(browser, page);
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

  await click("Open Adjust", step(3));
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
    await click("Open Timetable", step(2));
    await click("Open Adjust", step(3));
  }

  for (let round = 0; round < rounds; round++) {
    await click("Open Data", step(0));
    for (const tab of await page.getByRole("tab").all()) await click("Show another table", tab);
    await page.getByRole("tab", { name: /^Courses/ }).click();
    await click("Choose a cell", page.locator(`[data-line="${round}"][data-column="3"]`).first());
    await page.keyboard.type("7");
    await time("Enter a value", () => page.keyboard.press("Enter"));
    await click("Undo it", button(/^Undo/));
    await click("Open Wishes", step(1));
    await click("Open Publish", step(4));
  }

  console.log(`${file}: the worst of ${rounds} rounds\n`);
  print();
} finally {
  await browser.close();
}

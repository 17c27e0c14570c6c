// node scripts/bench/loading.js [ROWS]
// Times the built page's start from file://, and its first reading of a workbook with this many courses.

import { launchChromium } from "../chromium.js";
import { courseList } from "./workbooks.js";

const ROUNDS = 5;
const rows = Number(process.argv[2] ?? 3000);
const workbook = { name: "courses.xlsx", mimeType: "application/octet-stream", buffer: courseList(rows) };

/** Runs in the page. Notes when each of these buttons is first painted ready for use, and when a file is chosen. */
function watch(labels) {
  globalThis.times = {};
  const look = () => {
    const root = document.querySelector("komawari-app")?.shadowRoot;
    root?.addEventListener("change", chosen, true);
    for (const { textContent, disabled } of root?.querySelectorAll("button") ?? []) {
      if (labels.includes(textContent) && !disabled) setTimeout(() => (times[textContent] ??= performance.now()));
    }
    requestAnimationFrame(look);
  };
  const chosen = () => (times.chosen ??= performance.now());
  look();
}

const [START, PREVIEW] = ["Solve the sample", "Use this data"];
const browser = await launchChromium();
const [starts, readings] = [[], []];
try {
  for (let round = 0; round < ROUNDS; round++) {
    const page = await browser.newPage({ locale: "en", viewport: { width: 1440, height: 900 } });
    const timeOf = async (label) => (await page.waitForFunction((label) => times[label], label)).jsonValue();
    await page.addInitScript(watch, [START, PREVIEW]);
    await page.goto(new URL("../../dist/komawari.html", import.meta.url).href);
    starts.push(await timeOf(START));
    await page.waitForTimeout(1000);
    await page.locator("input[type=file]").first().setInputFiles(workbook);
    readings.push((await timeOf(PREVIEW)) - (await timeOf("chosen")));
    await page.close();
  }
} finally {
  await browser.close();
}
console.log(`From opening the page to its first screen: ${starts.map(Math.round).join(", ")} ms`);
console.log(`From choosing ${rows} rows to their preview: ${readings.map(Math.round).join(", ")} ms`);

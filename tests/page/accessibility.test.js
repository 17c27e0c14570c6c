import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, drop, openPage, solve } from "./harness.js";
import { crowded, overbooked } from "./problems.js";

async function assertUsable(page) {
  await assertAccessible(page);
  const overflow = await page.locator(".shell-screen").evaluate((screen) => screen.scrollWidth - screen.clientWidth);
  assert.equal(overflow, 0);
}

for (const [colorScheme, locale, width] of [
  ["light", "en-GB", 1280],
  ["dark", "ja-JP", 1280],
  ["light", "ja-JP", 360],
  ["dark", "en-GB", 360],
]) {
  test(`axe finds nothing and nothing overflows: ${colorScheme}, ${locale}, ${width} px`, async (t) => {
    const page = await openPage(t, { colorScheme, locale, viewport: { width, height: 800 } });
    await assertUsable(page);

    await solve(page, crowded, { seconds: 0.3 });
    for (const step of await page.getByRole("navigation").getByRole("button").all()) {
      await step.click();
      await assertUsable(page);
    }

    await solve(page, overbooked);
    await drop(page, { "broken.json": "{" });
    await page.getByRole("alert").waitFor();
    await assertUsable(page);

    await page.getByRole("button", { name: /^(Settings|設定)$/ }).click();
    await assertUsable(page);
  });
}

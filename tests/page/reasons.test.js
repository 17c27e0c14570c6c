import assert from "node:assert/strict";
import { test } from "node:test";
import { app, assertAccessible, button, openHost, openPage, slot, solve, status } from "./harness.js";
import { overbooked, rivals } from "./problems.js";

const proofs = (page, name = "No timetable can meet these conditions") => page.getByRole("region", { name });

/** Ash has three periods on the one day allowed, which a rule holds to two; and nowhere seats Botany. */
const twoFaults = {
  ...rivals,
  rooms: [{ id: "hall", name: "Hall", capacity: 100 }],
  courses: rivals.courses.map((course) => (course.id === "botany" ? { ...course, students: 120 } : course)),
  rules: [
    { kind: "maxDays", teachers: ["ash"], value: 1 },
    { kind: "maxPeriodsPerDay", teachers: ["ash"], value: 2 },
  ],
};

test("each proof stands above the week, and leads to those it names", async (t) => {
  const page = await openPage(t);
  const { reasons } = await solve(page, twoFaults);
  await status(page, "Impossible");
  assert.deepEqual(
    reasons.map(({ code }) => code),
    ["no-room", "rules-conflict"],
  );
  await proofs(page).getByText("Botany has 120 students").waitFor();
  await proofs(page).getByText("Ash would have 3 periods a week").waitFor();
  await button(proofs(page), "Ash").click();
  await page.getByRole("grid", { name: /Ash/ }).waitFor();
  await assertAccessible(page);
  await proofs(page)
    .getByRole("button", { name: /at most 1 day/ })
    .waitFor();
  await button(proofs(page), "Edit Botany").click();
  await page.getByRole("gridcell", { name: "120" }).waitFor();
});

test("a proof offers no edits while the host hides the data screen", async (t) => {
  const page = await openHost(t, '<komawari-app screens="solve"></komawari-app>');
  await solve(page, twoFaults);
  await proofs(page)
    .getByText(/must have classes on at most 1 day/)
    .waitFor();
  await button(proofs(page), "Ash").waitFor();
  assert.equal(await page.getByRole("button", { name: /^Edit|at most 1 day/ }).count(), 0);
  await app(page).evaluate((element) => element.removeAttribute("screens"));
  await button(proofs(page), "Edit Botany").waitFor();
});

test("a proof follows the language, and goes when the problem changes", async (t) => {
  const page = await openPage(t);
  await solve(page, overbooked);
  await app(page).evaluate((element) => element.setAttribute("lang", "ja"));
  const region = proofs(page, "この条件を満たす時間割は存在しません");
  await region.getByText("授業 3 回に対して使えるコマが 2 しかありません").waitFor();
  await solve(page, rivals);
  await region.waitFor({ state: "detached" });
});

test("without a proof, the page says what blocks a course and never says impossible", async (t) => {
  const page = await openPage(t);
  const algebra = { ...rivals.courses[0], pins: [{ day: 0, period: 0 }] };
  const problem = { ...rivals, courses: [algebra, rivals.courses[1]] };
  await solve(page, problem, { offspring: 0, start: { placements: [{ course: "botany", day: 0, period: 0 }] } });
  await status(page, "Not found yet");
  await page.getByText("The nearest miss is Mon 1, held by Botany.").waitFor();
  assert.match(await slot(page, 0, 0).textContent(), /Botany/);
  assert.equal(await proofs(page).count(), 0);
});

test("courses that fail for one cause share one card", async (t) => {
  const page = await openPage(t);
  const courses = Array.from({ length: 30 }, (_, nth) => ({ id: `Course ${nth}`, features: [nth ? "piano" : "kiln"] }));
  await solve(page, { ...rivals, courses });
  await proofs(page).getByText("The same goes for 28 more").waitFor();
  assert.equal(await proofs(page).locator(".reason").count(), 2);
});

test("a pin that blocks the timetable is lifted from its card", async (t) => {
  const page = await openPage(t);
  const courses = rivals.courses.slice(0, 2).map((course) => ({ ...course, pins: [{ day: 0, period: 0 }] }));
  await solve(page, { ...rivals, courses });
  await proofs(page)
    .getByRole("button", { name: /^Un\w+ Botany/ })
    .click();
  await app(page).evaluate((element) => element.solve({ offspring: 20 }));
  await status(page, "Solved");
});

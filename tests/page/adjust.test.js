import assert from "node:assert/strict";
import { test } from "node:test";
import { drag, dragOver, middle, openAdjust, press, school, timetableOf, usual } from "./adjusting.js";
import { assertAccessible, button, problemOf, resultOf, slot } from "./harness.js";

const undo = (page) => page.getByRole("button", { name: /^Undo/ }).click();
const foot = (page) => page.locator(".adjust-foot");
const tray = (page) => page.getByRole("region", { name: "Tray" });
const centre = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

test("each slot says beforehand what a drop would do, and a swap is one undo step", async (t) => {
  const page = await openAdjust(t);
  const before = await resultOf(page);
  await dragOver(page, await middle(page, 0, 1), await middle(page, 0, 0));
  assert.equal(await slot(page, 0, 3).textContent(), "Free, worse");
  assert.equal(await slot(page, 2, 3).textContent(), "Unavailable; Barred: Closed to everyone");
  assert.match(await foot(page).innerText(), /Mon 1\s*Needs a swap, worse, Algebra Mon 1 → Mon 2/);
  await page.mouse.up();
  assert.equal(await timetableOf(page), "algebra 0 1 hall, botany 0 0 hall, lab 1 2 hall");
  assert.equal((100 * ((await resultOf(page)).score - before.score)).toFixed(2), "-0.59");
  await undo(page);
  assert.equal(await timetableOf(page), usual);
});

test("a drop on a barred slot says why, and neither it nor Escape changes anything", async (t) => {
  const page = await openAdjust(t);
  await drag(page, await middle(page, 1, 2), await middle(page, 2, 1));
  await foot(page).getByText("Not moved. Runs over a break or past the end of the day").waitFor();
  await dragOver(page, await middle(page, 0, 0), await middle(page, 2, 0));
  await press(page, "Escape");
  await page.mouse.up();
  assert.equal(await timetableOf(page), usual);
});

test("the keyboard picks a meeting up, puts it down, pins it and sends it to the tray", async (t) => {
  const page = await openAdjust(t);
  await page.getByRole("grid").focus();
  await press(page, "Space", "ArrowRight", "Space");
  assert.match(await timetableOf(page), /^algebra 1 0 hall/);
  await press(page, "p", "Delete", "Space", "ArrowRight", "Space");
  assert.deepEqual((await problemOf(page)).courses[0].pins, [{ day: 1, period: 0, room: "hall" }]);
  assert.match(await slot(page, 2, 0).textContent(), /Barred: Algebra is pinned/);
  await press(page, "Escape", "p", "Delete");
  assert.equal(await timetableOf(page), "botany 0 1 hall, lab 1 2 hall");

  await tray(page).getByRole("button").press("Enter");
  await press(page, "Enter");
  assert.match(await timetableOf(page), /^algebra 2 0/);
  assert.equal((await resultOf(page)).status, "solved");
});

test("on a phone, a tap aims and a second moves, and a finger drags the selected meeting", async (t) => {
  const page = await openAdjust(t, school, usual, { hasTouch: true, viewport: { width: 360, height: 800 } });
  await page.touchscreen.tap(...(await middle(page, 0, 1)));
  await button(page, "Move").tap();
  await page.touchscreen.tap(...(await middle(page, 1, 0)));
  await button(page, "Move here").waitFor();
  await assertAccessible(page);
  assert.equal(await timetableOf(page), usual);
  await page.touchscreen.tap(...(await middle(page, 1, 0)));
  await foot(page).getByText("Botany is now at Tue 1").waitFor();

  const screen = await page.context().newCDPSession(page);
  for (const [type, day, period] of [["touchStart", 1, 0], ["touchMove", 1, 1], ["touchMove", 2, 1], ["touchEnd"]]) {
    const [x, y] = day === undefined ? [] : await middle(page, day, period);
    await screen.send("Input.dispatchTouchEvent", { type, touchPoints: x === undefined ? [] : [{ x, y }] });
  }
  await foot(page).getByText("Botany is now at Wed 2").waitFor();
});

test("a meeting is dragged to the tray and back", async (t) => {
  const page = await openAdjust(t);
  await drag(page, await middle(page, 0, 1), await centre(tray(page)));
  assert.deepEqual((await resultOf(page)).unplaced, [{ course: "botany", meetings: 1 }]);
  await drag(page, await centre(tray(page).getByRole("button")), await middle(page, 2, 0));
  assert.match(await timetableOf(page), /botany 2 0 /);
});

test("rooms are offered with their reasons", async (t) => {
  const page = await openAdjust(t);
  await page.mouse.click(...(await middle(page, 0, 0)));
  await button(page, "Room…").click();
  const room = (name) => page.getByRole("dialog").getByRole("button", { name });
  assert.match(await room("Den").textContent(), /Barred.*Too small for 20 students/);
  await assertAccessible(page);
  await room("Annex").click();
  assert.match(await timetableOf(page), /^algebra 0 0 annex/);
});

test("a missed wish names its holder and who gains and loses, and one click grants it", async (t) => {
  const page = await openAdjust(t);
  await page.getByRole("list", { name: "Missed wishes" }).getByRole("button", { name: "Botany" }).click();
  const facts = (name) => page.getByRole("list", { name }).getByRole("listitem").allTextContents();
  await button(page, "Apply 2 moves").waitFor();
  assert.deepEqual(await facts("Held by"), ["AlgebraYear 1"]);
  assert.deepEqual(await facts("Moves"), ["Botany Mon 2 → Mon 1", "Algebra Mon 1 → Mon 2"]);
  assert.deepEqual(await facts("Who gains"), [
    "Birch 0 of 1 → 1 of 1 class at a wished time gains",
    "Ash 2 of 2 → 1 of 2 classes at a wished time loses",
  ]);
  await assertAccessible(page);
  await button(page, "Apply 2 moves").click();
  assert.match(await timetableOf(page), /^algebra 0 1 hall, botany 0 0 hall/);
});

test("a timetable with a clash can be mended by hand", async (t) => {
  const page = await openAdjust(t, school, "algebra 0 0 hall, botany 0 0 annex, lab 1 2 hall");
  await page.getByRole("button", { name: /Year 1 would be at Algebra, Botany at once/ }).click();
  await press(page, "Space", "ArrowDown", "Space");
  await page.getByText("No conflicts").waitFor();
  assert.equal((await resultOf(page)).status, "solved");
});

test("tied courses move together", async (t) => {
  const page = await openAdjust(t, { ...school, rules: [{ kind: "consecutive", courses: ["algebra", "botany"] }] });
  await drag(page, await middle(page, 0, 1), await middle(page, 2, 1));
  assert.equal(await timetableOf(page), "algebra 2 0 hall, botany 2 1 hall, lab 1 2 hall");
});

test("more fairness is shown to help the worst-off teacher before it is applied", async (t) => {
  // Ash counts for more, so at first he has both his wishes and Birch is two days from both of hers.
  const course = (id, teacher, period) => ({ id, teachers: [teacher], groups: ["y1"], wishes: [[0, period]] });
  const problem = {
    ...school,
    forbidden: [[0, 2], [0, 3], ...[0, 1, 2, 3].map((period) => [1, period])],
    rooms: [],
    teachers: [{ id: "Ash", weight: 1.2 }, { id: "Birch" }],
    courses: [course("a", "Ash", 0), course("b", "Ash", 1), course("c", "Birch", 0), course("d", "Birch", 1)],
    satisfaction: { fairness: 0 },
  };
  const page = await openAdjust(t, problem, "a 0 0, b 0 1, c 2 0, d 2 1");
  await page.getByRole("radio", { name: "Fairness" }).check();
  await page.getByRole("slider").press("End");
  await page.getByText("2 meetings would move.").waitFor();
  assert.equal(await page.getByRole("row", { name: /^Lowest/ }).textContent(), "Lowest60.0%▲ 80.0%");
  await assertAccessible(page);
  assert.equal((await problemOf(page)).satisfaction.fairness, 0);
  await button(page, "Apply").click();
  assert.equal((await problemOf(page)).satisfaction.fairness, 1);
  assert.deepEqual(
    (await resultOf(page)).teachers.map(({ satisfaction }) => satisfaction),
    [0.8, 0.8],
  );
  await undo(page);
  assert.equal(await timetableOf(page), "a 0 0, b 0 1, c 2 0, d 2 1");
});

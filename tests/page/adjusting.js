// What the tests of the Adjust screen share.

import { drop, openPage, resultOf } from "./harness.js";
import { rivals } from "./problems.js";

/** `rivals` with two more rooms. */
export const school = {
  ...rivals,
  groups: [{ id: "y1", name: "Year 1", size: 20 }],
  rooms: [...rivals.rooms, { id: "annex", name: "Annex", capacity: 30 }, { id: "den", name: "Den", capacity: 5 }],
};

/** Placements from text such as "algebra 0 0 hall, lab 1 2". */
export function placed(text) {
  const entries = text.split(", ").map((entry) => entry.split(" "));
  return entries.map(([course, day, period, room]) => ({ course, day: +day, period: +period, ...(room && { room }) }));
}

export const usual = "algebra 0 0 hall, botany 0 1 hall, lab 1 2 hall";

export const step = (page, name) => page.getByRole("navigation").getByRole("button", { name }).click();

/** Opens a problem and a timetable as files, and goes to the Adjust screen. */
export async function openAdjust(t, problem = school, timetable = usual, options = {}) {
  const page = await openPage(t, options);
  const placements = typeof timetable === "string" ? placed(timetable) : timetable;
  await drop(page, { "problem.json": problem, "timetable.json": { placements } });
  await page.locator(".solve-body").waitFor();
  await step(page, /Adjust|調整/);
  await page.locator(".adjust-tabs").waitFor();
  await page.locator(".week canvas").waitFor();
  return page;
}

/** The timetable as `placed` reads it, in order. */
export async function timetableOf(page) {
  const { placements } = await resultOf(page);
  const entries = placements.map(({ course, day, period, room }) => `${course} ${day} ${period} ${room ?? ""}`.trim());
  return entries.sort().join(", ");
}

/** A point near the middle of a slot, in a week of three days and four periods. */
export async function middle(page, day, period) {
  const { x, y, width, height } = await page.locator(".week canvas").boundingBox();
  return [x + 31 + ((day + 0.4) * (width - 31)) / 3, y + 32 + ((period + 0.4) * (height - 32)) / 4];
}

/** Presses the mouse at one point and takes it to another, without letting go. */
export async function dragOver(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
}

export async function drag(page, from, to) {
  await dragOver(page, from, to);
  await page.mouse.up();
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

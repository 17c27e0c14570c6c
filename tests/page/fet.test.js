// A FET file is dropped in, solved and saved again.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { app, assertAccessible, button, drop, openPage, resultOf, saved } from "./harness.js";

const school = await readFile(new URL("../fixtures/school.fet", import.meta.url), "utf8");
const changes =
  "<ConstraintTeachersMaxRoomChangesPerDay><Weight_Percentage>100</Weight_Percentage></ConstraintTeachersMaxRoomChangesPerDay>";
const solved = (page) => page.waitForFunction(() => document.querySelector("komawari-app").result?.status === "solved");
const startButton = (page) => page.locator(".shell-screen").getByRole("button", { name: "Solve", exact: true });

test("a FET file is solved, and the file saved for FET opens with that timetable", async (t) => {
  const page = await openPage(t);
  await drop(page, { "school.fet": school });
  await startButton(page).click();
  await solved(page);
  const { placements } = await resultOf(page);
  await page.getByRole("navigation").getByText("Publish").click();
  const file = await saved(page, button(page, "Save for FET"));
  assert.equal(file.name, "Small school.fet");

  const other = await openPage(t);
  await drop(other, { [file.name]: file.bytes });
  await solved(other);
  assert.deepEqual((await resultOf(other)).placements, placements);
});

test("a hard constraint is left out only once the user agrees, and the result says so", async (t) => {
  const page = await openPage(t);
  await drop(page, { "school.fet": school.replace("</Time_Constraints_List>", `${changes}$&`) });
  await startButton(page).click();
  await page.getByRole("dialog").getByText("Teachers Max Room Changes Per Day × 1").waitFor();
  await assertAccessible(page);
  await button(page, "Cancel").click();
  assert.equal(await resultOf(page), null);

  await startButton(page).click();
  await button(page, "Solve without them").click();
  await solved(page);
  await page.getByText("This timetable may break 1 hard constraint of the FET file").waitFor();
  const again = await app(page).evaluate((element) => element.solve({ seed: 1, offspring: 20 }));
  assert.deepEqual(again.leftOut, [{ kind: "TeachersMaxRoomChangesPerDay", count: 1, hard: true, agreed: true }]);

  await page.getByRole("navigation").getByText("Publish").click();
  await saved(page, button(page, "Save for FET"));
  await page.getByText("Saved for FET, but not everything could be carried over").waitFor();
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.js";

const { tidy } = await importSource("model/tidy.ts");
const { meetingsOf } = await importSource("model/meetings.ts");
const { withPinToggled } = await importSource("model/pins.ts");
const { withFreezeToggled } = await importSource("model/frozen.ts");

const week = { days: ["Mon", "Tue"], periods: ["1", "2", "3"], rooms: [{ id: "hall" }] };
const at = (course, day, period, room) => ({ course, day, period, ...(room && { room }) });

test("tidying drops what the data has no place for, and keeps the pinned of too many", () => {
  const problem = {
    ...week,
    courses: [
      { id: "a", pins: [{ day: 1, period: 1 }] },
      { id: "b", meetings: 2 },
    ],
  };
  const placements = [at("gone", 0, 0), at("a", 0, 0), at("a", 1, 1), at("b", 2, 0), at("b", 0, 1, "razed")];
  const result = tidy(problem, { placements });
  assert.deepEqual(result.placements, [at("a", 1, 1), at("b", 0, 1)]);
  assert.equal(tidy(problem, result), result);
});

test("a new pin replaces one that nobody holds if the course has none to spare", () => {
  const problem = { ...week, courses: [{ id: "a", pins: [{ day: 1, period: 1 }] }] };
  const meetings = meetingsOf(problem, { placements: [at("a", 0, 0, "hall")] });
  assert.deepEqual(withPinToggled(problem, meetings[0], meetings).courses[0].pins, [
    { day: 0, period: 0, room: "hall" },
  ]);
});

test("thawing the last thing leaves nothing frozen", () => {
  const frozen = withFreezeToggled(undefined, { kind: "groups", id: "fr" });
  assert.deepEqual(frozen, { groups: ["fr"] });
  assert.equal(withFreezeToggled(frozen, { kind: "groups", id: "fr" }), undefined);
});

test("a class for one letter of a year shows the letter once", async () => {
  const { titleOf } = await importSource("model/catalog.ts");
  const title = (name, ...groups) => titleOf({ id: "e", name, groups });
  assert.equal(title("英語Ⅰ", "情報 1年 A"), "英語Ⅰ(A)");
  assert.equal(title("English (B)", "Year 2 B"), "English (B)");
  assert.equal(title("English", "Year 2 A", "Year 2 B"), "English");
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.js";

const { cellRect, hitTest, layOutWeek } = await importSource("week/layout.ts");
const { closedIn, meetingsIn } = await importSource("model/view.ts");
const { meetingsOf } = await importSource("model/meetings.ts");

const problem = { days: ["Mon", "Tue"], periods: ["1", "2", "3", "4", "5", "6"], breaksAfter: [2] };
const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test("no card hides another or leaves its slots, and each is hit at its centre", () => {
  let state = 1;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  for (let round = 0; round < 200; round++) {
    const meetings = Array.from({ length: below(20) }, (_, index) => {
      const duration = 1 + below(3);
      return { index, day: below(2), period: 3 * below(2) + below(4 - duration), duration, terms: [] };
    });
    const layout = layOutWeek(problem, meetings, { width: 300 + below(1200), height: 200 + below(800) });
    assert.equal(layout.cards.length, meetings.length);
    for (const { meeting, rect } of layout.cards) {
      const span = cellRect(layout, meeting, meeting.duration);
      assert.ok(rect.x >= span.x && rect.x + rect.width <= span.x + span.width && rect.width >= 50);
      assert.ok(rect.y >= span.y && rect.y + rect.height <= span.y + span.height && rect.height >= 32);
      if (meeting.duration > 1) assert.ok(rect.height > span.height - 8, "a double covers all of its periods");
      assert.equal(layout.cards.filter((other) => overlap(rect, other.rect)).length, 1);
      assert.equal(hitTest(layout, rect.x + rect.width / 2, rect.y + rect.height / 2).meeting, meeting);
    }
  }
});

test("a roomy week fills its space exactly, and a break belongs to no slot", () => {
  const layout = layOutWeek(problem, [], { width: 901, height: 703 });
  assert.deepEqual([layout.width, layout.height], [901, 703]);
  assert.equal(hitTest(layout, 100, layout.periods[3].start - 1), undefined);
  assert.deepEqual(hitTest(layout, 100, layout.periods[3].start).cell, { day: 0, period: 3 });
});

const nested = {
  ...problem,
  terms: ["Q1", "Q2"],
  groups: [{ id: "year", includes: ["fr", "de"], forbidden: [[0, 0, "Q1"]] }, { id: "fr" }, { id: "de" }],
  courses: ["year", "fr", "de"].map((id) => ({ id, groups: [id] })),
};

test("a group's week has the courses of every group that shares its students", () => {
  const meetings = meetingsOf(nested, {
    placements: nested.courses.map(({ id }) => ({ course: id, day: 1, period: 0 })),
  });
  const shown = (id) => meetingsIn(nested, { kind: "groups", id }, meetings).map(({ course }) => course.id);
  assert.deepEqual(shown("year"), ["year", "fr", "de"]);
  assert.deepEqual(shown("fr"), ["year", "fr"]);
});

test("a slot closed in one term is closed only in that term's week", () => {
  const closed = (term) => closedIn(nested, { kind: "groups", id: "fr", term })({ day: 0, period: 0 });
  assert.deepEqual(["Q1", "Q2", undefined].map(closed), [true, false, false]);
});

// Calendar files as a reader that is not ours, Mozilla's ical.js, understands them.

import assert from "node:assert/strict";
import { test } from "node:test";
import ICAL from "ical.js";
import { writeFile } from "komawari";
import { fixture, typedError } from "./support.js";

const { placements, ...problem } = fixture("published");

/** Every class, in order, with its times in UTC as the file's own VTIMEZONE gives them. */
async function classes(problem, options) {
  const text = new TextDecoder().decode(await writeFile("ics", problem, { placements }, options));
  const utc = (time) => time.toJSDate().toISOString().slice(5, 16);
  const found = [];
  for (const component of new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent")) {
    const event = new ICAL.Event(component);
    const starts = event.iterator();
    for (let start = starts.next(); start; start = starts.next()) {
      const { endDate } = event.getOccurrenceDetails(start);
      found.push(`${utc(start)}-${utc(endDate).slice(6)} ${event.summary} @${event.location}`);
    }
  }
  return found.sort();
}

test("classes follow terms, holidays, make-up days and summer time", async () => {
  assert.deepEqual(await classes(problem, { room: "101" }), [
    "03-15T09:00-10:30 Algebra @101",
    "03-16T13:00-14:30 英語Ａ @101",
    "03-22T09:00-10:30 Algebra @101",
    "03-23T13:00-14:30 英語Ａ @101",
    "03-30T12:00-13:30 英語Ａ @101",
    "04-05T08:00-09:30 Algebra @101",
    "04-06T12:00-13:30 英語Ａ @101",
    "04-12T08:00-09:30 Algebra @101",
    "04-13T08:00-09:30 Algebra @101",
    "10-25T08:00-09:30 Algebra @101",
    "10-29T08:00-09:30 <script>alert(1)</script>, a;b\nEND:VEVENT @101",
    "11-01T09:00-10:30 Algebra @101",
    "11-05T09:00-10:30 <script>alert(1)</script>, a;b\nEND:VEVENT @101",
  ]);
});

for (const [timeZone, march, april] of [
  ["Europe/London", "13:00-16:10", "12:00-15:10"],
  ["Asia/Tokyo", "04:00-07:10", "04:00-07:10"],
  ["America/St_Johns", "15:30-18:40", "15:30-18:40"],
  ["Australia/Sydney", "02:00-05:10", "03:00-06:10"],
]) {
  test(`a double in odd weeks, in ${timeZone}`, async () => {
    assert.deepEqual(await classes({ ...problem, calendar: { ...problem.calendar, timeZone } }, { room: "lab" }), [
      `03-23T${march} Physics lab @Lab "North"`,
      `04-06T${april} Physics lab @Lab "North"`,
    ]);
  });
}

test("a problem without a calendar is told what to set", async () => {
  const writing = writeFile("ics", { ...problem, calendar: undefined }, { placements });
  await assert.rejects(writing, typedError("no-calendar", "calendar"));
  await assert.rejects(writing, { remedy: /timeZone.*periods.*terms/ });
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { importSource } from "./source.js";

const { withSuggestions } = await importSource("publish/calendar/suggest.ts");

const week = { version: 1, days: ["Mon", "Tue", "Wed", "Thu", "Fri"], periods: ["1", "2", "3"], courses: [] };
const suggest = (problem, timeZone = "Europe/London") =>
  withSuggestions({ ...week, ...problem }, { today: new Date("2027-03-01"), timeZone, lang: "en" });
const dates = ({ terms }) => terms.map((entry) => Object.values(entry).filter(Boolean).join(" "));
const times = ({ periods }) => periods.map(({ start, end }) => `${start}-${end}`);

test("terms get their season's next dates, in order", () => {
  assert.deepEqual(dates(suggest({ terms: ["前期", "後期"] })), [
    "前期 2027-04-12 2027-07-30",
    "後期 2027-10-04 2028-01-28",
  ]);
  assert.deepEqual(dates(suggest({ terms: ["Fall", "Spring"] })), [
    "Fall 2027-09-06 2027-12-17",
    "Spring 2028-01-17 2028-04-28",
  ]);
  assert.deepEqual(dates(suggest({}, "Asia/Tokyo")), ["2027-04-12 2027-07-30"]);
});

test("alternate weeks share their dates, and a name that tells nothing gets none", () => {
  assert.deepEqual(dates(suggest({ terms: ["Odd", "Even"] })), [
    "Odd 2027-09-06 2027-12-17 odd",
    "Even 2027-09-06 2027-12-17 even",
  ]);
  for (const terms of [
    ["1", "2"],
    ["Sem 1", "Sem 2"],
  ]) {
    assert.deepEqual(dates(suggest({ terms })), [
      `${terms[0]} 2027-09-06 2027-12-17`,
      `${terms[1]} 2028-01-17 2028-04-28`,
    ]);
  }
  assert.deepEqual(dates(suggest({ terms: ["1", "2", "3"] })), []);
  assert.deepEqual(dates(suggest({ terms: ["Block X", "Block Y"] })), []);
});

test("periods take their times from their labels, or else leave room for lunch", () => {
  assert.deepEqual(times(suggest({ periods: ["８:５０〜１０:２０", "10:30", "11:30"] })), [
    "08:50-10:20",
    "10:30-11:30",
    "11:30-12:30",
  ]);
  assert.deepEqual(times(suggest({})), ["09:00-10:30", "10:40-12:10", "13:00-14:30"]);
});

test("what the user has set stays", () => {
  const calendar = { timeZone: "Asia/Seoul", terms: [{ start: "2027-03-02" }], holidays: [{ start: "2027-05-05" }] };
  const { periods: _, ...rest } = suggest({ calendar });
  assert.deepEqual(rest, calendar);
});

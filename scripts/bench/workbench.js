// node scripts/bench/workbench.js
// Times the proof of each impossible case inside a faculty, and repairs after one booked slot is forbidden.

import { readdirSync } from "node:fs";
import { solve } from "komawari";
import { inRoot, readJson } from "../shell.js";
import { LISTS } from "./copies.js";

const REPAIRS = 20;
const fixture = (...path) => readJson(inRoot("tests", "fixtures", ...path));
const faculty = fixture("faculty.json");

async function timed(problem, options) {
  const began = performance.now();
  const result = await solve(problem, { seed: 1, workers: 1, ...options });
  return { ...result, ms: Math.round(performance.now() - began) };
}

/** A case that has rooms keeps to them, since the faculty's could make it possible. */
function inFaculty(small) {
  const rooms = small.rooms?.map(({ id }) => id);
  const own = { ...small, courses: small.courses.map((course) => ({ rooms, ...course })) };
  const joined = LISTS.map((key) => [key, [...(faculty[key] ?? []), ...(own[key] ?? [])]]);
  return { ...faculty, periods: small.periods, ...Object.fromEntries(joined) };
}

for (const name of readdirSync(inRoot("tests", "fixtures", "cases"))) {
  const small = fixture("cases", name);
  if ((await timed(small, { offspring: 100 })).status !== "impossible") continue;
  const { status, ms } = await timed(inFaculty(small));
  console.log(`${name}: ${status} after ${ms} ms`);
}

const from = await timed(faculty);
const key = ({ course, day, period, room }) => JSON.stringify([course, day, period, room]);
const before = new Set(from.placements.map(key));
const unpinned = from.placements.filter(({ course }) => !faculty.courses.find(({ id }) => id === course).pins);
for (let nth = 0; nth < REPAIRS; nth++) {
  const { course, day, period } = unpinned[Math.floor((nth * unpinned.length) / REPAIRS)];
  const changed = structuredClone(faculty);
  const [teacher] = changed.courses.find(({ id }) => id === course).teachers;
  const entry = changed.teachers.find(({ id }) => id === teacher);
  entry.forbidden = [...(entry.forbidden ?? []), [day, period]];
  const { status, placements, ms } = await timed(changed, { from: { placements: from.placements } });
  const moved = placements.filter((placement) => !before.has(key(placement))).length;
  console.log(`${teacher} loses the slot of ${course}: ${status}, ${moved} moved, after ${ms} ms`);
}

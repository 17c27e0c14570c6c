// node scripts/bench/lists.js FOLDER [EXPECTED.tsv]
// Reads each course list in FOLDER with the built package, solves it with no option but its own timetable, and prints
// a Markdown row for each. EXPECTED.tsv has the columns `name`, `teachers` and `bookings`: the least that a right
// reading has. The exit code is 1 if a file is refused, is left incomplete, has too few, or keeps under 97%.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const LEAST_KEPT = 0.97;
const LISTS = /\.(csv|tsv|txt|xlsx|xls|ods)$/i;

/** Each teacher at each day and period, or day and starting time. */
function bookings(problem, placements) {
  const courses = new Map(problem.courses.map((course) => [course.id, course]));
  const keys = placements.flatMap(({ course: id, part, day, period, start, duration }) => {
    const course = courses.get(id);
    const teachers = course.parts?.[part]?.teachers ?? course.teachers ?? [];
    const hours = start ? [start] : Array.from({ length: duration ?? course.duration ?? 1 }, (_, nth) => period + nth);
    return teachers.flatMap((teacher) => hours.map((hour) => JSON.stringify([teacher, day, hour])));
  });
  return new Set(keys);
}

/** Each meeting by the given keys. */
const meetings = (placements, keys) => new Set(placements.map((at) => JSON.stringify(keys.map((key) => at[key]))));

const shareKept = (before, after) =>
  before.size ? [...before].filter((key) => after.has(key)).length / before.size : null;

async function measure(path) {
  const { readFiles, solve } = await import("../../dist/index.js");
  const began = performance.now();
  const { problem, timetable } = await readFiles([{ name: basename(path), bytes: readFileSync(path) }]);
  const read = performance.now();
  const result = await solve(problem, { start: timetable, workers: 0 });
  const [before, after] = [timetable?.placements ?? [], result.placements];
  const booked = bookings(problem, before);
  const [times, places] = [
    ["course", "day", "period"],
    ["course", "day", "period", "room"],
  ];
  const housed = before.filter(({ room }) => room !== undefined);
  return {
    courses: problem.courses.length,
    teachers: problem.teachers?.length ?? 0,
    bookings: booked.size,
    status: result.status,
    // A list without teachers has no bookings, so its meetings count.
    inTime: shareKept(booked, bookings(problem, after)) ?? shareKept(meetings(before, times), meetings(after, times)),
    inRoom: shareKept(meetings(housed, places), meetings(after, places)),
    reading: (read - began) / 1000,
    solving: (performance.now() - read) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
}

function readExpected(path) {
  const [headings, ...rows] = readFileSync(path, "utf8")
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  const cell = (row, heading) => row[headings.indexOf(heading)];
  const counts = (row) => ({
    teachers: Number(cell(row, "teachers") ?? 0),
    bookings: Number(cell(row, "bookings") ?? 0),
  });
  return new Map(rows.map((row) => [cell(row, "name"), counts(row)]));
}

/** Each file has a process of its own, so that the memory is its own. */
function report(folder, expected) {
  const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
  const percent = (share) => (share === null ? "" : (100 * share).toFixed(1));
  row([
    "File",
    "Courses",
    "Teachers",
    "Bookings",
    "Status",
    "Kept in time, %",
    "In room, %",
    "Read, s",
    "Solve, s",
    "MB",
  ]);
  console.log("|---|--:|--:|--:|---|--:|--:|--:|--:|--:|");
  for (const name of readdirSync(folder)
    .filter((name) => LISTS.test(name))
    .sort()) {
    const found = JSON.parse(
      execFileSync(process.execPath, [fileURLToPath(import.meta.url), "--one", join(folder, name)]),
    );
    const isShort = (key) => found[key] < (expected.get(name)?.[key] ?? 0);
    const count = (key) => (isShort(key) ? `${found[key]} (of ${expected.get(name)[key]})` : found[key]);
    if (found.status !== "solved" || (found.inTime ?? 1) < LEAST_KEPT || isShort("teachers") || isShort("bookings")) {
      process.exitCode = 1;
    }
    if (found.refusal) {
      row([name, "", "", "", `refused: ${found.refusal}`, "", "", "", "", ""]);
      continue;
    }
    const costs = [found.reading.toFixed(2), found.solving.toFixed(2), found.megabytes.toFixed(0)];
    row([
      name,
      found.courses,
      count("teachers"),
      count("bookings"),
      found.status,
      percent(found.inTime),
      percent(found.inRoom),
      ...costs,
    ]);
  }
}

const [first, second] = process.argv.slice(2);
if (first === "--one") {
  const refusal = (error) => ({ refusal: error.errors?.[0]?.code ?? error.message });
  console.log(JSON.stringify(await measure(second).catch(refusal)));
} else if (first) {
  report(first, second ? readExpected(second) : new Map());
} else {
  console.error("Usage: node scripts/bench/lists.js FOLDER [EXPECTED.tsv]");
  process.exitCode = 2;
}

// node scripts/bench/generate.js faculty DEPARTMENTS [SEED] > problem.json
// node scripts/bench/generate.js wishes INSTANCE.ctt [SEED] > problem.json
// Invented problems for the benchmarks. A seed always gives the same one.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { fail } from "../shell.js";

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri"];
const PERIODS = ["1", "2", "3", "4", "5"];
const TEACHERS = 18;
const YEARS = 4;
/** Meetings a week for each year of study, of the 24 slots open to it. */
const LOAD = 17;

const range = (count) => Array.from({ length: count }, (_, nth) => nth);

/** A linear congruential generator, since `Math.random` takes no seed. */
function dice(seed) {
  let state = seed >>> 0;
  const unit = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  const below = (count) => Math.floor(unit() * count);
  return {
    below,
    chance: (probability) => unit() < probability,
    /** From 0 to `count` - 1, and most often near the middle: everyone likes midweek and mid-morning. */
    popular: (count) => Math.floor(((unit() + unit()) / 2) * count),
  };
}

function wishes(random, count, days, periods) {
  const slots = new Map();
  while (slots.size < Math.min(count, days * periods)) {
    const slot = [random.popular(days), random.popular(periods)];
    slots.set(`${slot}`, slot);
  }
  return [...slots.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** Departments with four years each, two quarters, doubles, laboratories and teachers who visit the next department. */
export function faculty(departments, seed = 1) {
  const random = dice(seed);
  const problem = { version: 1, days: DAYS, periods: PERIODS, breaksAfter: [1], terms: ["Q1", "Q2"] };
  const [teachers, groups, rooms, courses] = [[], [], [], []];
  const wholeDay = (day) => PERIODS.map((_, period) => [day, period]);
  for (const department of range(departments)) {
    for (const nth of range(TEACHERS)) {
      const avoid = random.chance(0.3) ? DAYS.map((_, day) => [day, 0]) : [];
      teachers.push({ id: `d${department}t${nth}`, forbidden: wholeDay(random.below(DAYS.length)), avoid });
    }
    rooms.push({ id: `d${department}lab`, capacity: 60, features: ["lab"] });
    rooms.push(...[60, 80, 120].map((capacity) => ({ id: `d${department}r${capacity}`, capacity })));
    for (const year of range(YEARS)) {
      const group = `d${department}y${year}`;
      groups.push({ id: group, size: 30 + 10 * random.below(4), forbidden: [[2, 4]] });
      const add = (course) => {
        const from = random.chance(0.1) ? (department + 1) % departments : department;
        const people = { teachers: [`d${from}t${random.below(TEACHERS)}`], groups: [group] };
        const wished = wishes(random, course.meetings ?? 1, DAYS.length, PERIODS.length);
        courses.push({ id: `c${courses.length}`, ...people, ...course, wishes: wished });
      };
      add({ duration: 2, features: ["lab"] });
      for (let load = 2; load < LOAD; load++) {
        if (load + 1 < LOAD && random.chance(0.3)) {
          for (const term of problem.terms) add({ meetings: 2, terms: [term] });
          load++;
        } else add({});
      }
    }
  }
  return { ...problem, teachers, groups, rooms, courses };
}

/** An ITC-2007 instance with a wish for each meeting in place of its soft rules. Seats become a hard limit. */
export async function withWishes(path, seed = 1) {
  const { readFiles } = await import("komawari");
  const { rules: _, ...problem } = (await readFiles([{ name: basename(path), bytes: readFileSync(path) }])).problem;
  const random = dice(seed);
  const seats = Math.max(...problem.rooms.map((room) => room.capacity));
  for (const course of problem.courses) {
    course.students = Math.min(course.students ?? 0, seats);
    course.wishes = wishes(random, course.meetings ?? 1, problem.days.length, problem.periods.length);
  }
  return problem;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [kind, subject, seed = 1] = process.argv.slice(2);
  const make = {
    faculty: () => faculty(Number(subject), Number(seed)),
    wishes: () => withWishes(subject, Number(seed)),
  };
  if (!subject || !Object.hasOwn(make, kind))
    fail("Give `faculty DEPARTMENTS [SEED]` or `wishes INSTANCE.ctt [SEED]`.");
  console.log(JSON.stringify(await make[kind]()));
}

import type { Course, Lang, Problem, Slot } from "../../lib/types";
import { defineStrings } from "../language/localized";
import { courses } from "./courses";
import { groups, type Named, rooms, teachers, Wed } from "./people";
import { withStudents } from "./students";

const strings = defineStrings(
  {
    name: "Faculty of Science (sample)",
    days: ["Mon", "Tue", "Wed", "Thu", "Fri"],
    terms: { spring: "Spring", autumn: "Autumn" },
  },
  { name: "理工学部（サンプル）", days: ["月", "火", "水", "木", "金"], terms: { spring: "前期", autumn: "後期" } },
);

function named<T>(items: readonly Named<T>[], lang: Lang) {
  return items.map(([id, en, ja, rest]) => ({ id, name: { en, ja }[lang], ...rest }));
}

function sampleCourses(lang: Lang): Course[] {
  const lectureRooms = rooms.filter(([, , , room]) => !room.features).map(([id]) => id);
  return courses.map(([en, ja, teachers, groups, term, day, period, rest], index) => {
    const wish: Slot = [day, period - 1];
    return {
      id: `S${101 + index}`,
      name: { en, ja }[lang],
      teachers: teachers.split(" "),
      groups: groups.split(" "),
      ...(term !== "year" && { terms: [strings[lang].terms[term]] }),
      ...(!rest?.features && rest?.needsRoom !== false && { rooms: lectureRooms }),
      ...rest,
      wishes: [wish, ...(rest?.wishes ?? [])],
    };
  });
}

export const sampleId = "sample-faculty";

/** A small made-up faculty that uses most of what a problem can state. */
export function sampleProblem(lang: Lang): Problem {
  return withStudents(teachersOnlySample(lang), lang);
}

/** The sample without students and buildings, which the paper's algorithm can express too. */
export function teachersOnlySample(lang: Lang): Problem {
  const t = strings[lang];
  const courses = sampleCourses(lang);
  const twiceWeekly = courses.filter((course) => course.meetings === 2).map(({ id }) => id);
  const years = ["cs1", "cs2", "cs3", "env1", "env2", "env3"];
  return {
    version: 1,
    id: sampleId,
    name: t.name,
    days: t.days,
    periods: ["1", "2", "3", "4", "5"],
    breaksAfter: [1],
    terms: Object.values(t.terms),
    // The faculty meeting.
    forbidden: [
      [Wed, 3],
      [Wed, 4],
    ],
    teachers: named(teachers, lang),
    groups: named(groups, lang),
    rooms: named(rooms, lang),
    courses,
    rules: [
      { kind: "sameStart", courses: ["english-a", "english-b"] },
      { kind: "spreadOverDays", courses: twiceWeekly, value: 2 },
      { kind: "maxDays", teachers: ["teal", "siskin"], value: 2 },
      { kind: "maxPeriodsPerDay", groups: years, value: 4, weight: 10 },
      { kind: "maxGapsPerDay", groups: years, value: 1, weight: 5 },
    ],
  };
}

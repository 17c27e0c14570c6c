// The sample faculty's second and third years, student by student, and its buildings. Nobody is real.

import type { Course, Lang, Problem, Student } from "../../lib/types";
import { defineStrings } from "../language/localized";
import { Fri, Thu, Wed } from "./people";

const strings = defineStrings(
  {
    given: "Alex Bo Cleo Dara Eli Fay Gus Hana Ivo Jun Kit Lou Max Nell Otto Pru Quin".split(" "),
    family: "Finch Swift Robin Martin Crane Starling Dove Rook Pipit Snipe Grebe".split(" "),
    name: (given: string, family: string) => `${given} ${family}`,
    sectioned: "Presentation Skills",
    buildings: { main: "Main Building", west: "West Wing", annex: "Science Annex" },
  },
  {
    given: "葵 碧 杏 樹 詩 海 奏 圭 咲 翔 澄 空 環 凪 響 陸 凛".split(" "),
    family: "雀 鶴 鷹 鳩 雁 鴨 鳶 鵯 鶫 鷲 鴫".split(" "),
    name: (given, family) => `${family} ${given}`,
    sectioned: "プレゼンテーション演習",
    buildings: { main: "本館", west: "西棟", annex: "実験棟" },
  },
);

/** A year's group, its students' numbers, and the groups whose courses some of them choose or take again. */
const years = [
  ["cs2", "C2", ["env2", "cs1"]],
  ["cs3", "C3", ["env3", "cs2"]],
  ["env2", "E2", ["cs2", "env1"]],
  ["env3", "E3", ["cs3", "env2"]],
] as const;

/** Adds the students, a course in three sections for the second years, and the walks between three buildings. */
export function withStudents(problem: Problem, lang: Lang): Problem {
  const t = strings[lang];
  const coursesOf = (group: string) =>
    problem.courses.filter(({ groups, meetings }) => groups?.includes(group) && meetings !== 0);
  const students: Student[] = [];
  for (const [group, prefix, others] of years) {
    const own = coursesOf(group).map(({ id }) => id);
    const lectures = others.flatMap((other) =>
      coursesOf(other)
        .filter(({ rooms, id }) => rooms && !own.includes(id))
        .slice(0, 4),
    );
    const size = problem.groups?.find(({ id }) => id === group)?.size ?? 0;
    for (let nth = 0; nth < size; nth++) {
      const [given = "", family = ""] = [t.given, t.family].map((names) => names[students.length % names.length]);
      const chosen = nth % 3 === 0 ? (lectures[(nth * nth + nth / 3) % lectures.length]?.id ?? []) : [];
      students.push({
        id: `${prefix}${String(nth + 1).padStart(3, "0")}`,
        name: t.name(given, family),
        courses: own.concat(group.endsWith("2") ? t.sectioned : [], chosen),
      });
    }
  }
  const sections = (
    [
      ["siskin", Wed],
      ["dunlin", Thu],
      ["teal", Fri],
    ] as const
  ).map(
    ([teacher, day], nth): Course => ({
      id: `P${nth + 1}`,
      name: `${t.sectioned} ${"ABC"[nth]}`,
      teachers: [teacher],
      students: 34,
      rooms: ["a101", "a102", "b201", "b202"],
      wishes: [[day, 2]],
      sectionOf: t.sectioned,
      limit: 34,
    }),
  );
  const { main, west, annex } = t.buildings;
  return {
    ...problem,
    version: 3,
    rooms: problem.rooms?.map((room) => ({
      ...room,
      building: room.id === "lab" ? annex : room.id.startsWith("b") ? west : main,
    })),
    travel: [
      { from: main, to: west, minutes: 5 },
      { from: main, to: annex, minutes: 15 },
      { from: west, to: annex, minutes: 10 },
    ],
    courses: [...problem.courses, ...sections],
    students,
  };
}

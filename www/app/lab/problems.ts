import grid from "../../../tests/fixtures/grid-30.json";
import paper from "../../../tests/fixtures/paper-3x3.json";
import type { Lang, Problem } from "../../lib/types";
import type { Localized } from "../language/localized";
import { teachersOnlySample } from "../sample/sample";
import { strings } from "./strings";

/** Each teacher has three courses, and they are named as in the paper's figures. */
function named(file: unknown, lang: Lang, name: string): Problem {
  const [problem, t] = [file as Problem, strings[lang]];
  const letters = new Map(problem.teachers?.map(({ id }, nth) => [id, String.fromCharCode(65 + nth)]));
  return {
    ...problem,
    name,
    days: t.days.slice(0, problem.days.length),
    teachers:
      problem.teachers?.map((teacher) => ({ ...teacher, name: t.teacher(letters.get(teacher.id) ?? "") })) ?? [],
    courses: problem.courses.map((course, nth) => ({
      ...course,
      name: `${letters.get(course.teachers?.[0] ?? "")}${"①②③"[nth % 3]}`,
    })),
  };
}

function inBoth(make: (lang: Lang) => Problem): Localized<Problem> {
  return { en: make("en"), ja: make("ja") };
}

/** The first two are the files that the documented experiments use, so their numbers can be repeated here. */
export function builtInProblems() {
  return {
    paper: inBoth((lang) => named(paper, lang, strings[lang].problems.paper)),
    grid: inBoth((lang) => named(grid, lang, strings[lang].problems.grid)),
    sample: inBoth(teachersOnlySample),
  };
}

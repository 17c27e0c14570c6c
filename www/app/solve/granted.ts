import type { Result, TeacherSatisfaction, WishCount } from "../../lib/types";
import { count } from "../language/format";
import { defineStrings } from "../language/localized";

type Counts = Partial<Omit<WishCount, "id">>;
export type CountedTeacher = TeacherSatisfaction & Counts;

export function countedTeachers({ teachers, wishCounts }: Pick<Result, "teachers" | "wishCounts">): CountedTeacher[] {
  return teachers.map((teacher, nth) => ({ ...wishCounts?.[nth], ...teacher }));
}

/** A percentage flatters: a near miss keeps most of its points, and no wish keeps all. So counts come first. */
export const grantedStrings = defineStrings(
  {
    long: ({ wished, granted = 0, avoided }: Counts) =>
      (wished
        ? `${count(granted)} of ${count(wished)} ${wished > 1 ? "classes" : "class"} at a wished time`
        : "No wishes") + (avoided ? `, ${count(avoided)} at a time to avoid` : ""),
    short: ({ wished, granted = 0 }: Counts) => (wished ? `${count(granted)} of ${count(wished)}` : "No wishes"),
    heading: "Classes at a wished time",
  },
  {
    long: ({ wished, granted = 0, avoided }) =>
      (wished ? `${count(wished)}件中${count(granted)}件が希望どおり` : "希望なし") +
      (avoided ? `、避けたいコマに${count(avoided)}件` : ""),
    short: ({ wished, granted = 0 }) => (wished ? `${count(wished)}件中${count(granted)}件` : "希望なし"),
    heading: "希望どおりの授業",
  },
);

/** A class counts once for each of its teachers who has a wish for it. */
export function totalOf(teachers: readonly Counts[]): Counts {
  const sum = (key: keyof Counts) => teachers.reduce((total, teacher) => total + (teacher[key] ?? 0), 0);
  return { wished: sum("wished"), granted: sum("granted"), avoided: sum("avoided") };
}

/** Whether the teacher's percentage says anything. */
export const hasFigure = ({ wished, satisfaction }: CountedTeacher) => wished !== 0 || satisfaction < 1;

import type { Course, Problem } from "../../lib/types";
import { type Phrase, phrase } from "../language/localized";
import { strings } from "./strings";
import type { TableId } from "./tables/table";

const size = (list: readonly unknown[] | undefined) => list?.length ?? 0;

/** What an edit of one table means beyond its own cells, if anything. */
export function sideEffects(table: TableId, before: Problem, after: Problem): Phrase | undefined {
  const pins = ({ courses }: Problem) => courses.reduce((sum, course) => sum + size(course.pins), 0);
  const words = phrase(strings, (t) => {
    const joined = (["teachers", "groups", "rooms"] as const).flatMap((list) => {
      const ids = list === table ? [] : (after[list] ?? []).slice(size(before[list])).map(({ id }) => id);
      return ids.length > 0 ? [t.joined[list](t.some(ids.slice(0, 4), ids.length - 4))] : [];
    });
    const grew = (list: "days" | "periods" | "terms") => size(after[list]) > size(before[list]);
    const others = [
      size(before.rooms) === 0 && size(after.rooms) > 0 && t.firstRoom,
      table === "courses" && mayShareDay(before, after) && t.mayShareDay,
      grew("days") && t.newDay,
      grew("periods") && t.newPeriod,
      grew("terms") && size(before.courses) > 0 && t.newTerm,
      table === "periods" && pins(after) < pins(before) && t.pinsParted(pins(before) - pins(after)),
    ];
    return [...joined, ...others].filter(Boolean).join(" ");
  });
  return words.en ? words : undefined;
}

/** Whether a course has come to meet several times, with no rule about it. */
function mayShareDay(before: Problem, after: Problem): boolean {
  const repeats = (course: Course | undefined) => (course?.meetings ?? 1) > 1;
  const course = after.courses.find((course, position) => repeats(course) && !repeats(before.courses[position]));
  return !!course && !after.rules?.some((rule) => rule.courses?.includes(course.id));
}

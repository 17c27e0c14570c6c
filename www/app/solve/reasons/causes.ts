import type { Frozen, Problem, Reason } from "../../../lib/types";
import { catalogOf, groupsOverlapping, nameOf } from "../../model/catalog";
import { departmentsOf } from "../../model/departments";
import { type Freezable, frozenItems } from "../../model/frozen";

/** The reasons that have one cause. There is at least one. */
export interface Cause {
  first: Reason;
  others: Reason[];
  /** What is frozen in their way. */
  frozen: Freezable[];
}

export function causesOf(problem: Problem, frozen: Frozen | undefined, reasons: readonly Reason[]): Cause[] {
  const causes = new Map<string, Cause>();
  const items = frozenItems(problem, frozen);
  for (const reason of reasons) {
    const holding = reason.code === "no-room" ? [] : items.filter((item) => holds(problem, item, reason));
    const key = JSON.stringify(holding.length > 0 ? holding : keyOf(problem, reason));
    const known = causes.get(key);
    if (known) known.others.push(reason);
    else causes.set(key, { first: reason, others: [], frozen: holding });
  }
  return [...causes.values()];
}

/** Two reasons have one cause if they say the same of different courses. */
function keyOf(problem: Problem, { code, message, courses, teachers, groups, rooms, rules }: Reason) {
  const general = courses.reduce((text, id) => text.replace(nameOf(problem, "courses", id), ""), message);
  // Numbers of students or of meetings are each course's own.
  return [code, general.replace(/\d+/g, ""), teachers, groups, rooms, rules];
}

function holds(problem: Problem, item: Freezable, reason: Reason): boolean {
  if (item.kind === "days") return true;
  const ids = item.kind === "groups" ? groupsOverlapping(problem, item.id) : new Set([item.id]);
  const courses = reason.courses.flatMap((id) => catalogOf(problem).courses.get(id) ?? []);
  const owners = courses.flatMap((course) =>
    item.kind === "departments" ? departmentsOf(course) : (course[item.kind] ?? []),
  );
  return owners.some((id) => ids.has(id));
}

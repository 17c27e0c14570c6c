import type { Course, Part, Problem } from "../../../lib/types";
import { catalogOf, type Listed } from "../../model/catalog";
import type { Doc } from "../../store/doc";
import type { Mapping } from "../model/mapping";
import { dropParts } from "../model/parts";
import { patch, revise, unique } from "../model/patch";
import { remap } from "../model/remap";

export type Referred = Listed | "terms" | "days" | "periods";

export interface Removal {
  list: Referred;
  positions: readonly number[];
  /** Takes over the courses of a teacher or a group, or those that had no other room or term. */
  heir?: string | undefined;
}

export interface Removed {
  doc: Doc;
  mapping: Mapping;
  /** The problem once others stand in for what goes, and before anything has gone. */
  handedOver: Problem;
}

const deleted = (ids: Iterable<string>) => new Map([...ids].map((id) => [id, undefined]));

type Inherited = "teachers" | "groups" | "rooms" | "terms";

export const hasHeirs = (list: Referred): list is Inherited => ["teachers", "groups", "rooms", "terms"].includes(list);

export function idsOf(problem: Problem, list: Referred): string[] {
  return (problem[list] ?? []).map((item) => (typeof item === "string" ? item : item.id));
}

export function remove(given: Doc, problem: Problem, { list, positions, heir }: Removal): Removed {
  const leaving = new Set(positions);
  const stays = (_: unknown, position: number) => !leaving.has(position);
  if (list === "days" || list === "periods") {
    let kept = 0;
    const mapping = { [list]: problem[list].map((_, position) => (leaving.has(position) ? undefined : kept++)) };
    return {
      doc: remap(given, { ...problem, [list]: problem[list].filter(stays) }, mapping),
      mapping,
      handedOver: problem,
    };
  }
  const gone = new Set(idsOf(problem, list).filter((_, position) => leaving.has(position)));
  const inherited = !hasHeirs(list) ? problem : handOver(problem, list, gone, heir);
  // With no term named, such a part would run in all the terms of its course.
  const endsPart = (part: Part) =>
    list === "terms" && gone.size < idsOf(problem, list).length && isStranded(part.terms, gone);
  const { problem: handedOver, ...rest } = dropParts(given, inherited, endsPart, "gone");
  const doc = { ...rest, problem };
  const left = (handedOver[list] ?? []).filter(stays);
  let next: Problem =
    list === "courses" ? ({ ...problem, courses: left } as Problem) : patch(handedOver, { [list]: left });
  let mapping: Mapping = { [list]: deleted(gone), endsTerms: list === "terms" && left.length === 0 };
  if (list === "terms" && left.length > 0) {
    // With no term named, they would run all year.
    const stranded = new Set(next.courses.filter((course) => isStranded(course.terms, gone)).map(({ id }) => id));
    next = { ...next, courses: next.courses.filter(({ id }) => !stranded.has(id)) };
    mapping = { ...mapping, courses: deleted(stranded) };
  }
  return { doc: remap(doc, next, mapping), mapping, handedOver };
}

export function isStranded(ids: readonly string[] | undefined, gone: ReadonlySet<string>): boolean {
  return !!ids?.length && ids.every((id) => gone.has(id));
}

function handOver(problem: Problem, list: Inherited, gone: Set<string>, heir?: string): Problem {
  const withCourses = (base: Problem, change: (course: Course) => Course) => ({
    ...base,
    courses: revise(base.courses, (course) => [change(course)]),
  });
  const replaced = (ids: string[] | undefined, by: (id: string) => string[]) =>
    ids?.some((id) => gone.has(id)) ? unique(ids.flatMap((id) => (gone.has(id) ? by(id) : [id]))) : ids;
  if (list === "groups") {
    // The smaller groups that it stood for are still meant.
    const inner = (id: string): string[] => replaced(catalogOf(problem).groups.get(id)?.includes, inner) ?? [];
    const opened = (ids: string[] | undefined) => replaced(ids, (id) => [id, ...inner(id)]);
    const nested = patch(problem, {
      groups: revise(problem.groups, (group) => [patch(group, { includes: opened(group.includes) })]),
      rules: revise(problem.rules, (rule) => [patch(rule, { groups: opened(rule.groups) })]),
    });
    const regrouped = (item: Course | Part) => ({ groups: replaced(item.groups, heir ? () => [heir] : inner) });
    return withCourses(nested, (course) =>
      patch(course, { ...regrouped(course), parts: revise(course.parts, (part) => [patch(part, regrouped(part))]) }),
    );
  }
  if (!heir) return problem;
  return withCourses(problem, (course) => {
    const inherit = (own: string[] | undefined) =>
      list === "teachers" || isStranded(own, gone) ? replaced(own, () => [heir]) : own;
    const parts = revise(course.parts, (part) => [patch(part, { [list]: inherit(part[list]) })]);
    const ids = inherit(course[list]);
    const pins = revise(course.pins, (pin) => [
      list === "rooms" && pin.room && gone.has(pin.room) && ids !== course.rooms ? { ...pin, room: heir } : pin,
    ]);
    return patch(course, { [list]: ids, pins, parts });
  });
}

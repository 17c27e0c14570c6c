// What a deletion changes besides. It is read off the result, so that it cannot differ from what happens.

import type { Course, Lang, Problem, Slot } from "../../../lib/types";
import { catalogOf, nameOf, studentsOf } from "../../model/catalog";
import type { Doc } from "../../store/doc";
import { remapRule } from "../model/remap";
import { ruleSentence } from "../rules/sentence";
import type { Removal, Removed } from "./remove";
import type { strings } from "./strings";

export type Effect = keyof typeof strings.en.effects;

/** An effect with what it falls on. */
export type Consequence = [effect: Effect, names: string[]];

/** These make the problem looser or tighter than its owner may expect. */
export const grave: readonly Effect[] = [
  "coursesDeleted",
  "partsDeleted",
  "partsLoosened",
  "anyStart",
  "anyTime",
  "anyRoom",
  "noRooms",
  "oneTerm",
  "unstaffed",
  "noGroup",
  "unpinned",
  "rulesDeleted",
];

const size = (list: readonly unknown[] | undefined) => list?.length ?? 0;

type Marked = { forbidden?: Slot[]; avoid?: Slot[]; wishes?: Slot[] };
const marks = (item: Marked) => size(item.forbidden) + size(item.avoid) + size(item.wishes);

export function consequencesOf(
  doc: Doc,
  before: Problem,
  removal: Removal,
  removed: Removed,
  lang: Lang,
): Consequence[] {
  const after = removed.doc.problem ?? before;
  const found = new Map<Effect, string[]>();
  const note = (effect: Effect, ...names: string[]) => {
    const known = found.get(effect) ?? [];
    found.set(effect, known);
    known.push(...names);
  };
  const { list } = removal;

  for (const course of before.courses) {
    const next = catalogOf(after).courses.get(course.id);
    if (!next && list !== "courses") note("coursesDeleted", course.name || course.id);
    if (!next || next === course) continue;
    for (const effect of courseEffects(before, course, after, next, removal)) note(effect, course.name || course.id);
  }
  for (const kind of ["teachers", "groups", "rooms", "courses"] as const) {
    for (const item of before[kind] ?? []) {
      const next: Marked | undefined = catalogOf(after)[kind].get(item.id);
      const isWishless = next && size((item as Marked).wishes) > 0 && size(next.wishes) === 0;
      if (next && marks(next) < marks(item)) note(isWishless ? "noWishes" : "marks", item.name || item.id);
    }
  }
  for (const group of list === "groups" ? (before.groups ?? []) : []) {
    const next = catalogOf(after).groups.get(group.id);
    if (next && next.includes !== group.includes) note("includes", group.name || group.id);
    const freed = next || size(group.forbidden) === 0 ? [] : (group.includes ?? []);
    for (const id of freed) if (catalogOf(after).groups.has(id)) note("inherited", nameOf(before, "groups", id));
  }
  for (const [nth, rule] of (before.rules ?? []).entries()) {
    const widened = removed.handedOver.rules?.[nth] ?? rule;
    const [next] = remapRule(widened, removed.mapping);
    const isChanged = !next || mentions(next) < mentions(widened);
    if (isChanged) note(next ? "rulesChanged" : "rulesDeleted", ruleSentence(before, rule, lang));
  }

  const meetings = (doc: Doc, counts: (room: unknown) => boolean) => {
    const tally = new Map<string, number>();
    for (const { course, room } of doc.timetable?.placements ?? []) {
      if (counts(room)) tally.set(course, (tally.get(course) ?? 0) + 1);
    }
    return tally;
  };
  const counts = list === "rooms" ? Boolean : () => true;
  const left = meetings(removed.doc, counts);
  for (const [course, count] of meetings(doc, counts)) {
    const effect = list === "rooms" ? "roomless" : "unplaced";
    if ((left.get(course) ?? 0) < count) note(effect, nameOf(before, "courses", course));
  }

  for (const { id, name } of list === "patterns" ? [] : (before.patterns ?? [])) {
    if (!catalogOf(after).patterns.has(id)) note("patternsDeleted", name || id);
  }
  for (const { id, name, closed } of before.rooms ?? []) {
    const next = catalogOf(after).rooms.get(id);
    if (next && size(next.closed) < size(closed)) note("reopened", name || id);
  }
  for (const { id, name, courses } of before.students ?? []) {
    const next = catalogOf(after).students.get(id);
    if (next && size(next.courses) < size(courses)) note("requests", name || id);
  }
  if (size(after.travel) < size(before.travel)) note("travel");
  if (list === "rooms" && !after.rooms) note("noRooms");
  if (removed.mapping.endsTerms && size(before.terms) > 1) note("oneTerm");
  if (size(after.forbidden) < size(before.forbidden)) note("closed");
  if (list === "periods" && removal.positions.some((period) => before.breaksAfter?.includes(period))) note("breaks");
  if (list === "days" || list === "periods") {
    const kept = before[list].map((_, position) => !removal.positions.includes(position));
    if (kept.slice(kept.indexOf(true), kept.lastIndexOf(true)).includes(false)) note("neighbours");
  }
  if (mentions(removed.doc.frozen ?? {}) < mentions(doc.frozen ?? {})) note("thawed");
  if (dates(after) < dates(before)) note("calendar");
  return [...found].sort(([a], [b]) => Number(grave.includes(b)) - Number(grave.includes(a)));
}

function* courseEffects(
  before: Problem,
  course: Course,
  after: Problem,
  next: Course,
  { heir }: Removal,
): Generator<Effect> {
  if (next.teachers !== course.teachers) yield heir ? "handedOver" : next.teachers ? "loseTeacher" : "unstaffed";
  if (next.groups !== course.groups) yield heir ? "handedOver" : next.groups ? "loseGroup" : "noGroup";
  if (next.rooms !== course.rooms && after.rooms) {
    yield !next.rooms ? "anyRoom" : next.rooms.some((id) => !course.rooms?.includes(id)) ? "handedOver" : "fewerRooms";
  }
  if (next.terms !== course.terms && next.terms) {
    yield next.terms.some((term) => !course.terms?.includes(term)) ? "handedOver" : "fewerTerms";
  }
  if (course.students === undefined && studentsOf(before, course.groups) !== studentsOf(after, next.groups))
    yield "students";
  if (size(next.parts) < size(course.parts)) yield "partsDeleted";
  else if (next.parts?.some((part, nth) => Object.keys(part).length < Object.keys(course.parts?.[nth] ?? {}).length))
    yield "partsLoosened";
  if (next.alsoRooms !== course.alsoRooms) yield "alsoRooms";
  if (next.starts !== course.starts) yield next.starts ? "fewerStarts" : "anyStart";
  if (size(next.patterns) < size(course.patterns)) yield next.patterns ? "fewerPatterns" : "anyTime";
  if (course.parent && !next.parent) yield "noParent";
  if (next.roomCosts !== course.roomCosts || next.lastRooms !== course.lastRooms) yield "roomWishes";
  const rooms = ({ pins }: Course) => size(pins?.filter((pin) => pin.room));
  if (size(next.pins) < size(course.pins)) yield "unpinned";
  else if (rooms(next) < rooms(course)) yield "pinRooms";
}

/** The length of all its lists together. */
function mentions(item: object): number {
  return Object.values(item).reduce<number>((sum, value) => sum + (Array.isArray(value) ? value.length : 0), 0);
}

function dates({ calendar }: Problem): number {
  return size(calendar?.terms) + size(calendar?.makeUpDays) + size(calendar?.periods?.filter((times) => times.start));
}

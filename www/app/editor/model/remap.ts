// Keeps every reference right when a person, group, room, course, student, pattern, term, day or period is renamed, moved or deleted.

import { kinds } from "../../../lib/generated/rules";
import type { Course, Part, Pin, Problem, Rule, Timetable } from "../../../lib/types";
import { catalogOf } from "../../model/catalog";
import { courseAt } from "../../model/parts";
import type { Doc } from "../../store/doc";
import { markRenamed } from "../../store/former";
import { remapAnswer } from "./answers";
import { remapCalendar } from "./calendar";
import { fitClassLists, followRequests } from "./enrolments";
import { listOf, type Mapping, mapCosts, mapId, mapIds, mapMeeting, mapPosition, mapSlots, mapStart } from "./mapping";
import { patch, revise, unique } from "./patch";
import { remapPattern, withoutStrayPins } from "./patterns";
import { followBuildings } from "./travel";

/** `next` is the document's problem with the renamed, moved or deleted things so already, but not what refers to them. */
export function remap(doc: Doc, next: Problem, given: Mapping): Doc {
  const { problem: before = next, frozen } = doc;
  const patterns = revise(next.patterns, (pattern) => remapPattern(pattern, before, next, given));
  const mapping = withLostPatterns(given, next, patterns);
  const slots = mapSlots.bind(undefined, mapping);
  const problem = patch(next, {
    patterns,
    breaksAfter: mapping.periods ? remapBreaks(next, mapping.periods) : next.breaksAfter,
    forbidden: slots(next.forbidden),
    calendar: next.calendar && remapCalendar(next.calendar, next, mapping),
    teachers: revise(next.teachers, (teacher) => [
      patch(teacher, {
        wishes: slots(teacher.wishes),
        avoid: slots(teacher.avoid),
        forbidden: slots(teacher.forbidden),
        answer: teacher.answer && remapAnswer(teacher.answer, before, next, mapping),
        lastAnswer: teacher.lastAnswer && remapAnswer(teacher.lastAnswer, before, next, mapping),
      }),
    ]),
    groups: revise(next.groups, (group) => [
      patch(group, { forbidden: slots(group.forbidden), includes: mapIds(mapping, "groups", group.includes) }),
    ]),
    rooms: revise(next.rooms, (room) => [
      patch(room, { forbidden: slots(room.forbidden), closed: mapIds(mapping, "patterns", room.closed) }),
    ]),
    rules: revise(next.rules, (rule) => remapRule(rule, mapping)),
  });
  const courses = revise(next.courses, (course) => {
    const remapped = remapCourse(course, before, next, mapping);
    return [remapped.patterns === course.patterns ? remapped : withoutStrayPins(remapped, problem)];
  });
  const withCourses = courses === problem.courses ? problem : { ...problem, courses };
  const remapped = followBuildings(before, followRequests(before, withCourses, mapping), mapping);
  const ids = [mapping.courses, mapping.teachers, mapping.groups].flatMap((ids) => [...(ids?.values() ?? [])]);
  if (ids.length > 0 && !ids.includes(undefined)) markRenamed(remapped);
  // The list of changes still names a deleted course.
  const renamings = new Map([...(mapping.courses ?? [])].filter(([, id]) => id !== undefined));
  return patch(doc, {
    problem: remapped,
    timetable: doc.timetable && fitClassLists(remapTimetable(doc.timetable, before, mapping), remapped, mapping),
    baseline:
      doc.baseline &&
      fitClassLists(remapTimetable(doc.baseline, before, { ...mapping, courses: renamings }), remapped, mapping),
    frozen:
      frozen &&
      patch(frozen, {
        days: revise(frozen.days, (day) => listOf(mapPosition(mapping, "days", day))),
        teachers: mapIds(mapping, "teachers", frozen.teachers),
        groups: mapIds(mapping, "groups", frozen.groups),
        courses: mapIds(mapping, "courses", frozen.courses),
      }),
  });
}

/** The mapping, with the patterns that went with their days, periods or terms. */
function withLostPatterns(mapping: Mapping, { patterns: all = [] }: Problem, left: readonly { id: string }[]): Mapping {
  if (left.length === all.length) return mapping;
  const kept = new Set(left.map(({ id }) => id));
  const lost = all.filter(({ id }) => !kept.has(id)).map(({ id }) => [id, undefined] as const);
  return { ...mapping, patterns: new Map([...(mapping.patterns ?? []), ...lost]) };
}

function remapCourse(course: Course, before: Problem, after: Problem, mapping: Mapping): Course {
  const start = (time: string) => listOf(mapStart(mapping, before, after, time));
  const references = (item: Part | Course) => ({
    teachers: mapIds(mapping, "teachers", item.teachers),
    groups: mapIds(mapping, "groups", item.groups),
    rooms: mapIds(mapping, "rooms", item.rooms),
    alsoRooms: mapIds(mapping, "rooms", item.alsoRooms),
    terms: mapIds(mapping, "terms", item.terms),
    starts: mapping.periods ? revise(item.starts, start) : item.starts,
  });
  return patch(course, {
    ...references(course),
    parts: revise(course.parts, (part) => [patch(part, references(part))]),
    patterns: mapIds(mapping, "patterns", course.patterns),
    patternCosts: mapCosts(mapping, "patterns", course.patternCosts),
    roomCosts: mapCosts(mapping, "rooms", course.roomCosts),
    lastRooms: mapIds(mapping, "rooms", course.lastRooms),
    parent: course.parent && mapId(mapping, "courses", course.parent),
    wishes: mapSlots(mapping, course.wishes),
    forbidden: mapSlots(mapping, course.forbidden),
    pins: revise(course.pins, (pin) => mapMeeting(mapping, pin, periodsNeeded(before, course, pin, mapping))),
  });
}

/** How many periods must stay together for a meeting to stay. By the clock, it needs only its start. */
function periodsNeeded(
  problem: Problem,
  course: Course | undefined,
  at: Pick<Pin, "part" | "pattern">,
  mapping: Mapping,
) {
  return (mapping.periods && !problem.clock && course && courseAt(problem, course, at).duration) || 1;
}

/** A rule goes when nothing is left for it to be about. A chain parts at a lost link, as its ends never had to meet. */
export function remapRule(rule: Rule, mapping: Mapping): Rule[] {
  const next = patch(rule, {
    teachers: mapIds(mapping, "teachers", rule.teachers),
    groups: mapIds(mapping, "groups", rule.groups),
    courses: mapIds(mapping, "courses", rule.courses),
    targetCourses: mapIds(mapping, "courses", rule.targetCourses),
    terms: mapIds(mapping, "terms", rule.terms),
    rooms: mapIds(mapping, "rooms", rule.rooms),
    slots: mapSlots(mapping, rule.slots),
  });
  if (next === rule) return [rule];
  if ((rule.rooms?.length && !next.rooms) || (rule.slots?.length && !next.slots)) return [];
  if (rule.targetCourses?.length && !next.targetCourses) return [];
  if (rule.terms?.length && !next.terms && !mapping.endsTerms) return [];
  const { fewestCourses: fewest, order } = kinds[rule.kind];
  const subjects = ({ teachers = [], groups = [], courses = [] }: Rule) =>
    teachers.length + groups.length + courses.length;
  if (subjects(next) === subjects(rule)) return [next];
  if (order !== "chain") return subjects(next) >= fewest ? [next] : [];
  const runs: string[][] = [[]];
  for (const id of rule.courses ?? []) {
    const kept = mapId(mapping, "courses", id);
    if (kept === undefined) runs.push([]);
    else runs.at(-1)?.push(kept);
  }
  const parts = runs.filter((run) => run.length >= fewest);
  return parts.map((courses, nth) => patch(next, { courses, id: nth === 0 ? rule.id : undefined }));
}

/** A break after a deleted period now follows the period before it. */
function remapBreaks({ breaksAfter = [] }: Problem, periods: readonly (number | undefined)[]): number[] {
  return unique(
    breaksAfter.flatMap((period) => listOf(periods.slice(0, period + 1).findLast((own) => own !== undefined))),
  );
}

function remapTimetable(timetable: Timetable, before: Problem, mapping: Mapping): Timetable {
  const placements = revise(timetable.placements, (placed) => {
    const course = mapId(mapping, "courses", placed.course);
    const duration = periodsNeeded(before, catalogOf(before).courses.get(placed.course), placed, mapping);
    return course === undefined ? [] : mapMeeting(mapping, patch(placed, { course }), duration);
  });
  return placements === timetable.placements ? timetable : { ...timetable, placements };
}

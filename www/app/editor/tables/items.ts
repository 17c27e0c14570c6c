// The tables of teachers, groups, rooms, courses, students and patterns.

import type { Course, Described, Group, Pattern, Problem, Room, Student, Teacher } from "../../../lib/types";
import { count } from "../../language/format";
import { type Listed, studentsOf } from "../../model/catalog";
import { minutesIn } from "../../model/clock";
import type { Doc } from "../../store/doc";
import { asTime } from "../model/clock";
import { fitClassLists, followRequests } from "../model/enrolments";
import { mapCosts } from "../model/mapping";
import { fitParts } from "../model/parts";
import { patch, revise } from "../model/patch";
import { fitPins, fitToPatterns } from "../model/patterns";
import { remap } from "../model/remap";
import { fitTimetable } from "../model/timetable";
import { followBuildings } from "../model/travel";
import { column, flag, freeText } from "./columns";
import { strings } from "./strings";
import { type Column, renames, type Table, type TableMaker } from "./table";

type Words = typeof strings.en;

/** The document after an edit of one list that renamed nothing, with what depends on that list made to follow. */
function withEdited(doc: Doc, list: Listed, before: Problem, edited: Problem): Doc {
  let problem = followBuildings(before, followRequests(before, edited));
  let { timetable } = doc;
  if (list === "patterns") {
    const changed = new Set(edited.patterns?.filter((own, nth) => own !== before.patterns?.[nth]).map(({ id }) => id));
    problem = { ...problem, courses: revise(problem.courses, (course) => [fitPins(edited, course)]) };
    timetable &&= fitToPatterns(timetable, problem, (course) => !!course.patterns?.some((id) => changed.has(id)));
  }
  if (list === "courses") timetable &&= fitTimetable(timetable, before, problem);
  if (list === "courses" || list === "students") timetable &&= fitClassLists(timetable, problem);
  return patch(doc, { problem, timetable });
}

function itemTable<R extends Described & { id: string }>(
  id: Listed,
  rowsOf: (problem: Problem) => R[] | undefined,
  columnsOf: (t: Words, problem: Problem) => Column<R>[],
): TableMaker {
  return (problem, lang, extraKeys): Table<R> => {
    const [t, before] = [strings[lang], rowsOf(problem) ?? []];
    const { title, name, code, add, untitled } = t.lists[id];
    const columns = [
      column<R>("name", [name, t.nameHint], "text", id === "courses" ? 200 : 150, {
        value: (row) => row.name || row.id,
      }),
      ...columnsOf(t, problem),
      // An item that has no name of its own is called by its id, and so has no code.
      column<R>("id", [code, t.codeHint], "text", 110, { value: (row) => (row.name ? row.id : undefined) }),
      ...freeText(t, before, extraKeys),
    ];
    const write: Table<R>["write"] = (doc, rows) => {
      const renamed = renames(before, rows);
      const next = { ...problem, [id]: rows };
      return renamed.size > 0 ? remap(doc, next, { [id]: renamed }) : withEdited(doc, id, problem, next);
    };
    return { id, problem, title, columns, rows: before, identity: "item", add, untitled, write };
  };
}

const one = { fallback: () => "1" };
const rare = { isRare: true };

export const teachers = itemTable<Teacher>(
  "teachers",
  (problem) => problem.teachers,
  (t) => [
    column("wishes", t.teacherWishes, "slots", 130),
    column("avoid", t.avoid, "slots", 130),
    column("forbidden", t.forbidden, "slots", 130),
    column("weight", t.teacherWeight, "weight", 76, one),
  ],
);

export const groups = itemTable<Group>(
  "groups",
  (problem) => problem.groups,
  (t) => [
    column("size", t.size, "count", 76),
    column("includes", t.includes, "groups", 180, { adds: true }),
    column("forbidden", t.forbidden, "slots", 150),
  ],
);

export const rooms = itemTable<Room>(
  "rooms",
  (problem) => problem.rooms,
  (t) => [
    column("capacity", t.capacity, "count", 90, { fallback: () => t.unlimited }),
    column("features", t.roomFeatures, "features", 150),
    column("forbidden", t.forbidden, "slots", 150),
    column("building", t.building, "text", 110),
    flag("shared", t.shared),
    column("closed", t.closed, "patterns", 150, rare),
    column("madeOf", t.madeOf, "features", 160, rare),
  ],
);

/** A column whose change a course's parts must follow. */
const withParts = (own: Column<Course>): Column<Course> => ({
  ...own,
  set: (row, value) => fitParts(own.set(row, value)),
});

export const courses = itemTable<Course>(
  "courses",
  (problem) => problem.courses,
  (t, problem) => [
    withParts(column("teachers", t.teachers, "teachers", 150, { adds: true })),
    withParts(column("groups", t.groups, "groups", 130, { adds: true })),
    column("students", t.students, "count", 84, {
      fallback: (course) => count(studentsOf(problem, course.groups)).replace(/^0$/, ""),
    }),
    column("meetings", t.meetings, "meetings", 88, one),
    ...(problem.clock
      ? [
          column<Course>("minutes", t.minutes, "minutes", 88, { fallback: (course) => String(minutesIn(course)) }),
          column<Course>("starts", t.starts, "times", 130, { fallback: () => t.anyStart }),
        ]
      : [column<Course>("duration", t.duration, "duration", 96, one)]),
    column("terms", t.terms, "terms", 100, { fallback: () => t.allYear }),
    column("wishes", t.courseWishes, "slots", 130),
    column("forbidden", t.forbidden, "slots", 130),
    column("features", t.courseFeatures, "features", 110),
    column("rooms", t.rooms, "rooms", 140, { adds: true }),
    column("needsRoom", t.needsRoom, "flag", 112, {
      value: (course) => course.needsRoom !== false,
      set: (course, value) => patch(course, { needsRoom: value === false ? false : undefined }),
    }),
    column("pins", t.pins, "pins", 150, { adds: true }),
    column("alsoRooms", t.alsoRooms, "rooms", 140, { adds: true }),
    flag("elective", t.elective),
    flag("inTurns", t.inTurns),
    column("sectionOf", t.sectionOf, "text", 130, rare),
    column("limit", t.limit, "count", 84, rare),
    column("component", t.component, "text", 110, rare),
    column("arrangement", t.arrangement, "text", 110, rare),
    column("parent", t.parent, "courses", 140, {
      ...rare,
      isSingle: true,
      value: ({ parent }) => (parent === undefined ? undefined : [parent]),
      set: (course, ids) => patch(course, { parent: (ids as string[] | null)?.[0] }),
    }),
    column("patterns", t.patterns, "patterns", 170, {
      ...rare,
      set: (course, value) => withPatterns(problem, course, (value as string[] | null) ?? []),
    }),
    costs("patternCosts", t.patternCosts),
    costs("roomCosts", t.roomCosts),
    column("lastRooms", t.lastRooms, "rooms", 130, rare),
  ],
);

function costs(key: "patternCosts" | "roomCosts", words: readonly string[]): Column<Course> {
  const set = (course: Course, value: unknown) =>
    patch(course, { [key]: Object.keys(value ?? {}).length > 0 ? value : undefined });
  return column<Course>(key, words, key, 150, { ...rare, set });
}

/** The costs and the pins of patterns that it no longer has go too. */
function withPatterns(problem: Problem, course: Course, patterns: string[]): Course {
  const lost = new Map(course.patterns?.filter((id) => !patterns.includes(id)).map((id) => [id, undefined]));
  const patternCosts = mapCosts({ patterns: lost }, "patterns", course.patternCosts);
  return fitPins(problem, patch(course, { patterns, patternCosts }));
}

export const students = itemTable<Student>(
  "students",
  (problem) => problem.students,
  (t) => [column("courses", t.requests, "requests", 480)],
);

export const patterns = itemTable<Pattern>(
  "patterns",
  (problem) => problem.patterns,
  (t, problem) => {
    const [anyStart, courses] = [{ fallback: () => t.anyStart }, { fallback: () => t.asCourse }];
    const time: Column<Pattern>[] = problem.clock
      ? [
          column("start", t.patternStart, "text", 90, {
            ...anyStart,
            set: (pattern, text) => patch(pattern, { start: typeof text === "string" ? asTime(text) : undefined }),
          }),
          column("minutes", t.minutes, "minutes", 110, courses),
        ]
      : [
          column("period", t.patternPeriod, "period", 90, {
            ...anyStart,
            value: ({ period }) => (period === undefined ? undefined : [period]),
          }),
          column("duration", t.duration, "duration", 110, courses),
        ];
    return [
      column("days", t.patternDays, "days", 150, { fallback: () => t.anyDay }),
      ...time,
      column("terms", t.patternTerms, "terms", 160, courses),
    ];
  },
);

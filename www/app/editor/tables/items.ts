// The tables of teachers, groups, rooms and courses.

import type { Course, Described, Group, Problem, Room, Teacher } from "../../../lib/types";
import { count } from "../../language/format";
import { type Kind, studentsOf } from "../../model/catalog";
import { minutesIn } from "../../model/clock";
import { fitParts } from "../model/parts";
import { patch } from "../model/patch";
import { remap } from "../model/remap";
import { fitTimetable } from "../model/timetable";
import { column, flag, freeText } from "./columns";
import { strings } from "./strings";
import { type Column, renames, type Table, type TableMaker } from "./table";

type Words = typeof strings.en;

function itemTable<R extends Described & { id: string }>(
  id: Kind,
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
      const edited = renamed.size > 0 ? remap(doc, next, { [id]: renamed }) : { ...doc, problem: next };
      if (id !== "courses" || !edited.timetable) return edited;
      return patch(edited, { timetable: fitTimetable(edited.timetable, problem, next) });
    };
    return { id, problem, title, columns, rows: before, identity: "item", add, untitled, write };
  };
}

const one = { fallback: () => "1" };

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
  ],
);

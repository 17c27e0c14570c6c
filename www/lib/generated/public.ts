// Generated from the Rust types by `npm run types`. Do not edit.

/** What is known of a teacher's latest answer. It is as private as their wishes. */
export interface Answered {
  /** ISO 8601, by the teacher's clock. A wish grid has none. */
  time?: string;
  remark?: string;
}

export interface Calendar {
  /** An IANA name, such as `Asia/Tokyo`. */
  timeZone?: string;
  /** For each of the problem's days, 1 (Monday) to 7. Needed only where the labels do not say. */
  weekdays?: Array<number>;
  /** In the order of the problem's periods. */
  periods?: Array<PeriodTimes>;
  terms?: Array<TermDates>;
  holidays?: Array<Holiday>;
  makeUpDays?: Array<MakeUpDay>;
}

/** The students of one section. */
export interface ClassList {
  /** The section's id among the courses. */
  course: string;
  /** The students' ids. */
  students: Array<string>;
}

/** Written `09:00`. */
export type ClockTime = string;

export interface Course {
  id: string;
  teachers?: Array<string>;
  groups?: Array<string>;
  /** Default: its groups' sizes added up. */
  students?: number;
  /** Meetings a week. Default 1; with 0 the course is listed but not placed. */
  meetings?: number;
  /** Periods that one meeting lasts. Default 1. */
  duration?: number;
  /** A meeting's length, where classes go by the clock. */
  minutes?: number;
  /** The only clock times at which it may begin. */
  starts?: Array<ClockTime>;
  /** Default: all terms. */
  terms?: Array<string>;
  wishes?: Array<Slot>;
  forbidden?: Array<Slot>;
  /** What its room must have. */
  features?: Array<string>;
  /** The only rooms allowed. */
  rooms?: Array<string>;
  /** Default true. */
  needsRoom?: boolean;
  pins?: Array<Pin>;
  /** Rooms that each meeting holds beside the one that it is given. */
  alsoRooms?: Array<string>;
  /** Those of its `meetings` that differ from the rest. */
  parts?: Array<Part>;
  /** The other codes and names of a joint class. */
  joint?: Array<JointCourse>;
  /** Its teachers take turns, so each may teach elsewhere in its slot. */
  inTurns?: boolean;
  /** It may overlap the other electives of its groups. */
  elective?: boolean;
  /** The ids of the patterns of which it takes one. It then counts as one meeting. */
  patterns?: Array<string>;
  /** The penalty for taking each of these patterns. */
  patternCosts?: Record<string, number>;
  /** The penalty for a meeting in each of these rooms. */
  roomCosts?: Record<string, number>;
  /** The rooms that it had last year. Any other costs `lastRoomWeight`. */
  lastRooms?: Array<string>;
  /** The name by which students ask for it and for its parallel sections. */
  sectionOf?: string;
  /** Such as `Lab`. A student takes one section of each component. */
  component?: string;
  /** A student's sections are all of one arrangement. */
  arrangement?: string;
  /** The id of a section of another component that its students must take too. */
  parent?: string;
  /** The most students who may be put in it. */
  limit?: number;
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

/** Rules about the listed courses. */
export type CourseRuleKind = "minDaysApart" | "notOverlapping" | "spreadOverDays" | "sameStart" | "consecutive" | "sameRoom" | "roomCapacity" | "allowedStarts" | "allowedSlots" | "allowedRooms" | "maxDaysApart" | "samePeriod" | "adjacentIfSameDay" | "minPeriodsApart" | "grouped" | "ordered" | "lastInDay" | "maxMeetingsPerDay" | "maxCoursePeriodsPerDay" | "mayOverlap" | "sameTimeOfDay" | "differentTimeOfDay" | "sameTerms" | "differentTerms" | "overlapping" | "shareRoom" | "differentRooms" | "sameAttendees" | "maxMinutesSpanned" | "minMinutesApart" | "maxCourseDays" | "maxMinutesPerDay" | "maxBreaks" | "maxBlockMinutes" | "maxRooms" | "sameRoomIfAdjacent" | "avoidRooms" | "maxAtOnce" | "maxSlotsUsed" | "orderedIfSameDay" | "minPeriodsAfter";

/** What any item may carry for people to read. */
export interface Described {
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

/** What a timetable is worth, and what it breaks. */
export interface Evaluation {
  /** Whether it is complete and breaks no hard rule. */
  feasible: boolean;
  /** 1 when everyone has their wishes and no soft rule is broken. */
  score: number;
  /** The sum of weight × violations over the soft rules. */
  penalty: number;
  /** Everyone who teaches, in the problem's order. */
  teachers: Array<TeacherSatisfaction>;
  /** For the same teachers, how many of their meetings are at a wished time. */
  wishCounts?: Array<WishCount>;
  /** The hard violations, then the soft ones. */
  violations: Array<Violation>;
  /** For each placement, its mean worth to its teachers, from 0 to 100. */
  points: Array<number | null>;
}

/** It is kept apart from the pins, so that thawing leaves those alone. Ids that the problem lacks are passed over. */
export interface Frozen {
  /** Positions from 0. No meeting leaves or enters these days. */
  days?: Array<number>;
  /** Their placed meetings keep their times and rooms. A group's are all that its week shows. */
  groups?: Array<string>;
  teachers?: Array<string>;
  courses?: Array<string>;
  /** A lecture that several offer is frozen with any of them. */
  departments?: Array<string>;
}

export interface Group {
  id: string;
  size?: number;
  forbidden?: Array<Slot>;
  /** Smaller groups, all booked by a course for this one. */
  includes?: Array<string>;
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

/** Days without classes: `start` alone, or up to and including `end`. */
export interface Holiday {
  name?: string;
  start?: IsoDate;
  end?: IsoDate;
}

/** The ids of what a violation or a reason is about. */
export interface Involved {
  /** Course ids. */
  courses: Array<string>;
  /** Teacher ids. */
  teachers: Array<string>;
  /** Group ids. */
  groups: Array<string>;
  /** Room ids. */
  rooms: Array<string>;
}

/** A day that exists, from 1970 to 2999. Written `2027-04-08`. */
export type IsoDate = string;

/** Another code and name under which a course is listed. */
export interface JointCourse {
  id: string;
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

/** A language that messages are worded in. */
export type Lang = "en" | "ja";

/** Constraints of one kind that the problem's source had and the problem lacks. */
export interface LeftOut {
  /** The kind, as the source names it. */
  kind: string;
  /** How many. */
  count: number;
  /** Whether the source says that they must hold. */
  hard: boolean;
  /** Whether the user has agreed to timetables that may break them. */
  agreed?: boolean;
}

/** A date that has the classes of one of the problem's days instead of its own. */
export interface MakeUpDay {
  date?: IsoDate;
  day: number;
}

/** A `Notice` in one language. */
export interface Notice {
  /** Stays the same from release to release. */
  code: string;
  /** What is wrong. */
  message: string;
  /** What to do about it. */
  remedy: string;
  /** Where it is. */
  place: Place;
}

/** Meetings that differ from the rest of their course. What a part leaves out is the course's. */
export interface Part {
  meetings?: number;
  duration?: number;
  minutes?: number;
  starts?: Array<ClockTime>;
  teachers?: Array<string>;
  groups?: Array<string>;
  terms?: Array<string>;
  features?: Array<string>;
  rooms?: Array<string>;
  needsRoom?: boolean;
  alsoRooms?: Array<string>;
}

/** Some days, a start, a length and some terms. Without days or a start any will do, and the rest is the course's. */
export interface Pattern {
  id: string;
  /** Positions from 0. The class meets on each of them. */
  days?: Array<number>;
  /** The first period, from 0. */
  period?: number;
  duration?: number;
  /** In place of `period`, where classes go by the clock. */
  start?: ClockTime;
  /** In place of `duration`, likewise. */
  minutes?: number;
  terms?: Array<string>;
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

export interface PeriodTimes {
  start?: ClockTime;
  end?: ClockTime;
}

/** One meeting fixed in time, and perhaps in a room. */
export interface Pin {
  day: number;
  period: number;
  room?: string;
  /** A position in the course's `parts`. */
  part?: number;
  /** The id of one of the course's `patterns`. */
  pattern?: string;
}

/** A place in the input. Rows and lines count from 1. */
export interface Place {
  /** The file's name. */
  file?: string;
  /** The sheet of a workbook. */
  sheet?: string;
  /** The row of a sheet. */
  row?: number;
  /** The line of a text file. */
  line?: number;
  /** A sheet's column letters, or the position in a line. */
  column?: string;
  /** The way to a JSON value, such as `courses[3].teachers[0]`. */
  path?: string;
}

/** One weekly meeting of a course. */
export interface Placement {
  /** The course's id. */
  course: string;
  /** The day, from 0. */
  day: number;
  /** The first period, from 0. */
  period: number;
  /** The room's id. */
  room?: null | string;
  /** The position in the course's `parts`, if the meeting is of one. */
  part?: number;
  /** The periods that it covers, where that is not its course's `duration`. */
  duration?: number;
  /** When it begins, as `09:00`, where classes go by the clock. */
  start?: string;
  /** When it ends, likewise. */
  end?: string;
  /** All its rooms, if its course holds more than the one that it is given. */
  rooms?: Array<string>;
  /** The id of the pattern that its course has taken. The course then has a placement for each of its days. */
  pattern?: string;
  /** That pattern's terms, if it has any. */
  terms?: Array<string>;
}

/** A week, the people and rooms to book, the courses and the rules. Read one with `Problem::from_json`; serialising it gives the problem file back. */
export interface Problem {
  /** The lowest version of the format that has all its keys. */
  version: 1 | 2 | 3;
  /** Ties wish answers and saved work to this problem. */
  id?: string;
  days: Array<string>;
  periods: Array<string>;
  /** Classes go by the clock, and each period's label is a time at which they start. */
  clock?: boolean;
  /** Indices of the periods after which no meeting may continue. */
  breaksAfter?: Array<number>;
  /** Slots closed to everyone. */
  forbidden?: Array<Slot>;
  /** Period times, term dates, holidays and time zone, for publishing. */
  calendar?: Calendar;
  /** The smallest spans of the year. Two courses clash only if they share one. Default: one term. */
  terms?: Array<string>;
  teachers?: Array<Teacher>;
  groups?: Array<Group>;
  /** With no rooms, none are assigned. */
  rooms?: Array<Room>;
  /** The minutes between the rooms' buildings. */
  travel?: Array<Travel>;
  /** Times that courses may choose among, and at which rooms may be closed. */
  patterns?: Array<Pattern>;
  courses: Array<Course>;
  /** They never enter a published file. */
  students?: Array<Student>;
  rules?: Array<Rule>;
  satisfaction?: Satisfaction;
  leftOut?: Array<LeftOut>;
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

/** How far a run has come. */
export interface Progress {
  /** The total so far. */
  offspring: number;
  /** Of the best timetable so far. */
  score: number;
  /** No timetable scores higher. It falls as the run goes on. */
  bound: number;
  /** Whether further steps do nothing. */
  done: boolean;
  /** The share of the budget used, from 0 to 1. */
  fraction: number;
  /** Meetings that the best timetable leaves out. */
  unplaced: number;
  /** Time spent inside the steps. */
  seconds: number;
}

export interface ProjectContents {
  problem: Problem;
  timetable?: Timetable;
  /** The timetable before a repair, for as long as people have yet to be told what moved. */
  baseline?: Timetable;
  /** The courses that have been removed, or have changed hands, since `baseline`, as they were. */
  former?: Problem;
  /** Whose meetings stay where they are: days counted from 0, the others by id. */
  frozen?: Frozen;
  /** A new year has begun, and its course list has yet to be read. */
  awaitsList?: boolean;
  /** Oldest first. */
  versions?: Array<ProjectVersion>;
}

export interface ProjectVersion {
  name: string;
  /** ISO 8601. */
  time: string;
  /** The problem as it then was. Absent if that is the project's. */
  problem?: Problem;
  timetable: Timetable;
}

/** What a set of files holds. */
export interface Reading {
  problem: Problem;
  timetable?: Timetable;
  warnings: Array<Notice>;
  /** What the teachers' answers among the files changed. */
  changes: Array<Notice>;
  /** What the lists left open and how it was taken, with the questions that `answers` may answer. */
  assumptions?: Array<Notice>;
  /** What lists and joins did to the problem that was there: a line for each join, then what is `added`, `changed` and `removed`. */
  differences?: Array<Notice>;
  /** Whether the timetable is from before a join or from last year, and so is best given to `solve` as `from`. */
  needsRepair?: boolean;
}

/** Why a timetable is not complete. */
export interface Reason {
  /** Stays the same from release to release. */
  code: string;
  /** The cause. */
  message: string;
  /** Changes that would help. */
  remedy: string;
  /** The hard rules involved, as positions in the problem's `rules`. */
  rules: Array<number>;
  /** Course ids. */
  courses: Array<string>;
  /** Teacher ids. */
  teachers: Array<string>;
  /** Group ids. */
  groups: Array<string>;
  /** Room ids. */
  rooms: Array<string>;
}

/** The best timetable of a run. Serialising it gives the result file. */
export interface Result {
  /** The version of the file format. */
  version: 1 | 2 | 3;
  /** Unless solved, the placements are the best clash-free part. */
  status: Status;
  /** 1 when everyone has their wishes and no soft rule is broken. */
  score: number;
  /** No timetable scores higher. */
  bound?: number;
  /** The sum of weight × violations over the soft rules. */
  penalty: number;
  /** The seed of the run. */
  seed: number;
  /** In the order of the courses, then of the week. */
  placements: Array<Placement>;
  /** Who is in which section, where there is a choice. */
  classLists?: Array<ClassList>;
  /** Everyone who teaches. */
  teachers: Array<TeacherSatisfaction>;
  /** For the same teachers, how many of their meetings are at a wished time. */
  wishCounts?: Array<WishCount>;
  /** What is left over. */
  unplaced: Array<Unplaced>;
  /** Why it is left over. */
  reasons: Array<Reason>;
  /** Constraints of the problem's source that the timetable may break, whatever its status. */
  leftOut?: Array<LeftOut>;
}

export interface Room {
  id: string;
  /** Default unlimited; 0 seats nobody. */
  capacity?: number;
  features?: Array<string>;
  forbidden?: Array<Slot>;
  building?: string;
  /** Any number of classes may meet here at once. Only courses that list the room get it. */
  shared?: boolean;
  /** Makes it a virtual room: a class in it holds a different real room for each of these features. */
  madeOf?: Array<string>;
  /** The ids of patterns during which it is closed. */
  closed?: Array<string>;
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

export interface Rule {
  kind: RuleKind;
  id?: string;
  teachers?: Array<string>;
  groups?: Array<string>;
  courses?: Array<string>;
  /** The terms in which a rule about teachers or groups holds. Default: all. */
  terms?: Array<string>;
  /** For the kinds that take slots. */
  slots?: Array<Slot>;
  /** For the kinds that take rooms. */
  rooms?: Array<string>;
  /** For the kinds that take courses beside those whom they are about. */
  targetCourses?: Array<string>;
  value?: number;
  /** For the kinds that count breaks: the most minutes between two classes that are still no break. */
  gap?: number;
  /** For the kinds that allow it: the terms' violations are averaged, multiplied by this, and rounded down. */
  averaged?: number;
  /** The penalty for each violation. A rule without a weight is hard. */
  weight?: number;
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

/** The kinds that a problem may state, and those that its overlaps, walks and virtual rooms imply. */
export type RuleKind = WeekRuleKind | CourseRuleKind;

/** What missing a wish costs. */
export interface Satisfaction {
  /** Points lost for each day away. Default 20. */
  dayWeight?: number;
  /** Points lost for each period away, or each hour by the clock. Default 10. */
  periodWeight?: number;
  /** Points lost for covering an avoided slot. Default 50. */
  avoidWeight?: number;
  /** From 0 to 1: how much more it costs to disappoint someone already disappointed. Default 0.5. */
  fairness?: number;
  /** The penalty for an overlap of two electives, or with a course taught in turns. */
  overlapWeight?: number;
  /** The penalty for each student who cannot be at both of two classes. Default 2. */
  studentWeight?: number;
  /** The penalty when a teacher or group has too little time to walk between two classes. Default 50. */
  walkWeight?: number;
  /** The penalty for a meeting outside its course's `lastRooms`. Default 10. */
  lastRoomWeight?: number;
  /** The penalty for a room with more than twice the seats needed, and again for each further doubling. Default 0. */
  largeRoomWeight?: number;
}

/** A day and a period, both counted from 0. With a term, it applies only to courses that run in that term. */
export type Slot = [day: number, period: number] | [day: number, period: number, term: string];

/** How a run stands. */
export type Status = "solved" | "impossible" | "incomplete";

export interface Student {
  id: string;
  /** What they want to take: each a `sectionOf`, or else a course's id. */
  courses?: Array<string>;
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

export interface Teacher {
  id: string;
  forbidden?: Array<Slot>;
  avoid?: Array<Slot>;
  /** They count for those of the teacher's courses that have no wishes of their own. */
  wishes?: Array<Slot>;
  /** This teacher's share in the score. Default 1. */
  weight?: number;
  /** The record of their latest answer, as private as their wishes. Keep it whole: the next merge builds on it. */
  answer?: Answered;
  /** An answer that no longer counts as one, such as last year's. With `inForce`, its marks stand in. Version 2. */
  lastAnswer?: Answered & { inForce?: boolean };
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

/** How well one teacher is served. */
export interface TeacherSatisfaction {
  /** The teacher's id. */
  id: string;
  /** From 0 to 1. */
  satisfaction: number;
}

/** A stretch of teaching, both ends included. A term may have several. */
export interface TermDates {
  /** Left out where the problem has no terms. */
  term?: string;
  start?: IsoDate;
  end?: IsoDate;
  weeks?: Weeks;
}

/** A list of meetings. It may be incomplete, and it may break rules. */
export interface Timetable {
  /** One for each meeting on each day. */
  placements: Array<Placement>;
  /** Who is in which section, where there is a choice. Students who are in none of these are seated in a fixed way. */
  classLists?: Array<ClassList>;
}

/** The walk between two buildings, which takes as long either way. */
export interface Travel {
  from: string;
  to: string;
  minutes: number;
}

/** Meetings of a course that have no place. */
export interface Unplaced {
  /** The course's id. */
  course: string;
  /** How many. */
  meetings: number;
}

/** One way in which a timetable breaks a rule. */
export interface Violation {
  /** The rule's kind, or a code for a rule that always holds. */
  code: string;
  /** The violation in words. */
  message: string;
  /** Whether it makes the timetable illegal. */
  hard: boolean;
  /** How many violations it counts as. */
  count: number;
  /** What it adds to the penalty. */
  penalty: number;
  /** The rule's position in the problem's `rules`. */
  rule?: number;
  /** The slots involved, as day and period. */
  slots: Array<[number, number]>;
  /** Course ids. */
  courses: Array<string>;
  /** Teacher ids. */
  teachers: Array<string>;
  /** Group ids. */
  groups: Array<string>;
  /** Room ids. */
  rooms: Array<string>;
}

/** Rules about the week of each listed teacher or smallest group. */
export type WeekRuleKind = "maxDays" | "minDays" | "maxPeriodsPerDay" | "minPeriodsPerDay" | "maxConsecutive" | "maxGapsPerDay" | "maxGapsPerWeek" | "noIsolated" | "maxLateStarts" | "maxDaysInSlots" | "maxPeriodsInSlots" | "maxSpanPerDay" | "oneLongDay" | "minRest" | "minRestBetweenWeeks" | "adjacentDays" | "maxDaysInRow" | "maxConsecutiveOf" | "maxBuildingChangesPerDay" | "maxBuildingChangesPerWeek" | "timeBetweenBuildings";

/** Every other week. Week 1 is the one, Monday to Sunday, that holds the term's start. */
export type Weeks = "odd" | "even";

/** One teacher's weekly meetings, counted against their wishes. */
export interface WishCount {
  /** The teacher's id. */
  id: string;
  /** The meetings for which they have a wish. */
  wished: number;
  /** Those of them that start at a wished time. */
  granted: number;
  /** The meetings that cover a slot that they would rather avoid. */
  avoided: number;
}

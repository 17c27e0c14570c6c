import type { Calendar } from "./calendar.js";

/** `[day, period]`, both counted from 0. With a term, it applies only to courses that run in that term. */
export type Slot = [day: number, period: number] | [day: number, period: number, term: string];

/** Free text that the problem and each of its items may carry. */
export interface Described {
  name?: string;
  note?: string;
  /** Text under any keys, such as credits, carried through to exports. */
  extra?: Record<string, string>;
}

export interface Teacher extends Described {
  id: string;
  forbidden?: Slot[];
  avoid?: Slot[];
  /** They count for those of the teacher's courses that have no wishes of their own. */
  wishes?: Slot[];
  /** This teacher's share in the score. Default 1. */
  weight?: number;
  /** Present once an answer of theirs has been merged. Keep it whole: it has further keys for the next merge. */
  answer?: Answered;
}

/** What is known of a teacher's latest answer. It is as private as their wishes. */
export interface Answered {
  /** ISO 8601, by the teacher's clock. A wish grid has none. */
  time?: string;
  remark?: string;
}

/** Students who attend together. */
export interface Group extends Described {
  id: string;
  size?: number;
  forbidden?: Slot[];
  /** Smaller groups, all booked by a course for this one. */
  includes?: string[];
}

export interface Room extends Described {
  id: string;
  /** Default unlimited; 0 seats nobody. */
  capacity?: number;
  features?: string[];
  forbidden?: Slot[];
}

/** One fixed meeting. */
export interface Pin {
  day: number;
  period: number;
  room?: string;
}

export interface Course extends Described {
  id: string;
  teachers?: string[];
  groups?: string[];
  /** Default: its groups' sizes added up. */
  students?: number;
  /** Meetings a week. Default 1; with 0 the course is listed but not placed. */
  meetings?: number;
  /** Periods that one meeting lasts. Default 1. */
  duration?: number;
  /** Default: all terms. */
  terms?: string[];
  wishes?: Slot[];
  forbidden?: Slot[];
  /** What its room must have. */
  features?: string[];
  /** The only rooms allowed. */
  rooms?: string[];
  /** Default true. */
  needsRoom?: boolean;
  pins?: Pin[];
}

/** Rules about the week of each listed teacher or smallest group. */
export type WeekRuleKind =
  | "maxDays"
  | "minDays"
  | "maxPeriodsPerDay"
  | "minPeriodsPerDay"
  | "maxConsecutive"
  | "maxGapsPerDay"
  | "maxGapsPerWeek"
  | "noIsolated"
  | "maxLateStarts"
  | "maxDaysInSlots";

/** Rules about the listed courses. */
export type CourseRuleKind =
  | "minDaysApart"
  | "notOverlapping"
  | "spreadOverDays"
  | "sameStart"
  | "consecutive"
  | "sameRoom"
  | "roomCapacity"
  | "allowedStarts"
  | "allowedSlots"
  | "allowedRooms"
  | "maxDaysApart"
  | "samePeriod"
  | "adjacentIfSameDay"
  | "minPeriodsApart"
  | "grouped"
  | "ordered"
  | "lastInDay"
  | "maxMeetingsPerDay"
  | "maxCoursePeriodsPerDay";

export type RuleKind = WeekRuleKind | CourseRuleKind;

export interface Rule extends Described {
  id?: string;
  kind: RuleKind;
  teachers?: string[];
  groups?: string[];
  courses?: string[];
  /** The terms in which a rule about teachers or groups holds. Default: all. */
  terms?: string[];
  /** For `allowedStarts`, `allowedSlots` and `maxDaysInSlots`. */
  slots?: Slot[];
  /** For `allowedRooms`. */
  rooms?: string[];
  value?: number;
  /** The penalty for each violation. A rule without a weight is hard. */
  weight?: number;
}

/** How a meeting's distance from a wish becomes lost points. */
export interface Satisfaction {
  /** Points lost for each day away. Default 20. */
  dayWeight?: number;
  /** Points lost for each period away. Default 10. */
  periodWeight?: number;
  /** Points lost for covering an avoided slot. Default 50. */
  avoidWeight?: number;
  /** From 0 to 1: how much more it costs to disappoint someone already disappointed. Default 0.5. */
  fairness?: number;
}

/** Constraints of one kind that the problem's source, such as a FET file, had and the problem lacks. */
export interface LeftOut {
  /** As the source names it. */
  kind: string;
  count: number;
  /** Whether the source says that they must hold. */
  hard: boolean;
  /** The user has agreed to timetables that may break them, so a run needs no `leaveOut`. */
  agreed?: boolean;
}

/** A problem file. An empty list means the same as a missing one. */
export interface Problem extends Described {
  version: 1;
  /** Ties wish answers and saved work to this problem. */
  id?: string;
  days: string[];
  periods: string[];
  /** Classes go by the clock, and each period is a time at which they start. */
  clock?: boolean;
  /** Indices of the periods after which no meeting may continue. */
  breaksAfter?: number[];
  /** Slots closed to everyone. */
  forbidden?: Slot[];
  /** Period times, term dates, holidays and time zone, for publishing. */
  calendar?: Calendar;
  /** The smallest spans of the year. Two courses clash only if they share one. Default: one term. */
  terms?: string[];
  teachers?: Teacher[];
  groups?: Group[];
  /** With no rooms, none are assigned. */
  rooms?: Room[];
  courses: Course[];
  rules?: Rule[];
  satisfaction?: Satisfaction;
  leftOut?: LeftOut[];
}

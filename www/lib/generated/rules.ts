// Generated from the Rust types by `npm run types`. Do not edit.

import type { RuleKind } from "./public.js";

export interface Definition {
  en: Wording;
  ja: Wording;
  value: ValueUse;
  /** The value that the page suggests for a new rule. */
  usualValue: number;
  takes: Takes | null;
  /** With fewer courses, a rule about courses says nothing. */
  fewestCourses: number;
  order: Order | null;
  /** The page offers it first. */
  isCommon: boolean;
  /** It allows something, and so is neither hard nor soft. */
  isPermission: boolean;
  /** It means little where classes go by the clock, and periods are of any length. */
  countsPeriods: boolean;
}

/** How the order of a rule's courses counts. */
export type Order = "chain" | "sequence";

/** Whom a rule is about. */
export type Subject = "people" | "courses";

/** A further list that a rule needs. */
export type Takes = "slots" | "rooms";

/** Whether a rule has a `value`. */
export type ValueUse = "required" | "optional" | "unused";

/** How a kind of rule reads in one language. */
export interface Wording {
  /** Workbooks name a rule by its Japanese title, so a released one must never change. */
  title: string;
  /** The page fills in `{who}`, `{must}`, `{each}`, `{slots}`, `{rooms}` and `{n}`. `{n:day}` is "1 day" or "2 days". */
  sentence: string;
  /** A value that reads better in a sentence of its own. */
  forValue: [number, string] | null;
}

export const kinds: Record<RuleKind, Definition & { about: Subject }> = {
  maxDays: {"about":"people","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} have classes on at most {n:day} a week","title":"Most days a week"},"fewestCourses":1,"isCommon":true,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}の授業は、{must}週{n}日以内にする","title":"週の最大日数"},"order":null,"takes":null,"usualValue":3,"value":"required"},
  minDays: {"about":"people","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} have classes on at least {n:day} a week, if on any","title":"Fewest days a week"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}の授業は、{must}週{n}日以上にする（授業がない場合を除く）","title":"週の最小日数"},"order":null,"takes":null,"usualValue":2,"value":"required"},
  maxPeriodsPerDay: {"about":"people","countsPeriods":true,"en":{"forValue":null,"sentence":"{who} {must} have at most {n:period} a day","title":"Most periods a day"},"fewestCourses":1,"isCommon":true,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}の授業は、{must}1日{n}コマ以内にする","title":"1日の最大コマ数"},"order":null,"takes":null,"usualValue":3,"value":"required"},
  minPeriodsPerDay: {"about":"people","countsPeriods":true,"en":{"forValue":null,"sentence":"{who} {must} have at least {n:period} on any day with classes","title":"Fewest periods a day"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}の授業がある日は、{must}{n}コマ以上にする","title":"1日の最小コマ数"},"order":null,"takes":null,"usualValue":2,"value":"required"},
  maxConsecutive: {"about":"people","countsPeriods":true,"en":{"forValue":null,"sentence":"{who} {must} have at most {n:period} in a row without a break","title":"Most periods in a row"},"fewestCourses":1,"isCommon":true,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}の授業は、{must}連続{n}コマまでにする","title":"最大連続コマ数"},"order":null,"takes":null,"usualValue":2,"value":"required"},
  maxGapsPerDay: {"about":"people","countsPeriods":true,"en":{"forValue":[0,"{who} {must} have no gaps between classes in a day"],"sentence":"{who} {must} have at most {n:gap} between classes in a day","title":"Most gaps a day"},"fewestCourses":1,"isCommon":true,"isPermission":false,"ja":{"forValue":[0,"{who}の空きコマは、{must}どの日にも作らない"],"sentence":"{who}の空きコマは、{must}1日{n}コマ以内にする","title":"1日の最大空きコマ数"},"order":null,"takes":null,"usualValue":1,"value":"optional"},
  maxGapsPerWeek: {"about":"people","countsPeriods":true,"en":{"forValue":[0,"{who} {must} have no gaps between classes in a week"],"sentence":"{who} {must} have at most {n:gap} between classes in a week","title":"Most gaps a week"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":[0,"{who}の空きコマは、{must}週を通して作らない"],"sentence":"{who}の空きコマは、{must}週{n}コマ以内にする","title":"週の最大空きコマ数"},"order":null,"takes":null,"usualValue":2,"value":"optional"},
  noIsolated: {"about":"people","countsPeriods":true,"en":{"forValue":null,"sentence":"{who} {must} have no class with a free period on both sides","title":"No lone periods"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}の授業は、{must}前後どちらかのコマと続ける","title":"孤立したコマをなくす"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
  maxLateStarts: {"about":"people","countsPeriods":false,"en":{"forValue":[0,"{who} {must} start each day in the first open period"],"sentence":"{who} {must} start each day in the first open period, or in the second on at most {n:day}","title":"Start the day early"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":[0,"{who}の授業は、{must}その日の最初の時限から始める"],"sentence":"{who}の授業は、{must}その日の最初の時限から始める（週{n}日までは1コマ遅れてよい）","title":"遅い始まりの最大日数"},"order":null,"takes":null,"usualValue":0,"value":"optional"},
  maxDaysInSlots: {"about":"people","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} have classes in {slots} on at most {n:day} a week","title":"Most days in certain slots"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}が{slots}に授業をする日は、{must}週{n}日以内にする","title":"指定コマの最大日数"},"order":null,"takes":"slots","usualValue":2,"value":"required"},
  minDaysApart: {"about":"courses","countsPeriods":false,"en":{"forValue":[1,"The meetings of {who} {must} be on different days"],"sentence":"The meetings of {who} {must} be at least {n:day} apart","title":"Days apart"},"fewestCourses":1,"isCommon":true,"isPermission":false,"ja":{"forValue":[1,"{who}の各回は、{must}別々の曜日にする"],"sentence":"{who}の各回は、{must}{n}日以上離す","title":"日数をあける"},"order":null,"takes":null,"usualValue":1,"value":"required"},
  notOverlapping: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} not overlap","title":"Never at the same time"},"fewestCourses":2,"isCommon":true,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}時間が重ならないようにする","title":"重ねない"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
  spreadOverDays: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must}{each} meet on at least {n:day} a week","title":"Spread over days"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{each}{must}週{n}日以上に分けて行う","title":"複数の曜日に分ける"},"order":null,"takes":null,"usualValue":2,"value":"required"},
  sameStart: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} start at the same times","title":"At the same time"},"fewestCourses":2,"isCommon":true,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}同じコマに始める","title":"同時に始める"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
  consecutive: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} follow one another at once, in this order","title":"One right after another"},"fewestCourses":2,"isCommon":true,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}この順に続けて行う","title":"続けて行う"},"order":"chain","takes":null,"usualValue":0,"value":"unused"},
  sameRoom: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must}{each} keep the same room for every meeting","title":"Keep to one room"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{each}{must}毎回同じ教室で行う","title":"同じ教室にする"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
  roomCapacity: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} have a seat for every student","title":"A seat for everyone"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}全員が座れる教室で行う","title":"定員を超えない"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
  allowedStarts: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} start only in {slots}","title":"Start only in certain slots"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}{slots}のいずれかに始める","title":"開始コマを限る"},"order":null,"takes":"slots","usualValue":0,"value":"unused"},
  allowedSlots: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} stay within {slots}","title":"Stay within certain slots"},"fewestCourses":1,"isCommon":true,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}{slots}の中で行う","title":"使うコマを限る"},"order":null,"takes":"slots","usualValue":0,"value":"unused"},
  allowedRooms: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} meet in {rooms}","title":"Only in certain rooms"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}{rooms}で行う","title":"使う教室を限る"},"order":null,"takes":"rooms","usualValue":0,"value":"unused"},
  maxDaysApart: {"about":"courses","countsPeriods":false,"en":{"forValue":[0,"The meetings of {who} {must} be on the same day"],"sentence":"The meetings of {who} {must} be at most {n:day} apart","title":"Days close together"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":[0,"{who}の各回は、{must}同じ曜日にする"],"sentence":"{who}の各回は、{must}{n}日以内の間隔にする","title":"日数をあけすぎない"},"order":null,"takes":null,"usualValue":1,"value":"optional"},
  samePeriod: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"The meetings of {who} {must} start in the same period, whatever the day","title":"In the same period"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}の各回は、曜日が違っても{must}同じ時限に始める","title":"同じ時限にする"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
  adjacentIfSameDay: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"Meetings of {who} on one day {must} be back to back","title":"Back to back if on one day"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}を同じ日に行うときは、{must}続けて行う","title":"同じ日なら続ける"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
  minPeriodsApart: {"about":"courses","countsPeriods":true,"en":{"forValue":null,"sentence":"Meetings of {who} on one day {must} have at least {n:period} between them","title":"Periods apart"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}を同じ日に行うときは、{must}間を{n}コマ以上あける","title":"コマ数をあける"},"order":null,"takes":null,"usualValue":1,"value":"required"},
  grouped: {"about":"courses","countsPeriods":true,"en":{"forValue":null,"sentence":"The meetings of {who} {must} form one block on one day, in any order","title":"In one block"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}の各回は、{must}同じ日に続けて行う（順序は問わない）","title":"ひと続きにする"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
  ordered: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} come in this order in the week","title":"In order through the week"},"fewestCourses":2,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、週の中で{must}この順に行う","title":"順序を守る"},"order":"sequence","takes":null,"usualValue":0,"value":"unused"},
  lastInDay: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} end the students’ day","title":"Last class of the day"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}対象クラスのその日の最後の授業にする","title":"その日の最後にする"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
  maxMeetingsPerDay: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} {must} have at most {n:meeting} a day in all","title":"Most meetings a day"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}合わせて1日{n}回以内にする","title":"科目の1日の最大回数"},"order":null,"takes":null,"usualValue":2,"value":"required"},
  maxCoursePeriodsPerDay: {"about":"courses","countsPeriods":true,"en":{"forValue":null,"sentence":"{who} {must} take up at most {n:period} a day in all","title":"Most periods a day for courses"},"fewestCourses":1,"isCommon":false,"isPermission":false,"ja":{"forValue":null,"sentence":"{who}は、{must}合わせて1日{n}コマ以内にする","title":"科目の1日の最大コマ数"},"order":null,"takes":null,"usualValue":2,"value":"required"},
  mayOverlap: {"about":"courses","countsPeriods":false,"en":{"forValue":null,"sentence":"{who} may overlap, whichever teachers and groups they share","title":"May be at the same time"},"fewestCourses":2,"isCommon":false,"isPermission":true,"ja":{"forValue":null,"sentence":"{who}は、教員やクラスが同じでも時間が重なってよい","title":"重なってよい"},"order":null,"takes":null,"usualValue":0,"value":"unused"},
};

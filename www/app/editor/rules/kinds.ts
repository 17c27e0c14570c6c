// Every kind of rule: what it takes, and how it reads. A test holds this to the kinds that Rust knows.

import type { RuleKind } from "../../../lib/types";
import { plural } from "../../language/format";
import type { Localized } from "../../language/localized";

/** The parts of a sentence, worded already. */
export interface Parts {
  who: string;
  /** "must" or "should"; 必ず or できるだけ. */
  must: string;
  /** " each" if there are several; それぞれ. */
  each: string;
  n: number;
  slots: string;
  rooms: string;
}

type Wording = [title: string, sentence: (parts: Parts) => string];

export interface KindOfRule extends Localized<Wording> {
  about: "people" | "courses";
  /** The value that a new rule starts with; missing if the kind takes none. */
  value?: number;
  /** A further list that it needs. */
  takes?: "slots" | "rooms";
  /** With fewer courses it says nothing. Default 1. */
  fewest?: number;
  /** In a chain, each course is tied to the next one alone. */
  order?: "chain" | "sequence";
}

const days = (n: number) => plural(n, "day");
const periods = (n: number) => plural(n, "period");
const gaps = (n: number) => (n === 0 ? "no gaps" : `at most ${plural(n, "gap")}`);

// biome-ignore format: a line for each language
export const kinds: Record<RuleKind, KindOfRule> = {
  maxDays: { about: "people", value: 3,
    en: ["Most days a week", (p) => `${p.who} ${p.must} have classes on at most ${days(p.n)} a week`],
    ja: ["週の最大日数", (p) => `${p.who}の授業は、${p.must}週${p.n}日以内にする`] },
  minDays: { about: "people", value: 2,
    en: ["Fewest days a week", (p) => `${p.who} ${p.must} have classes on at least ${days(p.n)} a week, if on any`],
    ja: ["週の最小日数", (p) => `${p.who}の授業は、${p.must}週${p.n}日以上にする（授業がない場合を除く）`] },
  maxPeriodsPerDay: { about: "people", value: 3,
    en: ["Most periods a day", (p) => `${p.who} ${p.must} have at most ${periods(p.n)} a day`],
    ja: ["1日の最大コマ数", (p) => `${p.who}の授業は、${p.must}1日${p.n}コマ以内にする`] },
  minPeriodsPerDay: { about: "people", value: 2,
    en: ["Fewest periods a day", (p) => `${p.who} ${p.must} have at least ${periods(p.n)} on any day with classes`],
    ja: ["1日の最小コマ数", (p) => `${p.who}の授業がある日は、${p.must}${p.n}コマ以上にする`] },
  maxConsecutive: { about: "people", value: 2,
    en: ["Most periods in a row", (p) => `${p.who} ${p.must} have at most ${periods(p.n)} in a row without a break`],
    ja: ["最大連続コマ数", (p) => `${p.who}の授業は、${p.must}連続${p.n}コマまでにする`] },
  maxGapsPerDay: { about: "people", value: 1,
    en: ["Most gaps a day", (p) => `${p.who} ${p.must} have ${gaps(p.n)} between classes in a day`],
    ja: ["1日の最大空きコマ数", (p) => `${p.who}の空きコマは、${p.must}${p.n === 0 ? "どの日にも作らない" : `1日${p.n}コマ以内にする`}`] },
  maxGapsPerWeek: { about: "people", value: 2,
    en: ["Most gaps a week", (p) => `${p.who} ${p.must} have ${gaps(p.n)} between classes in a week`],
    ja: ["週の最大空きコマ数", (p) => `${p.who}の空きコマは、${p.must}${p.n === 0 ? "週を通して作らない" : `週${p.n}コマ以内にする`}`] },
  noIsolated: { about: "people",
    en: ["No lone periods", (p) => `${p.who} ${p.must} have no class with a free period on both sides`],
    ja: ["孤立したコマをなくす", (p) => `${p.who}の授業は、${p.must}前後どちらかのコマと続ける`] },
  maxLateStarts: { about: "people", value: 0,
    en: ["Start the day early", (p) => `${p.who} ${p.must} start each day in the first open period${p.n > 0 ? `, or in the second on at most ${days(p.n)}` : ""}`],
    ja: ["最初の時限から始める", (p) => `${p.who}の授業は、${p.must}その日の最初の時限から始める${p.n > 0 ? `（週${p.n}日までは1コマ遅れてよい）` : ""}`] },
  maxDaysInSlots: { about: "people", value: 2, takes: "slots",
    en: ["Most days in certain slots", (p) => `${p.who} ${p.must} have classes in ${p.slots} on at most ${days(p.n)} a week`],
    ja: ["指定したコマを使う最大日数", (p) => `${p.who}が${p.slots}に授業をする日は、${p.must}週${p.n}日以内にする`] },

  minDaysApart: { about: "courses", value: 1,
    en: ["Days apart", (p) => `The meetings of ${p.who} ${p.must} be ${p.n === 1 ? "on different days" : `at least ${days(p.n)} apart`}`],
    ja: ["日数をあける", (p) => `${p.who}の各回は、${p.must}${p.n === 1 ? "別々の曜日にする" : `${p.n}日以上離す`}`] },
  maxDaysApart: { about: "courses", value: 1,
    en: ["Days close together", (p) => `The meetings of ${p.who} ${p.must} be ${p.n === 0 ? "on the same day" : `at most ${days(p.n)} apart`}`],
    ja: ["日数をあけすぎない", (p) => `${p.who}の各回は、${p.must}${p.n === 0 ? "同じ曜日にする" : `${p.n}日以内の間隔にする`}`] },
  spreadOverDays: { about: "courses", value: 2,
    en: ["Spread over days", (p) => `${p.who} ${p.must}${p.each} meet on at least ${days(p.n)} a week`],
    ja: ["複数の曜日に分ける", (p) => `${p.who}は、${p.each}${p.must}週${p.n}日以上に分けて行う`] },
  maxMeetingsPerDay: { about: "courses", value: 2,
    en: ["Most meetings a day", (p) => `${p.who} ${p.must} have at most ${plural(p.n, "meeting")} a day in all`],
    ja: ["1日の最大回数", (p) => `${p.who}は、${p.must}合わせて1日${p.n}回以内にする`] },
  maxCoursePeriodsPerDay: { about: "courses", value: 2,
    en: ["Most periods a day for courses", (p) => `${p.who} ${p.must} take up at most ${periods(p.n)} a day in all`],
    ja: ["科目の1日の最大コマ数", (p) => `${p.who}は、${p.must}合わせて1日${p.n}コマ以内にする`] },
  minPeriodsApart: { about: "courses", value: 1,
    en: ["Periods apart", (p) => `Meetings of ${p.who} on one day ${p.must} have at least ${periods(p.n)} between them`],
    ja: ["コマ数をあける", (p) => `${p.who}を同じ日に行うときは、${p.must}間を${p.n}コマ以上あける`] },
  notOverlapping: { about: "courses", fewest: 2,
    en: ["Never at the same time", (p) => `${p.who} ${p.must} not overlap`],
    ja: ["重ねない", (p) => `${p.who}は、${p.must}時間が重ならないようにする`] },
  sameStart: { about: "courses", fewest: 2,
    en: ["At the same time", (p) => `${p.who} ${p.must} start at the same times`],
    ja: ["同時に始める", (p) => `${p.who}は、${p.must}同じコマに始める`] },
  samePeriod: { about: "courses",
    en: ["In the same period", (p) => `The meetings of ${p.who} ${p.must} start in the same period, whatever the day`],
    ja: ["同じ時限にする", (p) => `${p.who}の各回は、曜日が違っても${p.must}同じ時限に始める`] },
  consecutive: { about: "courses", fewest: 2, order: "chain",
    en: ["One right after another", (p) => `${p.who} ${p.must} follow one another at once, in this order`],
    ja: ["続けて行う", (p) => `${p.who}は、${p.must}この順に続けて行う`] },
  grouped: { about: "courses",
    en: ["In one block", (p) => `The meetings of ${p.who} ${p.must} form one block on one day, in any order`],
    ja: ["ひとまとまりにする", (p) => `${p.who}の各回は、${p.must}同じ日に続けて行う（順序は問わない）`] },
  adjacentIfSameDay: { about: "courses",
    en: ["Back to back if on one day", (p) => `Meetings of ${p.who} on one day ${p.must} be back to back`],
    ja: ["同じ日なら続ける", (p) => `${p.who}を同じ日に行うときは、${p.must}続けて行う`] },
  ordered: { about: "courses", fewest: 2, order: "sequence",
    en: ["In order through the week", (p) => `${p.who} ${p.must} come in this order in the week`],
    ja: ["週の中の順序を決める", (p) => `${p.who}は、週の中で${p.must}この順に行う`] },
  lastInDay: { about: "courses",
    en: ["Last class of the day", (p) => `${p.who} ${p.must} end the students’ day`],
    ja: ["その日の最後にする", (p) => `${p.who}は、${p.must}対象クラスのその日の最後の授業にする`] },
  allowedStarts: { about: "courses", takes: "slots",
    en: ["Start only in certain slots", (p) => `${p.who} ${p.must} start only in ${p.slots}`],
    ja: ["開始するコマを限る", (p) => `${p.who}は、${p.must}${p.slots}のいずれかに始める`] },
  allowedSlots: { about: "courses", takes: "slots",
    en: ["Stay within certain slots", (p) => `${p.who} ${p.must} stay within ${p.slots}`],
    ja: ["使うコマを限る", (p) => `${p.who}は、${p.must}${p.slots}の中で行う`] },
  allowedRooms: { about: "courses", takes: "rooms",
    en: ["Only in certain rooms", (p) => `${p.who} ${p.must} meet in ${p.rooms}`],
    ja: ["使う教室を限る", (p) => `${p.who}は、${p.must}${p.rooms}で行う`] },
  sameRoom: { about: "courses",
    en: ["Keep to one room", (p) => `${p.who} ${p.must}${p.each} keep the same room for every meeting`],
    ja: ["同じ教室にする", (p) => `${p.who}は、${p.each}${p.must}毎回同じ教室で行う`] },
  roomCapacity: { about: "courses",
    en: ["A seat for everyone", (p) => `${p.who} ${p.must} have a seat for every student`],
    ja: ["定員を超えない", (p) => `${p.who}は、${p.must}全員が座れる教室で行う`] },
};

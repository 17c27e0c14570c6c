// The sample faculty's teachers, groups and rooms. Everyone is named after a bird, and nobody is real.

import type { Group, Room, Slot, Teacher } from "../../lib/types";

export const [Mon, Tue, Wed, Thu, Fri] = [0, 1, 2, 3, 4];

/** An item with its English and its Japanese name. */
export type Named<T> = [id: string, en: string, ja: string, rest: Omit<T, "id">];

const wholeDays = (...days: number[]) => days.flatMap((day) => [0, 1, 2, 3, 4].map((period): Slot => [day, period]));
const everyDay = (period: number) => [Mon, Tue, Wed, Thu, Fri].map((day): Slot => [day, period]);
const [firstPeriods, lastPeriods] = [everyDay(0), everyDay(4)];

export const teachers: Named<Teacher>[] = [
  ["heron", "Ada Heron", "青鷺 あかね", { forbidden: wholeDays(Fri) }],
  ["plover", "Basil Plover", "千鳥 文太", { avoid: firstPeriods }],
  ["wren", "Clara Wren", "鶺鴒 千代", { forbidden: wholeDays(Mon), avoid: lastPeriods }],
  ["kestrel", "Dev Kestrel", "隼 大地", {}],
  ["lark", "Elena Lark", "雲雀 恵理", { forbidden: lastPeriods }],
  ["puffin", "Felix Puffin", "海雀 風太", { forbidden: wholeDays(Thu) }],
  ["avocet", "Greta Avocet", "翡翠 楓", { avoid: firstPeriods }],
  ["curlew", "Hugo Curlew", "百舌 仁", { forbidden: wholeDays(Tue) }],
  ["ibis", "Ines Ibis", "朱鷺 泉", { avoid: lastPeriods }],
  ["oriole", "Jonas Oriole", "鶯 純平", { forbidden: wholeDays(Mon) }],
  ["tern", "Kira Tern", "鴎 希子", {}],
  ["egret", "Leo Egret", "白鷺 玲", { forbidden: wholeDays(Fri), avoid: firstPeriods }],
  ["linnet", "Mina Linnet", "駒鳥 美奈", { forbidden: wholeDays(Wed) }],
  ["osprey", "Noel Osprey", "梟 直人", { avoid: firstPeriods }],
  ["petrel", "Olive Petrel", "燕 織江", {}],
  ["siskin", "Pia Siskin", "目白 陽菜", { forbidden: wholeDays(Mon, Fri) }],
  ["dunlin", "Remy Dunlin", "鶉 蓮", { forbidden: wholeDays(Mon, Wed, Fri) }],
  ["teal", "Sven Teal", "小鴨 宗介", { forbidden: wholeDays(Mon, Tue) }],
];

export const groups: Named<Group>[] = [
  ["cs1", "Computing, year 1", "情報工学科 1年", { size: 60, includes: ["cs1a", "cs1b"] }],
  ["cs1a", "Computing, year 1 A", "情報工学科 1年A組", { size: 30 }],
  ["cs1b", "Computing, year 1 B", "情報工学科 1年B組", { size: 30 }],
  ["cs2", "Computing, year 2", "情報工学科 2年", { size: 58 }],
  ["cs3", "Computing, year 3", "情報工学科 3年", { size: 52 }],
  ["env1", "Environment, year 1", "環境科学科 1年", { size: 40 }],
  ["env2", "Environment, year 2", "環境科学科 2年", { size: 38 }],
  ["env3", "Environment, year 3", "環境科学科 3年", { size: 36 }],
];

export const rooms: Named<Room>[] = [
  ["hall", "Main Hall", "大講義室", { capacity: 160 }],
  ["a101", "A101", "A101", { capacity: 70 }],
  ["a102", "A102", "A102", { capacity: 70 }],
  ["b201", "B201", "B201", { capacity: 45 }],
  ["b202", "B202", "B202", { capacity: 40 }],
  ["pc", "PC Lab", "演習室", { capacity: 60, features: ["pc"] }],
  ["lab", "Wet Lab", "実験室", { capacity: 40, features: ["lab"], forbidden: wholeDays(Mon) }],
];

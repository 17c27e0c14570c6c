import { defineStrings } from "../language/localized";

export const strings = defineStrings(
  {
    kinds: { all: "All", groups: "Group", teachers: "Teacher", rooms: "Room", courses: "Course" },
    grades: { met: "As wished", near: "Close", fair: "Further off", far: "Far off", none: "No wish" },
    showBy: "Show the week of",
    previous: "Previous",
    next: "Next",
    term: "Term",
    allTerms: "All terms",
    period: "Period",
    weekOf: (name: string) => `Week: ${name}`,
    when: (day: string, first: string, last: string) => `${day} ${first}${last === first ? "" : `–${last}`}`,
    list: (items: readonly string[]) => items.join(", "),
    points: (points: number) => `${points} of 100 points`,
    wished: "Wished",
    free: "Free",
    closed: "Unavailable",
    pinned: "Pinned",
    conflict: "Breaks a hard rule",
    legend: "Legend",
    keys: "Arrow keys move between slots. Enter selects a meeting, and again the next one in that slot.",
  },
  {
    kinds: { all: "全体", groups: "クラス", teachers: "教員", rooms: "教室", courses: "科目" },
    grades: { met: "希望どおり", near: "希望に近い", fair: "やや離れている", far: "希望から遠い", none: "希望なし" },
    showBy: "表示する時間割",
    previous: "前へ",
    next: "次へ",
    term: "学期",
    allTerms: "全学期",
    period: "時限",
    weekOf: (name) => `時間割：${name}`,
    when: (day, first, last) =>
      `${day} ${first}${last === first ? "" : `〜${last}`}${/^\d{1,2}$/.test(last) ? "限" : ""}`,
    list: (items) => items.join("、"),
    points: (points) => `100点中${points}点`,
    wished: "希望",
    free: "空き",
    closed: "不可",
    pinned: "固定",
    conflict: "必須条件に違反",
    legend: "凡例",
    keys: "矢印キーでコマを移動し、Enter キーで授業を選びます。もう一度押すと、同じコマの次の授業に移ります。",
  },
);

export type WeekStrings = typeof strings.en;

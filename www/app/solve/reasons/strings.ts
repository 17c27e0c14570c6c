import { count, plural } from "../../language/format";
import { defineStrings } from "../../language/localized";

export const strings = defineStrings(
  {
    impossible: "No timetable can meet these conditions",
    proved: (causes: number) =>
      `This is proved, so a longer search will not help. Put right ${causes === 1 ? "the cause" : `the ${plural(causes, "cause")}`} below and solve again.`,
    sameFor: (others: number) => `The same goes for ${count(others)} more`,
    remedy: "What would help",
    edit: "Edit",
    editOne: (name: string) => `Edit ${name}`,
    editRule: "Edit this rule",
    week: "Show the week of",
  },
  {
    impossible: "この条件を満たす時間割は存在しません",
    proved: (causes) =>
      `探索を続けても見つかりません。次の${count(causes)}件の原因を直してから、もう一度作成してください。`,
    sameFor: (others) => `同じ原因のものがほかに${count(others)}件あります`,
    remedy: "対処方法",
    edit: "編集",
    editOne: (name) => `${name}を編集`,
    editRule: "この条件を編集",
    week: "時間割を表示",
  },
);

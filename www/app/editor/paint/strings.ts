import { defineStrings } from "../../language/localized";

export const strings = defineStrings(
  {
    marks: { wishes: "Wish", avoid: "Avoid", forbidden: "Unavailable", slots: "Chosen" },
    brush: "Mark to paint",
    term: "Term to paint",
    allTerms: "All terms",
    free: "No mark",
    closed: "Closed to everyone",
    inTerms: (mark: string, terms: readonly string[]) => `${mark} in ${terms.join(", ")}`,
    help: "Click or drag to paint, and again to erase. A heading paints its line. Keyboard: arrows, Shift and Space.",
  },
  {
    marks: { wishes: "希望", avoid: "避けたい", forbidden: "不可", slots: "対象" },
    brush: "付ける印",
    term: "印を付ける学期",
    allTerms: "通年",
    free: "印なし",
    closed: "使わないコマ",
    inTerms: (mark, terms) => `${mark}（${terms.join("、")}）`,
    help: "クリックやドラッグで印を付け、もう一度で消します。見出しは1列まとめて切り替えます。キーボードでは矢印・Shift・スペースを使います。",
  },
);

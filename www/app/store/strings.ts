import { defineStrings } from "../language/localized";

export const strings = defineStrings(
  {
    solving: "Solve",
    noProblem: "There is nothing to solve yet. Open a file or set the element's problem first.",
    noEngine: "The solver could not be loaded.",
    runFailed: "The timetable could not be made. Your work is unchanged.",
    crashed: "Part of the search stopped unexpectedly, and the rest went on. Your work is safe.",
    frozenRun: "Not every meeting could be placed around what is frozen. Unfreezing some of it may help.",
    seeFrozen: "See what is frozen",
    badProblem: "The data has errors and was not loaded.",
  },
  {
    solving: "時間割の作成",
    noProblem: "データがありません。先にファイルを開くか、要素の problem を設定してください。",
    noEngine: "計算エンジンを読み込めませんでした。",
    runFailed: "時間割を作成できませんでした。作業中の内容はそのままです。",
    crashed: "計算の一部が予期せず停止したため、残りで続行しました。作業中の内容は失われていません。",
    frozenRun:
      "まとめて固定した部分を動かさずに、すべての授業を配置することはできませんでした。固定を一部解除すると配置できるかもしれません。",
    seeFrozen: "固定した範囲を確認",
    badProblem: "データに誤りがあるため、読み込みませんでした。",
  },
);

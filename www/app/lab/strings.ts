import { defineStrings } from "../language/localized";

export const strings = defineStrings(
  {
    title: "Algorithm lab",
    view: "View",
    views: { study: "Experiments", walk: "Placement table" },
    problem: "Problem",
    problems: {
      paper: "The paper's 3 × 3",
      grid: "A full 5 × 6 grid",
      sample: "The sample faculty",
      own: "The open problem",
      saved: "The settings file's problem",
    },
    days: ["Mon", "Tue", "Wed", "Thu", "Fri"],
    teacher: (letter: string) => `Teacher ${letter}`,
    loading: "Starting the laboratory…",
    notLoaded: "The laboratory could not be started",
  },
  {
    title: "アルゴリズム研究",
    view: "表示",
    views: { study: "数値実験", walk: "配置参照テーブル" },
    problem: "問題",
    problems: {
      paper: "論文の例（3 × 3）",
      grid: "空きのない 5 × 6",
      sample: "サンプルの学部",
      own: "開いている問題",
      saved: "設定ファイルの問題",
    },
    days: ["月", "火", "水", "木", "金"],
    teacher: (letter) => `教員${letter}`,
    loading: "アルゴリズム研究の画面を準備しています…",
    notLoaded: "アルゴリズム研究の画面を開けませんでした",
  },
);

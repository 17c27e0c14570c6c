//! What can be wrong with a study.

use crate::notice::messages;

messages! {
    TOO_MANY_SAMPLES = "too-many-samples" {
        en: "A sample every {every} offspring would be more than {limit} in a run." / "Use an interval of at least {least}.",
        ja: "子 {every} 個ごとの記録では、1 回の試行で {limit} 点を超えます。" / "間隔を {least} 以上にしてください。",
    }
    SETTING_COUNT = "setting-count" {
        en: "An experiment has from 1 to {limit} settings." / "Give at least one, and split a larger grid.",
        ja: "1 回の実験で扱える条件は 1〜{limit} 個です。" / "1 個以上を指定し、多すぎる場合は分けてください。",
    }
    NAMED_TWICE = "parameter-twice" {
        en: "\"{key}\" is given twice." / "Give it once, with commas between its values.",
        ja: "「{key}」が 2 回指定されています。" / "値をコンマで区切って 1 回で指定してください。",
    }
    NOT_UNICODE = "not-unicode" {
        en: "The file is not in Unicode." / "Save it as UTF-8.",
        ja: "ファイルの文字コードが Unicode ではありません。" / "UTF-8 で保存し直してください。",
    }
    REPORT_FORMAT = "report-format" {
        en: "An experiment cannot be written as \"{format}\"." / "Use json or csv.",
        ja: "実験の結果は「{format}」形式では書き出せません。" / "json か csv を使ってください。",
    }
    TOO_LARGE_TO_WALK = "table-too-large" {
        en: "The table would have {meetings} rows and {slots} columns, which is too many to follow." / "Choose a problem with at most {limit} meetings and {limit} slots.",
        ja: "表が {meetings} 行 {slots} 列になり、大きすぎて追えません。" / "授業とコマがそれぞれ {limit} 以下の問題を選んでください。",
    }
}

//! What can be wrong with an ITC-2019 instance, or keep a solution from being written.

use crate::notice::messages;

messages! {
    BAD_XML = "bad-xml" {
        en: "This is not valid XML: {detail}." / "Check whether the file was cut short.",
        ja: "XML として読めません（{detail}）。" / "ファイルが途中で切れていないか確認してください。",
    }
    CUT_SHORT = "bad-xml" {
        en: "The file ends before </{tag}>." / "Copy or download it again.",
        ja: "</{tag}> の前でファイルが終わっています。" / "ファイルをコピーまたはダウンロードし直してください。",
    }
    MISPLACED_TAG = "itc-misplaced-tag" {
        en: "An ITC-2019 file has no <{tag}> within <{parent}>." / "Correct or remove it.",
        ja: "ITC-2019 の形式では、<{parent}> の中に <{tag}> は置けません。" / "直すか削除してください。",
    }
    MISSING_ATTRIBUTE = "itc-missing-attribute" {
        en: "<{tag}> lacks \"{key}\"." / "Add it.",
        ja: "<{tag}> に「{key}」がありません。" / "追加してください。",
    }
    BAD_BITS = "itc-bad-bits" {
        en: "\"{key}\" is \"{value}\", and should be {count} digits, each 0 or 1, with at least one 1." / "Correct it.",
        ja: "「{key}」が「{value}」ですが、1 を1つ以上含む {count} 桁の 0 と 1 が必要です。" / "直してください。",
    }
    OTHER_SLOTS = "itc-slots" {
        en: "This instance has {count} slots a day. Only 288, of five minutes each, can be read." / "Restate its times in slots of five minutes.",
        ja: "1日のスロット数が {count} ですが、読めるのは 288（5分刻み）だけです。" / "時間を5分刻みに直してください。",
    }
    EMPTY_CLASS = "itc-empty-class" {
        en: "The class \"{id}\" has no <{tag}> to choose from." / "Give it one.",
        ja: "クラス「{id}」に、選べる <{tag}> がありません。" / "1つ以上指定してください。",
    }
    UNKNOWN_DISTRIBUTION = "itc-unknown-distribution" {
        en: "\"{name}\" is not a distribution constraint of ITC-2019." / "Correct its name, and the numbers in its brackets.",
        ja: "「{name}」は ITC-2019 の制約ではありません。" / "名前と、括弧内の数を確認してください。",
    }
    NEEDS_INSTANCE = "no-problem" {
        en: "This is a solution of ITC-2019, and its instance is missing." / "Give the instance with it.",
        ja: "ITC-2019 の解ですが、問題のファイルがありません。" / "問題のファイルと一緒に指定してください。",
    }
    NOT_ITS_TIME = "itc-other-time" {
        en: "The instance does not offer this time to the class \"{id}\"." / "Check that the solution is for this instance.",
        ja: "クラス「{id}」は、問題の中でこの時間を選べません。" / "この問題に対する解かどうか確認してください。",
    }
    NOT_FOR_SOLUTION = "itc-not-writable" {
        en: "An ITC-2019 solution needs each class to take one pattern, at a clock time in steps of five minutes, and \"{id}\" does not." / "Write this timetable in another format.",
        ja: "ITC-2019 の解には、各クラスが5分刻みの時刻の時間パターンを1つ選んでいる必要がありますが、「{id}」はそうなっていません。" / "別の形式で書き出してください。",
    }
}

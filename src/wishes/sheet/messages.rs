//! What can be wrong with a sheet of wishes.

use crate::notice::messages;

messages! {
    UNKNOWN_MARK = "unknown-mark" {
        en: "\"{text}\" is not a mark." / "Use ◎ for a wish, ○ or a blank for possible, △ for avoid and × for cannot.",
        ja: "「{text}」は印として読めません。" / "◎（希望）、○ か空欄（可）、△（避けたい）、×（不可）のいずれかにしてください。",
    }
    BLANK_MEANS_CANNOT = "blank-means-cannot" {
        en: "The sheet has only ○ and blanks, so a blank was read as × cannot." / "If ○ means a wish, write ◎ in its place.",
        ja: "○ と空欄だけの表なので、空欄を ×（不可）として読みました。" / "○ が希望の意味なら、◎ に置き換えてください。",
    }
    BLANK_ROW = "no-marks" {
        en: "The row of {teacher} has no marks, so it does not count as an answer." / "If any time will do, fill it with ○.",
        ja: "{teacher} さんの行には印がないため、未回答として扱います。" / "いつでもよい場合は ○ で埋めてください。",
    }
    NAMELESS_ROW = "nameless-answer" {
        en: "This row names no teacher, so it was not merged." / "Fill in the name.",
        ja: "この行には教員名がないため、取り込んでいません。" / "名前を入力してください。",
    }
    REPEATED_ROW = "answer-repeated" {
        en: "{teacher} has an earlier row too, which this one replaces." / "Keep one row for each teacher.",
        ja: "{teacher} さんの行は他にもあります。この行で置き換えました。" / "教員ごとに1行にまとめてください。",
    }
    NOBODY_KNOWN = "nobody-known" {
        en: "None of the names in this sheet is a teacher of this timetable." / "Check that the two belong together.",
        ja: "この表の名前は、どれもこの時間割の教員ではありません。" / "表と時間割の組み合わせを確認してください。",
    }
    NO_ROWS = "no-answer" {
        en: "This sheet has the headings for wishes, but no rows below them." / "",
        ja: "希望の見出しはありますが、その下に行がありません。" / "",
    }
    NOT_ONE_COURSE = "row-for-all-courses" {
        en: "\"{text}\" is not just one of this teacher's courses, so the row counts for all of them." / "If it is meant for one, write that course's name or id.",
        ja: "「{text}」はこの教員の1つの科目に決まらないため、この行は担当科目すべてに適用します。" / "1つの科目の希望なら、その科目名か ID を書いてください。",
    }
    COLUMN_OUTSIDE = "column-outside-week" {
        en: "\"{heading}\" lies outside the week, so its column was left out." / "Widen the week if it should count.",
        ja: "「{heading}」は時間割の曜日・時限にないため、この列は読みませんでした。" / "必要なら曜日・時限を増やしてください。",
    }
    REPEATED_COLUMN = "repeated-column" {
        en: "An earlier column is also for \"{heading}\"." / "If they are for different terms, write each term's name above its columns.",
        ja: "「{heading}」の列が2つあります。" / "学期が違うなら、それぞれの列の上に学期名を書いてください。",
    }
    TITLE_TERMS = "sheet-for-terms" {
        en: "The sheet's title or name says {terms}, so its marks count only then." / "If they hold all year, take that out.",
        ja: "表題またはシート名から、{terms} だけの希望として読みました。" / "通年の希望なら、学期名を消してください。",
    }
    COLUMNS_IGNORED = "columns-ignored" {
        en: "These columns were not read: {headings}." / "If one holds slots, put Preferred, Avoid or Cannot in its heading.",
        ja: "次の列は読みませんでした: {headings}。" / "コマが書かれている列なら、見出しに「希望」「避けたい」「不可」のいずれかを入れてください。",
    }
    UNKNOWN_TERM = "unknown-term" {
        en: "\"{text}\" is not one of the terms." / "Use one of {terms}, or a blank for the whole year.",
        ja: "「{text}」という学期はありません。" / "{terms} のいずれかにするか、通年なら空欄にしてください。",
    }
    BAD_TIME = "bad-timestamp" {
        en: "\"{text}\" cannot be read as the time of an answer." / "Write it like 2026-11-02 09:14.",
        ja: "「{text}」は回答日時として読めません。" / "2026-11-02 09:14 のように書いてください。",
    }
    MONTH_FIRST = "ambiguous-dates" {
        en: "These dates could begin with the day or the month, and were read month first." / "If that is wrong, write them like 2026-11-02, or give the workbook in place of CSV.",
        ja: "日付の月と日の順序が決められないため、月が先として読みました。" / "違う場合は 2026-11-02 の形にするか、CSV ではなくブックのまま指定してください。",
    }
}

//! What can stop a timetable from being published.

use std::fmt::Display;

use crate::notice::{Errors, Notice, messages};

pub(super) fn unwritable(cause: impl Display) -> Errors {
    Notice::new(UNWRITABLE).with("cause", cause).into()
}

messages! {
    CSV_CONVERTED = "csv-converted" {
        en: "A spreadsheet that opens this CSV file will turn some of its text into dates or numbers ({count}): {texts}." / "For Excel, take the workbook (xlsx) instead. Other programs read the CSV file rightly.",
        ja: "この CSV を表計算ソフトで開くと、一部の文字が日付や数値に変わります（{count} 件）: {texts}。" / "Excel で使う場合は、ブック（xlsx）で保存してください。ほかのシステムへの取り込みには影響しません。",
    }
    OUTSIDE_WEEK = "outside-week" {
        en: "A meeting of \"{course}\" lies outside the week, or runs past the day's last period." / "Move it, or solve the problem again.",
        ja: "「{course}」の授業が週の範囲外にあるか、最後の時限を越えています。" / "その授業を移動するか、時間割を作り直してください。",
    }
    NO_PATTERN = "no-pattern" {
        en: "The meetings of \"{course}\" are none of its patterns, so their length and terms are not known." / "Move the class, or repair the timetable.",
        ja: "「{course}」の授業がどの時間パターンにも当てはまらないため、長さと学期が決まりません。" / "その授業を移動するか、時間割を修復してください。",
    }
    NO_STUDENTS = "no-students" {
        en: "The problem has no students, so there are no class lists." / "Read an enrolment list first.",
        ja: "学生が登録されていないため、履修者名簿は作れません。" / "先に履修登録の一覧を読み込んでください。",
    }
    ONE_OWNER = "one-owner" {
        en: "More than one of teacher, group and room is given." / "Give one, or none for the whole timetable.",
        ja: "教員・クラス・教室のうち2つ以上が指定されています。" / "1つだけ指定してください。指定しなければ全体を書き出します。",
    }
    OWNER_FORMAT = "owner-format" {
        en: "Only a timetable published as html, xlsx, csv, ics or zip can be limited to one teacher, group or room." / "Give a timetable and one of those formats, or name nobody.",
        ja: "教員・クラス・教室を絞れるのは、時間割を html、xlsx、csv、ics、zip で書き出すときだけです。" / "時間割とそのいずれかの形式を指定するか、絞り込みを外してください。",
    }
    PRIVATE_FORMAT = "private-format" {
        en: "Private notes are for teachers, need a timetable, and are written as html or zip." / "Choose one of those formats and no group or room, or leave out \"private\".",
        ja: "個別のお知らせは教員向けで、時間割が必要です。形式は html か zip です。" / "クラスや教室を指定せずにどちらかの形式を選ぶか、「private」を外してください。",
    }
    WALL_FORMAT = "wall-format" {
        en: "The sheet for the wall needs a timetable, is for everyone, and is written as html or xlsx." / "Choose one of those formats and name nobody, or leave out \"wall\".",
        ja: "掲示用の時間割は全体のもので、時間割が必要です。形式は html か xlsx です。" / "教員・クラス・教室を指定せずにどちらかの形式を選ぶか、「wall」を外してください。",
    }
    IDLE_OPTION = "idle-option" {
        en: "\"{option}\" has no effect on this file. It goes with \"{needed}\"." / "Write that, or leave it out.",
        ja: "「{option}」はこのファイルには使われません。「{needed}」と一緒に指定するものです。" / "そちらも指定するか、外してください。",
    }
    TOO_MANY_WEEKS = "too-many-weeks" {
        en: "There are too many weeks for one file." / "Write the CSV list, or one teacher, group or room at a time.",
        ja: "1つのファイルに入れるには時間割表が多すぎます。" / "CSV の一覧にするか、教員・クラス・教室を1つずつ書き出してください。",
    }
    TOO_MANY_EXTRAS = "too-many" {
        en: "The courses have {count} different keys under \"extra\", and a list can show {limit}." / "Use the same keys for every course, or remove some.",
        ja: "科目の「extra」に {count} 種類のキーがありますが、一覧に載せられるのは {limit} 種類までです。" / "科目どうしでキーをそろえるか、減らしてください。",
    }
    UNWRITABLE = "unwritable" {
        en: "This format cannot hold the timetable: {cause}" / "Shorten very long names and notes, or choose another format.",
        ja: "この形式では時間割を書き出せません: {cause}" / "極端に長い名前や備考を短くするか、別の形式を選んでください。",
    }

    NO_CALENDAR = "no-calendar" {
        en: "Calendar files need period times, term dates and a time zone, and none is set." / "Set them on the Publish screen, or in the problem: \"calendar\": {\"timeZone\": \"Europe/London\", \"periods\": [{\"start\": \"09:00\", \"end\": \"10:30\"}, …], \"terms\": [{\"start\": \"2027-01-11\", \"end\": \"2027-03-26\"}]}.",
        ja: "カレンダーの書き出しには授業時間・学期の日程・タイムゾーンが必要ですが、設定されていません。" / "「公開」画面で設定するか、問題ファイルに次のように書いてください: \"calendar\": {\"timeZone\": \"Asia/Tokyo\", \"periods\": [{\"start\": \"09:00\", \"end\": \"10:30\"}, …], \"terms\": [{\"start\": \"2027-04-08\", \"end\": \"2027-07-30\"}]}。",
    }
    NO_TIME_ZONE = "calendar-time-zone" {
        en: "The time zone is not set." / "Set it to a name such as Europe/London or Asia/Tokyo.",
        ja: "タイムゾーンが設定されていません。" / "Asia/Tokyo のような名前で設定してください。",
    }
    UNKNOWN_TIME_ZONE = "calendar-time-zone" {
        en: "\"{name}\" is not a time zone." / "Use a name such as Europe/London or Asia/Tokyo.",
        ja: "「{name}」というタイムゾーンはありません。" / "Asia/Tokyo のような名前にしてください。",
    }
    NO_PERIOD_TIMES = "calendar-period-times" {
        en: "These periods lack a start or an end time: {periods}." / "Set both for each period.",
        ja: "開始・終了時刻がそろっていない時限があります: {periods}。" / "各時限に両方を設定してください。",
    }
    PERIOD_BACKWARDS = "calendar-period-times" {
        en: "Period {period} runs from {start} to {end}." / "Make it end after it starts, on the 24-hour clock.",
        ja: "時限「{period}」が {start} から {end} までになっています。" / "24時間制で、終了を開始より後にしてください。",
    }
    PERIODS_OVERLAP = "calendar-period-times" {
        en: "Period {period} starts at {start}, before the one before it ends at {end}." / "Put the times in order, on the 24-hour clock.",
        ja: "時限「{period}」の開始 {start} が、前の時限の終了 {end} より前です。" / "24時間制で、時刻を順に並べてください。",
    }
    NO_DATES = "calendar-term-dates" {
        en: "The first or the last day of classes is not set." / "Set both.",
        ja: "授業の開始日と終了日がそろっていません。" / "両方を設定してください。",
    }
    NO_TERM_DATES = "calendar-term-dates" {
        en: "These terms lack a first or a last day: {terms}." / "Set both for each term.",
        ja: "開始日と終了日がそろっていない学期があります: {terms}。" / "各学期に両方を設定してください。",
    }
    DATES_OF_NO_TERM = "calendar-term-dates" {
        en: "Some dates belong to none of the problem's terms: {dates}." / "Remove them, or give them one of these terms: {terms}.",
        ja: "どの学期のものでもない日程があります: {dates}。" / "削除するか、次のいずれかの学期を指定してください: {terms}。",
    }
    DATES_BACKWARDS = "calendar-dates" {
        en: "{end} is the last day, but comes before the first, {start}." / "Correct one of them.",
        ja: "終了日 {end} が開始日 {start} より前です。" / "どちらかを直してください。",
    }
    DATES_TOO_LONG = "calendar-dates" {
        en: "The dates from {start} to {end} span more than {years} years." / "Check their years.",
        ja: "{start} から {end} までの期間が {years} 年を超えています。" / "年が正しいか確認してください。",
    }
    HOLIDAY_WITHOUT_DATE = "calendar-holiday" {
        en: "Holiday {number} has no first day." / "Set it, or remove the holiday.",
        ja: "{number} 番目の休講日に開始日がありません。" / "日付を設定するか、削除してください。",
    }
    MAKE_UP_INCOMPLETE = "calendar-make-up-day" {
        en: "Make-up day {number} needs a date and one of the week's days." / "Set both, or remove it.",
        ja: "{number} 番目の振替授業日に、日付か曜日がありません。" / "両方を設定するか、削除してください。",
    }
    MAKE_UP_OUTSIDE = "calendar-make-up-day" {
        en: "The make-up day {date} lies in no term." / "Correct it, or lengthen the term.",
        ja: "振替授業日 {date} がどの学期にも入っていません。" / "日付を直すか、学期の日程を延ばしてください。",
    }
    UNKNOWN_WEEKDAYS = "calendar-weekdays" {
        en: "The days {days} are not each a different day of the week." / "Set a weekday for each; in a file, from 1 for Monday to 7.",
        ja: "「{days}」がそれぞれ何曜日か、重複なく決まりません。" / "それぞれの曜日を設定してください（ファイルでは月曜が 1、日曜が 7）。",
    }
}

//! What can be wrong with a problem, a timetable or options, as JSON.

use crate::notice::messages;

messages! {
    BAD_JSON = "bad-json" {
        en: "This is not valid JSON: {detail}." / "Look for a missing or extra comma, quote or bracket here, or for a file cut short.",
        ja: "JSON として読めません（{detail}）。" / "この付近のカンマ・引用符・括弧の過不足や、ファイルが途中で切れていないかを確認してください。",
    }
    DUPLICATE_KEY = "duplicate-key" {
        en: "The key \"{key}\" stands twice in one object." / "Keep one of them, or join their values.",
        ja: "キー「{key}」が同じオブジェクトに2回あります。" / "どちらかを削除するか、値をまとめてください。",
    }
    TEXT_TOO_LARGE = "too-large" {
        en: "The input is larger than {limit} MB." / "Split the problem, or leave out long notes.",
        ja: "入力が上限の {limit} MB を超えています。" / "問題を分割するか、長い備考を省いてください。",
    }
    NEWER_VERSION = "newer-version" {
        en: "This is format version {version}, and this release reads up to version {newest}." / "Open it with a newer Komawari.",
        ja: "形式のバージョンが {version} ですが、この版で読めるのはバージョン {newest} までです。" / "新しい Komawari で開いてください。",
    }
    MISSING_KEY = "missing-key" {
        en: "\"{key}\" is missing." / "Add it.",
        ja: "「{key}」がありません。" / "追加してください。",
    }
    WRONG_TYPE = "wrong-type" {
        en: "Found {found} where {expected} belongs." / "Write {expected} here.",
        ja: "ここには{expected}が必要ですが、{found} と書かれています。" / "{expected}に直してください。",
    }
    OUT_OF_RANGE = "out-of-range" {
        en: "{value} is out of range." / "Use a number from {min} to {max}.",
        ja: "{value} は範囲外です。" / "{min} 以上 {max} 以下の数にしてください。",
    }
    UNKNOWN_KEY = "unknown-key" {
        en: "The key \"{name}\" is unknown and has no effect." / "Remove it, or keep your own text under \"extra\".",
        ja: "キー「{name}」は定義されていないため、使われません。" / "削除するか、独自の情報は「extra」に入れてください。",
    }
    UNKNOWN_KEY_NEAR = "unknown-key" {
        en: "The key \"{name}\" is unknown and has no effect. Did you mean \"{nearest}\"?" / "Rename it to \"{nearest}\", or remove it.",
        ja: "キー「{name}」は定義されていないため、使われません。「{nearest}」の誤りではありませんか。" / "「{nearest}」に直すか、削除してください。",
    }
    UNKNOWN_CHOICE = "unknown-choice" {
        en: "\"{name}\" is not one of the choices." / "Use one of: {choices}.",
        ja: "「{name}」は指定できません。" / "次のいずれかにしてください: {choices}。",
    }
    UNKNOWN_CHOICE_NEAR = "unknown-choice" {
        en: "\"{name}\" is not one of the choices. Did you mean \"{nearest}\"?" / "Use one of: {choices}.",
        ja: "「{name}」は指定できません。「{nearest}」の誤りではありませんか。" / "次のいずれかにしてください: {choices}。",
    }
    UNKNOWN_ID = "unknown-id" {
        en: "There is no {what} \"{name}\"." / "Add that {what} to the problem, or correct the id.",
        ja: "{what}「{name}」は登録されていません。" / "その{what}を追加するか、ID を直してください。",
    }
    UNKNOWN_ID_NEAR = "unknown-id" {
        en: "There is no {what} \"{name}\". Did you mean \"{nearest}\"?" / "Add that {what} to the problem, or correct the id.",
        ja: "{what}「{name}」は登録されていません。「{nearest}」の誤りではありませんか。" / "その{what}を追加するか、ID を直してください。",
    }
    DUPLICATE_ID = "duplicate-id" {
        en: "The id \"{id}\" is already used at {first}." / "Give each an id of its own.",
        ja: "ID「{id}」は {first} ですでに使われています。" / "それぞれに別の ID を付けてください。",
    }
    LISTED_TWICE = "listed-twice" {
        en: "\"{id}\" is in this list twice." / "Remove one of them.",
        ja: "「{id}」がこの一覧に2回あります。" / "一方を削除してください。",
    }
    EMPTY_WEEK = "empty-week" {
        en: "The week has no {key}." / "List at least one label under \"{key}\".",
        ja: "「{key}」に曜日または時限が1つもありません。" / "「{key}」に名前を1つ以上並べてください。",
    }
    SLOT_OUTSIDE = "slot-outside-week" {
        en: "The slot [{day}, {period}] is outside the week." / "Count from 0: days run to {lastDay} and periods to {lastPeriod}.",
        ja: "コマ [{day}, {period}] は週の範囲外です。" / "0 から数え、曜日は {lastDay} まで、時限は {lastPeriod} までにしてください。",
    }
    BREAK_OUTSIDE = "break-outside-day" {
        en: "There is no period {period} for a break to follow." / "Count from 0: periods run to {last}.",
        ja: "休憩の位置 {period} に当たる時限がありません。" / "0 から数え、{last} までにしてください。",
    }
    GROUP_CYCLE = "group-cycle" {
        en: "The group \"{id}\" includes itself, directly or through other groups." / "Let a group include only smaller ones.",
        ja: "クラス「{id}」が、直接または他のクラスを通じて自分自身を含んでいます。" / "含めるのは、より小さいクラスだけにしてください。",
    }
    TOO_MANY_PINS = "too-many-pins" {
        en: "The course \"{id}\" has more pins ({pins}) than meetings ({meetings})." / "Remove a pin, or raise \"meetings\".",
        ja: "科目「{id}」は週 {meetings} 回ですが、固定が {pins} 件あります。" / "固定を減らすか、週の回数を増やしてください。",
    }
    PINNED_TWICE = "pinned-twice" {
        en: "The course \"{id}\" has two pins on one slot." / "Remove or move one of them.",
        ja: "科目「{id}」が同じコマに2回固定されています。" / "一方を削除するか、別のコマに移してください。",
    }
    NEWER_KEY = "unknown-key" {
        en: "The key \"{name}\" has no effect in a file of this version." / "Set \"version\" to {version}.",
        ja: "キー「{name}」は、このバージョンのファイルでは使われません。" / "「version」を {version} にしてください。",
    }
    PERIOD_NOT_A_TIME = "period-not-a-time" {
        en: "Classes go by the clock, but the period \"{label}\" is not a time later than the one before it." / "Label the periods with their starting times, in order, such as 09:00 and 10:30.",
        ja: "時刻で管理する時間割ですが、時限「{label}」が、前の時限より後の時刻になっていません。" / "時限の名前を、09:00、10:30 のように開始時刻の順にしてください。",
    }
    NEEDS_CLOCK = "needs-clock" {
        en: "The course \"{id}\" has \"{key}\", but classes do not go by the clock." / "Give its length in periods, or set \"clock\".",
        ja: "科目「{id}」に「{key}」がありますが、時刻で管理する時間割ではありません。" / "長さをコマ数で指定するか、「clock」を設定してください。",
    }
    BAD_START = "bad-start" {
        en: "The course \"{id}\" cannot start at {time}: that is before the first period, or in the same period as another of its starts." / "Remove that start, or add a period that begins then.",
        ja: "科目「{id}」は {time} に開始できません。最初の時限より前か、別の開始時刻と同じ時限の中にあります。" / "その開始時刻を削除するか、その時刻に始まる時限を追加してください。",
    }
    TOO_MANY_IN_PARTS = "too-many-in-parts" {
        en: "The parts of \"{id}\" have {count} meetings, but the course has {meetings} in all." / "Raise the course's meetings, which count those of its parts too.",
        ja: "科目「{id}」の内訳は合計{count}回ですが、科目全体では週{meetings}回です。" / "科目の週の回数を、内訳を含めた回数にしてください。",
    }
    NOT_OF_COURSE = "not-of-course" {
        en: "A part of \"{id}\" names \"{name}\", but the course does not." / "Add it to the course, which lists those of all its parts.",
        ja: "科目「{id}」の内訳に「{name}」がありますが、科目には含まれていません。" / "科目のほうにも追加してください。",
    }
    NO_SUCH_PART = "no-such-part" {
        en: "This pin is of part {part}, which \"{id}\" does not have." / "Parts are counted from 0.",
        ja: "この固定は内訳 {part} のものですが、科目「{id}」にその内訳はありません。" / "内訳は 0 から数えます。",
    }
    PATTERN_KEY = "pattern-key" {
        en: "The pattern \"{id}\" has \"{key}\", which does not suit the way that this week is divided." / "Use \"{other}\" instead.",
        ja: "時間パターン「{id}」の「{key}」は、この時間割の時間の区切り方では使えません。" / "代わりに「{other}」を指定してください。",
    }
    PATTERN_TOO_EARLY = "bad-start" {
        en: "The course \"{id}\" cannot take the pattern \"{name}\", which starts before the first period." / "Remove the pattern from the course, or add a period that begins then.",
        ja: "科目「{id}」の時間パターン「{name}」は、最初の時限より前に始まります。" / "そのパターンを科目から外すか、その時刻に始まる時限を追加してください。",
    }
    PATTERNS_AND_MEETINGS = "patterns-and-meetings" {
        en: "The course \"{id}\" has patterns, and also several meetings or parts." / "A pattern says on which days the class meets. Set the meetings to 1, and remove the parts.",
        ja: "科目「{id}」には時間パターンがありますが、週の回数が2以上か、内訳があります。" / "授業の曜日はパターンで決まります。週の回数を1にし、内訳を削除してください。",
    }
    PATTERNS_IN_LONG_WEEK = "too-many" {
        en: "Patterns need a week of at most {limit} days." / "Remove the patterns, or some days.",
        ja: "時間パターンは、曜日の数が {limit} 以下の場合に使えます。" / "パターンを削除するか、曜日を減らしてください。",
    }
    PIN_NOT_A_PATTERN = "pin-not-a-pattern" {
        en: "None of the patterns of \"{id}\" starts where this pin is." / "Move or remove the pin, or add such a pattern.",
        ja: "科目「{id}」の時間パターンには、この固定の位置に始まるものがありません。" / "固定を移すか削除するか、その時間のパターンを追加してください。",
    }
    BAD_PARENT = "bad-parent" {
        en: "The parent of \"{id}\" is not a section of an earlier component in the same course and arrangement." / "Name such a section, as a lab names its lecture, or leave the parent out.",
        ja: "科目「{id}」の親クラスが、同じ科目・同じ開講方式の、別の授業形態のクラスになっていません。" / "実験から講義を指すように指定するか、親クラスを空にしてください。",
    }
    REAL_ROOMS = "real-rooms" { en: "real rooms for one virtual room" / "", ja: "1つの仮想教室を構成する教室" / "" }
    MADE_OF_NOTHING = "made-of-nothing" {
        en: "No real room has the feature \"{feature}\", so no class can be in this virtual room." / "Give that feature to the rooms that it may take.",
        ja: "設備「{feature}」のある教室がないため、この仮想教室は使えません。" / "構成する教室にその設備を追加してください。",
    }
    UNKNOWN_BUILDING = "unknown-building" {
        en: "No room is in the building \"{name}\", so these minutes have no effect." / "Give the rooms their building, or correct the name.",
        ja: "建物「{name}」にある教室がないため、この移動時間は使われません。" / "教室に建物を指定するか、名前を直してください。",
    }
    TRAVEL_TWICE = "travel-twice" {
        en: "The minutes between \"{from}\" and \"{to}\" are stated twice, and differ." / "Keep one. A walk takes as long either way.",
        ja: "「{from}」と「{to}」の間の移動時間が2回あり、値が違います。" / "一方だけにしてください。移動時間は往復とも同じものとして扱います。",
    }
    RULE_COUNTS_PERIODS = "rule-counts-periods" {
        en: "The rule {kind} counts periods. Classes go by the clock here, so a period is the time from one start to the next, and not an hour." / "Check that its value means what you want.",
        ja: "条件 {kind} はコマ数を数えます。時刻で管理する時間割では、開始時刻から次の開始時刻までが1コマで、1時間とは限りません。" / "値が意図どおりか確認してください。",
    }
    PIN_ROOM_UNNEEDED = "pin-room-unneeded" {
        en: "The course \"{id}\" needs no room, but this pin names one." / "Remove the pin's room, or let the course need a room.",
        ja: "科目「{id}」は教室不要ですが、固定に教室が指定されています。" / "固定から教室を外すか、教室を使う科目にしてください。",
    }
    RULE_ABOUT_PEOPLE = "rule-subject" {
        en: "A {kind} rule is about teachers or groups, so it takes no \"{key}\"." / "List \"teachers\" or \"groups\" instead.",
        ja: "ルール {kind} は教員またはクラスが対象のため、「{key}」は指定できません。" / "「teachers」か「groups」を指定してください。",
    }
    RULE_ABOUT_COURSES = "rule-subject" {
        en: "A {kind} rule is about courses, so it takes no \"{key}\"." / "List only \"courses\".",
        ja: "ルール {kind} は科目が対象のため、「{key}」は指定できません。" / "「courses」だけを指定してください。",
    }
    RULE_ABOUT_NOBODY = "rule-empty" {
        en: "This {kind} rule lists no teacher, group or course, so it has no effect." / "List whom it is about, or remove it.",
        ja: "ルール {kind} に対象がないため、効果がありません。" / "対象を指定するか、ルールを削除してください。",
    }
    RULE_NEEDS_VALUE = "rule-needs-value" {
        en: "A {kind} rule needs a \"value\"." / "Add the number that it allows or asks for.",
        ja: "ルール {kind} には「value」が必要です。" / "上限または下限の数を指定してください。",
    }
    RULE_IGNORES_VALUE = "rule-ignores-value" {
        en: "A {kind} rule takes no \"value\", so this one has no effect." / "Remove it; \"weight\" says how much a rule matters.",
        ja: "ルール {kind} は「value」を使いません。" / "削除してください。重要度は「weight」で指定します。",
    }
    RULE_LISTS_NOTHING = "rule-lists-nothing" {
        en: "This {kind} rule lists no \"{key}\"." / "List some, or remove the rule.",
        ja: "ルール {kind} に「{key}」の指定がありません。" / "指定するか、ルールを削除してください。",
    }
    RULE_TAKES_NO_LIST = "rule-takes-no-list" {
        en: "A {kind} rule takes no \"{key}\"." / "Remove them, or choose another kind.",
        ja: "ルール {kind} には「{key}」を指定できません。" / "削除するか、別の種類にしてください。",
    }
    LONG_ID = "long-id" {
        en: "An id or label is longer than {limit} bytes." / "Shorten it.",
        ja: "ID または名前が上限の {limit} バイトを超えています。" / "短くしてください。",
    }
    MORE_THAN = "too-many" {
        en: "There are more than {limit} {what}." / "Split the problem into smaller ones.",
        ja: "{what}が上限の {limit} を超えています。" / "問題を小さく分けてください。",
    }
    TOO_MANY = "too-many" {
        en: "There are {count} {what}, and the limit is {limit}." / "Split the problem into smaller ones.",
        ja: "{what}が {count} あり、上限の {limit} を超えています。" / "問題を小さく分けてください。",
    }
    MORE_NOTICES = "more-notices" {
        en: "There are more than {limit} messages; the rest are left out." / "Mend those above, and try again.",
        ja: "メッセージが {limit} 件を超えたため、残りは省略しました。" / "上の内容を直してから、もう一度お試しください。",
    }

    TERM = "term" { en: "term" / "", ja: "学期" / "" }
    TEACHER = "teacher" { en: "teacher" / "", ja: "教員" / "" }
    GROUP = "group" { en: "group" / "", ja: "クラス" / "" }
    ROOM = "room" { en: "room" / "", ja: "教室" / "" }
    COURSE = "course" { en: "course" / "", ja: "科目" / "" }
    PATTERN = "pattern" { en: "pattern" / "", ja: "時間パターン" / "" }
    STUDENT = "student" { en: "student" / "", ja: "学生" / "" }
    PATTERNS = "patterns" { en: "patterns" / "", ja: "時間パターンの数" / "" }
    CHOICES = "choices" { en: "times that patterns offer" / "", ja: "時間パターンから選べる時間の数" / "" }
    STUDENTS = "students" { en: "students" / "", ja: "学生の数" / "" }
    STUDENT_PAIRS = "student-pairs" { en: "pairs of one student's meetings" / "", ja: "学生ごとの授業の組み合わせ" / "" }
    COMPONENTS = "components" { en: "components of one course" / "", ja: "1科目の授業形態の数" / "" }
    BUILDINGS = "buildings" { en: "buildings" / "", ja: "建物の数" / "" }
    DAYS = "days" { en: "days" / "", ja: "曜日の数" / "" }
    PERIODS = "periods" { en: "periods a day" / "", ja: "1日の時限数" / "" }
    SLOTS = "slots" { en: "slots a week" / "", ja: "1週のコマ数" / "" }
    TERMS = "terms" { en: "terms" / "", ja: "学期の数" / "" }
    TEACHERS = "teachers" { en: "teachers" / "", ja: "教員の数" / "" }
    GROUPS = "groups" { en: "groups" / "", ja: "クラスの数" / "" }
    ROOMS = "rooms" { en: "rooms" / "", ja: "教室の数" / "" }
    COURSES = "courses" { en: "courses" / "", ja: "科目の数" / "" }
    MEETINGS = "meetings" { en: "meetings" / "", ja: "授業の数" / "" }
    RULES = "rules" { en: "rules" / "", ja: "ルールの数" / "" }
    CELLS = "cells" {
        en: "cells to book (people, rooms and courses, times terms, times slots)" / "",
        ja: "予約枠（教員・クラス・教室・科目の数 × 学期 × コマ）" / "",
    }
    VALUES = "values" { en: "JSON values" / "", ja: "JSON の値" / "" }
    LIST_ITEMS = "list-items" { en: "items in one list" / "", ja: "1つのリストの項目" / "" }
    ENTRIES = "entries" { en: "links among meetings, people and rules" / "", ja: "授業・人・ルールの組み合わせ" / "" }
    COMPARISONS = "comparisons" { en: "comparisons for rules and rooms" / "", ja: "ルールと教室の照合" / "" }
    MENTIONS = "mentions" {
        en: "or more mentions of a person in a term, with nested groups spelled out" / "",
        ja: "入れ子のクラスを展開した延べ参照数" / "",
    }

    AN_OBJECT = "object" { en: "an object in braces" / "", ja: "波括弧で囲んだオブジェクト" / "" }
    A_LIST = "list" { en: "a list in square brackets" / "", ja: "角括弧で囲んだ一覧" / "" }
    TEXT = "text" { en: "text in quotes" / "", ja: "引用符で囲んだ文字列" / "" }
    AN_ID = "id" { en: "an id that is not empty" / "", ja: "空でない ID" / "" }
    A_NUMBER = "number" { en: "a number" / "", ja: "数" / "" }
    A_WHOLE_NUMBER = "whole-number" { en: "a whole number" / "", ja: "整数" / "" }
    TRUE_OR_FALSE = "flag" { en: "true or false" / "", ja: " true か false " / "" }
    A_DATE = "date" { en: "a date such as \"2027-04-08\"" / "", ja: " \"2027-04-08\" の形の日付" / "" }
    A_TIME = "time" { en: "a time such as \"13:30\"" / "", ja: " \"13:30\" の形の時刻" / "" }
    A_SLOT = "slot" { en: "a slot such as [0, 2] or [0, 2, \"Q1\"]" / "", ja: " [0, 2] や [0, 2, \"Q1\"] の形のコマ" / "" }
}

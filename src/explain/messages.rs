//! The wording of reasons. Each is one cause, followed by the circumstances that apply.

use crate::notice::messages;

messages! {
    HOPELESS_RULE = "rule-cannot-hold" {
        en: "No timetable can keep a rule with the number of meetings that {courses} would have." / "Change the number of meetings.",
        ja: "{courses} は、今の週の回数では必須条件を守れません。" / "週の回数を見直してください。",
    }
    SECTIONS_FULL = "too-few-seats" {
        en: "{need} students ask for {courses}, and the limits of the sections seat {have}." / "Raise a limit, or add a section.",
        ja: "{courses} の履修希望者は {need} 名ですが、各クラスの定員で入れるのは {have} 名です。" / "定員を増やすか、クラスを追加してください。",
    }
    TOO_LONG = "no-start" {
        en: "{courses} lasts {need} periods, but the longest stretch without a break has {have}." / "Shorten it, split it, or move a break.",
        ja: "{courses} は {need} コマ連続ですが、休憩をはさまずに続くのは {have} コマまでです。" / "授業を短くするか分けるか、休憩の位置を変えてください。",
    }
    NO_START = "no-start" {
        en: "{courses} has no slot at which it may start." / "Open a slot for it.",
        ja: "{courses} を始められるコマがありません。" / "使えるコマを増やしてください。",
    }
    PINNED_AMISS = "no-start" {
        en: "{courses} is pinned at {slot}, where it may not start." / "Move the pin.",
        ja: "{courses} は {slot} に固定されていますが、そのコマには置けません。" / "固定するコマを変えてください。",
    }
    NO_FEATURE = "no-room" {
        en: "{courses} needs {features}, but no room that it may use has that." / "Add it to a room, or allow the course another room.",
        ja: "{courses} に必要な設備（{features}）が、使える教室のどれにもありません。" / "教室に設備を加えるか、使える教室を増やしてください。",
    }
    NO_SEATS = "no-room" {
        en: "{courses} has {need} students, but the largest room that it may use, {rooms}, has {have} seat{s}." / "Split the course, or allow it a larger room.",
        ja: "{courses} の受講者は {need} 名ですが、使える教室で最大の {rooms} は {have} 席です。" / "クラスを分けるか、もっと大きい教室を使えるようにしてください。",
    }
    NO_ROOM_ALLOWED = "no-room" {
        en: "A rule bars {courses} from every room that suits it." / "Allow it another room.",
        ja: "{courses} に合う教室は、どれも必須条件で禁じられています。" / "使える教室を増やしてください。",
    }
    ROOMS_CLOSED = "no-room" {
        en: "Whenever {courses} may meet ({slots}), every room that suits it is closed." / "Open one of them then, or allow it another room.",
        ja: "{courses} を置けるコマ（{slots}）には、合う教室がどれも使えません。" / "そのコマに教室を開けるか、使える教室を増やしてください。",
    }
    PINS_CLASH = "pins-clash" {
        en: "{courses} are pinned over each other ({slots})." / "Move one of the pins.",
        ja: "{courses} の固定が重なっています（{slots}）。" / "どれかの固定するコマを変えてください。",
    }
    OVERBOOKED = "overbooked" {
        en: "{people} would have {shortage} ({slots}). Courses: {courses}." / "Reassign or drop at least {lack} of the {need}, or open more slots.",
        ja: "{people} は、{shortage}（{slots}）。科目は {courses} です。" / "不足は {lack} です。担当やクラスを変えるか、授業を減らすか、使えるコマを増やしてください。",
    }
    CROWDED = "too-few-slots" {
        en: "The meetings of {courses} must be kept apart, and there are {shortage} ({slots})." / "Drop at least {lack} of the {need}, or open more slots.",
        ja: "{courses} は互いに重ねられず、{shortage}（{slots}）。" / "不足は {lack} です。授業を減らすか、使えるコマを増やしてください。",
    }
    TOO_FEW_ROOMS = "too-few-rooms" {
        en: "There are too few rooms: they would have {shortage} ({slots}). Courses: {courses}." / "Allow at least {lack} of the {need} another room, or open more slots.",
        ja: "教室が足りません。{shortage}（{slots}）。科目は {courses} です。" / "不足は {lack} です。使える教室かコマを増やしてください。",
    }
    WEEK_OVERFULL = "rules-conflict" {
        en: "{people} would have {need} periods a week, but the rules leave time for at most {have}. Courses: {courses}." / "Reassign or drop at least {lack} of the {need}.",
        ja: "{people} の授業は週 {need} コマですが、必須条件のもとでは {have} コマまでしか入りません。科目は {courses} です。" / "{lack} コマ以上、担当やクラスを変えるか減らしてください。",
    }
    WEEK_INDIVISIBLE = "rules-conflict" {
        en: "{people} would have a week of {need} period{s}, which cannot be shared among the days as the rules ask. Courses: {courses}." / "Add or drop a meeting.",
        ja: "{people} の週 {need} コマは、必須条件に合うように各曜日へ分けられません。科目は {courses} です。" / "授業を増やすか減らしてください。",
    }
    CONFLICT = "conflict" {
        en: "There is no way to place the {need} meeting{s} of {courses} in the slots open to them ({slots})." / "Reassign, shorten or drop one of these courses.",
        ja: "{courses} の授業 {need} 回は、{slots} のどこに置いても条件を満たせません。" / "どれかの科目の担当や長さを変えるか、授業を減らしてください。",
    }
    NOT_FOUND_YET = "not-found-yet" {
        en: "{course}: a place is not found yet for {lack} of {need} meeting{s}. Possible starts: {have} ({tally})." / "Search for longer, or open more slots.",
        ja: "{course} は、{need} 回のうち {lack} 回の置き場所がまだ見つかっていません。候補は {have} コマです（{tally}）。" / "探索時間を延ばすか、使えるコマを増やしてください。",
    }

    IN_MEETINGS = "shortage" { en: "{need} meetings but only {have} open slot{s}" / "", ja: "授業 {need} 回に対して使えるコマが {have} しかありません" / "" }
    IN_PERIODS = "shortage" { en: "{need} periods but only {have} usable slot{s}" / "", ja: "授業 {need} コマに対して使えるコマが {have} しかありません" / "" }
    IN_BLOCKS = "shortage" { en: "{need} blocks of {block} periods but time for only {have}" / "", ja: "{block} コマ連続の枠が {need} 必要なのに {have} しか取れません" / "" }
    IN_DAYS = "shortage" { en: "{need} meetings for different days but only {have} open day{s}" / "", ja: "別々の曜日に置く授業 {need} 回に対して使える曜日が {have} 日しかありません" / "" }

    PEOPLE_BUSY = "tally" { en: "{count} with people busy" / "", ja: "教員・クラスの重複 {count}" / "" }
    ROOMS_TAKEN = "tally" { en: "{count} with no free room" / "", ja: "空き教室なし {count}" / "" }
    RULE_BROKEN = "tally" { en: "{count} against a rule" / "", ja: "必須条件に違反 {count}" / "" }
    STILL_FREE = "tally" { en: "{count} still free" / "", ja: "空き {count}" / "" }
    HELD_BY = "held" { en: " The nearest miss is {slot}, held by {names}." / " Or move {names}.", ja: "最も置きやすい {slot} には {names} があります。" / "{names} を動かす方法もあります。" }

    SHARING = "sharing" { en: " This concerns {names}." / "", ja: "関係するのは {names} です。" / "" }
    TIED = "tied" { en: " Tied to this by a rule: {names}." / "", ja: "必須条件により {names} と時刻が連動しています。" / "" }
    HOUSED = "housed" { en: " Rooms: {names}." / "", ja: "対象の教室は {names} です。" / "" }
    IN_TERMS = "terms" { en: " This is in {names}." / "", ja: "学期は {names} です。" / "" }
    UNBROKEN = "break" { en: " {names} cannot run across a break." / "", ja: "{names} は休憩をまたげません。" / "" }
    FORBIDDEN = "forbidden" { en: " Other slots are forbidden to {names}." / " Or lift some forbidden slots of {names}.", ja: "{names} には不可のコマがあります。" / "{names} の不可のコマを減らす方法もあります。" }
    BARRED = "forbidden" { en: " Slots that it needs are forbidden to {names}." / "", ja: "必要なコマが {names} の不可のコマになっています。" / "" }
    PINNED = "pinned" { en: " Pinned: {names}." / " Or unpin {names}.", ja: "{names} は固定されています。" / "{names} の固定を外す方法もあります。" }
    RULED = "ruled" { en: " Hard rules involved: {names}." / " Or loosen a rule, or make it soft.", ja: "関係する必須条件は {names} です。" / "条件をゆるめるか、努力条件に変える方法もあります。" }
}

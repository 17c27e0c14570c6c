//! Why a meeting cannot go somewhere. They are short, to fit in a slot, and the meeting goes without saying.

use crate::notice::messages;

messages! {
    DOES_NOT_FIT = "does-not-fit" {
        en: "Runs over a break or past the end of the day" / "",
        ja: "休憩をまたぐか、最終時限を超えます" / "",
    }
    NOT_A_START = "not-a-start" { en: "The course does not start at this time." / "", ja: "この科目の開始時刻にはできません。" / "" }
    CLOSED_TO_ALL = "closed" { en: "Closed to everyone" / "", ja: "全体で不可のコマです" / "" }
    CLOSED_TO_PEOPLE = "closed" { en: "Unavailable: {people}" / "", ja: "{people} が不可のコマです" / "" }
    CLOSED_TO_COURSE = "closed" { en: "Closed to this course" / "", ja: "この科目は置けないコマです" / "" }
    DAY_FROZEN = "frozen" { en: "The day is frozen" / "", ja: "この曜日はまとめて固定されています" / "" }
    PINNED = "pinned" { en: "{course} is pinned" / "", ja: "{course} が固定されています" / "" }
    FROZEN = "frozen" { en: "{course} is frozen" / "", ja: "{course} はまとめて固定されています" / "" }
    PINNED_ELSEWHERE = "pinned" { en: "Its pin is at {slot}" / "", ja: "{slot} に固定する科目です" / "" }
    PINNED_TO_ROOM = "pinned" { en: "Its pin is in {room}" / "", ja: "教室 {room} に固定する科目です" / "" }
    TWIN = "twin" { en: "The course meets here already" / "", ja: "同じ科目がすでに入っています" / "" }
    NO_ROOM = "no-room" { en: "No suitable room is open" / "", ja: "条件に合う教室が使えません" / "" }
    ROOM_CLOSED = "no-room" { en: "{room} is closed then" / "", ja: "教室 {room} はこの時間に使えません" / "" }
    ROOM_TOO_SMALL = "room-too-small" { en: "Too small for {students} students" / "", ja: "{students} 名が入りません" / "" }
    ROOM_UNSUITABLE = "room-unsuitable" {
        en: "Lacks a feature, or is not among the course's rooms" / "",
        ja: "必要な設備がないか、指定の教室ではありません" / "",
    }
    MATE = "tied" { en: "Tied to {course}: {why}" / "", ja: "連動する {course}：{why}" / "" }
    NO_WAY = "no-way" {
        en: "No way was found that keeps the hard rules" / "",
        ja: "必須条件を守れる動かし方が見つかりません" / "",
    }
}

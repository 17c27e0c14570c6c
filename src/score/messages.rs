//! Violations of the rules that always hold. A stated rule's message is in its own file.

use crate::notice::messages;

messages! {
    ROOM_CLASH = "room-clash" {
        en: "{rooms} would hold {courses} at once ({slots})." / "",
        ja: "教室 {rooms} で授業が重なっています: {courses}（{slots}）。" / "",
    }
    COURSE_CLASH = "course-clash" {
        en: "Two meetings of {courses} overlap ({slots})." / "",
        ja: "{courses} の授業どうしが重なっています（{slots}）。" / "",
    }
    OUTSIDE_WEEK = "outside-week" {
        en: "{courses} is placed at [{day}, {period}], outside the week." / "",
        ja: "{courses} が週の範囲外のコマ [{day}, {period}] に置かれています。" / "",
    }
    DOES_NOT_FIT = "does-not-fit" {
        en: "{courses} at {slots} runs over a break or past the end of the day." / "",
        ja: "{slots} の {courses} が休憩をまたぐか、最終時限を超えています。" / "",
    }
    NOT_A_START = "not-a-start" {
        en: "{courses} is at {slots}, which is not one of its starting times." / "",
        ja: "{courses} が、開始時刻にできない {slots} に置かれています。" / "",
    }
    FORBIDDEN_SLOT = "forbidden-slot" {
        en: "{courses} at {slots} covers a forbidden slot." / "",
        ja: "{slots} の {courses} が、不可のコマにかかっています。" / "",
    }
    FORBIDDEN_TO_PEOPLE = "forbidden-slot" {
        en: "{courses} at {slots} covers a slot that is forbidden to {people}." / "",
        ja: "{slots} の {courses} が、{people} の不可のコマにかかっています。" / "",
    }
    ROOM_MISSING = "room-missing" {
        en: "{courses} at {slots} has no room." / "",
        ja: "{slots} の {courses} に教室がありません。" / "",
    }
    ROOM_TOO_SMALL = "room-too-small" {
        en: "{rooms} cannot seat the {students} students of {courses} ({slots})." / "",
        ja: "教室 {rooms} には {courses} の {students} 名が入りません（{slots}）。" / "",
    }
    ROOM_UNSUITABLE = "room-unsuitable" {
        en: "{rooms} lacks a feature that {courses} needs, or is not among its rooms ({slots})." / "",
        ja: "教室 {rooms} は {courses} に必要な設備がないか、指定の教室ではありません（{slots}）。" / "",
    }
    ROOM_CLOSED = "room-closed" {
        en: "{rooms} is closed during {courses} ({slots})." / "",
        ja: "教室 {rooms} は {courses} の時間には使えません（{slots}）。" / "",
    }
    MEETING_COUNT = "meeting-count" {
        en: "{courses} has {placed} of its {meetings} meetings." / "",
        ja: "{courses} は週 {meetings} 回ですが、配置は {placed} 回です。" / "",
    }
    PIN_LEFT = "pin-left" {
        en: "{courses} has left its pin at {slots}." / "",
        ja: "{courses} が {slots} の固定から外れています。" / "",
    }
    NOT_A_PATTERN = "not-a-pattern" {
        en: "{courses} is at {slots}, which is not one of its patterns." / "",
        ja: "{courses} が、時間パターンにない {slots} に置かれています。" / "",
    }
    OVER_LIMIT = "over-limit" {
        en: "{courses} has {students} students, and its limit is {limit}." / "",
        ja: "{courses} の受講者は {students} 名で、定員の {limit} 名を超えています。" / "",
    }
    UNSEATED = "no-section" {
        en: "{count} students find no seat in {courses}." / "",
        ja: "{courses} に入れない学生が {count} 名います。" / "",
    }
    STUDENT_CLASH = "student-clash" {
        en: "{courses} clash for {count} of their students ({slots})." / "",
        ja: "{courses} の両方には出席できない学生が {count} 名います（{slots}）。" / "",
    }
    PATTERN_COST = "pattern-cost" {
        en: "{courses} is at a time that is not preferred for it ({slots})." / "",
        ja: "{courses} が、優先度の低い時間に入っています（{slots}）。" / "",
    }
    ROOM_COST = "room-cost" {
        en: "{courses} is in {rooms}, which is not preferred for it ({slots})." / "",
        ja: "{courses} が、優先度の低い教室 {rooms} に入っています（{slots}）。" / "",
    }
    LARGE_ROOM = "large-room" {
        en: "{rooms} is far too large for {courses} ({slots})." / "",
        ja: "教室 {rooms} は {courses} には大きすぎます（{slots}）。" / "",
    }
    OTHER_ROOM = "other-room" {
        en: "{courses} is in {rooms}, and not in last year's room ({slots})." / "",
        ja: "{courses} が、昨年度とは別の教室 {rooms} に入っています（{slots}）。" / "",
    }
    IN_TERMS = "in-terms" { en: " ({terms})" / "", ja: "（{terms}）" / "" }
}

//! What is told of a timetable drawn as a grid.

use crate::notice::messages;

messages! {
    UNREADABLE_GRID = "unreadable-grid" {
        en: "This is a timetable drawn as a grid, which cannot be read: {why}." / "Head it with the days one way and the periods the other, with a class's name, teachers and room in each cell. Or give a list with a row for each class.",
        ja: "表形式の時間割ですが、読み込めません。{why}。" / "曜日と時限を縦横の見出しにし、各セルに科目名・担当教員・教室を書いてください。1行に1科目の一覧でも読み込めます。",
    }
    NO_PERIODS = "no-periods" { en: "no periods or times stand beside its days" / "", ja: "曜日に対応する時限や時刻の見出しがありません" / "" }
    BY_DATES = "by-dates" { en: "its rows are dates, not the days of one week" / "", ja: "行の見出しが1週間の曜日ではなく日付です" / "" }
    STRAY_CELLS = "stray-cells" { en: "many of its cells belong to no day and period" / "", ja: "どの曜日・時限のものか分からないセルが多くあります" / "" }
    NO_CLASSES = "no-classes" { en: "its cells name no classes" / "", ja: "セルに科目名がありません" / "" }
    TOO_LARGE = "too-large" { en: "it is too large" / "", ja: "表が大きすぎます" / "" }

    READ_AS_GRID = "read-as-grid" {
        en: "The sheet was read as a timetable grid. This cell, for one, gives the course \"{name}\", the teachers \"{teachers}\" and the room \"{room}\"." / "If that is wrong, write the name, the teachers and the room on lines of their own.",
        ja: "このシートは表形式の時間割として読みました。たとえばこのセルは、科目「{name}」、担当教員「{teachers}」、教室「{room}」です。" / "違う場合は、科目名・担当教員・教室を1行ずつに分けて書いてください。",
    }
    CELLS_PASSED_OVER = "cells-passed-over" {
        en: "Cells in or under the grid were not read as classes ({count}): {texts}." / "If one is a class, put it at its day and period.",
        ja: "表の中や下にある次のセル（{count} 件）は、授業として読み込みませんでした: {texts}。" / "授業であれば、その曜日・時限の欄に書いてください。",
    }
    NOTES_BESIDE_GRID = "sheet-passed-over" {
        en: "This sheet has no times and none of the grids' courses, and was not read." / "If it lists more courses, give it as a file of its own.",
        ja: "このシートには曜日・時限がなく、時間割の科目も含まれていないため、読み込みませんでした。" / "追加の科目一覧であれば、別のファイルにして一緒に読み込んでください。",
    }
    GRID_BESIDE_LIST = "grid-beside-list" {
        en: "This grid was not read, as the same file lists the classes with their times." / "To read the grid instead, give it as a file of its own.",
        ja: "同じファイルに曜日・時限付きの一覧があるため、この表形式の時間割は読み込みませんでした。" / "こちらを読み込む場合は、別のファイルにしてください。",
    }
}

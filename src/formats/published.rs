//! The names that a published workbook is written with and known by, in English and Japanese.

pub(crate) const WEEK_SHEETS: [[&str; 3]; 2] =
    [["Weeks by group", "Weeks by teacher", "Weeks by room"], ["クラス別時間割", "教員別時間割", "教室別時間割"]];
pub(crate) const COLUMNS: [[&str; 12]; 2] = [
    [
        "Code", "Course", "Term", "Day", "Period", "Room", "Teachers", "Groups", "Students", "Meetings", "Duration",
        "Note",
    ],
    [
        "時間割番号",
        "科目名",
        "開講区分",
        "曜日",
        "時限",
        "教室",
        "担当教員",
        "クラス",
        "人数",
        "週回数",
        "連続コマ数",
        "備考",
    ],
];
/// The sheets of the class lists' workbook: the lists, and the size of each class.
pub(crate) const CLASS_SHEETS: [[&str; 2]; 2] =
    [["Class lists", "Class list totals"], ["履修者名簿", "名簿の人数集計"]];
pub(crate) const CLASS_LIST_COLUMNS: [[&str; 6]; 2] = [
    ["Class code", "Class", "Meets", "Taught by", "Student number", "Student name"],
    ["クラスの番号", "クラスの科目名", "曜日・時限", "担当教員", "学籍番号", "学生氏名"],
];

pub(crate) fn is_size_sheet(name: &str) -> bool {
    CLASS_SHEETS.iter().any(|[_, sizes]| *sizes == name)
}

/// Whether a published workbook has its grids on a sheet of this name.
pub(crate) fn is_week_sheet(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end();
    WEEK_SHEETS.as_flattened().contains(&stem)
}

/// Whether these are the headings of a published list.
pub(crate) fn heads_list<'a>(headings: impl Iterator<Item = &'a str> + Clone) -> bool {
    COLUMNS.iter().any(|columns| headings.clone().take(columns.len()).eq(columns.iter().copied()))
}

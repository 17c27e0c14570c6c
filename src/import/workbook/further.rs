//! The sheets that version 3 of the workbook added. In an earlier version their names mean nothing.

use super::cells::{Value, Wording, number, optional_text, starts, terms, text};
use super::pages::{Column, extra_columns};
use crate::formats::spreadsheet::{Row, Sheet};
use crate::import::table::Field;
use crate::import::table::fields::key;
use crate::model::{About, Pattern, Problem, Student, Travel};
use crate::notice::Lang;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FurtherList {
    Patterns,
    Students,
    Travel,
}

/// A field, with its English and Japanese headings.
type Heading = (Field, [&'static str; 2]);

const PATTERNS: &[Heading] = &[
    (Field::Id, ["Pattern", "パターン"]),
    (Field::Day, ["Days", "曜日"]),
    (Field::Period, ["Period", "時限"]),
    (Field::Duration, ["Duration", "連続コマ数"]),
    (Field::Start, ["Start", "開始時刻"]),
    (Field::Minutes, ["Minutes", "授業時間"]),
    (Field::Terms, ["Terms", "学期"]),
    (Field::Name, ["Name", "名称"]),
    (Field::Note, ["Note", "備考"]),
];
const STUDENTS: &[Heading] = &[
    (Field::Id, ["Student number", "学籍番号"]),
    (Field::Name, ["Name", "氏名"]),
    (Field::Courses, ["Courses", "履修科目"]),
    (Field::Note, ["Note", "備考"]),
];
const TRAVEL: &[Heading] = &[
    (Field::Start, ["From", "出発する建物"]),
    (Field::End, ["To", "到着する建物"]),
    (Field::Minutes, ["Minutes", "所要時間（分）"]),
];

impl FurtherList {
    pub const ALL: [Self; 3] = [Self::Patterns, Self::Students, Self::Travel];

    pub fn names(self) -> [&'static str; 2] {
        [["Patterns", "時間パターン"], ["Students", "学生"], ["Travel", "移動時間"]][self as usize]
    }

    fn headings(self) -> &'static [Heading] {
        [PATTERNS, STUDENTS, TRAVEL][self as usize]
    }

    /// A student's courses may stand in numbered columns.
    pub fn field_of(self, heading: &str) -> Option<Field> {
        let heading = key(heading);
        let unnumbered = heading.trim_end_matches(|c: char| c.is_ascii_digit());
        let names = |(field, labels): &&Heading| {
            labels.iter().any(|own| key(own) == if *field == Field::Courses { unnumbered } else { &heading })
        };
        self.headings().iter().find(names).map(|found| found.0)
    }

    /// The list that a sheet is named after, with its row of headings. Under other headings it is someone else's list.
    pub fn of(sheet: &Sheet) -> Option<(Self, &Row)> {
        let list = Self::ALL.into_iter().find(|list| list.names().contains(&sheet.name.as_deref().unwrap_or("")))?;
        let needed: &[Field] = match list {
            Self::Patterns => &[Field::Id],
            Self::Students => &[Field::Id, Field::Courses],
            Self::Travel => &[Field::Start, Field::End, Field::Minutes],
        };
        let has = |row: &Row, field: &Field| row.filled().any(|(_, cell)| list.field_of(cell.text()) == Some(*field));
        Some((list, sheet.rows.iter().take(5).find(|row| needed.iter().all(|field| has(row, field)))?))
    }

    pub(super) fn columns(self, problem: &Problem, wording: &Wording, lang: Lang) -> Vec<Column> {
        let unused = if problem.clock { [Field::Period, Field::Duration] } else { [Field::Start, Field::Minutes] };
        let column = |&(field, labels): &Heading| {
            let values: Vec<Value> = match self {
                Self::Patterns => problem.patterns.iter().map(|item| pattern(item, field, wording)).collect(),
                Self::Students => problem.students.iter().map(|item| student(item, field, wording)).collect(),
                Self::Travel => problem.travel.iter().map(|item| travel(item, field)).collect(),
            };
            let is_idle = self == Self::Patterns && unused.contains(&field) && values.iter().all(Value::is_blank);
            (!is_idle).then(|| Column { heading: labels[usize::from(lang == Lang::Ja)].to_owned(), field, values })
        };
        let described: Vec<&About> = match self {
            Self::Patterns => problem.patterns.iter().map(|item| &item.about).collect(),
            Self::Students => problem.students.iter().map(|item| &item.about).collect(),
            Self::Travel => Vec::new(),
        };
        let extras = extra_columns(&described, |heading| self.field_of(heading).is_some());
        self.headings().iter().filter_map(column).chain(extras).collect()
    }
}

fn described(id: &str, about: &About, field: Field) -> Value {
    match field {
        Field::Id => text(id),
        Field::Name => optional_text(about.name.as_ref()),
        _ => optional_text(about.note.as_ref()),
    }
}

fn pattern(pattern: &Pattern, field: Field, wording: &Wording) -> Value {
    match field {
        Field::Day => wording.days(&pattern.days),
        Field::Period => pattern.period.map(|period| wording.period(period)).unwrap_or_default(),
        Field::Duration => number(pattern.duration),
        Field::Start => starts(pattern.start.as_slice()),
        Field::Minutes => number(pattern.minutes),
        Field::Terms => terms(&pattern.terms),
        _ => described(&pattern.id, &pattern.about, field),
    }
}

fn student(student: &Student, field: Field, wording: &Wording) -> Value {
    match field {
        Field::Courses => wording.requests(&student.courses),
        _ => described(&student.id, &student.about, field),
    }
}

fn travel(travel: &Travel, field: Field) -> Value {
    match field {
        Field::Start => text(&travel.from),
        Field::End => text(&travel.to),
        _ => number(Some(travel.minutes)),
    }
}

//! The columns that version 2 of the workbook added. Under version 1 their headings are those of carried text.

use crate::import::kinds::Kind;
use crate::import::table::Field;
use crate::import::table::fields::key;
use crate::notice::Lang;

/// A column that is written only where it is used.
pub(crate) struct LaterColumn {
    kind: Kind,
    pub field: Field,
    headings: [&'static str; 2],
    /// The column that it stands after.
    pub(super) after: Field,
}

const fn column(kind: Kind, field: Field, headings: [&'static str; 2], after: Field) -> LaterColumn {
    LaterColumn { kind, field, headings, after }
}

const COLUMNS: [LaterColumn; 9] = [
    column(Kind::Courses, Field::PartOf, ["Part of", "内訳の科目"], Field::Name),
    column(Kind::Courses, Field::JointWith, ["Joint with", "合同の科目"], Field::Name),
    column(Kind::Courses, Field::Minutes, ["Minutes", "授業時間"], Field::Duration),
    column(Kind::Courses, Field::Starts, ["Starts", "開始時刻"], Field::Duration),
    column(Kind::Courses, Field::AlsoRooms, ["Also in", "併用教室"], Field::Rooms),
    column(Kind::Courses, Field::Elective, ["Elective", "選択科目"], Field::Pins),
    column(Kind::Courses, Field::InTurns, ["In turns", "オムニバス"], Field::Pins),
    column(Kind::Rooms, Field::Building, ["Building", "建物"], Field::Forbidden),
    column(Kind::Rooms, Field::Shared, ["Shared", "共用"], Field::Forbidden),
];

impl LaterColumn {
    pub fn of(kind: Kind) -> impl Iterator<Item = &'static Self> {
        COLUMNS.iter().filter(move |column| column.kind == kind)
    }

    pub fn headed(kind: Kind, heading: &str) -> Option<&'static Self> {
        let heading = key(heading);
        Self::of(kind).find(|column| column.headings.iter().any(|own| key(own) == heading))
    }

    pub fn label(&self, lang: Lang) -> &'static str {
        self.headings[usize::from(lang == Lang::Ja)]
    }
}

//! The columns that versions 2 and 3 of the workbook added. Under an earlier version their headings are those of carried text.

use crate::import::kinds::Kind;
use crate::import::table::Field;
use crate::import::table::fields::key;
use crate::notice::Lang;

/// One of version 2 is written only where it is used, and one of version 3 in every such workbook.
pub(crate) struct LaterColumn {
    kind: Kind,
    pub field: Field,
    headings: [&'static str; 2],
    /// The column that it stands after.
    pub(super) after: Field,
    pub(super) since: u32,
}

const fn column(kind: Kind, field: Field, headings: [&'static str; 2], after: Field) -> LaterColumn {
    LaterColumn { kind, field, headings, after, since: 2 }
}

const fn third(kind: Kind, field: Field, headings: [&'static str; 2], after: Field) -> LaterColumn {
    LaterColumn { kind, field, headings, after, since: 3 }
}

const COLUMNS: &[LaterColumn] = &[
    column(Kind::Courses, Field::PartOf, ["Part of", "内訳の科目"], Field::Name),
    column(Kind::Courses, Field::JointWith, ["Joint with", "合同の科目"], Field::Name),
    column(Kind::Courses, Field::Minutes, ["Minutes", "授業時間"], Field::Duration),
    column(Kind::Courses, Field::Starts, ["Starts", "開始時刻"], Field::Duration),
    column(Kind::Courses, Field::AlsoRooms, ["Also in", "併用教室"], Field::Rooms),
    column(Kind::Courses, Field::Elective, ["Elective", "選択科目"], Field::Pins),
    column(Kind::Courses, Field::InTurns, ["In turns", "オムニバス"], Field::Pins),
    column(Kind::Rooms, Field::Building, ["Building", "建物"], Field::Forbidden),
    column(Kind::Rooms, Field::Shared, ["Shared", "共用"], Field::Forbidden),
    third(Kind::Courses, Field::Patterns, ["Patterns", "時間パターン"], Field::Pins),
    third(Kind::Courses, Field::PatternCosts, ["Pattern costs", "パターンの減点"], Field::Pins),
    third(Kind::Courses, Field::RoomCosts, ["Room costs", "教室の減点"], Field::Pins),
    third(Kind::Courses, Field::LastRooms, ["Last year's rooms", "前年度の教室"], Field::Pins),
    third(Kind::Courses, Field::SectionOf, ["Section of", "履修科目名"], Field::Pins),
    third(Kind::Courses, Field::Component, ["Component", "授業形態"], Field::Pins),
    third(Kind::Courses, Field::Arrangement, ["Arrangement", "開講方式"], Field::Pins),
    third(Kind::Courses, Field::Parent, ["Parent", "親クラス"], Field::Pins),
    third(Kind::Courses, Field::Limit, ["Limit", "履修上限"], Field::Pins),
    third(Kind::Rooms, Field::Closed, ["Closed times", "使用不可パターン"], Field::Forbidden),
    third(Kind::Rooms, Field::MadeOf, ["Made of", "構成する設備"], Field::Forbidden),
    third(Kind::Rules, Field::TargetCourses, ["Target courses", "指定科目"], Field::Rooms),
    third(Kind::Rules, Field::Gap, ["Gap in minutes", "間隔の分数"], Field::Value),
    third(Kind::Rules, Field::Averaged, ["Averaged", "学期で平均"], Field::Weight),
];

impl LaterColumn {
    pub fn of(kind: Kind) -> impl Iterator<Item = &'static Self> {
        COLUMNS.iter().filter(move |column| column.kind == kind)
    }

    pub fn headed(kind: Kind, heading: &str, version: u32) -> Option<&'static Self> {
        let heading = key(heading);
        Self::of(kind).find(|column| column.since <= version && column.headings.iter().any(|own| key(own) == heading))
    }

    pub fn label(&self, lang: Lang) -> &'static str {
        self.headings[usize::from(lang == Lang::Ja)]
    }
}

//! The kinds of sheet.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "SheetKind"))]
pub(crate) enum Kind {
    /// Adds courses or brings them up to date, with their times if it has any.
    Courses,
    /// Gives only times, to courses that are known without it.
    Timetable,
    Teachers,
    Groups,
    Rooms,
    Rules,
    /// Students, with the courses that they ask for.
    Enrolments,
    /// Minutes between buildings.
    Travel,
    /// Teachers' answers, which change a problem once the lists have made it.
    Wishes,
    Settings,
    Skipped,
    Unknown,
}

impl Kind {
    /// Whether it speaks of a problem's courses or rooms without describing them, so that it has no column to carry along.
    pub fn is_beside_courses(self) -> bool {
        matches!(self, Self::Enrolments | Self::Travel)
    }
}

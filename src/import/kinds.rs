//! The kinds of sheet.

use serde::{Deserialize, Serialize};

use super::Sheet;
use super::workbook::NOTES;
use crate::formats::Draft;
use crate::notice::Errors;
use crate::publish::is_week_sheet;

/// A kind of sheet that changes a problem once the lists have made it.
pub(crate) struct AddOn {
    pub recognises: fn(&Sheet) -> bool,
    /// Its errors and warnings get the file's name afterwards.
    pub read: fn(&Sheet, &mut Draft) -> Result<(), Errors>,
}

pub(super) const ADD_ONS: &[AddOn] = &[crate::wishes::WISH_SHEET];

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
    /// Read by an [`AddOn`].
    Wishes,
    Settings,
    Skipped,
    Unknown,
}

/// Our own notes, and the published grids, which say again what their workbook's list says.
pub(super) fn is_for_the_eye(sheet: &Sheet, is_ours: bool) -> bool {
    sheet.name.as_deref().is_some_and(|name| is_week_sheet(name) || is_ours && NOTES.contains(&name))
}

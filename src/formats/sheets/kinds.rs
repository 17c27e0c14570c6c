//! What kind of sheet this is, and the order in which the kinds are read.

use super::Sheet;
use super::messages::UNKNOWN_SHEET;
use crate::formats::Draft;
use crate::formats::messages::UNKNOWN_FORMAT;
use crate::notice::{Errors, Notice};

/// A kind of sheet that changes a problem once the lists have made it.
pub(in crate::formats) struct AddOn {
    /// How the `sheets` option names the kind.
    pub name: &'static str,
    pub recognises: fn(&Sheet) -> bool,
    /// Its errors and warnings get the file's name afterwards.
    pub read: fn(&Sheet, &mut Draft) -> Result<(), Errors>,
}

const ADD_ONS: &[AddOn] = &[crate::formats::wishes::WISH_SHEET];

/// Reads the sheets of all the files.
pub(in crate::formats) fn read_gathered(draft: &mut Draft) {
    for sheet in std::mem::take(&mut draft.sheets) {
        draft.in_file(&sheet.file, |draft| match ADD_ONS.iter().find(|kind| (kind.recognises)(&sheet)) {
            Some(kind) => (kind.read)(&sheet, draft),
            None if sheet.name.is_none() && sheet.rows.iter().all(|row| row.cells.len() < 2) => {
                Err(Notice::new(UNKNOWN_FORMAT).into())
            }
            None => Err(Notice::new(UNKNOWN_SHEET).at(sheet.place()).into()),
        });
    }
}

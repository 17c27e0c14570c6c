//! Spreadsheets: files become [`Sheet`]s, each is given a kind, and together they make or change a problem.

pub(super) mod cells;
mod kinds;
pub(super) mod messages;
pub(super) mod words;

pub(super) use cells::Sheet;
pub(super) use kinds::{AddOn, read_gathered};

use super::{Draft, Reader, Source};
use crate::notice::Errors;

/// Only gathers, as sheets refer to each other across files. [`read_gathered`] does the rest.
pub(super) const READER: Reader = Reader { recognises: cells::recognises, read };

fn read(source: &Source, draft: &mut Draft) -> Result<(), Errors> {
    draft.sheets.extend(cells::sheets_of(source)?);
    Ok(())
}

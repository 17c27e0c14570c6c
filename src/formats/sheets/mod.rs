//! Spreadsheets: files become [`Sheet`]s, each is given a kind, and together they make or change a problem.

pub(super) mod cells;
#[cfg(any(test, feature = "wasm-formats"))]
pub(crate) mod editing;
mod gathered;
mod kinds;
mod lists;
pub(super) mod messages;
mod preview;
mod table;
pub(super) mod words;
mod workbook;

pub(super) use cells::Sheet;
pub(super) use gathered::read_gathered;
pub(super) use kinds::AddOn;
pub(crate) use preview::{Preview, SheetChoice};
pub(super) use table::names_several_fields;
pub(super) use workbook::workbook;
pub use workbook::write_template;

use super::{Draft, Reader, Source};
use crate::notice::Errors;

/// Only gathers, as sheets refer to each other across files. [`read_gathered`] does the rest.
pub(super) const READER: Reader = Reader { recognises: cells::recognises, read };

fn read(source: &Source, draft: &mut Draft) -> Result<(), Errors> {
    draft.sheets.extend(cells::sheets_of(source)?);
    Ok(())
}

/// Whether a text has a list's headings near its top, however much its rows look like another format.
pub(super) fn has_headings(source: &Source) -> bool {
    let lines = source.text.lines().take(5).map(|line| line.chars().take(1_000).chain(['\n']));
    let top = Source { name: "", bytes: &[], text: lines.flatten().filter(|&c| c != '"').collect() };
    let is_list = |sheet: &Sheet| sheet.rows.iter().any(names_several_fields);
    cells::sheets_of(&top).is_ok_and(|sheets| sheets.iter().any(is_list))
}

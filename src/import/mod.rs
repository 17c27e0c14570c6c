//! Spreadsheets: files become [`Sheet`]s, each is given a kind, and together they make or change a problem.

pub(crate) mod doubts;
#[cfg(any(test, feature = "wasm-formats"))]
pub(crate) mod editing;
mod files;
mod gathered;
mod grid;
mod kinds;
mod lists;
pub(crate) mod messages;
mod preview;
mod questions;
mod table;
pub(crate) mod words;
mod workbook;

pub(crate) use gathered::read_gathered;
pub(crate) use kinds::AddOn;
pub(crate) use lists::widen_year;
pub(crate) use preview::{Preview, Question, SheetChoice};
pub(crate) use spreadsheet::Sheet;
pub(crate) use table::names_several_fields;
pub(crate) use workbook::workbook;
pub use workbook::write_template;

use crate::formats::{Draft, Reader, Source, spreadsheet};
use crate::notice::Errors;

/// Only gathers, as sheets refer to each other across files. [`read_gathered`] does the rest.
pub(crate) const READER: Reader = Reader { recognises: spreadsheet::recognises, read };

fn read(source: &Source, draft: &mut Draft) -> Result<(), Errors> {
    let sheets = spreadsheet::sheets_of(source)?;
    draft.warnings.extend(spreadsheet::struck_warning(&sheets));
    draft.sheets.extend(sheets);
    Ok(())
}

/// Whether a text has a list's headings near its top, however much its rows look like another format.
pub(crate) fn has_headings(source: &Source) -> bool {
    let lines = source.text.lines().take(5).map(|line| line.chars().take(1_000).chain(['\n']));
    let top = Source { name: "", bytes: &[], text: lines.flatten().filter(|&c| c != '"').collect() };
    let is_list = |sheet: &Sheet| sheet.rows.iter().any(names_several_fields);
    spreadsheet::sheets_of(&top).is_ok_and(|sheets| sheets.iter().any(is_list))
}

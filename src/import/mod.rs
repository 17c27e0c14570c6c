//! Spreadsheets: what the lists and grids in [`Sheet`]s mean, and the editable workbook.

pub(crate) mod doubts;
#[cfg(any(test, feature = "wasm-formats"))]
pub(crate) mod editing;
pub(crate) mod grid;
pub(crate) mod kinds;
pub(crate) mod lists;
pub(crate) mod messages;
mod options;
pub(crate) mod preview;
mod questions;
pub(crate) mod table;
pub(crate) mod words;
pub(crate) mod workbook;

pub(crate) use lists::widen_year;
pub use options::ReadOptions;
pub(crate) use preview::{Preview, Question, SheetChoice};
pub(crate) use spreadsheet::Sheet;
pub(crate) use table::names_several_fields;
pub(crate) use workbook::{example_files, template, workbook};

use crate::formats::{Source, spreadsheet};

/// Whether a text has a list's headings near its top, however much its rows look like another format.
pub(crate) fn has_headings(source: &Source) -> bool {
    let lines = source.text.lines().take(5).map(|line| line.chars().take(1_000).chain(['\n']));
    let top = Source { name: "", bytes: &[], text: lines.flatten().filter(|&c| c != '"').collect() };
    let is_named =
        |row: &spreadsheet::Row| row.cells.iter().skip(1).any(|cell| cell.text().contains(char::is_alphabetic));
    let is_list = |sheet: &Sheet| {
        sheet.rows.iter().any(names_several_fields)
            || table::EnrolmentHeadings::find(sheet).is_some_and(|headings| headings.is_sure)
            || table::travel_columns(sheet).is_some_and(|(position, _)| is_named(&sheet.rows[position]))
    };
    spreadsheet::sheets_of(&top).is_ok_and(|sheets| sheets.iter().any(is_list))
}

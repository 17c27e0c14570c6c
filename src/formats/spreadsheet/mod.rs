//! Any spreadsheet file to sheets of text cells.

pub(crate) mod delimited;
mod grid;
mod ods;
mod sheet;
mod xls;
mod xlsx;
mod zipped;

pub(crate) use sheet::{Cell, Row, Sheet, column_letters};

use crate::formats::Source;
use crate::formats::messages::EMPTY_FILE;
use crate::import::messages::DAMAGED_WORKBOOK;
use crate::notice::Notice;
use grid::Grid;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

/// Any text may be a sheet, if only of one column.
pub(crate) fn recognises(source: &Source) -> bool {
    is_workbook(source.bytes) || !source.text.is_empty()
}

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

/// The sheets that have anything in them.
pub(crate) fn sheets_of(source: &Source) -> Result<Vec<Sheet>, Notice> {
    let mut grid = Grid::new(source.name);
    if source.bytes.starts_with(COMPOUND_FILE) {
        xls::read(source.bytes, &mut grid)?;
    } else if !source.bytes.starts_with(ZIP) {
        delimited::read(&source.text, &mut grid)?;
    } else if let Some(content) = zipped::check(source.bytes, &grid)? {
        ods::read(&content, &mut grid)?;
    } else {
        xlsx::read(source.bytes, &mut grid)?;
    }
    let mut sheets = grid.finish();
    if sheets.iter().all(|sheet| sheet.hidden) {
        sheets.iter_mut().for_each(|sheet| sheet.hidden = false);
    }
    if sheets.is_empty() { Err(Notice::new(EMPTY_FILE)) } else { Ok(sheets) }
}

fn damaged(detail: impl std::fmt::Display) -> Notice {
    Notice::new(DAMAGED_WORKBOOK).with("detail", detail)
}

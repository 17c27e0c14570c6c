//! Any spreadsheet file to sheets of text cells.

pub(crate) mod delimited;
mod grid;
mod html;
pub(crate) mod messages;
mod number_format;
mod ods;
mod rich_text;
mod sheet;
mod xls;
mod xlsx;
mod xml;
mod xml2003;
mod zipped;

pub(crate) use sheet::{Cell, Row, Sheet, column_letters};

use crate::formats::Source;
use crate::formats::messages::EMPTY_FILE;
use crate::notice::Notice;
use grid::Grid;
use messages::{DAMAGED_WORKBOOK, STRUCK_TEXT};
use zipped::Archive;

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
    } else if source.bytes.starts_with(ZIP) {
        let mut archive = Archive::open(source.bytes)?;
        match archive.part("content.xml")? {
            Some(content) => ods::read(&archive.part("styles.xml")?.unwrap_or_default(), &content, &mut grid)?,
            None => xlsx::read(&mut archive, &mut grid)?,
        }
    } else {
        match xml::root(&source.text).as_deref() {
            Some("Workbook") => xml2003::read(&source.text, &mut grid)?,
            Some("document") => ods::read("", &source.text, &mut grid)?,
            _ if html::recognises(&source.text) => html::read(&source.text, &mut grid)?,
            _ => delimited::read(&source.text, &mut grid)?,
        }
    }
    let mut sheets = grid.finish();
    if sheets.iter().all(|sheet| sheet.hidden) {
        sheets.iter_mut().for_each(|sheet| sheet.hidden = false);
    }
    if sheets.is_empty() { Err(Notice::new(EMPTY_FILE)) } else { Ok(sheets) }
}

/// One warning for all that is struck through in a file's visible sheets.
pub(crate) fn struck_warning(sheets: &[Sheet]) -> Option<Notice> {
    let struck = || sheets.iter().filter(|sheet| !sheet.hidden).filter_map(|sheet| Some((sheet, sheet.struck?)));
    let (sheet, first) = struck().next()?;
    let place = sheet.cell_place(&Row { number: first.row, cells: Vec::new() }, first.column);
    Some(Notice::new(STRUCK_TEXT).with("count", struck().map(|(_, struck)| struck.cells).sum::<usize>()).at(place))
}

fn damaged(detail: impl std::fmt::Display) -> Notice {
    Notice::new(DAMAGED_WORKBOOK).with("detail", detail)
}

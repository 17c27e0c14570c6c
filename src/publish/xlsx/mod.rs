//! The published workbook: the flat list, then a sheet of weeks for each kind of owner.

mod grids;

use std::ops::Range;

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use super::messages::unwritable;
use super::owner::{Kind, Owner};
use super::week::WeekGrid;
use super::{Edition, list};
use crate::notice::Errors;

/// Excel allows a sheet 1,023 page breaks.
const WEEKS_IN_A_SHEET: usize = 1_000;
const A4: u8 = 9;
/// In points.
const TYPE: f64 = 11.0;
pub(super) const TALLEST_ROW: f64 = 409.0;
/// Of the list, in characters.
const WIDEST_COLUMN: u32 = 40;

pub(super) fn write(edition: &Edition) -> Result<Vec<u8>, Errors> {
    workbook(edition, &edition.owners()?).map_err(unwritable)
}

fn workbook(edition: &Edition, owners: &[Owner]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    flat_list(page(&mut workbook, edition.words.list_sheet)?, &list::rows(edition), list::NUMBER_COLUMNS)?;
    for kind in Kind::ALL {
        let owners = owners.iter().filter(|owner| owner.kind == kind);
        let weeks: Vec<WeekGrid> = owners.flat_map(|owner| WeekGrid::all_of(edition, owner)).collect();
        for (nth, weeks) in weeks.chunks(WEEKS_IN_A_SHEET).enumerate() {
            let name = edition.words.week_sheets[kind as usize];
            let name = if nth == 0 { name.to_owned() } else { format!("{name} {}", nth + 1) };
            grids::write(page(&mut workbook, &name)?, edition, weeks)?;
        }
    }
    workbook.save_to_buffer()
}

pub(super) fn page<'a>(workbook: &'a mut Workbook, name: &str) -> Result<&'a mut Worksheet, XlsxError> {
    let sheet = workbook.add_worksheet().set_name(name)?;
    Ok(sheet.set_paper_size(A4).set_landscape().set_margins(0.4, 0.4, 0.4, 0.4, 0.2, 0.2))
}

fn boxed() -> Format {
    Format::new().set_border(FormatBorder::Thin).set_border_color(0xAA_B2C0).set_text_wrap().set_align(FormatAlign::Top)
}

fn heading() -> Format {
    boxed().set_bold().set_background_color(0xF1_F3F6).set_align(FormatAlign::Center)
}

/// `rows` begins with the headings. Only the columns among `numbers` hold anything but text.
pub(super) fn flat_list(sheet: &mut Worksheet, rows: &[Vec<String>], numbers: Range<usize>) -> Result<(), XlsxError> {
    // The text format keeps a cell from becoming a date or a formula when someone edits it.
    let (heading, number, text) = (heading(), boxed(), boxed().set_num_format("@"));
    let columns = u16::try_from(rows[0].len()).map_err(|_| XlsxError::RowColumnLimitError)?;
    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (0..columns).zip(cells) {
            let format = if row == 0 { &heading } else { &text };
            match cell.parse::<u32>().ok().filter(|_| numbers.contains(&column.into())) {
                Some(count) => sheet.write_number_with_format(row, column, count, &number)?,
                None => sheet.write_string_with_format(row, column, cell, format)?,
            };
        }
    }
    let width = |line: &str| line.chars().map(|it| if it.is_ascii() { 1 } else { 2 }).sum::<u32>();
    for column in 0..columns {
        let widest = rows.iter().flat_map(|cells| cells[usize::from(column)].lines()).map(width).max();
        sheet.set_column_width(column, widest.unwrap_or(0).min(WIDEST_COLUMN) + 4)?;
    }
    for (row, cells) in (0..).zip(rows) {
        let lines = |cell: &String| cell.lines().map(|line| width(line).div_ceil(WIDEST_COLUMN).max(1)).sum::<u32>();
        let lines = cells.iter().map(lines).max().unwrap_or(1);
        sheet.set_row_height(row, (f64::from(lines) * TYPE * 1.4 + 2.0).min(TALLEST_ROW))?;
    }
    sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?.set_print_fit_to_pages(1, 0);
    sheet.autofilter(0, 0, rows.len() as u32 - 1, columns - 1).map(drop)
}

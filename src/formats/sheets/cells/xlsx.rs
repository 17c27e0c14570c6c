//! Excel workbooks, read cell by cell so that a far cell costs no memory.

use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, SheetVisible, Xlsx};

use super::{Cell, Grid, damaged};
use crate::notice::Notice;

/// The serial number of the year 10000.
const LAST_DATE: f64 = 2_958_466.0;

pub(super) fn read(bytes: &[u8], grid: &mut Grid) -> Result<(), Notice> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let sheets = workbook.sheets_metadata().to_vec();
    for sheet in sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        grid.start_sheet(&sheet.name, sheet.visible != SheetVisible::Visible);
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(found) = cells.next_cell().map_err(damaged)? {
            let (row, column) = found.get_position();
            grid.set(row as usize, column as usize, cell(found.get_value().clone().into()))?;
        }
        drop(cells);
        for Dimensions { start, end } in workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)? {
            grid.merge(start.0 as usize..=end.0 as usize, start.1 as usize..=end.1 as usize)?;
        }
    }
    Ok(())
}

pub(super) fn cell(data: Data) -> Cell {
    match data {
        Data::String(text) if text.contains('\r') => Cell::new(text.replace("\r\n", "\n")),
        Data::String(text) => Cell::new(text),
        Data::Float(number) => Cell::number(number),
        Data::DateTime(moment) if (0.0..LAST_DATE).contains(&moment.as_f64()) => {
            let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
            let date = if moment.as_f64() < 1.0 { String::new() } else { format!("{year}-{month:02}-{day:02} ") };
            Cell::date(format!("{date}{hour:02}:{minute:02}:{second:02}"))
        }
        Data::DateTime(moment) => Cell::number(moment.as_f64()),
        Data::DateTimeIso(text) | Data::DurationIso(text) => Cell::date(text),
        Data::Error(error) => Cell::error(error.to_string()),
        other => Cell::new(other.to_string()),
    }
}

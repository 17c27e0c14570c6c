//! Excel workbooks, read cell by cell so that a far cell costs no memory.

use std::collections::HashSet;
use std::io::{self, Cursor, Read, Seek, SeekFrom};

use calamine::{Data, DataRef, Dimensions, Reader, SheetType, SheetVisible, Xlsx};

use super::{Cell, Grid, damaged};
use crate::notice::Notice;

/// The serial number of the year 10000.
const LAST_DATE: f64 = 2_958_466.0;

pub(super) fn read(bytes: &[u8], grid: &mut Grid) -> Result<(), Notice> {
    let (sought, mut parts) = (std::cell::Cell::new(0), HashSet::new());
    let mut workbook = Xlsx::new(Watched { bytes: Cursor::new(bytes), sought: &sought }).map_err(damaged)?;
    let sheets = workbook.sheets_metadata().to_vec();
    for sheet in sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        grid.start_sheet(&sheet.name, sheet.visible != SheetVisible::Visible);
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        // Sheets that share one part would multiply it past the limit on what is unzipped.
        if !parts.insert(sought.get()) {
            return Err(damaged(&sheet.name));
        }
        while let Some(found) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let value = match found.value {
                DataRef::Empty if found.formula.is_some() => Cell::uncalculated(),
                value => cell(value.into()),
            };
            grid.set(found.pos.0 as usize, found.pos.1 as usize, value)?;
        }
        drop(cells);
        for Dimensions { start, end } in workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)? {
            grid.merge(start.0 as usize..=end.0 as usize, start.1 as usize..=end.1 as usize)?;
        }
    }
    Ok(())
}

/// The file, and where its reader last went to, which tells one zipped part from another.
struct Watched<'a> {
    bytes: Cursor<&'a [u8]>,
    sought: &'a std::cell::Cell<u64>,
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.bytes.read(buffer)
    }
}

impl Seek for Watched<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.bytes.seek(to).inspect(|&position| self.sought.set(position))
    }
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

//! Excel 97-2003 workbooks.

use std::io::Cursor;

use calamine::{Dimensions, Reader, SheetVisible, Xls};

use super::{Grid, damaged, xlsx};
use crate::notice::Notice;

pub(super) fn read(bytes: &[u8], grid: &mut Grid) -> Result<(), Notice> {
    let mut workbook = Xls::new(Cursor::new(bytes)).map_err(damaged)?;
    for sheet in workbook.sheets_metadata().to_vec() {
        grid.start_sheet(&sheet.name, sheet.visible != SheetVisible::Visible);
        let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            grid.set(top as usize + row, left as usize + column, xlsx::cell(data.clone()))?;
        }
        for Dimensions { start, end } in workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)? {
            grid.merge(start.0 as usize..=end.0 as usize, start.1 as usize..=end.1 as usize)?;
        }
    }
    Ok(())
}

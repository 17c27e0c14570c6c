//! HTML tables, which registrars' systems export under the name `.xls`.

mod tables;

use super::grid::span;
use super::{Cell, Grid};
use crate::formats::messages::UNKNOWN_FORMAT;
use crate::notice::Notice;
use tables::Table;

pub(super) fn recognises(text: &str) -> bool {
    text.trim_start().starts_with('<') && text.as_bytes().windows(6).any(|tag| tag.eq_ignore_ascii_case(b"<table"))
}

/// Tables of one width run on in one sheet, as the pages of a list do. Text above a table is its title.
pub(super) fn read(text: &str, grid: &mut Grid) -> Result<(), Notice> {
    let tables = tables::read(text, grid)?;
    let mut widths: Vec<usize> = tables.iter().filter(|table| table.is_tabular()).map(Table::width).collect();
    widths.dedup();
    let (mut row, mut sheets, mut width) = (0, 0, 0);
    // What follows the last table is a page's footer.
    let end = tables.iter().rposition(Table::is_tabular).or(tables.iter().rposition(|table| !table.is_text));
    let end = end.ok_or_else(|| Notice::new(UNKNOWN_FORMAT))?;
    for section in tables[..=end].split_inclusive(Table::is_tabular) {
        let own = section.last().map_or(1, Table::width);
        if widths.len() > 1 && own != width {
            (row, sheets) = (0, sheets + 1);
            grid.start_sheet(&sheets.to_string(), false);
        }
        width = own;
        for table in section {
            place(table, row, width, grid)?;
            row += table.rows.len();
        }
    }
    Ok(())
}

fn place(table: &Table, top: usize, sheet_width: usize, grid: &mut Grid) -> Result<(), Notice> {
    // For each column, the row at which cells from above stop covering it.
    let (mut covered, mut merges) = (Vec::<usize>::new(), Vec::new());
    for (row, cells) in table.rows.iter().enumerate() {
        let mut column = 0;
        for cell in cells {
            while covered.get(column).is_some_and(|&until| until > row) {
                grid.spend(1, 0)?;
                column += 1;
            }
            let width = if table.is_text { sheet_width.clamp(1, tables::WIDEST) } else { cell.width };
            let height = cell.height.min(table.rows.len() - row);
            // Blank cells take room here too.
            grid.spend(width - 1, 0)?;
            covered.resize(covered.len().max(column + width), 0);
            covered[column..column + width].fill(row + height);
            let shown = cell.text.cell(false);
            let typed = Cell { is_struck: shown.is_struck, ..super::delimited::cell(shown.text()) };
            grid.set(top + row, column, typed)?;
            if cell.is_hidden && row == 0 {
                grid.hide_columns(span(column, width));
            }
            merges.extend((height > 1 || width > 1).then(|| (span(top + row, height), span(column, width))));
            column += width;
        }
    }
    merges.into_iter().try_for_each(|(rows, columns)| grid.merge(rows, columns))
}

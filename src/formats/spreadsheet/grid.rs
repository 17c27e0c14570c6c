//! Gathers a file's cells into sheets, and refuses what is past the limits before making room for it.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::messages::{FAR_CELL, TOO_MANY_CELLS};
use super::sheet::{Merge, Struck};
use super::{Cell, Row, Sheet, column_letters};
use crate::notice::{Notice, Place};

const ROWS: usize = 200_000;
/// Enough for a column for each slot of the largest week.
const COLUMNS: usize = 2_000;
/// In one file, counting the blank ones to the left of a filled one.
const CELLS: usize = 3_000_000;
const TEXT_BYTES: usize = 100_000_000;

pub(super) struct Grid {
    done: Vec<Sheet>,
    open: Sheet,
    rows: BTreeMap<usize, Vec<Cell>>,
    cells: usize,
    bytes: usize,
}

impl Grid {
    pub fn new(file: &str) -> Self {
        let open = Sheet { file: file.to_owned(), ..Sheet::default() };
        Self { done: Vec::new(), open, rows: BTreeMap::new(), cells: 0, bytes: 0 }
    }

    pub fn start_sheet(&mut self, name: &str, hidden: bool) {
        self.close_sheet();
        (self.open.name, self.open.hidden) = (Some(name.to_owned()), hidden);
    }

    pub fn hide_sheet(&mut self) {
        self.open.hidden = true;
    }

    pub fn hide_columns(&mut self, columns: RangeInclusive<usize>) {
        self.open.hidden_columns.resize(COLUMNS, false);
        if let Some(hidden) = self.open.hidden_columns.get_mut(*columns.start()..=(*columns.end()).min(COLUMNS - 1)) {
            hidden.fill(true);
        }
    }

    /// Rows and columns count from 0.
    pub fn set(&mut self, row: usize, column: usize, cell: Cell) -> Result<(), Notice> {
        if cell.text().is_empty() && !cell.is_struck {
            // One long run of spaces may be shared by millions of cells.
            return self.spend(0, cell.raw.len());
        }
        if row >= ROWS || column >= COLUMNS {
            let place =
                Place { row: Some(row.saturating_add(1)), column: Some(column_letters(column)), ..self.open.place() };
            return Err(Notice::new(FAR_CELL).with("rows", ROWS).with("columns", COLUMNS).at(place));
        }
        let width = self.rows.get(&row).map_or(0, Vec::len);
        self.spend((column + 1).saturating_sub(width).max(1), cell.raw.len())?;
        if cell.is_struck && !cell.is_merged {
            self.open.struck.get_or_insert(Struck { cells: 0, row: row + 1, column }).cells += 1;
        }
        let cells = self.rows.entry(row).or_default();
        cells.resize(width.max(column + 1), Cell::default());
        cells[column] = cell;
        Ok(())
    }

    /// Copies a merged range's first cell over the rest of it, in the rows that hold anything.
    pub fn merge(&mut self, rows: RangeInclusive<usize>, columns: RangeInclusive<usize>) -> Result<(), Notice> {
        let (top, left) = (*rows.start(), *columns.start());
        let first =
            self.rows.get(&top).and_then(|cells| cells.get(left)).filter(|cell| !cell.raw.is_empty() || cell.is_struck);
        let Some(first) = first.filter(|_| !rows.is_empty() && !columns.is_empty()) else { return Ok(()) };
        let copy = Cell { is_merged: true, ..first.clone() };
        let (bottom, right) = ((*rows.end()).min(ROWS - 1), (*columns.end()).min(COLUMNS - 1));
        self.open.merges.push(Merge { rows: top + 1..=bottom + 1, columns: left..=right });
        let filled: Vec<usize> = self.rows.range(rows).map(|(&row, _)| row).collect();
        self.spend(filled.len(), 0)?;
        for row in filled {
            for column in (left..=right).filter(|&column| (row, column) != (top, left)) {
                self.set(row, column, copy.clone())?;
            }
        }
        Ok(())
    }

    /// Checks that a block of this many copies of a cell would fit.
    pub fn expect(&self, cells: usize, bytes: usize) -> Result<(), Notice> {
        if self.cells.saturating_add(cells) > CELLS || self.bytes.saturating_add(bytes) > TEXT_BYTES {
            let notice = Notice::new(TOO_MANY_CELLS).with("cells", CELLS).with("size", TEXT_BYTES / 1_000_000);
            return Err(notice.at(self.open.place()));
        }
        Ok(())
    }

    pub fn finish(mut self) -> Vec<Sheet> {
        self.close_sheet();
        self.done
    }

    pub fn spend(&mut self, cells: usize, bytes: usize) -> Result<(), Notice> {
        self.expect(cells, bytes)?;
        (self.cells, self.bytes) = (self.cells + cells, self.bytes + bytes);
        Ok(())
    }

    fn close_sheet(&mut self) {
        let rows = std::mem::take(&mut self.rows).into_iter().map(|(row, cells)| Row { number: row + 1, cells });
        let next = Sheet { file: self.open.file.clone(), ..Sheet::default() };
        let mut sheet = std::mem::replace(&mut self.open, next);
        sheet.rows = rows.filter(|row| row.filled().next().is_some()).collect();
        if !sheet.rows.is_empty() {
            self.done.push(sheet);
        }
    }
}

/// `count` rows or columns, and at least one.
pub(super) fn span(first: usize, count: usize) -> RangeInclusive<usize> {
    first..=first.saturating_add(count.saturating_sub(1))
}

//! A sheet's cells by position, as the eye sees them: a merged range is one cell, and a hidden column is blank.

use std::collections::HashMap;
use std::ops::Range;

use crate::formats::spreadsheet::{Cell, Row, Sheet};

/// Merged ranges past this many cells in all are taken as their first cell alone.
const MOST_COVERED: usize = 1_000_000;

/// A row and a column, from 0.
pub(super) type At = (usize, usize);

pub(super) struct Page<'a> {
    pub sheet: &'a Sheet,
    rows: Vec<Option<&'a Row>>,
    /// The first cell of the merged range that covers a position.
    origins: HashMap<At, At>,
}

impl<'a> Page<'a> {
    pub fn new(sheet: &'a Sheet) -> Self {
        let mut rows = vec![None; sheet.rows.last().map_or(0, |row| row.number)];
        sheet.rows.iter().for_each(|row| rows[row.number - 1] = Some(row));
        let covered = sheet.merges.iter().flat_map(|merge| {
            let origin = (merge.rows.start() - 1, *merge.columns.start());
            merge.rows.clone().flat_map(move |number| merge.columns.clone().map(move |at| ((number - 1, at), origin)))
        });
        Self { sheet, rows, origins: covered.take(MOST_COVERED).collect() }
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, row: usize) -> Option<&'a Row> {
        self.rows.get(row).copied().flatten()
    }

    pub fn width(&self, row: usize) -> usize {
        self.row(row).map_or(0, |row| row.cells.len())
    }

    pub fn origin(&self, at: At) -> At {
        self.origins.get(&at).copied().unwrap_or(at)
    }

    pub fn cell(&self, at: At) -> Option<&'a Cell> {
        let (row, column) = self.origin(at);
        self.row(row).filter(|_| !self.sheet.is_hidden_column(at.1)).map(|row| row.cell(column))
    }

    pub fn text(&self, at: At) -> &'a str {
        self.cell(at).map_or("", Cell::text)
    }

    /// A row's cells that hold anything, a merged one once, with their columns.
    pub fn filled(&self, row: usize, columns: Range<usize>) -> Vec<(usize, &'a str)> {
        let columns = columns.start..columns.end.min(self.width(row));
        let mut cells: Vec<_> =
            columns.map(|at| (at, self.text((row, at)))).filter(|cell| !cell.1.is_empty()).collect();
        cells.dedup_by_key(|cell| self.origin((row, cell.0)));
        cells
    }
}

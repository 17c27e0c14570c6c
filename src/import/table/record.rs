//! One row of a list, and one of its cells.

use super::{Field, Table};
use crate::formats::spreadsheet::{Cell, Row};
use crate::import::words::literal::unquoted;
use crate::notice::Place;

#[derive(Clone, Copy)]
pub(crate) struct Record<'a> {
    pub table: &'a Table,
    pub row: &'a Row,
    /// Its position among the table's rows.
    pub(super) nth: usize,
}

/// A cell that is filled.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a> {
    pub record: Record<'a>,
    pub column: usize,
    pub cell: &'a Cell,
}

impl<'a> Record<'a> {
    pub fn place(self) -> Place {
        self.table.sheet.row_place(self.row)
    }

    pub fn times(self) -> &'a super::when::RowTimes {
        &self.table.times[self.nth]
    }

    /// The terms between which the row leaves a choice, as they are written.
    pub fn term_choices(self) -> &'a [String] {
        self.table.term_choices.get(&self.row.number).map_or(&[], Vec::as_slice)
    }

    /// The cells of this field, blank ones too.
    pub fn cells(self, field: Field) -> impl Iterator<Item = Entry<'a>> {
        let columns = self.table.columns.iter().enumerate().filter(move |(_, column)| column.field == field);
        columns.map(move |(column, _)| Entry { record: self, column, cell: self.row.cell(column) })
    }

    pub fn entries(self, field: Field) -> impl Iterator<Item = Entry<'a>> {
        self.cells(field).filter(|entry| !entry.cell.text().is_empty())
    }

    pub fn entry(self, field: Field) -> Option<Entry<'a>> {
        self.entries(field).next()
    }

    pub fn text(self, field: Field) -> Option<String> {
        self.entry(field).map(Entry::text)
    }

    /// The field's cell, or the row if it has no such column.
    pub fn place_of(self, field: Field) -> Place {
        self.entry(field).or(self.cells(field).next()).map_or_else(|| self.place(), Entry::place)
    }
}

impl<'a> Entry<'a> {
    pub fn place(self) -> Place {
        self.record.table.sheet.cell_place(self.record.row, self.column)
    }

    pub fn text(self) -> String {
        let literal = unquoted(self.cell.text()).filter(|_| self.record.table.is_exact);
        literal.unwrap_or_else(|| self.cell.text().to_owned())
    }

    pub fn heading(self) -> &'a str {
        &self.record.table.columns[self.column].heading
    }
}

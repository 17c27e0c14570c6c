//! A sheet as rows of text, whatever file it came from.

use crate::import::messages::{FAILED_FORMULA, UNCALCULATED_FORMULA};
use crate::notice::{Notice, Place};

const UNCALCULATED: &str = "=…";

pub(crate) struct Sheet {
    pub file: String,
    /// A text file's one sheet has none.
    pub name: Option<String>,
    pub hidden: bool,
    /// Without the empty ones.
    pub rows: Vec<Row>,
}

#[derive(Clone, Default)]
pub(crate) struct Row {
    /// As the spreadsheet shows it, from 1.
    pub number: usize,
    /// From column A to the last that is filled.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Cell {
    /// As typed. A date is `2026-11-02`, a time `09:14:05`, and both `2026-11-02 09:14:05`.
    pub raw: String,
    /// The workbook holds a date or a time here, whatever was typed.
    pub is_date: bool,
    /// A formula that failed, such as `#N/A`.
    pub is_error: bool,
    /// A copy of the first cell of a merged range.
    pub is_merged: bool,
}

static EMPTY: Cell = Cell { raw: String::new(), is_date: false, is_error: false, is_merged: false };

impl Sheet {
    pub fn place(&self) -> Place {
        Place { file: Some(self.file.clone()), sheet: self.name.clone(), ..Place::default() }
    }

    pub fn row_place(&self, row: &Row) -> Place {
        Place { row: Some(row.number), ..self.place() }
    }

    pub fn cell_place(&self, row: &Row, column: usize) -> Place {
        Place { column: Some(column_letters(column)), ..self.row_place(row) }
    }
}

impl Row {
    /// An empty cell past the row's end.
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&EMPTY)
    }

    /// The cells that are not blank, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.cells.iter().enumerate().filter(|(_, cell)| !cell.text().is_empty())
    }
}

impl Cell {
    pub fn new(text: impl Into<String>) -> Self {
        Self { raw: text.into(), ..Self::default() }
    }

    /// Without the spaces around it.
    pub fn text(&self) -> &str {
        self.raw.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'))
    }

    /// A number as a spreadsheet shows it: a formula's 2.9999999999999996 is 3.
    pub fn number(value: f64) -> Self {
        Self::new(format!("{value:.14e}").parse().unwrap_or(value).to_string())
    }

    pub(super) fn date(text: impl Into<String>) -> Self {
        Self { is_date: true, ..Self::new(text.into().replace('T', " ").trim_end_matches(" 00:00:00")) }
    }

    pub(super) fn error(text: impl Into<String>) -> Self {
        Self { is_error: true, ..Self::new(text) }
    }

    /// A formula that was saved without its value, as programs other than spreadsheets do.
    pub(super) fn uncalculated() -> Self {
        Self::error(UNCALCULATED)
    }

    /// What is wrong with its formula, if anything.
    pub fn failure(&self) -> Option<Notice> {
        let message = if self.raw == UNCALCULATED { UNCALCULATED_FORMULA } else { FAILED_FORMULA };
        self.is_error.then(|| Notice::new(message).with("text", self.text()))
    }
}

/// `A` for 0, `AA` for 26.
pub(crate) fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

//! A sheet as rows of text, whatever file it came from.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::messages::{FAILED_FORMULA, UNCALCULATED_FORMULA};
use crate::notice::{Notice, Place};

const UNCALCULATED: &str = "=…";

#[derive(Clone, Default)]
pub(crate) struct Sheet {
    pub file: String,
    /// A text file's one sheet has none.
    pub name: Option<String>,
    pub hidden: bool,
    /// Without the empty ones.
    pub rows: Vec<Row>,
    /// The merged ranges that hold something.
    pub merges: Vec<Merge>,
    /// By column, as far as any is hidden.
    pub hidden_columns: Vec<bool>,
    pub struck: Option<Struck>,
    /// For a list made of a grid, the row's number and the column of the cell that each of its rows came from.
    pub origins: Vec<Option<(usize, usize)>>,
}

#[derive(Clone)]
pub(crate) struct Merge {
    /// Rows' numbers, from 1.
    pub rows: RangeInclusive<usize>,
    pub columns: RangeInclusive<usize>,
}

/// How many cells had text struck through, and the first of them.
#[derive(Clone, Copy)]
pub(crate) struct Struck {
    pub cells: usize,
    pub row: usize,
    pub column: usize,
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
    /// As shown, without what is struck through. A date is `2026-11-02`, a time `09:14:05`, and both `2026-11-02 09:14:05`.
    pub raw: String,
    /// The workbook holds a date or a time here, whatever was typed.
    pub is_date: bool,
    /// A formula that failed, such as `#N/A`.
    pub is_error: bool,
    /// A copy of the first cell of a merged range.
    pub is_merged: bool,
    /// Some of its text, or all, was struck through.
    pub is_struck: bool,
    /// The number, where its format shows it as other text.
    pub value: Option<f64>,
}

static EMPTY: Cell =
    Cell { raw: String::new(), is_date: false, is_error: false, is_merged: false, is_struck: false, value: None };

impl Sheet {
    pub fn is_hidden_column(&self, column: usize) -> bool {
        self.hidden_columns.get(column) == Some(&true)
    }

    pub fn place(&self) -> Place {
        Place { file: Some(self.file.clone()), sheet: self.name.clone(), ..Place::default() }
    }

    pub fn row_place(&self, row: &Row) -> Place {
        match self.origins.get(row.number.wrapping_sub(1)) {
            Some(origin) => {
                Place { row: origin.map(|it| it.0), column: origin.map(|it| column_letters(it.1)), ..self.place() }
            }
            None => Place { row: Some(row.number), ..self.place() },
        }
    }

    pub fn cell_place(&self, row: &Row, column: usize) -> Place {
        let place = self.row_place(row);
        if self.is_from_grid() { place } else { Place { column: Some(column_letters(column)), ..place } }
    }

    pub fn is_from_grid(&self) -> bool {
        !self.origins.is_empty()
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
        // This is asked of every cell many times, and most begin and end with a letter, a digit or a kanji.
        let is_kept = |byte: &u8| byte.is_ascii_graphic() || (0xe4..=0xed).contains(byte);
        let bytes = self.raw.as_bytes();
        if bytes.first().is_none_or(is_kept) && bytes.iter().rfind(|&&byte| byte & 0xc0 != 0x80).is_none_or(is_kept) {
            return &self.raw;
        }
        self.raw.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}' | '\u{feff}'))
    }

    /// The text for reading a quantity: `1.5` where the cell shows `2` or `150%`.
    pub fn unformatted(&self) -> Cow<'_, str> {
        self.value.map_or(self.text().into(), |value| Self::number(value).raw.into())
    }

    /// Whether it is blank because all of its text was struck through.
    pub fn is_struck_out(&self) -> bool {
        self.is_struck && self.text().is_empty()
    }

    /// A number as a spreadsheet shows it: a formula's 2.9999999999999996 is 3.
    pub fn number(value: f64) -> Self {
        Self::new(format!("{value:.14e}").parse().unwrap_or(value).to_string())
    }

    /// A number with the text that its format gives. A zero may be shown as nothing.
    pub(super) fn shown_number(value: f64, shown: &str) -> Self {
        let (plain, shown) = (Self::number(value), shown.trim());
        let is_plain = shown == plain.raw || shown.is_empty() && value != 0.0;
        if is_plain { plain } else { Self { value: Some(value), ..Self::new(shown) } }
    }

    /// The cell in a font that may be struck through.
    pub(super) fn struck_if(self, is_struck: bool) -> Self {
        if is_struck && !self.text().is_empty() { Self { is_struck, ..Self::default() } } else { self }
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

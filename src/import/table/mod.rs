//! A sheet read as a list: a row of headings, a field for each column, and a record for each row below.

pub(super) mod fields;
mod header;
mod record;
mod tidy;

pub(crate) use fields::Field;
pub(crate) use header::names_several_fields;
pub(super) use record::{Entry, Record};
pub(super) use tidy::DITTO;

use super::kinds::Kind;
use super::preview::SheetChoice;
use super::words::literal::unquoted;
use crate::formats::ReadOptions;
use crate::formats::spreadsheet::{Row, Sheet, column_letters};
use crate::notice::Notice;
use fields::{field_of, headings};

/// Heads a column that holds the rest of a text too long for the cell to its left.
pub(super) const CONTINUED: &str = "…";

#[derive(Clone)]
pub(super) struct Table {
    pub sheet: Sheet,
    pub kind: Kind,
    /// From a workbook of ours, where quoted text is taken to the letter.
    pub is_exact: bool,
    /// Its periods are numbered in pairs.
    pub is_paired: bool,
    /// A list that we published, where only `;` parts names.
    pub is_published: bool,
    /// Its teachers are written `Smith, John`.
    pub has_surnames_first: bool,
    /// The number of the headings' row, or 0 if there is none.
    pub heading_row: usize,
    pub columns: Vec<Column>,
    /// The rows that are items of the list.
    pub rows: Vec<Row>,
    /// What was passed over.
    pub warnings: Vec<Notice>,
}

#[derive(Clone)]
pub(super) struct Column {
    pub heading: String,
    pub field: Field,
    /// Whether the user said what it is.
    pub is_chosen: bool,
}

impl Table {
    /// The sheet as a list, or the sheet back if it is none.
    pub fn new(mut sheet: Sheet, is_exact: bool, choice: &SheetChoice, options: &ReadOptions) -> Result<Self, Sheet> {
        let key_of = |heading: &str| header::renamed_key(options.columns.iter(), heading);
        let found = header::find(&sheet, choice.kind, &key_of);
        let Some(kind) = choice.kind.or(found.map(|(kind, _)| kind)) else { return Err(sheet) };
        let heading_row = choice.heading_row.unwrap_or_else(|| sheet.rows[found.map_or(0, |(_, nth)| nth)].number);
        let mut rows = sheet.rows.split_off(sheet.rows.partition_point(|row| row.number <= heading_row));
        let mut head = sheet.rows.pop_if(|row| row.number == heading_row).unwrap_or_default();
        tidy::join_second_heading_row(&mut head, &mut rows, |text| field_of(kind, &key_of(text)).is_some());
        let width = rows.iter().chain([&head]).map(|row| row.cells.len()).max().unwrap_or(0);
        let ranked = (0..width).map(|column| head.cell(column).text()).map(|heading| match unquoted(heading) {
            Some(key) if is_exact => (key, None),
            _ => (heading.to_owned(), field_of(kind, &key_of(heading))),
        });
        let mut table = Self {
            sheet,
            kind,
            is_exact,
            is_paired: false,
            is_published: crate::publish::heads_list(head.cells.iter().map(|cell| cell.text())),
            has_surnames_first: false,
            heading_row,
            columns: Vec::new(),
            rows,
            warnings: Vec::new(),
        };
        table.assign(ranked.collect(), choice);
        table.tidy(&head);
        Ok(table)
    }

    /// Gives each column its field. Of two that name one field, the chosen or else the likelier has it.
    fn assign(&mut self, mut ranked: Vec<(String, Option<(Field, usize)>)>, choice: &SheetChoice) {
        let allowed = |field| {
            matches!(field, Field::Extra | Field::Ignored) || headings(self.kind).iter().any(|own| own.0 == field)
        };
        let chosen = |column| choice.columns.get(&column_letters(column)).copied().filter(|&field| allowed(field));
        for (column, (_, found)) in ranked.iter_mut().enumerate() {
            let guessed = found.map(|(field, rank)| (field, rank.saturating_add(1)));
            *found = chosen(column).map(|field| (field, 0)).or(guessed);
        }
        let best = |wanted| {
            let rivals = ranked
                .iter()
                .enumerate()
                .filter_map(|(column, (_, found))| Some((found.filter(|found| found.0 == wanted)?.1, column)));
            rivals.min().map(|(_, column)| column)
        };
        let has_day = best(Field::Day).is_some();
        for (column, (heading, found)) in ranked.iter().enumerate() {
            let field = match *found {
                Some((Field::Period, 1..)) if !has_day => Field::Slots,
                Some((field, _)) if field.repeats() || best(field) == Some(column) => field,
                _ => Field::Extra,
            };
            self.columns.push(Column { heading: heading.clone(), field, is_chosen: matches!(found, Some((_, 0))) });
        }
    }

    pub fn has(&self, field: Field) -> bool {
        self.columns.iter().any(|column| column.field == field)
    }

    /// Whether its rows say when courses meet.
    pub fn is_timed(&self) -> bool {
        self.has(Field::Day) || self.has(Field::Slots)
    }

    pub fn records(&self) -> impl Iterator<Item = Record<'_>> {
        self.rows.iter().map(|row| Record { table: self, row })
    }

    /// The filled cells of these fields, in every row.
    pub fn entries<'a>(&'a self, fields: &'a [Field]) -> impl Iterator<Item = Entry<'a>> {
        self.records().flat_map(|record| fields.iter().flat_map(move |&field| record.entries(field)))
    }

    /// The lone line above the headings.
    pub fn title(&self) -> Option<&str> {
        let mut texts = self.sheet.rows.first()?.filled().filter(|(_, cell)| !cell.is_merged);
        texts.next().filter(|(_, cell)| texts.next().is_none() && !cell.is_date).map(|(_, cell)| cell.text())
    }
}

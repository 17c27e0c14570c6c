//! What was understood of each sheet, and the user's corrections to it. Only the page uses these.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::doubts::Doubts;
use super::kinds::Kind;
use super::table::fields::{headings, key};
use super::table::{Field, Table};
use super::workbook::later::LaterColumn;
use crate::formats::spreadsheet::{Row, Sheet, column_letters};
use crate::notice::{Lang, Place};

const SHOWN_ROWS: usize = 5;
const SHOWN_COLUMNS: usize = 60;
const SHOWN_CHARACTERS: usize = 60;

/// What the user says of one sheet.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct SheetChoice {
    pub kind: Option<Kind>,
    /// 0 if the sheet has no headings.
    pub heading_row: Option<usize>,
    /// By column letters.
    pub columns: BTreeMap<String, Field>,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub(crate) struct Preview {
    /// In the order of the choices that correct them.
    pub sheets: Vec<SheetPreview>,
    pub questions: Vec<Question>,
    /// Whether periods were read in pairs, where they could be.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub paired_periods: Option<bool>,
    /// Worded by whoever shows them.
    #[serde(skip)]
    pub doubts: Doubts,
}

/// Is this new name the same as that known one?
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Question {
    pub name: String,
    pub other: String,
    pub place: Place,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct SheetPreview {
    place: Place,
    kind: Kind,
    heading_row: usize,
    /// The same for any list with these headings, so that answers can be remembered under it.
    signature: String,
    row_count: usize,
    columns: Vec<ColumnPreview>,
    /// The first few, each with its number.
    rows: Vec<(usize, Vec<String>)>,
    /// The fields that this kind of sheet may have, with their headings.
    fields: Vec<(Field, &'static str)>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct ColumnPreview {
    letters: String,
    heading: String,
    field: Field,
}

impl SheetPreview {
    pub(crate) fn of_sheet(sheet: &Sheet, kind: Kind) -> Self {
        Self::new(sheet, kind, &sheet.rows)
    }

    pub(crate) fn of_table(table: &Table, lang: Lang) -> Self {
        let columns = table.columns.iter().filter(|column| !column.is_added).take(SHOWN_COLUMNS).enumerate().map(
            |(nth, column)| ColumnPreview {
                letters: column_letters(nth),
                heading: shortened(&column.heading),
                field: column.field,
            },
        );
        let usual = headings(table.kind).iter().map(|heading| (heading.0, heading.label(lang)));
        let later = LaterColumn::of(table.kind).filter(|column| table.has(column.field) && !column.field.is_foreign());
        Self {
            heading_row: table.heading_row,
            signature: table
                .columns
                .iter()
                .filter(|column| !column.is_added)
                .map(|column| key(&column.heading))
                .collect::<Vec<_>>()
                .join("|"),
            columns: columns.collect(),
            fields: usual.chain(later.map(|column| (column.field, column.label(lang)))).collect(),
            ..Self::new(&table.sheet, table.kind, &table.rows)
        }
    }

    fn new(sheet: &Sheet, kind: Kind, rows: &[Row]) -> Self {
        let texts = |row: &Row| row.cells.iter().take(SHOWN_COLUMNS).map(|cell| shortened(cell.text())).collect();
        let shown = rows.iter().take(SHOWN_ROWS).map(|row| (row.number, texts(row))).collect();
        Self {
            place: sheet.place(),
            kind,
            heading_row: 0,
            signature: String::new(),
            row_count: rows.len(),
            columns: Vec::new(),
            rows: shown,
            fields: Vec::new(),
        }
    }
}

fn shortened(text: &str) -> String {
    text.char_indices().nth(SHOWN_CHARACTERS).map_or_else(|| text.to_owned(), |(cut, _)| format!("{}…", &text[..cut]))
}

//! A block of cells as spreadsheets put it on the clipboard.

use serde::Serialize;

use crate::csv_file::guarded;
use crate::formats::Source;
use crate::formats::spreadsheet::delimited::{cell, has_open_quote, reader};
use crate::import::has_headings;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Block {
    /// Blank cells and blank rows too, as they clear what they land on.
    pub rows: Vec<Vec<String>>,
    /// Whether it is a list under its headings, which belongs to the importer.
    pub has_headings: bool,
}

pub(crate) fn split_cells(text: &str) -> Block {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let (mut rows, mut rest) = (Vec::new(), Some(text.strip_suffix('\n').unwrap_or(&text)));
    while let Some(lines) = rest {
        let (fields, length) = first_row(lines);
        rows.push(fields.iter().map(|field| cell(field).raw).collect::<Vec<_>>());
        rest = lines.get(length + 1..);
    }
    let is_table = rows.len() > 1 && rows.iter().any(|row| row.len() > 1);
    Block { has_headings: is_table && has_headings(&Source { name: "", bytes: &[], text }), rows }
}

/// The first row's fields, and its length without the line break.
fn first_row(lines: &str) -> (Vec<String>, usize) {
    let line = lines.split('\n').next().unwrap_or_default();
    let bare = (line.split('\t').map(str::to_owned).collect(), line.len());
    if !line.split('\t').any(|field| field.starts_with('"')) {
        return bare;
    }
    let (mut parser, mut record) = (reader(lines.as_bytes(), b'\t'), csv::StringRecord::new());
    let is_read = parser.read_record(&mut record).is_ok_and(|is_read| is_read);
    let written = &lines[..parser.position().byte() as usize];
    // A spreadsheet leaves the quotation marks of `"A" Hall` as they are, so they enclose nothing.
    let encloses = |field: &str| !field.starts_with('"') || field.ends_with('"') || !field[1..].contains('"');
    let is_quoted = line.split('\t').all(encloses) || written.trim_end_matches('\n').len() > line.len();
    if !is_read || !is_quoted || has_open_quote(written.as_bytes(), b'\t') {
        return bare;
    }
    (record.iter().map(str::to_owned).collect(), written.strip_suffix('\n').unwrap_or(written).len())
}

/// Text that a spreadsheet takes as these cells, and runs none of.
pub(crate) fn join_cells(rows: &[Vec<String>]) -> String {
    let field = |text: &String| match guarded(text) {
        text if text.starts_with('"') || text.contains(['\t', '\r', '\n']) => {
            format!("\"{}\"", text.replace('"', "\"\""))
        }
        text => text.into_owned(),
    };
    let text = rows.iter().map(|row| row.iter().map(field).collect::<Vec<_>>().join("\t") + "\n").collect::<String>();
    // One cell is often wanted in a text box, without a line break.
    if rows.len() == 1 && text.len() > 1 { text[..text.len() - 1].to_owned() } else { text }
}

//! CSV, TSV and pasted cells.

use std::collections::BTreeMap;

use csv::{ReaderBuilder, StringRecord};

use super::messages::OPEN_QUOTE;
use super::{Cell, Grid, damaged};
use crate::notice::{Notice, Place};

/// Of two that fit equally well, the earlier is taken.
const SEPARATORS: [u8; 4] = *b"\t,;|";
const SAMPLE_ROWS: usize = 50;
const SAMPLE_BYTES: usize = 1 << 20;
/// No date or failed formula takes so many bytes.
const LONGEST_VALUE: usize = 60;

pub(super) fn read(text: &str, grid: &mut Grid) -> Result<(), Notice> {
    let (text, separator) = stated_separator(text).unwrap_or_else(|| (text, likeliest_separator(text)));
    grid.expect(filled_cells(text.as_bytes(), separator), 0)?;
    let mut reader = reader(text.as_bytes(), separator);
    let (mut record, mut row, mut start) = (StringRecord::new(), 0, 0);
    while reader.read_record(&mut record).map_err(damaged)? {
        let end = reader.position().byte() as usize;
        let written = &text.as_bytes()[start..end];
        // The parser passes over empty lines, which a spreadsheet counts as rows.
        row += written.iter().take_while(|&&byte| byte == b'\n').count();
        if has_open_quote(written, separator) {
            return Err(Notice::new(OPEN_QUOTE).at(Place { row: Some(row + 1), ..Place::default() }));
        }
        let is_markdown_rule = separator == b'|' && written.iter().all(|byte| b"|-: \n".contains(byte));
        for (column, field) in record.iter().enumerate().filter(|(_, field)| !field.is_empty() && !is_markdown_rule) {
            grid.set(row, column, cell(field))?;
        }
        (row, start) = (row + 1, end);
    }
    Ok(())
}

pub(crate) fn reader(bytes: &[u8], separator: u8) -> csv::Reader<&[u8]> {
    ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(bytes)
}

/// A count that takes far less time than making the cells.
fn filled_cells(text: &[u8], separator: u8) -> usize {
    let (mut count, mut quoted, mut is_filled) = (0, false, false);
    for &byte in text {
        match byte {
            b'"' => quoted = !quoted,
            _ if !quoted && (byte == separator || byte == b'\n') => {
                count += usize::from(std::mem::take(&mut is_filled))
            }
            _ => is_filled |= byte > b' ',
        }
    }
    count
}

/// Excel's first line `sep=;`, and the text after it.
fn stated_separator(text: &str) -> Option<(&str, u8)> {
    let (first, rest) = text.split_once('\n')?;
    let (key, value) = first.trim_start_matches('"').split_once('=')?;
    let separator = value.bytes().next().filter(|byte| byte.is_ascii() && *byte != b'"')?;
    key.eq_ignore_ascii_case("sep").then_some((rest, separator))
}

/// The one that gives the most rows the same number of cells, and then the most cells.
fn likeliest_separator(text: &str) -> u8 {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE_BYTES)];
    let fit = |&separator: &u8| {
        let mut rows_by_width = BTreeMap::<usize, usize>::new();
        for record in reader(sample, separator).byte_records().take(SAMPLE_ROWS).flatten() {
            *rows_by_width.entry(record.len()).or_default() += 1;
        }
        rows_by_width.retain(|&width, _| width > 1);
        let split: usize = rows_by_width.values().sum();
        rows_by_width.into_iter().map(|(width, rows)| (rows + split, width)).max()
    };
    SEPARATORS.into_iter().rev().max_by_key(fit).filter(|best| fit(best).is_some()).unwrap_or(b',')
}

/// A quote that is never closed, or is closed lines later in the middle of a cell, has swallowed other rows.
pub(crate) fn has_open_quote(record: &[u8], separator: u8) -> bool {
    let (mut quoted, mut at_start, mut has_break) = (false, true, false);
    let mut bytes = record.iter().copied().peekable();
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' if !quoted => (quoted, has_break) = (at_start, false),
            b'"' if bytes.next_if_eq(&b'"').is_some() => {}
            b'"' if has_break && bytes.peek().is_some_and(|next| ![separator, b'\n', b' '].contains(next)) => {
                return true;
            }
            b'"' => quoted = false,
            b'\n' => has_break = true,
            _ => {}
        }
        at_start = byte == separator || byte == b'\n';
    }
    quoted
}

/// Takes off what keeps a spreadsheet from reading text as a formula or a number: `'=1+1` and `="007"`.
pub(crate) fn cell(field: &str) -> Cell {
    let is_formula = |text: &&str| {
        let text = text.trim_start_matches('\'');
        text.starts_with(['\t', '\r', '\n'])
            || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    };
    let constant = field.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).filter(|text| !text.contains('"'));
    if field.len() < LONGEST_VALUE && is_error_value(field.trim()) {
        return Cell::error(field);
    }
    if field.len() < LONGEST_VALUE && is_slashed_date(field.trim()) {
        return Cell::date(field);
    }
    Cell::new(field.strip_prefix('\'').filter(is_formula).or(constant).unwrap_or(field))
}

/// What any spreadsheet program, in any language, shows for a failed formula: `#SPILL!`, `#¿NOMBRE?`, `Err:502`.
pub(super) fn is_error_value(text: &str) -> bool {
    if let Some((word, number)) = text.split_once(':') {
        let is_numbered = number.len() == 3 && number.bytes().all(|byte| byte.is_ascii_digit());
        return is_numbered && ["Err", "Error", "Fehler", "エラー"].contains(&word);
    }
    let Some(name) = text.strip_prefix('#') else { return false };
    let is_word = |word: &str| {
        word.chars().filter(|c| c.is_alphabetic()).count() > 2
            && word.chars().all(|c| c.is_uppercase() || "/0_¡¿".contains(c) || ('ァ'..='ー').contains(&c))
    };
    ["N/A", "N/D", "NV", "N/B", "GETTING_DATA", "BUSY", "ERROR"].contains(&name)
        || name.strip_suffix(['!', '?']).is_some_and(is_word)
}

/// `2026/1/2` or `3/4/2026`, as a spreadsheet saves what it took for a date.
fn is_slashed_date(text: &str) -> bool {
    let numbers: Option<Vec<u16>> = text.splitn(4, '/').map(|part| part.parse().ok()).collect();
    matches!(
        numbers.as_deref(),
        Some([1900..2200, 1..=12, 1..=31] | [1..=12, 1..=31, 1900..2200] | [1..=31, 1..=12, 1900..2200])
    )
}

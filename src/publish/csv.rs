//! A flat list as CSV.

use std::collections::HashSet;

use super::messages::CSV_CONVERTED;
use super::{Edition, list};
use crate::csv_file::{self, guarded, is_converted};
use crate::formats::Export;
use crate::notice::{Errors, Notice};

const EXAMPLES: usize = 5;

pub(super) fn write(rows: Vec<Vec<String>>) -> Vec<u8> {
    csv_file::write(rows.into_iter().map(|row| row.iter().map(|text| guarded(text).into_owned()).collect()))
}

pub(crate) fn warnings(export: &Export) -> Result<Vec<Notice>, Errors> {
    Ok(conversions(&list::rows(&Edition::new(export)?)))
}

/// CSV cannot mark a cell as text in a way that every program reads, so the user is told.
pub(super) fn conversions(rows: &[Vec<String>]) -> Vec<Notice> {
    let mut seen = HashSet::new();
    let texts: Vec<&String> = rows.iter().flatten().filter(|text| is_converted(text) && seen.insert(*text)).collect();
    let notice = Notice::new(CSV_CONVERTED).with("count", texts.len()).with_list("texts", texts.iter().take(EXAMPLES));
    Vec::from_iter((!texts.is_empty()).then_some(notice))
}

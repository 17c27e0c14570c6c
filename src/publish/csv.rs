//! The flat list as CSV.

use std::collections::HashSet;

use super::messages::CSV_CONVERTED;
use super::{Edition, list};
use crate::csv_file::{self, guarded, is_converted};
use crate::formats::Export;
use crate::notice::{Errors, Notice};

const EXAMPLES: usize = 5;

pub(super) fn write(edition: &Edition) -> Result<Vec<u8>, Errors> {
    let rows = list::rows(edition).into_iter();
    Ok(csv_file::write(rows.map(|row| row.iter().map(|text| guarded(text).into_owned()).collect())))
}

/// CSV cannot mark a cell as text in a way that every program reads, so the user is told.
pub(crate) fn warnings(export: &Export) -> Result<Vec<Notice>, Errors> {
    let rows = list::rows(&Edition::new(export)?);
    let mut seen = HashSet::new();
    let texts: Vec<&String> = rows.iter().flatten().filter(|text| is_converted(text) && seen.insert(*text)).collect();
    let notice = Notice::new(CSV_CONVERTED).with("count", texts.len()).with_list("texts", texts.iter().take(EXAMPLES));
    Ok(Vec::from_iter((!texts.is_empty()).then_some(notice)))
}

//! The flat list as CSV.

use super::{Edition, list};
use crate::csv_file::{self, guarded};
use crate::notice::Errors;

pub(super) fn write(edition: &Edition) -> Result<Vec<u8>, Errors> {
    let rows = list::rows(edition).into_iter();
    Ok(csv_file::write(rows.map(|row| row.iter().map(|text| guarded(text).into_owned()).collect())))
}

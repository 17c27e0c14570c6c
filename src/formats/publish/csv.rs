//! The flat list as CSV that Excel opens rightly in any locale.

use std::borrow::Cow;

use ::csv::{Terminator, WriterBuilder};

use super::messages::unwritable;
use super::{Edition, list};
use crate::notice::Errors;

pub(super) fn write(edition: &Edition) -> Result<Vec<u8>, Errors> {
    // Without the byte-order mark, Japanese Excel reads UTF-8 as Shift_JIS.
    let mut writer = WriterBuilder::new().terminator(Terminator::CRLF).from_writer("\u{feff}".as_bytes().to_vec());
    for row in list::rows(edition) {
        writer.write_record(row.iter().map(|text| guarded(text).into_owned())).map_err(unwritable)?;
    }
    writer.into_inner().map_err(unwritable)
}

/// Puts an apostrophe before what a spreadsheet would run, and before what only looks guarded already.
pub(in crate::formats) fn guarded(text: &str) -> Cow<'_, str> {
    let bare = text.trim_start_matches('\'');
    let is_formula = bare.starts_with(['\t', '\r', '\n'])
        || bare.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}").into() } else { text.into() }
}

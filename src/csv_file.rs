//! CSV that Excel opens rightly in any locale.

use std::borrow::Cow;

use csv::{Terminator, WriterBuilder};

/// Users' text among the cells must be [`guarded`].
pub(crate) fn write(rows: impl IntoIterator<Item = Vec<String>>) -> Vec<u8> {
    // Without the byte-order mark, Japanese Excel reads UTF-8 as Shift_JIS.
    let start = "\u{feff}".as_bytes().to_vec();
    let mut writer = WriterBuilder::new().terminator(Terminator::CRLF).flexible(true).from_writer(start);
    rows.into_iter().for_each(|row| writer.write_record(row).expect("memory takes any row"));
    writer.into_inner().expect("memory takes any row")
}

/// Puts an apostrophe before what a spreadsheet would run, and before what only looks guarded already.
pub(crate) fn guarded(text: &str) -> Cow<'_, str> {
    let bare = text.trim_start_matches('\'');
    let is_formula = bare.starts_with(['\t', '\r', '\n'])
        || bare.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}").into() } else { text.into() }
}

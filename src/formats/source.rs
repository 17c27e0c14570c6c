//! A file as it is given, and as text.

use super::messages::EMPTY_FILE;
use super::{spreadsheet, text};
use crate::model::limits;
use crate::model::messages::TEXT_TOO_LARGE;
use crate::notice::{Errors, Notice};

/// A file to read. Its name serves only in messages.
#[derive(Clone, Copy, Debug)]
pub struct InputFile<'a> {
    pub(crate) name: &'a str,
    pub(crate) bytes: &'a [u8],
}

impl<'a> InputFile<'a> {
    /// The size of the largest file that is read.
    pub const MAX_BYTES: usize = limits::FILE_BYTES;

    /// A file with this name and content.
    pub fn new(name: &'a str, bytes: &'a [u8]) -> Self {
        Self { name, bytes }
    }
}

/// A file as the readers see it.
pub(crate) struct Source<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
    /// Decoded, with `\n` for every line end. Empty for a binary file.
    pub text: String,
}

pub(crate) fn decode<'a>(file: &InputFile<'a>, warnings: &mut Vec<Notice>) -> Result<Source<'a>, Errors> {
    if file.bytes.len() > InputFile::MAX_BYTES {
        return Err(Notice::new(TEXT_TOO_LARGE).with("limit", InputFile::MAX_BYTES / 1_000_000).into());
    }
    let text = if spreadsheet::is_workbook(file.bytes) { None } else { text::decode(file.bytes, warnings)? };
    if text.as_ref().is_some_and(|text| text.trim().is_empty()) {
        return Err(Notice::new(EMPTY_FILE).into());
    }
    Ok(Source { name: file.name, bytes: file.bytes, text: text.unwrap_or_default() })
}

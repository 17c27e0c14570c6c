//! File formats, to and from the model. A new format is a module and a line in [`READERS`] or [`WRITERS`].

mod differences;
mod draft;
mod fet;
mod itc;
mod json;
mod json_lines;
pub(crate) mod lines;
pub(crate) mod messages;
mod paper;
mod project;
pub(crate) mod read;
pub(crate) mod spreadsheet;
mod text;
pub(crate) mod week;
mod write;

pub(crate) use draft::Draft;
pub use json_lines::to_json_lines;
#[cfg(any(test, feature = "wasm-formats"))]
pub(crate) use project::Project;
pub(crate) use read::Source;
#[cfg(feature = "wasm-formats")]
pub(crate) use read::preview_files;
pub use read::{InputFile, ReadOptions, Reading, read_files};
pub(crate) use write::Export;
pub use write::{WriteOptions, write_file, write_warnings};

use crate::notice::{Errors, Notice};
use crate::{import, publish, wishes};

/// A file goes to the first reader that recognises it, and files are read in their readers' order,
/// so formats that add to a problem come after those that state one.
const READERS: &[Reader] = &[
    wishes::READER,
    json::READER,
    fet::READER,
    itc::INSTANCE_READER,
    paper::READER,
    itc::SOLUTION_READER,
    import::READER,
];

const WRITERS: &[Writer] = &[
    json::WRITER,
    fet::WRITER,
    itc::SOLUTION_WRITER,
    publish::HTML_WRITER,
    publish::XLSX_WRITER,
    publish::CSV_WRITER,
    publish::ICS_WRITER,
    publish::ZIP_WRITER,
    wishes::FORM_WRITER,
    wishes::QUESTIONS_WRITER,
];

pub(crate) struct Reader {
    /// Judges by content. It should accept a damaged file of its kind too, so that `read` can say what is wrong.
    pub recognises: fn(&Source) -> bool,
    /// Its errors and warnings get the file's name afterwards.
    pub read: fn(&Source, &mut Draft) -> Result<(), Errors>,
}

pub(crate) struct Writer {
    pub extension: &'static str,
    pub write: fn(&Export) -> Result<Vec<u8>, Errors>,
}

pub(crate) fn refuse_if_any(errors: Vec<Notice>) -> Result<(), Errors> {
    if errors.is_empty() { Ok(()) } else { Err(Errors(errors)) }
}

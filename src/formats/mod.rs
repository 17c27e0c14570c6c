//! Plain file formats, to and from the model. A new one is a module, with a line in [`READERS`] or in `files::write`.

mod export;
pub(crate) mod fet;
pub(crate) mod itc;
pub(crate) mod itc2019;
pub(crate) mod json;
mod json_lines;
pub(crate) mod lines;
pub(crate) mod messages;
mod paper;
mod project;
pub(crate) mod published;
mod source;
pub(crate) mod spreadsheet;
mod text;
pub(crate) mod week;

pub(crate) use export::Export;
pub use export::{Paper, WriteOptions};
pub use json_lines::to_json_lines;
#[cfg(any(test, feature = "wasm-formats"))]
pub(crate) use project::Project;
pub use source::InputFile;
pub(crate) use source::{Source, decode};

use crate::freeze::Frozen;
use crate::model::{Problem, Timetable};
use crate::notice::{Errors, Lang, Notice};

/// A file goes to the first reader that recognises it, and files are read in their readers' order.
pub(crate) const READERS: &[Reader] = &[
    json::READER,
    fet::READER,
    itc2019::READER,
    itc::INSTANCE_READER,
    paper::READER,
    itc2019::SOLUTION_READER,
    itc::SOLUTION_READER,
];

type Read = fn(&Source, &Hints, &mut Contents) -> Result<(), Errors>;

pub(crate) struct Reader {
    /// Judges by content. It should accept a damaged file of its kind too, so that `read` can say what is wrong.
    pub recognises: fn(&Source) -> bool,
    /// Whether a file that it recognises is a list all the same, should it have a list's headings.
    pub yields_to_lists: fn(&Source) -> bool,
    /// Whether it is given the problem that the earlier files made.
    pub needs_problem: bool,
    /// Its errors and warnings get the file's name afterwards.
    pub read: Read,
}

impl Reader {
    const fn new(recognises: fn(&Source) -> bool, read: Read) -> Self {
        Self { recognises, yields_to_lists: |_| false, needs_problem: false, read }
    }
}

/// What the caller and the earlier files say, where a file leaves it open.
pub(crate) struct Hints {
    pub days: Option<u32>,
    pub periods: Option<u32>,
    pub lang: Lang,
    pub has_timetable: bool,
    pub problem: Option<Problem>,
}

/// What one file holds.
#[derive(Default)]
pub(crate) struct Contents {
    pub problem: Option<Problem>,
    pub timetable: Option<Timetable>,
    pub frozen: Option<Frozen>,
    pub warnings: Vec<Notice>,
}

impl Contents {
    /// Takes a problem that has been checked, with the warnings from that.
    fn set_problem(&mut self, (problem, warnings): (Problem, Vec<Notice>)) {
        self.problem = Some(problem);
        self.warnings.extend(warnings);
    }
}

pub(crate) struct Writer {
    pub extension: &'static str,
    pub write: fn(&Export) -> Result<Vec<u8>, Errors>,
}

pub(crate) fn refuse_if_any(errors: Vec<Notice>) -> Result<(), Errors> {
    if errors.is_empty() { Ok(()) } else { Err(Errors(errors)) }
}

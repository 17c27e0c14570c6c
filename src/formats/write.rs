//! A problem and its timetable to a file.

use super::WRITERS;
use super::messages::{NEEDS_TIMETABLE, UNKNOWN_EXTENSION};
use crate::model::{Problem, Timetable};
use crate::notice::{Errors, Lang, Notice};
use crate::publish::Paper;

/// How to write a file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WriteOptions {
    /// The language of headings.
    pub lang: Lang,
    /// Publishes only the timetable of the teacher with this id.
    pub teacher: Option<String>,
    /// Publishes only the timetable of the group with this id.
    pub group: Option<String>,
    /// Publishes only the timetable of the room with this id.
    pub room: Option<String>,
    /// Makes `html` and `zip` the teachers' private notes, which show their wishes.
    pub private: bool,
    /// Leaves the points and the percentage out of the private notes.
    pub without_points: bool,
    /// Makes `html` and `xlsx` the sheet for the wall: a page for each department and term.
    pub wall: bool,
    /// The wall sheet's paper.
    pub paper: Option<Paper>,
    /// Heads the wall sheet, in place of the problem's name.
    pub title: Option<String>,
    /// Text at the foot of each page of the wall sheet.
    pub footnote: Option<String>,
    /// The wish form's deadline: a date such as `2027-01-15`, or any words.
    pub deadline: Option<String>,
    /// Whom the wish form's answers go to. Its mail button uses the addresses in this text.
    pub reply_to: Option<String>,
}

/// All that a writer may draw on.
pub(crate) struct Export<'a> {
    pub problem: &'a Problem,
    pub timetable: Option<&'a Timetable>,
    pub options: &'a WriteOptions,
}

impl Export<'_> {
    pub fn required_timetable(&self) -> Result<&Timetable, Errors> {
        self.timetable.ok_or_else(|| Notice::new(NEEDS_TIMETABLE).into())
    }
}

/// The bytes of a file in the format that an extension names, such as `"json"`.
pub fn write_file(
    extension: &str,
    problem: &Problem,
    timetable: Option<&Timetable>,
    options: &WriteOptions,
) -> Result<Vec<u8>, Errors> {
    let wanted = extension.trim_start_matches('.');
    let Some(writer) = WRITERS.iter().find(|writer| writer.extension.eq_ignore_ascii_case(wanted)) else {
        let known = WRITERS.iter().map(|writer| writer.extension);
        return Err(Notice::new(UNKNOWN_EXTENSION).with("extension", extension).with_list("known", known).into());
    };
    crate::publish::refuse_idle_options(writer, timetable, options)?;
    (writer.write)(&Export { problem, timetable, options })
}

/// What [`write_file`] cannot carry over into that format. Only `"fet"` and `"csv"` have anything to tell.
pub fn write_warnings(
    extension: &str,
    problem: &Problem,
    timetable: Option<&Timetable>,
    options: &WriteOptions,
) -> Result<Vec<Notice>, Errors> {
    let export = Export { problem, timetable, options };
    match extension.trim_start_matches('.').to_ascii_lowercase().as_str() {
        "fet" => super::fet::omissions(&export),
        "csv" => crate::publish::csv::warnings(&export),
        _ => Ok(Vec::new()),
    }
}

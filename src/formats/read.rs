//! Any set of files to one problem and perhaps a timetable.

use std::collections::{BTreeMap, HashSet};

use super::messages::{EMPTY_FILE, UNKNOWN_FORMAT};
use super::{Draft, READERS, spreadsheet, text};
use crate::import::{Preview, SheetChoice};
use crate::join::free_id;
use crate::model::messages::TEXT_TOO_LARGE;
use crate::model::{Problem, Timetable, limits};
use crate::notice::{Errors, Lang, Notice};

/// A file to read. Its name serves only in messages.
#[derive(Clone, Copy, Debug)]
pub struct InputFile<'a> {
    pub(crate) name: &'a str,
    bytes: &'a [u8],
}

impl<'a> InputFile<'a> {
    /// The size of the largest file that is read.
    pub const MAX_BYTES: usize = limits::FILE_BYTES;

    /// A file with this name and content.
    pub fn new(name: &'a str, bytes: &'a [u8]) -> Self {
        Self { name, bytes }
    }
}

/// What files may leave open.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The number of days in the week.
    pub days: Option<u32>,
    /// The number of periods in a day.
    pub periods: Option<u32>,
    /// The problem that the files add to, unless one of them states its own.
    pub problem: Option<Problem>,
    /// The timetable of `problem`, which comes back fitted to what the files make of that.
    pub timetable: Option<Timetable>,
    /// Whether the files are other departments' work, to be joined to `problem` and to each other.
    /// If unset, whole problems are joined to each other, and lists are if they seem to be different departments'.
    pub join: Option<bool>,
    /// Begins the next year from the problem before any list is read. A course list then removes the courses it lacks.
    pub next_year: bool,
    /// Lets last year's answers stand in for the teachers who have not answered.
    pub last_answers: bool,
    /// Gives only this department's part, as a problem of its own that can be joined again.
    pub hand_back: Option<String>,
    /// Departments whose placed meetings are to stay as they are. They come back as pins.
    pub freeze: Vec<String>,
    /// The language of labels that a reader has to make up.
    pub lang: Lang,
    /// Whether a timetable's periods are numbered in pairs, so that `3, 4` is the second. Judged from the sheet if unset.
    pub paired_periods: Option<bool>,
    /// Headings of the user's own, each with the usual heading that it stands for.
    pub columns: BTreeMap<String, String>,
    /// Names, each with the one that it is another spelling of, or with itself if it only looks like one.
    pub same_names: BTreeMap<String, String>,
    /// Whether a course list removes the problem's courses that it lacks.
    pub remove_unlisted: bool,
    /// Answers to the questions among [`Reading::assumptions`], by their keys.
    pub answers: BTreeMap<String, String>,
    /// The page's corrections to each sheet, in the order of its preview.
    pub(crate) sheets: Vec<SheetChoice>,
    /// The problem is to be worked on in the page, where freezes must not turn into pins.
    pub(crate) is_for_editing: bool,
}

/// What a set of files holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The problem, already checked.
    pub problem: Problem,
    /// The timetable, if a file has one.
    pub timetable: Option<Timetable>,
    /// What was guessed or left out.
    pub warnings: Vec<Notice>,
    /// What the teachers' answers among the files changed.
    pub changes: Vec<Notice>,
    /// What the lists left open and how it was taken, with the questions that [`ReadOptions::answers`] may answer.
    pub assumptions: Vec<Notice>,
    /// What lists and joins did to the problem that was there: a line for each join, then one for each course,
    /// teacher, group, room and rule that is added, changed or removed.
    pub differences: Vec<Notice>,
    /// Whether the timetable comes from before a join or from last year, and so wants repair with the fewest moves.
    pub needs_repair: bool,
}

impl ReadOptions {
    pub(crate) fn removes_unlisted(&self) -> bool {
        self.remove_unlisted || self.next_year
    }
}

/// A file as the readers see it.
pub(crate) struct Source<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
    /// Decoded, with `\n` for every line end. Empty for a binary file.
    pub text: String,
}

/// Reads files of any supported format, told apart by content. The errors of all the files come at once.
pub fn read_files(files: &[InputFile], options: &ReadOptions) -> Result<Reading, Errors> {
    preview_files(files, options).1
}

/// As [`read_files`], and tells what was understood of the sheets even if they have errors.
pub(crate) fn preview_files(files: &[InputFile], options: &ReadOptions) -> (Preview, Result<Reading, Errors>) {
    let mut draft = Draft::new(options);
    // A file is known by its name from here on, and two departments may well have used the same.
    let mut taken = HashSet::new();
    let names: Vec<_> = files.iter().map(|file| free_id(file.name, &mut taken)).collect();
    let files: Vec<_> = files.iter().zip(&names).map(|(file, name)| InputFile { name, ..*file }).collect();
    let mut sources: Vec<_> = files.iter().filter_map(|file| draft.in_file(file.name, |d| open(file, d))).collect();
    sources.sort_by_key(|&(reader, _)| reader);
    for (reader, source) in &sources {
        draft.in_file(source.name, |draft| (READERS[*reader].read)(source, draft));
    }
    crate::import::read_gathered(&mut draft);
    draft.settle();
    let preview = std::mem::take(&mut draft.preview);
    let reading = draft.finish().map(|reading| Reading { assumptions: preview.doubts.told(options.lang), ..reading });
    (preview, reading)
}

/// Decodes a file, and finds its reader's position.
fn open<'a>(file: &InputFile<'a>, draft: &mut Draft) -> Result<(usize, Source<'a>), Errors> {
    let source = decode(file, &mut draft.warnings)?;
    let reader = READERS.iter().position(|reader| (reader.recognises)(&source));
    Ok((reader.ok_or_else(|| Notice::new(UNKNOWN_FORMAT))?, source))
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

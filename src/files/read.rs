//! Any set of files to one problem and perhaps a timetable.

use std::collections::HashSet;

use super::Draft;
use crate::formats::messages::UNKNOWN_FORMAT;
use crate::formats::{Contents, Hints, InputFile, READERS, Reader, Source, decode, spreadsheet};
use crate::import::{self, Preview, ReadOptions};
use crate::join::free_id;
use crate::model::{Problem, Timetable};
use crate::notice::{Errors, Lang, Notice};
use crate::sort::Order;
use crate::wishes;

/// Files are read in this order, so those that add to a problem come after those that state one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum FileKind {
    /// They are only gathered, and merged last.
    Answers,
    /// A position in [`READERS`].
    Plain(usize),
    /// They are only gathered, as sheets refer to each other across files.
    Sheets,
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
    sources.order_by_key(|&(kind, _)| kind);
    for (kind, source) in &sources {
        draft.in_file(source.name, |draft| read(*kind, source, draft));
    }
    super::sheets::read_gathered(&mut draft);
    draft.settle();
    let preview = std::mem::take(&mut draft.preview);
    let reading = draft.finish().map(|reading| Reading { assumptions: preview.doubts.told(options.lang), ..reading });
    (preview, reading)
}

/// An xlsx workbook to fill in, with an example and notes. [`read_files`] reads it.
pub fn write_template(lang: Lang) -> Result<Vec<u8>, Errors> {
    let example = read_files(&import::example_files(lang), &ReadOptions { lang, ..ReadOptions::default() })?;
    import::template(example.problem, lang)
}

/// Decodes a file, and tells its kind by its content.
fn open<'a>(file: &InputFile<'a>, draft: &mut Draft) -> Result<(FileKind, Source<'a>), Errors> {
    let source = decode(file, &mut draft.warnings)?;
    let takes_it = |reader: &Reader| {
        (reader.recognises)(&source) && !((reader.yields_to_lists)(&source) && import::has_headings(&source))
    };
    let kind = (wishes::holds_answers(&source).then_some(FileKind::Answers))
        .or_else(|| READERS.iter().position(takes_it).map(FileKind::Plain))
        .or_else(|| spreadsheet::recognises(&source).then_some(FileKind::Sheets));
    Ok((kind.ok_or_else(|| Notice::new(UNKNOWN_FORMAT))?, source))
}

fn read(kind: FileKind, source: &Source, draft: &mut Draft) -> Result<(), Errors> {
    match kind {
        FileKind::Answers => draft.inbox.receive_text(source),
        FileKind::Plain(reader) => {
            let ReadOptions { days, periods, lang, .. } = *draft.options;
            let mut contents = Contents::default();
            let problem =
                READERS[reader].needs_problem.then(|| draft.work().map(|work| work.problem.clone())).flatten();
            let hints = Hints { days, periods, lang, has_timetable: draft.has_timetable(), problem };
            let outcome = (READERS[reader].read)(source, &hints, &mut contents);
            draft.add_contents(source.name, contents);
            outcome?;
        }
        FileKind::Sheets => {
            let sheets = spreadsheet::sheets_of(source)?;
            draft.warnings.extend(spreadsheet::struck_warning(&sheets));
            draft.sheets.extend(sheets);
        }
    }
    Ok(())
}

//! Merging for the page, which takes nothing but answers, and takes the good ones even if others are refused.

use super::inbox::{Inbox, Merged};
use super::messages::NO_ANSWER;
use super::{holds_answers, sheet};
use crate::formats::decode;
use crate::formats::spreadsheet::{sheets_of, struck_warning};
use crate::formats::{InputFile, Source};
use crate::model::Problem;
use crate::notice::{Errors, Notice};

pub(crate) fn collect_answers(files: &[InputFile], problem: &mut Problem) -> Merged {
    let mut inbox = Inbox::default();
    for file in files {
        let (refused, warned) = (inbox.refused.len(), inbox.warnings.len());
        let outcome = decode(file, &mut inbox.warnings).and_then(|source| receive(&source, problem, &mut inbox));
        inbox.refused.extend(outcome.err().into_iter().flat_map(|errors| errors.0));
        for notice in inbox.refused[refused..].iter_mut().chain(&mut inbox.warnings[warned..]) {
            notice.place.file = Some(file.name.to_owned());
        }
    }
    inbox.merge_into(problem)
}

fn receive(source: &Source, problem: &Problem, inbox: &mut Inbox) -> Result<(), Errors> {
    if holds_answers(source) {
        inbox.receive_text(source);
        return Ok(());
    }
    // What is no text can only be a workbook, whose faults are worth telling; a mail's faults as CSV are not.
    let sheets = if source.text.is_empty() { sheets_of(source)? } else { sheets_of(source).unwrap_or_default() };
    inbox.warnings.extend(struck_warning(&sheets));
    let is_json = source.text.trim_start().starts_with('{');
    let sheets: Vec<_> = sheets.iter().filter(|sheet| !is_json && !sheet.hidden && sheet::recognises(sheet)).collect();
    sheets.iter().for_each(|sheet| sheet::receive(sheet, problem, inbox));
    if sheets.is_empty() { Err(Notice::new(NO_ANSWER).into()) } else { Ok(()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn good_answers_are_merged_beside_those_refused() {
        let json =
            r#"{"version":1,"days":["Mon"],"periods":["1","2"],"teachers":[{"id":"A"},{"id":"B"}],"courses":[]}"#;
        let mut problem = Problem::from_json(json).unwrap();
        let files = [("problem", json), ("grid", "Teacher,Mon 1,Mon 2\nA,×,\nB,×,maybe?\n"), ("empty", "")];
        let merged = collect_answers(&files.map(|(name, text)| InputFile::new(name, text.as_bytes())), &mut problem);
        let refused: Vec<_> =
            merged.refused.iter().map(|notice| format!("{} {}", notice.code(), notice.place)).collect();
        assert_eq!(refused, ["no-answer problem", "unknown-mark grid, row 3, column C", "empty-file empty"]);
        assert_eq!(problem.teachers.iter().map(|teacher| teacher.forbidden.len()).collect::<Vec<_>>(), [1, 0]);
    }
}

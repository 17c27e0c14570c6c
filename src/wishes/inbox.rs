//! The answers in a set of files, held until the problem is whole.

use std::collections::HashSet;

use super::answer::Answer;
use super::code::Codes;
use super::fit::Fitter;
use super::merge::{Report, merge};
use super::messages::{ANSWERED_SLOTS, BLANK_FORM};
use crate::formats::lines::within;
use crate::formats::{Source, refuse_if_any};
use crate::model::{Problem, TermSet, limits};
use crate::notice::{Errors, Notice, Place};

const MOST_ANSWERED: usize = 10_000_000;

#[derive(Default)]
pub(crate) struct Inbox {
    codes: Codes,
    /// From sheets, which are read once the problem stands.
    pub(super) answers: Vec<Answer>,
    /// The teacher, course and terms of each that has no time, to notice a second.
    pub(super) undated: HashSet<(usize, Option<usize>, TermSet)>,
    pub(super) refused: Vec<Notice>,
    pub(super) warnings: Vec<Notice>,
}

/// What came of merging.
#[derive(Default)]
pub(crate) struct Merged {
    pub reports: Vec<Report>,
    /// One for each answer that could not be used.
    pub refused: Vec<Notice>,
    /// Those that belong to no one report.
    pub warnings: Vec<Notice>,
}

impl Merged {
    /// The changes, unless an answer was refused.
    pub fn all_or_nothing(self, warnings: &mut Vec<Notice>) -> Result<Vec<Notice>, Errors> {
        refuse_if_any(self.refused)?;
        warnings.extend(self.warnings);
        warnings.extend(self.reports.iter().flat_map(|report| report.warnings.clone()));
        Ok(self.reports.iter().flat_map(Report::named_changes).collect())
    }
}

/// A few letters of an answer can mark the whole week.
pub(super) fn have_room(problem: &Problem, answers: usize) -> Result<(), Notice> {
    within(MOST_ANSWERED, ANSWERED_SLOTS, answers.saturating_mul(problem.days.len() * problem.periods.len()))
}

impl Inbox {
    pub fn receive_text(&mut self, source: &Source) {
        if !self.codes.read(source.name, &source.text) {
            let place = Place { file: Some(source.name.to_owned()), ..Place::default() };
            self.refused.push(Notice::new(BLANK_FORM).at(place));
        }
    }

    pub fn merge_into(self, problem: &mut Problem) -> Merged {
        let Self { codes, mut answers, mut refused, mut warnings, .. } = self;
        refused.extend(codes.refused);
        warnings.extend(codes.warnings);
        if let Err(notice) = have_room(problem, answers.len() + codes.whole.len()) {
            refused.push(notice);
        } else if !codes.whole.is_empty() {
            let fitter = Fitter::new(problem);
            for code in codes.whole {
                match fitter.fit(&code) {
                    Ok(answer) => answers.push(answer),
                    Err(notice) => refused.push(notice.at(code.place)),
                }
            }
        }
        refused.truncate(limits::NOTICES);
        let reports = merge(problem, answers);
        problem.version = problem.version();
        Merged { reports, refused, warnings }
    }
}

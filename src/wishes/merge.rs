//! Decides which answers count. The later one wins, whichever comes first and whenever it is merged.

use std::cmp::Ordering;
use std::collections::{BTreeMap, HashSet};

use super::answer::Answer;
use super::apply::apply;
use super::messages::{ALREADY_MERGED, NO_CHANGE, OF_TEACHER, SUPERSEDED};
use super::record::Record;
use crate::model::Problem;
use crate::notice::{Notice, Place};
use crate::sort::Order;

/// What became of one answer.
#[derive(Clone, Debug)]
pub(crate) struct Report {
    /// The teacher's name.
    pub teacher: String,
    pub place: Place,
    /// Empty if the answer was set aside.
    pub changes: Vec<Notice>,
    pub warnings: Vec<Notice>,
}

impl Report {
    /// The changes, each fit to be read alone.
    pub fn named_changes(&self) -> impl Iterator<Item = Notice> {
        let named = Notice::new(OF_TEACHER).with("teacher", &self.teacher).at(self.place.clone());
        self.changes.iter().map(move |change| named.clone().with_phrase("change", change.clone()))
    }
}

pub(super) fn merge(problem: &mut Problem, answers: Vec<Answer>) -> Vec<Report> {
    // A mail thread quotes one code many times.
    let mut seen = HashSet::new();
    let mut by_teacher: BTreeMap<usize, Vec<Answer>> = BTreeMap::new();
    for answer in answers {
        if answer
            .time
            .is_none_or(|time| seen.insert((answer.teacher, answer.only_course(), time.clock, answer.checksum)))
        {
            by_teacher.entry(answer.teacher).or_default().push(answer);
        }
    }
    by_teacher.into_iter().flat_map(|(teacher, answers)| merge_teacher(problem, teacher, answers)).collect()
}

fn merge_teacher(problem: &mut Problem, position: usize, mut answers: Vec<Answer>) -> Vec<Report> {
    let teacher = &problem.teachers[position];
    let (name, record) = (teacher.about.name_or(&teacher.id).to_owned(), Record::of(problem, teacher));
    // One that only stands in is no rival to any answer.
    let record = if record.in_force { Record::default() } else { record };
    // Those without a time go first, so that the teacher's own dated word stands over the office's grid.
    let offset = answers.iter().find_map(|answer| answer.time?.offset);
    answers.order_by_key(|answer| answer.time.map(|time| time.since_epoch(offset)));
    let objections = objections(&answers, &record);
    let report = |(mut answer, objection): (Answer, Option<Notice>)| {
        let (changes, mut warnings) = match objection {
            Some(objection) => (Vec::new(), vec![objection.with("teacher", &name)]),
            None => {
                let changes = apply(problem, &mut answer);
                (if changes.is_empty() { vec![Notice::new(NO_CHANGE)] } else { changes }, answer.warnings)
            }
        };
        warnings.iter_mut().for_each(|warning| *warning.place = answer.place.clone());
        Report { teacher: name.clone(), place: answer.place, changes, warnings }
    };
    answers.into_iter().zip(objections).map(report).collect()
}

/// For each of one teacher's answers, oldest first, the reason to set it aside.
fn objections(answers: &[Answer], record: &Record) -> Vec<Option<Notice>> {
    let mut standing: Vec<&Answer> = Vec::new();
    let mut objections = Vec::new();
    for answer in answers.iter().rev() {
        let rival = standing.iter().find(|later| answer.is_covered_by(later)).and_then(|later| later.time);
        if rival.is_none() && answer.time.is_some() {
            standing.push(answer);
        }
        objections.push(answer.time.and_then(|time| {
            let superseded = |later| Notice::new(SUPERSEDED).with("time", time).with("later", later);
            match (rival, record.stamp().map(|merged| (merged, time.compare(merged)))) {
                (Some(later), _) | (_, Some((later, Ordering::Less))) => Some(superseded(later)),
                (_, Some((_, Ordering::Equal))) if record.checksum == Some(answer.checksum) => {
                    Some(Notice::new(ALREADY_MERGED).with("time", time))
                }
                _ => None,
            }
        }));
    }
    objections.reverse();
    objections
}

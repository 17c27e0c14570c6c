//! One owner's week as a grid, which the page and the workbook both draw.

use super::card::Card;
use super::edition::{Edition, PublishedMeeting};
use super::owner::{Kind, Owner};
use crate::model::TermSet;
use crate::sort::Order;

pub(super) struct WeekGrid<'a> {
    pub owner: &'a Owner,
    /// The terms in which the owner has exactly this week.
    pub terms: TermSet,
    /// Row by row, then day by day. A slot inside a taller cell has none of its own.
    pub cells: Vec<Cell>,
    /// What the grid cannot show: courses with no weekly slot, and meetings not placed.
    pub footnotes: Vec<String>,
}

pub(super) struct Cell {
    pub day: usize,
    /// Positions in the edition's axis.
    pub row: usize,
    pub rows: usize,
    /// To everyone. What is forbidden to one teacher is private.
    pub closed: bool,
    pub cards: Vec<Card>,
}

impl<'a> WeekGrid<'a> {
    /// A term without courses has none, unless all are so.
    pub fn all_of(edition: &Edition, owner: &'a Owner) -> Vec<Self> {
        by_terms(edition, &owner.courses)
            .iter()
            .map(|(terms, courses)| Self::new(edition, owner, *terms, courses))
            .collect()
    }

    fn new(edition: &Edition, owner: &'a Owner, terms: TermSet, courses: &[usize]) -> Self {
        let mut days = vec![Vec::new(); edition.index.days];
        edition.meetings_of(courses, Some(owner)).for_each(|meeting| days[meeting.start.day()].push(meeting));
        let mut cells = Vec::new();
        for (day, meetings) in days.into_iter().enumerate() {
            let (closed, mut row) = (edition.closed(day, terms), 0);
            // Rows join while they hold the same meetings, so a double beside two singles shows in both.
            for run in by_row(edition, meetings).chunk_by(|above, below| !above.is_empty() && above == below) {
                let cards = run[0].iter().map(|&meeting| Card::new(edition, owner, meeting)).collect();
                cells.push(Cell { day, row, rows: run.len(), closed: edition.axis[row].periods & !closed == 0, cards });
                row += run.len();
            }
        }
        cells.order_by_key(|cell| cell.row);
        let listed = if owner.kind == Kind::Room { &[] } else { courses };
        Self { owner, terms, cells, footnotes: missing(edition, listed, |course| edition.index.course_name(course)) }
    }

    /// What follows the owner's name: their kind, the terms and the timetable's name.
    pub fn caption(&self, edition: &Edition) -> String {
        let terms = edition.term_names(self.terms).join(edition.lang.list_separator());
        let parts = [edition.words.kind[self.owner.kind as usize], &terms, edition.title()];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
    }
}

/// What each row shows of one day. By the clock, a meeting shows once, from its first hour until another starts.
fn by_row(edition: &Edition, mut meetings: Vec<PublishedMeeting>) -> Vec<Vec<PublishedMeeting>> {
    let mut rows = vec![Vec::new(); edition.axis.len()];
    if !edition.problem.clock {
        meetings.iter().for_each(|&meeting| rows[meeting.periods()].iter_mut().for_each(|row| row.push(meeting)));
        return rows;
    }
    meetings.order_by_key(|&meeting| edition.minutes(meeting));
    for together in meetings.chunk_by(|a, b| edition.rows_of(*a).start == edition.rows_of(*b).start) {
        let end = together.iter().map(|&meeting| edition.rows_of(meeting).end).max().unwrap_or_default();
        let first = edition.rows_of(together[0]).start;
        rows[first..].fill(Vec::new());
        rows[first..end].fill(together.to_vec());
    }
    rows
}

/// Each set of terms that has other courses than the rest, with those courses.
pub(super) fn by_terms(edition: &Edition, all: &[usize]) -> Vec<(TermSet, Vec<usize>)> {
    let mut distinct: Vec<(TermSet, Vec<usize>)> = Vec::new();
    for term in 0..edition.index.terms {
        let runs = |course: &usize| edition.terms(*course) >> term & 1 == 1;
        let courses: Vec<usize> = all.iter().copied().filter(runs).collect();
        match distinct.iter_mut().find(|(_, others)| *others == courses) {
            Some((terms, _)) => *terms |= 1 << term,
            None => distinct.push((1 << term, courses)),
        }
    }
    distinct.retain(|(_, courses)| !courses.is_empty() || all.is_empty());
    distinct
}

/// A line for the courses with no weekly slot, and one for the meetings not placed.
pub(super) fn missing(edition: &Edition, courses: &[usize], name: impl Fn(usize) -> String) -> Vec<String> {
    let (mut unslotted, mut unplaced) = (Vec::new(), Vec::new());
    for &course in courses {
        match edition.unplaced(course) {
            0 if edition.is_unslotted(course) => unslotted.push(name(course)),
            0 => {}
            1 => unplaced.push(name(course)),
            count => unplaced.push(format!("{} ×{count}", name(course))),
        }
    }
    let lists = [(edition.words.no_weekly_slot, unslotted), (edition.words.unplaced, unplaced)].into_iter();
    let line = |(label, names): (&str, Vec<String>)| format!("{label}: {}", names.join(edition.lang.list_separator()));
    lists.filter(|(_, names)| !names.is_empty()).map(line).collect()
}

//! One owner's week as a grid, which the page and the workbook both draw.

use super::card::Card;
use super::edition::{Edition, Meeting};
use super::owner::{Kind, Owner};
use crate::model::{TermSet, bits};

pub(super) struct Week<'a> {
    pub owner: &'a Owner,
    /// The terms in which the owner has exactly this week.
    pub terms: TermSet,
    /// Period by period, then day by day. A slot inside a taller cell has none of its own.
    pub cells: Vec<Cell>,
    /// What the grid cannot show: courses with no weekly slot, and meetings not placed.
    pub footnotes: Vec<String>,
}

pub(super) struct Cell {
    pub day: usize,
    pub period: usize,
    pub periods: usize,
    /// To everyone. What is forbidden to one teacher is private.
    pub closed: bool,
    pub cards: Vec<Card>,
}

impl<'a> Week<'a> {
    /// One for each set of terms that differs. A term without courses has none, unless all are so.
    pub fn all_of(edition: &Edition, owner: &'a Owner) -> Vec<Self> {
        let mut distinct: Vec<(TermSet, Vec<usize>)> = Vec::new();
        for term in 0..edition.index.terms {
            let runs = |course: &usize| edition.index.courses[*course].terms >> term & 1 == 1;
            let courses: Vec<usize> = owner.courses.iter().copied().filter(runs).collect();
            match distinct.iter_mut().find(|(_, others)| *others == courses) {
                Some((terms, _)) => *terms |= 1 << term,
                None => distinct.push((1 << term, courses)),
            }
        }
        distinct.retain(|(_, courses)| !courses.is_empty() || owner.courses.is_empty());
        distinct.iter().map(|(terms, courses)| Self::new(edition, owner, *terms, courses)).collect()
    }

    fn new(edition: &Edition, owner: &'a Owner, terms: TermSet, courses: &[usize]) -> Self {
        let index = &edition.index;
        let mut slots = vec![Vec::<Meeting>::new(); index.slots()];
        for meeting in edition.meetings_of(courses, Some(owner)) {
            slots[index.slot(meeting.start)..][..meeting.duration].iter_mut().for_each(|slot| slot.push(meeting));
        }
        let mut cells = Vec::new();
        for (day, column) in slots.chunks(index.periods).enumerate() {
            let closed = bits(terms).fold(u64::MAX, |closed, term| closed & index.closed_to_all.on(day, 1 << term));
            let mut period = 0;
            // Periods join while they hold the same meetings, so a double beside two singles shows in both.
            for run in column.chunk_by(|above, below| !above.is_empty() && above == below) {
                let cards = run[0].iter().map(|&meeting| Card::new(edition, owner, meeting)).collect();
                cells.push(Cell { day, period, periods: run.len(), closed: closed >> period & 1 == 1, cards });
                period += run.len();
            }
        }
        cells.sort_by_key(|cell| cell.period);
        let footnotes = if owner.kind == Kind::Room { Vec::new() } else { footnotes(edition, courses) };
        Self { owner, terms, cells, footnotes }
    }

    /// What follows the owner's name: their kind, the terms and the timetable's name.
    pub fn caption(&self, edition: &Edition) -> String {
        let terms = edition.term_names(self.terms).join(edition.lang.list_separator());
        let parts = [edition.words.kind[self.owner.kind as usize], &terms, edition.title()];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
    }
}

fn footnotes(edition: &Edition, courses: &[usize]) -> Vec<String> {
    let (mut unslotted, mut unplaced) = (Vec::new(), Vec::new());
    for &course in courses {
        let name = edition.index.course_name(course);
        match edition.unplaced(course) {
            0 if edition.meetings[course].is_empty() => unslotted.push(name.to_owned()),
            0 => {}
            1 => unplaced.push(name.to_owned()),
            count => unplaced.push(format!("{name} ×{count}")),
        }
    }
    let lists = [(edition.words.no_weekly_slot, unslotted), (edition.words.unplaced, unplaced)].into_iter();
    let line = |(label, names): (&str, Vec<String>)| format!("{label}: {}", names.join(edition.lang.list_separator()));
    lists.filter(|(_, names)| !names.is_empty()).map(line).collect()
}

//! A column that asks about slots, and what a cell under it says.

use super::header::Header;
use super::heading::{Role, weekdays_in};
use super::mark::{Mark, is_blank};
use super::messages::{COLUMN_OUTSIDE, UNKNOWN_MARK};
use crate::formats::sheets::cells::Cell;
use crate::formats::sheets::messages::{BAD_SLOTS, OUTSIDE_WEEK};
use crate::formats::sheets::words::names::plain;
use crate::formats::sheets::words::{Span, WeekWords};
use crate::formats::wishes::slots::{Slots, all_terms};
use crate::model::{Problem, TermSet};
use crate::notice::Notice;

/// In words.
const LONGEST_HEADING: usize = 60;

pub(super) struct Question {
    pub column: usize,
    /// The mark for the slots that a cell lists or ticks. Without one, each cell is a mark.
    pub mark: Option<Mark>,
    /// As much of the week as the heading names.
    span: Span,
}

/// A problem's week, and the words for it.
pub(super) struct Week<'a> {
    pub problem: &'a Problem,
    pub words: WeekWords,
}

impl Week<'_> {
    /// The terms that a text names, if any.
    pub fn terms_in(&self, text: &str) -> Option<TermSet> {
        let text = plain(text);
        let is_named = |term: &String| {
            let term = plain(term);
            let runs_on = |(at, _): (usize, _)| {
                let around = [text[..at].chars().last(), text[at + term.len()..].chars().next()];
                around.iter().flatten().any(char::is_ascii_alphanumeric)
            };
            text.match_indices(&term).any(|found| !term.is_ascii() || !runs_on(found))
        };
        let named = self.problem.terms.iter().enumerate().filter(|(_, term)| is_named(term));
        named.map(|(nth, _)| 1 << nth).reduce(|all, term| all | term)
    }

    /// Whatever the span leaves open is the whole of it.
    fn slots(&self, span: &Span, terms: TermSet) -> Slots {
        let or_all = |some: &[u32], all: usize| if some.is_empty() { (0..all as u32).collect() } else { some.to_vec() };
        let terms = terms & if span.terms == 0 { all_terms(self.problem) } else { span.terms };
        let periods: Vec<u32> = or_all(&span.periods, self.problem.periods.len());
        let mut slots = Slots::default();
        for day in or_all(&span.days, self.problem.days.len()) {
            periods.iter().for_each(|&period| slots.add((day, period), terms));
        }
        slots
    }

    /// What `Mon 1`, `Preferred [Monday]` or `月曜日の希望` names.
    fn span_of(&self, heading: &str, role: Role) -> Result<Span, Notice> {
        let one = |text: &str| match &self.words.spans(&Cell::new(text), BAD_SLOTS)?[..] {
            [span] => Ok(span.clone()),
            _ => Err(Notice::new(BAD_SLOTS).with("text", text)),
        };
        let text = plain(heading);
        let bracketed = text.trim_end().strip_suffix(']').and_then(|text| text.rsplit_once('['));
        let (prose, mut span) = match (bracketed, role) {
            (Some((prose, inside)), _) => (prose, one(inside)?),
            (None, Role::Slots) => return one(&text),
            // The slots end the heading, after words that are none.
            (None, _) => {
                let starts = text.match_indices([' ', ':', '(', '【', '_']).map(|(at, _)| at);
                let ending = starts.take(LONGEST_HEADING).find_map(|at| one(&text[at..]).ok());
                // A bare number tells apart two questions, as in "Preference 2".
                (text.as_str(), ending.filter(|span| !span.days.is_empty()).unwrap_or_default())
            }
        };
        if let ([], [day]) = (&span.days[..], &weekdays_in(prose)[..]) {
            span.days = one(day)?.days;
        }
        // A term that is called 1 is not named by every 1 in a heading.
        if span.terms == 0 && self.problem.terms.iter().all(|term| term.parse::<u32>().is_err()) {
            span.terms = self.terms_in(prose).unwrap_or(0);
        }
        Ok(span)
    }
}

impl Question {
    pub fn all(header: &Header, week: &Week, warnings: &mut Vec<Notice>) -> Result<Vec<Self>, Notice> {
        let mut questions = Vec::new();
        for (column, (heading, role)) in header.headings.iter().enumerate() {
            let mark = match *role {
                Role::Asks(mark) => Some(mark),
                Role::Slots => None,
                _ => continue,
            };
            match week.span_of(heading, *role) {
                Ok(span) => questions.push(Self { column, mark, span }),
                Err(notice) if notice.code() == OUTSIDE_WEEK.code => {
                    warnings.push(Notice::new(COLUMN_OUTSIDE).with("heading", heading).at(header.place(column)));
                }
                Err(notice) => return Err(notice.at(header.place(column))),
            }
        }
        // Under "Wishes [Mon 1]" people may still answer ◎, △ or ×, and then it is the cells that count.
        for mark in [Mark::Wish, Mark::Possible, Mark::Avoid, Mark::Cannot] {
            let is_alike = |question: &Self| question.mark == Some(mark) && !question.span.days.is_empty();
            let is_other_mark = |text: &str| Mark::read(text).is_some() && mark.is_ticked(text).is_none();
            let has_marks =
                |question: &Self| header.answer_rows().any(|row| is_other_mark(row.cell(question.column).text()));
            if questions.iter().any(|question| is_alike(question) && has_marks(question)) {
                questions.iter_mut().filter(|question| is_alike(question)).for_each(|question| question.mark = None);
            }
        }
        Ok(questions)
    }

    pub fn asked(&self, week: &Week, terms: TermSet) -> Slots {
        week.slots(&self.span, terms)
    }

    /// The mark that a cell gives, and to which slots.
    pub fn read(&self, cell: &Cell, week: &Week, terms: TermSet) -> Result<Option<(Mark, Slots)>, Notice> {
        let text = cell.text();
        if is_blank(text) {
            return Ok(None);
        }
        let unknown = || Notice::new(UNKNOWN_MARK).with("text", text);
        let asked = self.asked(week, terms);
        let Some(mark) = self.mark else { return Ok(Some((Mark::read(text).ok_or_else(unknown)?, asked))) };
        let (has_days, has_periods) = (!self.span.days.is_empty(), !self.span.periods.is_empty());
        // Under a day, 1 is a period and no tick.
        let may_tick = has_days && (has_periods || !text.starts_with(char::is_numeric));
        if let Some(is_ticked) = mark.is_ticked(text).filter(|_| may_tick) {
            return Ok(is_ticked.then_some((mark, asked)));
        }
        if ["all day", "終日", "全日"].contains(&plain(text).as_str()) && has_days {
            return Ok(Some((mark, asked)));
        }
        let spans = week.words.spans(cell, BAD_SLOTS)?;
        let given = spans.iter().fold(Slots::default(), |all, span| all.with(&week.slots(span, terms)));
        Ok(Some((mark, given.shared_with(&asked))).filter(|(_, given)| !given.is_empty()))
    }
}

//! The part of the week and of the year that a heading names.

use super::clock;
use super::header::Header;
use super::heading::{Role, weekdays_in};
use crate::formats::spreadsheet::Cell;
use crate::import::messages::{BAD_SLOTS, OUTSIDE_WEEK};
use crate::import::words::names::plain;
use crate::import::words::{Span, WeekWords, looks_like_date};
use crate::model::{Problem, TermSet};
use crate::notice::Notice;
use crate::wishes::slots::{Slots, all_terms};

/// In words.
const LONGEST_HEADING: usize = 60;

/// A problem's week, and the words for it.
pub(super) struct SheetWeek<'a> {
    pub problem: &'a Problem,
    words: WeekWords,
    /// Or ticks, where classes go by the clock.
    periods: usize,
    /// The minutes that a lone time in a heading stands for.
    step: u32,
}

impl<'a> SheetWeek<'a> {
    pub fn new(problem: &'a Problem, header: &Header) -> Self {
        let ticked = problem.clock.then(|| clock::ticked_week(problem));
        let week = ticked.as_ref().unwrap_or(problem);
        let asking = header.headings.iter().filter(|(text, role)| *role == Role::Slots || text.ends_with(']'));
        let step = clock::step(asking.map(|(text, _)| text.rsplit('[').next().unwrap_or(text)));
        Self { problem, words: WeekWords::new(week), periods: week.periods.len(), step }
    }

    /// What a cell lists. With `step`, it is a heading.
    pub fn spans(&self, cell: &Cell, step: Option<u32>) -> Result<Vec<Span>, Notice> {
        if !self.problem.clock || looks_like_date(cell) {
            return self.words.spans(cell, BAD_SLOTS);
        }
        let spans = self.words.spans(&Cell::new(clock::in_ticks(cell.text(), step)), BAD_SLOTS);
        spans.map_err(|notice| {
            let outside = Notice::new(OUTSIDE_WEEK).with_list("days", &self.problem.days);
            let outside = outside.with_list("periods", &self.problem.periods);
            if notice.code() == OUTSIDE_WEEK.code { outside } else { Notice::new(BAD_SLOTS) }.with("text", cell.text())
        })
    }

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

    /// A term that is called 1 or A is not named by every 1 or A in a sentence.
    pub fn terms_in_prose(&self, text: &str) -> Option<TermSet> {
        let is_distinctive = |term: &String| plain(term).len() > 1 && term.parse::<u32>().is_err();
        self.terms_in(text).filter(|_| self.problem.terms.iter().all(is_distinctive))
    }

    /// Whatever the span leaves open is the whole of it.
    pub fn slots(&self, span: &Span, terms: TermSet) -> Slots {
        let or_all = |some: &[u32], all: usize| if some.is_empty() { (0..all as u32).collect() } else { some.to_vec() };
        let terms = terms & if span.terms == 0 { all_terms(self.problem) } else { span.terms };
        let periods: Vec<u32> = or_all(&span.periods, self.periods);
        let mut slots = Slots::default();
        for day in or_all(&span.days, self.problem.days.len()) {
            periods.iter().for_each(|&period| slots.add((day, period), terms));
        }
        slots
    }

    /// What `Mon 1`, `Preferred [Monday]` or `月曜日の希望` names.
    pub fn span_of(&self, heading: &str, role: Role) -> Result<Span, Notice> {
        let one = |text: &str| match &self.spans(&Cell::new(text), Some(self.step))?[..] {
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
        if span.terms == 0 {
            span.terms = self.terms_in_prose(prose).unwrap_or(0);
        }
        Ok(span)
    }
}

//! The words for one week's days, periods and terms.

use super::days::{WEEKDAYS, weekday_of};
use super::names::plain;
use super::slots::looks_like_date;
use super::terms::{HALVES, Part};
use super::times::{Label, Times, times};
use super::tokens::{Token, tokens};
use crate::formats::spreadsheet::Cell;
use crate::model::Problem;
use crate::model::calendar::Time;
use crate::sort::Order;

const MORNING: [&str; 5] = ["午前", "午前中", "am", "morning", "mornings"];
const AFTERNOON: [&str; 5] = ["午後", "午後中", "pm", "afternoon", "afternoons"];

/// Reads days, periods and slots as people write them, against a problem's week.
#[derive(Default)]
pub(crate) struct WeekWords {
    pub(super) days: Vec<String>,
    pub(super) periods: Vec<String>,
    pub(super) terms: Vec<String>,
    /// The week's own labels and the weekdays' names, longest first.
    pub(super) words: Vec<(String, Token)>,
    /// What each period is numbered, which is its position unless every label has a number.
    pub(super) numbers: Vec<u32>,
    pub(super) is_paired: bool,
    /// The minute at which each period begins, if classes go by the clock.
    pub(super) clock: Vec<u16>,
    /// Those of its labels that are neither weekdays, numbers nor the starts of a week by the clock.
    own: Vec<(String, Token)>,
}

impl WeekWords {
    pub fn new(problem: &Problem) -> Self {
        let (days, periods, terms) = (problem.days.clone(), problem.periods.clone(), problem.terms.clone());
        let label = |text: &String| plain(text).trim().to_owned();
        let stated: Option<Vec<u32>> = periods.iter().map(|label| period_number(label)).collect();
        let mut words: Vec<_> = days.iter().zip(0..).map(|(day, nth)| (label(day), Token::Day(nth))).collect();
        // Bare numbers are periods; a day that is called 3 is written "day 3".
        words
            .iter_mut()
            .filter(|(word, _)| word.parse::<u32>().is_ok())
            .for_each(|(word, _)| word.insert_str(0, "day "));
        let named = periods.iter().zip(0..).filter(|(period, _)| period_number(period).is_none());
        words.extend(named.map(|(period, nth)| (label(period), Token::Period(nth))));
        let is_own = |(word, token): &&(String, Token)| match token {
            Token::Day(_) => weekday_of(word).is_none(),
            _ => !problem.clock,
        };
        let mut own: Vec<_> = words.iter().filter(is_own).filter(|(word, _)| !word.is_empty()).cloned().collect();
        own.order_by_key(|(word, _)| std::cmp::Reverse(word.len()));
        for (weekday, names) in WEEKDAYS.iter().enumerate() {
            let position = days.iter().position(|day| weekday_of(day) == Some(weekday));
            words.extend(
                names.split(' ').map(|name| {
                    (name.to_owned(), position.map_or(Token::Outside(weekday), |nth| Token::Day(nth as u32)))
                }),
            );
        }
        let named = terms.iter().zip(0..64).filter(|(term, _)| label(term).parse::<u32>().is_err());
        words.extend(named.map(|(term, nth)| (label(term), Token::Terms(1 << nth))));
        for (quarters, names) in HALVES {
            let half = Part { quarters, ..Part::whole_year() };
            let held = terms.iter().zip(0..64).filter(|(term, _)| half.holds(&Part::of_term(term)));
            let held = held.fold(0, |held, (_, nth)| held | 1 << nth);
            words.extend(names.split(' ').filter(|_| held != 0).map(|name| (name.to_owned(), Token::Terms(held))));
        }
        let morning =
            periods.iter().filter_map(|label| Time::parse(label)).filter(|start| start.hour < 12).count() as u32;
        for (names, is_morning) in [(MORNING, true), (AFTERNOON, false)] {
            let token = match problem.breaks_after[..] {
                _ if problem.clock && morning > 0 => half_day(is_morning, morning, periods.len()),
                [last] => half_day(is_morning, last + 1, periods.len()),
                _ => Token::HalfDay { is_morning },
            };
            words.extend(names.map(|name| (name.to_owned(), token)));
        }
        words.retain(|(word, _)| !word.is_empty());
        words.order_by_key(|(word, _)| std::cmp::Reverse(word.len()));
        let numbers = stated.unwrap_or_else(|| {
            (0..).zip(&periods).map(|(nth, label)| period_number(label).unwrap_or(nth + 1)).collect()
        });
        let clock: Option<Vec<u16>> = periods.iter().map(|label| Some(Time::parse(label)?.minutes())).collect();
        let clock = clock.filter(|_| problem.clock).unwrap_or_default();
        Self { clock, days, periods, terms, words, numbers, is_paired: false, own }
    }

    /// What a timetable's cell says of when a class meets.
    pub(crate) fn times(&self, text: &str, expects_clock: bool) -> Times {
        times(text, &self.own, expects_clock)
    }

    pub(crate) fn day(&self, label: Label) -> Option<u32> {
        match label {
            Label::Number(day) => {
                self.days.iter().position(|own| weekday_of(own) == Some(day as usize)).map(|nth| nth as u32)
            }
            Label::Own(nth) => Some(nth).filter(|&nth| (nth as usize) < self.days.len()),
        }
    }

    pub(crate) fn period(&self, label: Label) -> Option<u32> {
        match label {
            Label::Number(number) => {
                let number = if self.is_paired { number.div_ceil(2) } else { number };
                self.numbers.iter().rposition(|&own| own == number).map(|nth| nth as u32)
            }
            Label::Own(nth) => Some(nth).filter(|&nth| (nth as usize) < self.periods.len()),
        }
    }

    /// For a sheet that numbers half periods, so that 3 and 4 are both the second.
    pub(crate) fn in_pairs(self) -> Self {
        Self { is_paired: true, ..self }
    }

    /// The latest weekday and the periods' numbers that a cell mentions, whether or not the week has them.
    pub(crate) fn mentions(&self, cell: &Cell) -> (Option<usize>, Vec<u32>) {
        let text = plain(cell.text().split(['@', '＠']).next().unwrap_or_default());
        let found = tokens(&text, &self.words).or_else(|_| tokens(&self.pared(&text).rest, &self.words).map_err(drop));
        let found = found.ok().filter(|_| !looks_like_date(cell)).unwrap_or_default();
        let weekdays = found.iter().filter_map(|token| match *token {
            Token::Outside(weekday) => Some(weekday),
            Token::Day(_) => Some(0),
            _ => None,
        });
        let mut numbers = std::collections::BTreeSet::new();
        for (nth, token) in found.iter().enumerate() {
            match (&found[..nth], *token) {
                ([.., Token::Number(first), Token::Through], Token::Number(last @ 0..200)) => {
                    numbers.extend(*first..=last)
                }
                (_, Token::Number(number @ 0..200)) => numbers.extend([number]),
                _ => {}
            }
        }
        (weekdays.max(), numbers.into_iter().collect())
    }
}

/// The periods before or after noon, of which the first `morning` lie before it.
pub(super) fn half_day(is_morning: bool, morning: u32, periods: usize) -> Token {
    if is_morning {
        Token::Periods(0, morning - 1)
    } else {
        Token::Periods(morning, (periods as u32).saturating_sub(1))
    }
}

/// The 3 of `3`, `P3` or `第３限`.
pub(crate) fn period_number(label: &str) -> Option<u32> {
    match tokens(&plain(label), &[]).ok()?[..] {
        [Token::Number(number)] => Some(number),
        _ => None,
    }
}

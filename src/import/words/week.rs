//! The words for one week's days, periods and terms.

use super::names::plain;
use super::slots::looks_like_date;
use super::terms::{HALVES, Part};
use super::tokens::{Token, tokens};
use crate::formats::spreadsheet::Cell;
use crate::model::Problem;

const WEEKDAYS: [&[&str]; 7] = [
    &["月", "月曜", "月曜日", "mo", "mon", "monday", "mondays"],
    &["火", "火曜", "火曜日", "tu", "tue", "tues", "tuesday", "tuesdays"],
    &["水", "水曜", "水曜日", "we", "wed", "weds", "wednesday", "wednesdays"],
    &["木", "木曜", "木曜日", "th", "thu", "thur", "thurs", "thursday", "thursdays"],
    &["金", "金曜", "金曜日", "fr", "fri", "friday", "fridays"],
    &["土", "土曜", "土曜日", "sa", "sat", "saturday", "saturdays"],
    &["日", "日曜", "日曜日", "su", "sun", "sunday", "sundays"],
];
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
        for (weekday, names) in WEEKDAYS.iter().enumerate() {
            let position = days.iter().position(|day| weekday_of(day) == Some(weekday));
            words.extend(names.iter().map(|&name| {
                (name.to_owned(), position.map_or(Token::Outside(weekday), |nth| Token::Day(nth as u32)))
            }));
        }
        let named = terms.iter().zip(0..64).filter(|(term, _)| label(term).parse::<u32>().is_err());
        words.extend(named.map(|(term, nth)| (label(term), Token::Terms(1 << nth))));
        for (quarters, names) in HALVES {
            let half = Part { quarters, ..Part::whole_year() };
            let held = terms.iter().zip(0..64).filter(|(term, _)| half.holds(&Part::of_term(term)));
            let held = held.fold(0, |held, (_, nth)| held | 1 << nth);
            words.extend(names.split(' ').filter(|_| held != 0).map(|name| (name.to_owned(), Token::Terms(held))));
        }
        for (names, is_morning) in [(MORNING, true), (AFTERNOON, false)] {
            let token = match problem.breaks_after[..] {
                [last] => half_day(is_morning, last + 1, periods.len()),
                _ => Token::HalfDay { is_morning },
            };
            words.extend(names.map(|name| (name.to_owned(), token)));
        }
        words.retain(|(word, _)| !word.is_empty());
        words.sort_by_key(|(word, _)| std::cmp::Reverse(word.len()));
        let numbers = stated.unwrap_or_else(|| {
            (0..).zip(&periods).map(|(nth, label)| period_number(label).unwrap_or(nth + 1)).collect()
        });
        Self { days, periods, terms, words, numbers, is_paired: false }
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

/// Which day of the week a label names, from 0 for Monday.
pub(crate) fn weekday_of(label: &str) -> Option<usize> {
    let label = plain(label);
    WEEKDAYS.iter().position(|names| names.contains(&label.trim().trim_end_matches('.')))
}

/// The 3 of `3`, `P3` or `第３限`.
pub(crate) fn period_number(label: &str) -> Option<u32> {
    match tokens(&plain(label), &[]).ok()?[..] {
        [Token::Number(number)] => Some(number),
        _ => None,
    }
}

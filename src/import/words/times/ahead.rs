//! Tells whether a day, a time of day or a period comes next.

use std::ops::RangeInclusive;

use super::Label;
use super::reader::Reader;
use crate::import::words::clock::{Clock, digits, leading_clock, settled};
use crate::import::words::days::{days_of_word, leading_day};
use crate::import::words::tokens::{Token, common, own_word};
use crate::import::words::values::is_intensive;

/// No day has a period with a higher number, so it is a room's.
const LAST_PERIOD: u32 = 24;

impl Reader<'_> {
    pub(super) fn days<'t>(&self, text: &'t str) -> Option<(Vec<Label>, &'t str)> {
        if let Some((Token::Day(day), after)) = own_word(text, self.own) {
            return Some((vec![Label::Own(day)], after));
        }
        let label = |day: usize| Label::Number(day as u32);
        let after = text.trim_start_matches(is_latin);
        if after.len() < text.len() {
            let days = days_of_word(&text[..text.len() - after.len()])?;
            return Some((days.into_iter().map(label).collect(), after.strip_prefix("-feira").unwrap_or(after)));
        }
        // Chinese lists may write the day as a bare numeral: 三3,4.
        let numeral = "一二三四五六".chars().position(|numeral| text.starts_with(numeral));
        let is_day =
            |_: &usize| text[3..].trim_start_matches([' ', '(', ')', '[']).starts_with(|c: char| c.is_ascii_digit());
        let (day, length) = leading_day(text).or(numeral.filter(is_day).map(|day| (day, 3)))?;
        let after = &text[length..];
        let stands_alone = length > 3 || !after.starts_with(is_unknown_letter) || self.days_follow(after);
        stands_alone.then(|| (vec![label(day)], after))
    }

    /// 月水 is two days and 金曜 one, but 土木棟 is a building.
    fn days_follow(&self, text: &str) -> bool {
        let mut rest = text;
        for _ in 0..7 {
            let Some((_, length)) = leading_day(rest) else { break };
            rest = &rest[length..];
        }
        !rest.starts_with(is_unknown_letter)
            || rest.chars().next().is_some_and(|first| common(rest, first).is_some())
            || is_intensive(rest)
    }

    /// Whether a period or a time of day comes next, perhaps after more days.
    pub(super) fn leads_to_hour(&self, text: &str) -> bool {
        let mut rest = text;
        for _ in 0..8 {
            rest = rest.trim_start_matches(|c: char| !c.is_alphanumeric() && c != '#' || "第ー".contains(c));
            match self.days(rest) {
                Some((_, after)) => rest = after,
                None => break,
            }
        }
        let rest = rest.strip_prefix('p').unwrap_or(rest);
        leading_clock(rest, starts_range(rest)).is_some()
            || self.number(rest).is_some()
            || run_of_periods(rest, false).is_some()
            || after_weeks(rest).is_some()
            || own_word(rest, self.own).is_some()
    }

    pub(super) fn clock<'t>(&self, text: &'t str) -> Option<(Clock, &'t str)> {
        let is_end = self.start.is_some() && self.end.is_none() && self.is_range;
        let is_expected = is_end || !self.has_hour() && (self.expects_clock || starts_range(text));
        // The 9 of 9-11am.
        let hour = || {
            let (hour, after) = digits(text).filter(|&(hour, _)| hour <= 24 && !self.has_hour())?;
            leading_clock(after_dash(after)?, false).map(|_| (Clock::of_hour(hour), after))
        };
        leading_clock(text, is_expected).or_else(hour)
    }

    /// Periods that follow each other straight after their day, or the next of them where a room runs on: `木3・4工房`.
    pub(super) fn further_periods<'t>(&self, text: &'t str) -> Option<(RangeInclusive<u32>, &'t str)> {
        let before = &self.text[..self.at];
        match self.time.periods.last() {
            _ if self.time.days.is_empty() || self.start.is_some() || self.words.is_some() => None,
            None => run_of_periods(text, before.ends_with(is_unknown_letter)),
            Some(&last) => {
                let (number, after) =
                    digits(text).filter(|&(number, _)| Label::Number(number.wrapping_sub(1)) == last)?;
                let is_room_next = after.starts_with(|c| is_unknown_letter(c) && !"号階教番講月".contains(c));
                (before.ends_with(['・', ','])
                    && is_room_next
                    && self.number(text).is_none()
                    && after_weeks(text).is_none())
                .then_some((number..=number, after))
            }
        }
    }

    /// A period's number, which the 3 of 3A305, 3号館 and 3-101 is not.
    pub(super) fn number<'t>(&self, text: &'t str) -> Option<(u32, &'t str)> {
        let (number, after) = match common(text, text.chars().next()?)? {
            (Some(Token::Number(number)), after) if number <= LAST_PERIOD => (number, after),
            _ => return None,
        };
        let is_room = after_dash(after).and_then(digits).is_some_and(|(next, _)| next > LAST_PERIOD);
        let is_month = after.strip_prefix('月').is_some_and(|after| match digits(after) {
            Some((_, after)) => after.starts_with('日'),
            None => !after.starts_with('曜'),
        });
        let runs_on =
            after.chars().next().filter(|next| next.is_alphabetic()).is_some_and(|next| {
                common(after, next).is_none() && self.days(after).is_none() && !is_intensive(after)
            });
        (!is_room && !is_month && !runs_on && after_weeks(text).is_none()).then_some((number, after))
    }
}

pub(super) fn is_latin(c: char) -> bool {
    c.is_alphabetic() && c < '\u{250}'
}

pub(super) fn is_unknown_letter(c: char) -> bool {
    c.is_alphabetic() && !is_latin(c) && c != 'ー'
}

/// Periods that follow each other with dots between them, or with nothing if they are `by_day`: `木1.2`, `月34`.
fn run_of_periods(text: &str, by_day: bool) -> Option<(RangeInclusive<u32>, &str)> {
    let run = text[..text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len())].trim_end_matches('.');
    let numbers: Vec<u32> = run.chars().filter_map(|c| c.to_digit(10)).collect();
    let is_dotted = run.split('.').all(|number| number.len() == 1);
    let is_joined = by_day && run.parse().is_ok_and(|number: u32| number > LAST_PERIOD);
    let after = &text[run.len()..];
    let is_run = numbers.len() > 1
        && numbers.windows(2).all(|pair| pair[0] > 0 && pair[1] == pair[0] + 1)
        && !after.starts_with(|c: char| c.is_ascii_alphabetic() || "-~:号教".contains(c));
    (is_run && (is_dotted || is_joined)).then(|| (numbers[0]..=numbers[numbers.len() - 1], after))
}

/// What follows the 01: of `01:月3 02:木2`, which numbers its times.
pub(super) fn after_counter(text: &str) -> Option<&str> {
    digits(text.strip_prefix('0')?)?.1.strip_prefix(':').filter(|after| after.starts_with(char::is_alphabetic))
}

fn after_dash(text: &str) -> Option<&str> {
    let text = text.trim_start_matches(' ');
    text.strip_prefix(['-', '~', 'ー']).or(text.strip_prefix("to ")).map(str::trim_start)
}

/// What follows the -4 of 3-4限.
pub(super) fn after_range(text: &str) -> &str {
    after_dash(text).and_then(digits).map_or(text, |(_, rest)| rest)
}

/// `0800-0915` and `8.30-10.00` are times, as the second is soon after the first.
fn starts_range(text: &str) -> bool {
    let both =
        leading_clock(text, true).and_then(|(start, rest)| Some((start, leading_clock(after_dash(rest)?, true)?.0)));
    both.is_some_and(|(start, end)| {
        let (start, end) = settled(start, Some(end));
        end.is_some_and(|end| (start + 20..=start + 720).contains(&end))
    })
}

/// What follows 1-16周, whose numbers are no periods.
pub(super) fn after_weeks(text: &str) -> Option<&str> {
    let rest = after_range(digits(text.trim_start_matches('第'))?.1);
    rest.strip_prefix(['周', '週']).filter(|_| leading_day(rest).is_none())
}

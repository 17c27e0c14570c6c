//! Goes through a cell word by word, and gathers its days and hours into times.

use std::ops::Range;

use super::ahead::{after_counter, after_range, is_latin, is_unknown_letter};
use super::remarks::BRACKETS;
use super::{Label, Time, Times};
use crate::import::words::clock::{Clock, digits, leading_date, settled};
use crate::import::words::tokens::{Token, common, own_word};

#[derive(Default)]
pub(super) struct Reader<'a> {
    pub written: &'a str,
    pub text: &'a str,
    pub own: &'a [(String, Token)],
    pub expects_clock: bool,
    pub at: usize,
    pub line: usize,
    pub found: Times,
    pub time: Time,
    pub start: Option<Clock>,
    pub end: Option<Clock>,
    /// The hour was written before the days.
    pub hour_leads: bool,
    pub is_range: bool,
    pub is_parted: bool,
    /// Where the last word that was understood ends, and the other words since.
    pub understood: usize,
    pub words: Option<Range<usize>>,
    /// A term that was named before a time, and so holds for those after it.
    pub leading_term: String,
}

impl<'a> Reader<'a> {
    pub(super) fn has_hour(&self) -> bool {
        self.start.is_some() || !self.time.periods.is_empty()
    }

    pub(super) fn is_whole(&self) -> bool {
        self.has_hour() && !self.time.days.is_empty()
    }

    fn take(&mut self, rest: &str) {
        self.at = self.text.len() - rest.len();
        (self.understood, self.is_range, self.is_parted) = (self.at, false, false);
    }

    pub(super) fn step(&mut self) {
        let rest = &self.text[self.at..];
        let Some(first) = rest.chars().next() else { return };
        let wants_days = !self.is_whole() && self.words.is_none() || self.hour_leads && self.words.is_none();
        if let Some((days, after)) = self.days(rest).filter(|(_, after)| wants_days || self.leads_to_hour(after)) {
            self.add_days(days);
            return self.take(after);
        }
        if let Some((Token::Period(period), after)) = own_word(rest, self.own) {
            self.add_period(Label::Own(period));
            return self.take(after);
        }
        if let Some(after) = after_counter(rest) {
            self.at = self.text.len() - after.len();
            return;
        }
        if let Some((_, after)) = leading_date(rest) {
            return self.pass_over(self.text.len() - after.len());
        }
        if let Some((clock, after)) = self.clock(rest) {
            return self.add_clock(clock, after);
        }
        if let Some((periods, after)) = self.further_periods(rest) {
            periods.for_each(|period| self.add_period(Label::Number(period)));
            return self.take(after);
        }
        if let Some((number, after)) = self.number(rest) {
            let is_named = after_range(after).starts_with(['限', '节', '節', '교']);
            if self.start.is_some() && self.end.is_none() && self.is_range {
                return self.add_clock(Clock::of_hour(number), after);
            } else if is_named || self.start.is_none() && (self.words.is_none() || self.time.periods.is_empty()) {
                self.add_period(Label::Number(number));
                return self.take(after);
            }
        } else if BRACKETS.contains(&first) {
            return self.bracket(rest, first);
        } else if let Some((token, after)) = common(rest, first).filter(|_| !first.is_ascii_digit()) {
            let is_mark = !first.is_alphabetic() || first == 'ー';
            match token {
                Some(Token::EveryDay) => self.add_days((0..5).map(Label::Number).collect()),
                Some(Token::Number(_)) => return self.pass_over(self.word_end()),
                _ if !is_mark && (self.words.is_some() || after.starts_with(is_unknown_letter)) => {
                    return self.pass_over(self.word_end());
                }
                Some(Token::Through) => self.is_range = true,
                Some(Token::Stop) if first == '\n' => (self.line, self.is_parted) = (self.line + 1, true),
                _ => self.is_parted |= matches!(first, '/' | ';'),
            }
            self.at = self.text.len() - after.len();
            if !is_mark && first != '第' {
                self.understood = self.at;
            }
            return;
        }
        self.pass_over(self.word_end());
    }

    fn add_days(&mut self, mut days: Vec<Label>) {
        let last = self.time.days.last().copied();
        if self.is_range && self.has_hour() && self.words.is_none() && days.first() == last.as_ref() {
            // 月1-月3: the range goes on after the day.
            self.time.periods.push(Label::Own(u32::MAX));
            return;
        }
        let is_new_line = !self.has_hour() && last.is_some() && self.time.line != self.line;
        if self.is_whole() && (!self.hour_leads || self.words.is_some()) || is_new_line {
            self.finish_time();
        } else if let (Some(Label::Number(from)), [Label::Number(to)], true) = (last, &days[..], self.is_range) {
            days = (from + 1..=*to).map(Label::Number).collect();
        } else if days.first() == last.as_ref() && self.is_translation() {
            return;
        }
        self.begin();
        self.time.days.extend(days);
    }

    /// 月／Mon is one day, and 月,月 two.
    fn is_translation(&self) -> bool {
        self.text[..self.understood].ends_with(is_latin) != self.text[self.at..].starts_with(is_latin)
    }

    fn add_period(&mut self, period: Label) {
        let is_range = self.is_range || self.time.periods.pop_if(|last| *last == Label::Own(u32::MAX)).is_some();
        if self.has_hour()
            && (self.words.is_some()
                || self.is_parted && self.time.days.is_empty()
                || self.hour_leads && self.is_whole())
        {
            self.next_hour();
        }
        self.hour_leads |= self.time.days.is_empty();
        self.begin();
        match (self.time.periods.last().copied(), period) {
            (Some(Label::Number(from)), Label::Number(to)) if is_range && from < to => {
                self.time.periods.extend((from + 1..=to).map(Label::Number));
            }
            (Some(Label::Own(from)), Label::Own(to)) if is_range && from < to && to < 64 => {
                self.time.periods.extend((from + 1..=to).map(Label::Own));
            }
            _ => self.time.periods.push(period),
        }
    }

    fn add_clock(&mut self, clock: Clock, mut after: &'a str) {
        // Beside a period's number, the time of day is only a reminder.
        if !self.time.periods.is_empty() {
            return self.take(after);
        }
        if self.start.is_some() && self.end.is_none() && !self.is_parted && self.words.is_none() {
            self.end = Some(clock);
            return self.take(after);
        }
        if self.start.is_some() {
            self.next_hour();
        }
        self.hour_leads |= self.time.days.is_empty();
        self.begin();
        self.start = Some(clock);
        let length = after.strip_prefix('(').and_then(digits).filter(|(minutes, _)| (20..=720).contains(minutes));
        if let Some((minutes, rest)) = length.and_then(|(minutes, rest)| Some((minutes, rest.strip_prefix(')')?))) {
            (self.end, after) = (Some(Clock { minutes: settled(clock, None).0 + minutes, is_sure: true }), rest);
        }
        self.take(after);
    }

    /// Another hour of the same days.
    pub(super) fn next_hour(&mut self) {
        let days = if self.hour_leads { Vec::new() } else { self.time.days.clone() };
        self.finish_time();
        self.time = Time { days, line: self.line, ..Time::default() };
    }

    fn begin(&mut self) {
        if !self.has_hour() {
            self.close_words();
        }
        if self.time.days.is_empty() && !self.has_hour() {
            self.time.line = self.line;
        }
    }

    pub(super) fn finish_time(&mut self) {
        if self.time.term.is_empty() {
            self.time.term.clone_from(&self.leading_term);
        }
        self.close_words();
        let mut time = std::mem::take(&mut self.time);
        time.periods.retain(|&period| period != Label::Own(u32::MAX));
        let (start, end) = (self.start.take(), self.end.take());
        time.clock = start.filter(|_| time.periods.is_empty()).map(|start| settled(start, end));
        self.hour_leads = false;
        if !time.days.is_empty() || time.has_hour() {
            self.found.list.push(time);
        }
    }
}

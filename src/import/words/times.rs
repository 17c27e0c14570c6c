//! When a timetable's cell says that a class meets: `MWF 9:00AM-9:50AM`, `月5,金4,5`, `월 15:00(75) 701-305`.
//!
//! Unlike a wish or an absence, such a cell may hold other words: a room, a term, a remark.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::clock::{Clock, digits, leading_clock, leading_date, settled};
use super::days::{days_of_word, leading_day};
use super::names::{is_nobody, plain};
use super::stretches::names_a_term;
use super::tokens::{Token, common, own_word};
use super::values::is_intensive;

/// No day has a period with a higher number, so it is a room's.
const LAST_PERIOD: u32 = 24;
const LONGEST_CELL: usize = 2_000;
const BRACKETS: [char; 8] = ['(', ')', '[', ']', '{', '}', '【', '】'];

/// A weekday from 0 or a period's number, or else the position of one of the week's own labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Label {
    Number(u32),
    Own(u32),
}

/// Some days at some periods, or at one time of day. Either half may be in another cell.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Time {
    pub days: Vec<Label>,
    pub periods: Vec<Label>,
    /// In minutes, with the end if it is given.
    pub clock: Option<(u32, Option<u32>)>,
    /// The words after it, which may name a room.
    pub place: String,
    pub term: String,
    /// The cell's line, from 0.
    pub line: usize,
}

impl Time {
    pub fn has_hour(&self) -> bool {
        !self.periods.is_empty() || self.clock.is_some()
    }

    pub fn is_whole(&self) -> bool {
        !self.days.is_empty() && self.has_hour()
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Times {
    pub list: Vec<Time>,
    /// It says that there is no weekly slot.
    pub says_none: bool,
    /// A term that is named, whether or not there is a time.
    pub term: String,
    /// The characters that were not understood.
    pub unread: usize,
}

/// `own` has the labels of a week whose days or periods have names of their own. With `expects_clock`, 800 is 8:00.
pub(crate) fn times(text: &str, own: &[(String, Token)], expects_clock: bool) -> Times {
    if is_nobody(text) {
        return Times::default();
    }
    let is_mask = text.len() == 7 && text.matches(['-', '_', '.']).count() > 1 && !text.contains(char::is_numeric);
    let written: String = text.nfkc().take(LONGEST_CELL).map(|c| if is_mask && c == '-' { ' ' } else { c }).collect();
    // Of the same length, so that a room can be cut from what was written.
    let lowered = |c: char| match c {
        '\u{2010}'..='\u{2015}' | '−' | '〜' => 'ー',
        _ => c.to_lowercase().next().filter(|lower| lower.len_utf8() == c.len_utf8()).unwrap_or(c),
    };
    let text: String = written.chars().map(lowered).collect();
    let mut reader = Reader { written: &written, text: &text, own, expects_clock, ..Reader::default() };
    while reader.at < text.len() {
        reader.step();
    }
    reader.finish_time();
    reader.found
}

#[derive(Default)]
struct Reader<'a> {
    written: &'a str,
    text: &'a str,
    own: &'a [(String, Token)],
    expects_clock: bool,
    at: usize,
    line: usize,
    found: Times,
    time: Time,
    start: Option<Clock>,
    end: Option<Clock>,
    /// The hour was written before the days.
    hour_leads: bool,
    is_range: bool,
    is_parted: bool,
    /// Where the last word that was understood ends, and the other words since.
    understood: usize,
    words: Option<Range<usize>>,
    /// A term that was named before a time, and so holds for those after it.
    leading_term: String,
}

impl<'a> Reader<'a> {
    fn has_hour(&self) -> bool {
        self.start.is_some() || !self.time.periods.is_empty()
    }

    fn is_whole(&self) -> bool {
        self.has_hour() && !self.time.days.is_empty()
    }

    fn take(&mut self, rest: &str) {
        self.at = self.text.len() - rest.len();
        (self.understood, self.is_range, self.is_parted) = (self.at, false, false);
    }

    fn step(&mut self) {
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
        // 01:月3 02:木2 numbers its times.
        let counted = rest.strip_prefix('0').and_then(digits).and_then(|(_, after)| after.strip_prefix(':'));
        if let Some(after) = counted.filter(|after| self.days(after).is_some()) {
            self.at = self.text.len() - after.len();
            return;
        }
        if let Some((_, after)) = leading_date(rest) {
            return self.pass_over(self.text.len() - after.len());
        }
        if let Some((clock, after)) = self.clock(rest) {
            return self.add_clock(clock, after);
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

    fn days<'t>(&self, text: &'t str) -> Option<(Vec<Label>, &'t str)> {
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
    fn leads_to_hour(&self, text: &str) -> bool {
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
            || after_weeks(rest).is_some()
            || own_word(rest, self.own).is_some()
    }

    fn clock<'t>(&self, text: &'t str) -> Option<(Clock, &'t str)> {
        let is_end = self.start.is_some() && self.end.is_none() && self.is_range;
        let is_expected = is_end || !self.has_hour() && (self.expects_clock || starts_range(text));
        // The 9 of 9-11am.
        let hour = || {
            let (hour, after) = digits(text).filter(|&(hour, _)| hour <= 24 && !self.has_hour())?;
            leading_clock(after_dash(after)?, false).map(|_| (Clock::of_hour(hour), after))
        };
        leading_clock(text, is_expected).or_else(hour)
    }

    /// A period's number, which the 3 of 3A305, 3号館 and 3-101 is not.
    fn number<'t>(&self, text: &'t str) -> Option<(u32, &'t str)> {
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
    fn next_hour(&mut self) {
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

    /// After a whole time, what stands in brackets is a room or a remark, whatever numbers it holds.
    fn bracket(&mut self, rest: &str, first: char) {
        let inside = &rest[first.len_utf8()..];
        let is_opening = BRACKETS.iter().step_by(2).any(|&opening| opening == first);
        let holds_a_time = self.days(inside).is_some_and(|(_, after)| self.leads_to_hour(after));
        match inside.find(|c| BRACKETS.contains(&c)).filter(|_| is_opening && self.is_whole() && !holds_a_time) {
            Some(end) if leading_clock(inside, false).is_none() => {
                self.pass_over(
                    self.at + first.len_utf8() + end + inside[end..].chars().next().map_or(0, char::len_utf8),
                );
            }
            _ => self.at += first.len_utf8(),
        }
    }

    /// A word that is not understood ends at a mark, or where a day and its hour begin.
    fn word_end(&self) -> usize {
        let rest = &self.text[self.at..];
        if let Some(after) = after_weeks(rest) {
            return self.text.len() - after.len();
        }
        let is_day = |at: usize| {
            !rest[at..].starts_with(is_latin)
                && !rest[..at].ends_with(|c: char| c.is_ascii_digit())
                && leading_day(&rest[at..])
                    .is_some_and(|(_, length)| length > 3 || self.leads_to_hour(&rest[at + length..]))
        };
        let ends = |&(at, c): &(usize, char)| !c.is_alphanumeric() && !"-.".contains(c) || is_day(at);
        self.at + rest.char_indices().skip(1).find(ends).map_or(rest.len(), |(at, _)| at)
    }

    fn pass_over(&mut self, end: usize) {
        // Weeks that follow a comma belong to the next hour: 1-8周3-4节,9周1-2节.
        if self.is_whole() && self.text[..self.at].ends_with(',') && after_weeks(&self.text[self.at..]).is_some() {
            self.next_hour();
            self.understood = self.at;
        }
        self.words = Some(self.understood..end);
        (self.at, self.is_range) = (end, false);
    }

    /// Sorts the words since the last that was understood into a term, a room and the rest.
    fn close_words(&mut self) {
        let Some(range) = self.words.take() else { return };
        let written = self.written;
        for piece in written[range].split(['\n', '|', ';']).map(bare).filter(|piece| !piece.is_empty()) {
            let mut words: Vec<&str> = piece.split(BRACKETS).map(bare).filter(|word| !word.is_empty()).collect();
            let term = words.iter().position(|word| names_a_term(word)).map(|nth| words.remove(nth));
            let says_none = is_intensive(piece) || piece.split(['/', ' ', ',']).all(is_intensive);
            self.found.says_none |= says_none;
            if let Some(term) = term {
                let trails = self.has_hour() && (self.leading_term.is_empty() || self.at == self.text.len());
                *(if trails { &mut self.time.term } else { &mut self.leading_term }) = term.to_owned();
                self.found.term = term.to_owned();
            }
            if !says_none && !words.is_empty() && !is_nobody(piece) {
                self.found.unread += words.iter().map(|word| word.chars().count()).sum::<usize>();
                if self.has_hour() && self.time.place.is_empty() {
                    self.time.place = if term.is_some() { words[0] } else { piece }.to_owned();
                }
            }
        }
    }

    fn finish_time(&mut self) {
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

fn is_latin(c: char) -> bool {
    c.is_alphabetic() && c < '\u{250}'
}

fn is_unknown_letter(c: char) -> bool {
    c.is_alphabetic() && !is_latin(c) && c != 'ー'
}

/// Without the marks around it, and without brackets that enclose it or lack their partner.
fn bare(text: &str) -> &str {
    let text = text.trim_matches(|c: char| c.is_whitespace() || ",、/:-@・".contains(c));
    let text = text.trim_start_matches([')', ']', '】']).trim_start();
    match text.strip_prefix(BRACKETS).and_then(|rest| rest.strip_suffix(BRACKETS)) {
        Some(inside) if !inside.contains(BRACKETS) => inside.trim(),
        _ => text,
    }
}

fn after_dash(text: &str) -> Option<&str> {
    let text = text.trim_start_matches(' ');
    text.strip_prefix(['-', '~', 'ー']).or(text.strip_prefix("to ")).map(str::trim_start)
}

/// What follows the -4 of 3-4限.
fn after_range(text: &str) -> &str {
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
fn after_weeks(text: &str) -> Option<&str> {
    let rest = after_range(digits(text.trim_start_matches('第'))?.1);
    rest.strip_prefix(['周', '週']).filter(|_| leading_day(rest).is_none())
}

/// Whether a cell's numbers can only be a time of day that a spreadsheet kept as part of a day: 0.375 is 9:00.
pub(crate) fn fraction_of_day(text: &str) -> Option<String> {
    let part: f64 = plain(text).parse().ok().filter(|part| (0.2..1.0).contains(part))?;
    let minutes = (part * 1_440.0).round() as u32;
    Some(format!("{}:{:02}", minutes / 60, minutes % 60))
}

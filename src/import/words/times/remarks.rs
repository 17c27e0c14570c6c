//! The words beside a cell's times: a room, a term or a remark.

use super::ahead::{after_counter, after_weeks, is_latin};
use super::reader::Reader;
use crate::import::words::clock::leading_clock;
use crate::import::words::days::leading_day;
use crate::import::words::names::is_nobody;
use crate::import::words::stretches::names_a_term;
use crate::import::words::values::is_intensive;

pub(super) const BRACKETS: [char; 8] = ['(', ')', '[', ']', '{', '}', '【', '】'];

impl Reader<'_> {
    /// After a whole time, what stands in brackets is a room or a remark, whatever numbers it holds.
    pub(super) fn bracket(&mut self, rest: &str, first: char) {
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
    pub(super) fn word_end(&self) -> usize {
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

    pub(super) fn pass_over(&mut self, end: usize) {
        // Weeks that follow a comma belong to the next hour: 1-8周3-4节,9周1-2节.
        if self.is_whole() && self.text[..self.at].ends_with(',') && after_weeks(&self.text[self.at..]).is_some() {
            self.next_hour();
            self.understood = self.at;
        }
        self.words = Some(self.understood..end);
        (self.at, self.is_range) = (end, false);
    }

    /// Sorts the words since the last that was understood into a term, a room and the rest.
    pub(super) fn close_words(&mut self) {
        let Some(range) = self.words.take() else { return };
        let written = self.written;
        for piece in written[range].split(['\n', '|', ';']).map(bare).map(undated).filter(|piece| !piece.is_empty()) {
            let piece = after_counter(piece).unwrap_or(piece);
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
}

/// Without the dates before or after a room, as in `09/02-12/08 Hall 105`.
fn undated(text: &str) -> &str {
    let is_dates = |word: &str| {
        word.matches('/').count() > 1
            && word.contains(['-', '~'])
            && word.chars().all(|c| c.is_ascii_digit() || "/-~".contains(c))
    };
    match (text.split_once(' '), text.rsplit_once(' ')) {
        (Some((dates, rest)), _) | (_, Some((rest, dates))) if is_dates(dates) => bare(rest),
        _ if is_dates(text) => "",
        _ => text,
    }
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

//! When a timetable's cell says that a class meets: `MWF 9:00AM-9:50AM`, `月5,金4,5`, `월 15:00(75) 701-305`.
//!
//! Unlike a wish or an absence, such a cell may hold other words: a room, a term, a remark.

mod ahead;
mod reader;
mod remarks;

use super::lookup::{Memo, remembered};
use super::names::{is_nobody, narrowed, plain};
use super::tokens::Token;
use reader::Reader;

const LONGEST_CELL: usize = 2_000;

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
    thread_local!(static KNOWN: Memo<Times> = Memo::default());
    thread_local!(static KNOWN_CLOCKS: Memo<Times> = Memo::default());
    let read = |text: &str| read(text, own, expects_clock);
    if own.is_empty() { remembered(if expects_clock { &KNOWN_CLOCKS } else { &KNOWN }, text, read) } else { read(text) }
}

fn read(text: &str, own: &[(String, Token)], expects_clock: bool) -> Times {
    if is_nobody(text) {
        return Times::default();
    }
    let is_mask = text.len() == 7 && text.matches(['-', '_', '.']).count() > 1 && !text.contains(char::is_numeric);
    let written: String =
        narrowed(text).chars().take(LONGEST_CELL).map(|c| if is_mask && c == '-' { ' ' } else { c }).collect();
    // Of the same length, so that a room can be cut from what was written.
    let lowered = |c: char| match c {
        '\u{2010}'..='\u{2015}' | '−' | '〜' => 'ー',
        '\0'..='\x7f' | 'ぁ'..='\u{9fff}' => c.to_ascii_lowercase(),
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

/// Whether a cell's numbers can only be a time of day that a spreadsheet kept as part of a day: 0.375 is 9:00.
pub(crate) fn fraction_of_day(text: &str) -> Option<String> {
    let part: f64 = plain(text).parse().ok().filter(|part| (0.2..1.0).contains(part))?;
    let minutes = (part * 1_440.0).round() as u32;
    Some(format!("{}:{:02}", minutes / 60, minutes % 60))
}

//! Text that is lines of words and whole numbers.

use super::messages::{NOT_A_NUMBER, WORD_COUNT};
pub(crate) use crate::model::demands::within;
use crate::model::limits;
use crate::model::messages::OUT_OF_RANGE;
use crate::model::read::Findings;
use crate::notice::{Notice, Place};

/// A line that is not blank, trimmed.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

pub(crate) fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    text.lines().zip(1..).map(|(text, number)| Line { number, text: text.trim() }).filter(|line| !line.text.is_empty())
}

pub(crate) fn at_line(notice: Notice, line: usize) -> Notice {
    notice.at(Place { line: Some(line), ..Place::default() })
}

/// Digits of either width.
pub(crate) fn whole_number(word: &str) -> Option<u32> {
    let digit = |c: char| c.to_digit(10).or_else(|| ('０'..='９').contains(&c).then(|| c as u32 - '０' as u32));
    let number = word.chars().try_fold(0_u32, |sum, c| Some(sum.saturating_mul(10).saturating_add(digit(c)?)));
    number.filter(|_| !word.is_empty())
}

/// Reads each line, going on after a fault.
pub(crate) fn read_each<'a, T>(
    lines: impl Iterator<Item = Line<'a>>,
    found: &mut Findings,
    mut read: impl FnMut(Line<'a>) -> Result<T, Notice>,
) -> Vec<T> {
    let mut items = Vec::new();
    for line in lines {
        match read(line) {
            Ok(item) => items.push(item),
            Err(_) if found.is_full() => break,
            Err(notice) => found.error(at_line(notice, line.number)),
        }
    }
    items
}

impl<'a> Line<'a> {
    /// The first `N` words, of the `N + spare` that the line must have.
    pub fn words<const N: usize>(self, spare: usize) -> Result<[&'a str; N], Notice> {
        let mut words = self.text.split_whitespace();
        let count = words.clone().count();
        if count != N + spare {
            return Err(Notice::new(WORD_COUNT).with("count", count).with("expected", N + spare));
        }
        Ok(std::array::from_fn(|_| words.next().unwrap_or_default()))
    }
}

/// A whole number from 0 to `max`.
pub(crate) fn up_to(max: u32, word: &str) -> Result<u32, Notice> {
    let number = whole_number(word).ok_or_else(|| Notice::new(NOT_A_NUMBER).with("word", word))?;
    if number > max {
        return Err(Notice::new(OUT_OF_RANGE).with("value", word).with("min", 0).with("max", max));
    }
    Ok(number)
}

pub(crate) fn count(word: &str) -> Result<u32, Notice> {
    up_to(limits::COUNT, word)
}

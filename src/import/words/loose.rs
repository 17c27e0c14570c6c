//! Slots in the looser wording of wishes and absences: `月曜以外`, `5限`, `Fri pm`, `Wed 3 (faculty meeting)`.

use super::WeekWords;
use super::names::plain;
use super::slots::Span;
use super::tokens::{Token, tokens};
use super::week::half_day;
use crate::formats::spreadsheet::Cell;
use crate::import::messages::{BAD_SLOTS, GUESSED_NOON, REMARK_PASSED_OVER};
use crate::model::Slot;
use crate::notice::Notice;

const EXCEPT_BEFORE: [&str; 9] = [
    "except for ",
    "except ",
    "all except ",
    "all but ",
    "any day except ",
    "any day but ",
    "every day except ",
    "every day but ",
    "anything but ",
];
const EXCEPT_AFTER: [&str; 3] = ["以外", "を除く", "除く"];
/// A remark that holds one of these may change which slots are meant.
const QUALIFIERS: &str = "以外 除 のみ だけ 可 週 期 曜 限 午前 午後 以降 以前 まで から 半 \
    except only not but week term semester day morning afternoon after before until from ok";

/// A cell's text with the loose wording taken off.
pub(super) struct Pared {
    pub rest: String,
    remarks: Vec<String>,
    is_exception: bool,
}

impl WeekWords {
    /// As [`WeekWords::slots`], and tells what it assumed. A period alone means every day if the cell `stands_alone`.
    pub fn loose_slots(&self, cell: &Cell, stands_alone: bool) -> Result<(Vec<Slot>, Vec<Notice>), Notice> {
        let refusal = match self.slots(cell) {
            Ok(slots) => return Ok((slots, Vec::new())),
            Err(notice) if notice.code() != BAD_SLOTS.code || cell.is_date => return Err(notice),
            Err(notice) => notice,
        };
        let Pared { rest, remarks, is_exception } = self.pared(&plain(cell.text()));
        let rest = self.with_positions(&rest).ok_or_else(|| self.outside(cell))?;
        let mut found = tokens(&rest, &self.words).map_err(|_| refusal.clone())?;
        let remark = Notice::new(REMARK_PASSED_OVER).with_list("remark", &remarks);
        let mut assumed: Vec<_> = (!remarks.is_empty()).then_some(remark).into_iter().collect();
        assumed.extend(self.guess_noon(&mut found));
        let mut spans = self.spans_of(found, cell, BAD_SLOTS)?;
        let lacks_days = spans.iter().all(|span| span.days.is_empty());
        if is_exception {
            spans = vec![self.complement(&spans).ok_or(refusal)?];
        }
        // A bare number may as well be a count, or a day.
        if lacks_days && stands_alone && rest.contains(char::is_alphabetic) {
            spans.iter_mut().for_each(|span| span.days = (0..self.days.len() as u32).collect());
        }
        Ok((self.slots_of(spans, cell)?, assumed))
    }

    pub(super) fn pared(&self, text: &str) -> Pared {
        let (mut rest, mut remarks) = (String::new(), Vec::new());
        for (nth, piece) in text.split('(').enumerate() {
            match piece.split_once(')').filter(|(inside, _)| nth > 0 && self.is_remark(inside)) {
                Some((inside, after)) => {
                    remarks.push(inside.to_owned());
                    rest.extend([" ", after]);
                }
                None => rest.extend([if nth > 0 { "(" } else { "" }, piece]),
            }
        }
        let rest = rest.trim();
        let excepted = EXCEPT_BEFORE.iter().find_map(|words| rest.strip_prefix(words));
        let excepted = excepted.or_else(|| EXCEPT_AFTER.iter().find_map(|words| rest.strip_suffix(words)));
        Pared { rest: excepted.unwrap_or(rest).to_owned(), remarks, is_exception: excepted.is_some() }
    }

    fn is_remark(&self, text: &str) -> bool {
        let qualifies = text.contains(char::is_numeric) || QUALIFIERS.split(' ').any(|word| text.contains(word));
        let names_a_time =
            text.split(|c: char| !c.is_alphanumeric()).any(|word| self.words.iter().any(|own| own.0 == word));
        !qualifies && !names_a_time && text.chars().count() > 1 && tokens(text, &self.words).is_err()
    }

    /// Puts noon where most universities have it, if the tokens need it.
    fn guess_noon(&self, found: &mut [Token]) -> Option<Notice> {
        let morning = if self.periods.len() < 8 { 2 } else { 4 };
        // A period numbered 0 comes before the usual day.
        let morning = morning + usize::from(self.numbers.first() == Some(&0));
        let (before, mut notice) = (self.periods.get(..morning).filter(|_| morning < self.periods.len())?, None);
        for token in found {
            if let Token::HalfDay { is_morning } = *token {
                *token = half_day(is_morning, morning as u32, self.periods.len());
                notice = Some(Notice::new(GUESSED_NOON).with_list("periods", before));
            }
        }
        notice
    }

    /// The other days, or the other periods. "Monday 1 excepted" might mean the rest of Monday or of the week.
    fn complement(&self, spans: &[Span]) -> Option<Span> {
        let others = |count: usize, of: fn(&Span) -> &Vec<u32>| -> Option<Vec<u32>> {
            let left: Vec<u32> =
                (0..count as u32).filter(|nth| spans.iter().all(|span| !of(span).contains(nth))).collect();
            (!left.is_empty()).then_some(left)
        };
        let all = |holds: fn(&Span) -> bool| spans.iter().all(|span| span.terms == 0 && holds(span));
        if all(|span| span.periods.is_empty()) {
            Some(Span { days: others(self.days.len(), |span| &span.days)?, ..Span::default() })
        } else if all(|span| span.days.is_empty()) {
            Some(Span { periods: others(self.periods.len(), |span| &span.periods)?, ..Span::default() })
        } else {
            None
        }
    }
}

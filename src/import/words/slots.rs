//! Days, periods and lists of slots.

use super::WeekWords;
use super::names::{is_nobody, plain};
use super::tokens::{Token, tokens};
use crate::formats::spreadsheet::Cell;
use crate::import::messages::{BAD_PERIOD, BAD_SLOTS, OUTSIDE_WEEK, TURNED_INTO_DATE};
use crate::model::demands::short_enough;
use crate::model::{Slot, bits};
use crate::notice::{Message, Notice};

const NO_SLOTS: &[&str] =
    &["特になし", "特に無し", "いつでも", "どこでも", "指定なし", "any", "anytime", "any time", "no preference"];
/// No cell needs more, and a few letters can ask for a whole week.
const MOST_SLOTS: usize = 100_000;

/// Some days at some periods. No periods means the whole day, and no terms the whole year.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Span {
    pub days: Vec<u32>,
    pub periods: Vec<u32>,
    pub terms: u64,
}

impl WeekWords {
    /// `Mon 2, Thu 2`, `木・金4-6`, `Fri`, `Tue 3 (Q2)`, in the order written. Errors have no place yet.
    pub fn slots(&self, cell: &Cell) -> Result<Vec<Slot>, Notice> {
        self.slots_of(self.spans(cell, BAD_SLOTS)?, cell)
    }

    pub(super) fn slots_of(&self, spans: Vec<Span>, cell: &Cell) -> Result<Vec<Slot>, Notice> {
        let mut slots = Vec::new();
        for Span { days, periods, terms } in spans {
            let periods = if periods.is_empty() { (0..self.periods.len() as u32).collect() } else { periods };
            let mut terms: Vec<_> = bits(terms).map(|term| self.terms.get(term).cloned()).collect();
            terms.iter().flatten().try_for_each(|term| short_enough(term))?;
            terms.resize(terms.len().max(1), None);
            let count = days.len().saturating_mul(periods.len()).saturating_mul(terms.len());
            if days.is_empty() || count > MOST_SLOTS - slots.len() {
                return Err(misread(BAD_SLOTS, cell));
            }
            for (&day, &period) in days.iter().flat_map(|day| periods.iter().map(move |period| (day, period))) {
                slots.extend(terms.iter().map(|term| Slot { day, period, term: term.clone() }));
            }
        }
        Ok(slots)
    }

    /// `3`, `1, 2`, `３〜４限`, `2nd`.
    pub fn periods(&self, cell: &Cell) -> Result<Vec<u32>, Notice> {
        let spans = self.spans(cell, BAD_PERIOD)?;
        if spans.iter().any(|span| !span.days.is_empty() || span.terms != 0) {
            return Err(misread(BAD_PERIOD, cell));
        }
        Ok(spans.into_iter().flat_map(|span| span.periods).collect())
    }

    /// What a cell says, with whatever it leaves out left empty.
    pub fn spans(&self, cell: &Cell, unreadable: &'static Message) -> Result<Vec<Span>, Notice> {
        let text = plain(cell.text());
        if !cell.is_error && (is_nobody(&text) || NO_SLOTS.contains(&text.as_str())) {
            return Ok(Vec::new());
        }
        // A time may be a period's label, which a workbook holds as 09:00:00.
        let time = text.strip_suffix(":00").filter(|_| cell.is_date && text.len() == 8);
        let label = time
            .and_then(|time| self.words.iter().find(|(word, _)| word == time || word == time.trim_start_matches('0')));
        let found = match label {
            Some(&(_, token)) => vec![token],
            None if looks_like_date(cell) => return Err(misread(unreadable, cell)),
            None => {
                let text = self.with_positions(&text).ok_or_else(|| self.outside(cell))?;
                tokens(&text, &self.words).map_err(|_| misread(unreadable, cell))?
            }
        };
        self.spans_of(found, cell, unreadable)
    }

    pub(super) fn spans_of(
        &self,
        found: Vec<Token>,
        cell: &Cell,
        unreadable: &'static Message,
    ) -> Result<Vec<Span>, Notice> {
        let placed: Option<Vec<Token>> = found.into_iter().map(|token| self.placed(token)).collect();
        let placed = placed.ok_or_else(|| self.outside(cell))?;
        group(&placed, self.days.len() as u32)
            .filter(|spans| !spans.is_empty())
            .ok_or_else(|| misread(unreadable, cell))
    }

    /// The token with a period's number turned into its position, if the week has it.
    fn placed(&self, token: Token) -> Option<Token> {
        let real = |number: u32| if self.is_paired { number.div_ceil(2) } else { number };
        match token {
            Token::Number(number) => {
                Some(Token::Period(self.numbers.iter().position(|&own| own == real(number))? as u32))
            }
            Token::Day(day) if day as usize >= self.days.len() => None,
            Token::Period(period) if period as usize >= self.periods.len() => None,
            Token::Terms(terms) if bits(terms).any(|term| term >= self.terms.len()) => None,
            Token::Outside(_) => None,
            other => Some(other),
        }
    }

    pub(crate) fn outside(&self, cell: &Cell) -> Notice {
        Notice::new(OUTSIDE_WEEK)
            .with("text", cell.text())
            .with_list("days", &self.days)
            .with_list("periods", &self.periods)
    }
}

/// The complaint about a cell, which is another if a spreadsheet has made a date of it.
pub(crate) fn misread(message: &'static Message, cell: &Cell) -> Notice {
    Notice::new(if looks_like_date(cell) { TURNED_INTO_DATE } else { message }).with("text", cell.text())
}

/// A workbook says so; CSV shows `1月2日`, `2-Jan`, `2026/1/2` or the serial number 46024.
pub(crate) fn looks_like_date(cell: &Cell) -> bool {
    const MONTHS: [&str; 12] = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
    let text = plain(cell.text());
    let parts: Vec<&str> = text.trim_end_matches('日').split(['-', '/', '.', ' ', '年', '月']).collect();
    let number = |part: &&str| part.parse::<u32>().ok();
    let numbers = parts.iter().filter_map(number).count();
    let has_month = parts.iter().any(|part| MONTHS.contains(part));
    let has_year = parts.iter().filter_map(number).any(|number| (1900..2200).contains(&number));
    match parts.len() {
        _ if cell.is_date => !(text.len() == 8 && text.contains(':')),
        1 => parts.iter().filter_map(number).any(|serial| (36_526..73_051).contains(&serial)),
        2 | 3 if has_month => numbers + 1 == parts.len(),
        2 | 3 => numbers == parts.len() && (has_year || text.ends_with('日')),
        _ => false,
    }
}

/// Joins days to the periods after them, or before them where the text starts with a period.
fn group(tokens: &[Token], day_count: u32) -> Option<Vec<Span>> {
    let is_day = |token: &Token| matches!(token, Token::Day(_) | Token::EveryDay);
    let is_period = |token: &Token| matches!(token, Token::Period(_) | Token::Periods(..));
    let periods_lead = tokens.iter().find(|token| is_day(token) || is_period(token)).is_some_and(is_period);
    let (mut spans, mut span, mut leading_terms) = (Vec::new(), Span::default(), 0);
    let (mut parted, mut rest) = (false, tokens);
    while let [token, after @ ..] = rest {
        let is_begun = !span.days.is_empty() || !span.periods.is_empty();
        let starts_anew = match token {
            Token::Terms(_) => parted || after.first().is_some_and(is_day) && leading_terms != 0,
            _ if periods_lead => is_period(token) && !span.days.is_empty(),
            _ => is_day(token) && (parted || !span.periods.is_empty() || span.terms != leading_terms),
        };
        if is_begun && (starts_anew || *token == Token::Stop && after.first().is_some_and(|next| !is_period(next))) {
            spans.push(std::mem::take(&mut span));
        }
        let is_begun = !span.days.is_empty() || !span.periods.is_empty();
        if !is_begun {
            span.terms = leading_terms;
        }
        parted = matches!(token, Token::Comma | Token::Stop);
        rest = after;
        match (*token, after) {
            (Token::Day(first), [Token::Through, Token::Day(last), more @ ..]) if first <= *last => {
                span.days.extend(first..=*last);
                rest = more;
            }
            (Token::Day(day), [Token::Through, more @ ..]) if more.first().is_some_and(is_period) => {
                span.days.push(day);
                rest = more;
            }
            (Token::Period(first), [Token::Through, Token::Period(last), more @ ..]) if first <= *last => {
                span.periods.extend(first..=*last);
                rest = more;
            }
            (Token::Period(first), [Token::Through, Token::Day(day), Token::Period(last), more @ ..])
                if first <= *last && span.days == [*day] =>
            {
                span.periods.extend(first..=*last);
                rest = more;
            }
            (Token::Day(day), _) => span.days.push(day),
            (Token::EveryDay, _) => span.days.extend(0..day_count),
            (Token::Period(period), _) => span.periods.push(period),
            // 午後3限 is the third period, but 午後1限 might be the afternoon's first.
            (Token::Periods(first, _), [Token::Period(period), ..]) if *period < first => return None,
            (Token::Periods(_, last), [Token::Period(period), ..]) if *period <= last => {}
            (Token::Periods(first, last), _) => span.periods.extend(first..=last),
            (Token::Terms(terms), _) if is_begun => span.terms |= terms,
            (Token::Terms(terms), [_, ..]) => leading_terms = terms,
            (Token::Stop, _) if !is_begun => leading_terms = 0,
            (Token::Comma | Token::Stop, _) => {}
            _ => return None,
        }
        if span.days.len() + span.periods.len() + spans.len() > MOST_SLOTS {
            return None;
        }
    }
    spans.extend((!span.days.is_empty() || !span.periods.is_empty()).then_some(span));
    Some(spans)
}

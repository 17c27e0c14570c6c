//! A column that asks about slots, and what a cell under it says.

use super::header::Header;
use super::heading::Role;
use super::mark::{Mark, is_blank};
use super::messages::{COLUMN_OUTSIDE, REPEATED_COLUMN, TITLE_TERMS, UNKNOWN_MARK};
use super::week::SheetWeek;
use crate::formats::spreadsheet::Cell;
use crate::import::messages::{BAD_SLOTS, OUTSIDE_WEEK};
use crate::import::words::Span;
use crate::import::words::names::plain;
use crate::model::{TermSet, bits};
use crate::notice::Notice;
use crate::wishes::slots::{Slots, all_terms};

const PERIOD_WORDS: &[&str] = &["period", "slot", "限", "時間帯", "コマ"];

pub(super) struct Question {
    pub column: usize,
    /// The mark for the slots that a cell lists or ticks. Without one, each cell is a mark.
    pub mark: Option<Mark>,
    /// As much of the week as the heading names.
    span: Span,
    /// Whether a bare number is a period. Under "Preferred days" it may as well be a count.
    takes_periods: bool,
}

impl Question {
    pub fn all(header: &Header, week: &SheetWeek, warnings: &mut Vec<Notice>) -> Result<Vec<Self>, Notice> {
        let mut questions = Vec::new();
        let mut titled = 0;
        for (column, (heading, role)) in header.headings.iter().enumerate() {
            let mark = match *role {
                Role::Asks(mark) => Some(mark),
                Role::Slots => None,
                _ => continue,
            };
            match week.span_of(heading, *role) {
                Ok(mut span) => {
                    if span.terms == 0 && header.columns(Role::Term).next().is_none() {
                        span.terms = header.titles(column).find_map(|title| week.terms_in_prose(title)).unwrap_or(0);
                        titled |= span.terms;
                    }
                    // Two columns of marks for one slot differ in something that was not understood.
                    if mark.is_none() && questions.iter().any(|other: &Self| other.mark.is_none() && other.span == span)
                    {
                        return Err(Notice::new(REPEATED_COLUMN).with("heading", heading).at(header.place(column)));
                    }
                    let takes_periods =
                        !span.days.is_empty() || PERIOD_WORDS.iter().any(|word| plain(heading).contains(word));
                    questions.push(Self { column, mark, span, takes_periods });
                }
                Err(notice) if notice.code() == OUTSIDE_WEEK.code => {
                    warnings.push(Notice::new(COLUMN_OUTSIDE).with("heading", heading).at(header.place(column)));
                }
                Err(notice) => return Err(notice.at(header.place(column))),
            }
        }
        if titled != 0 && titled != all_terms(week.problem) {
            let terms = bits(titled).map(|term| &week.problem.terms[term]);
            warnings.push(Notice::new(TITLE_TERMS).with_list("terms", terms).at(header.sheet.place()));
        }
        Self::let_cells_decide(&mut questions, header);
        Ok(questions)
    }

    /// Under "Wishes [Mon 1]" people may still answer ◎, △ or ×, and then it is the cells that count.
    fn let_cells_decide(questions: &mut [Self], header: &Header) {
        for mark in [Mark::Wish, Mark::Possible, Mark::Avoid, Mark::Cannot] {
            let is_alike = |question: &Self| question.mark == Some(mark) && !question.span.days.is_empty();
            let is_other_mark = |text: &str| Mark::read(text).is_some() && mark.is_ticked(text).is_none();
            let has_marks =
                |question: &Self| header.answer_rows().any(|row| is_other_mark(row.cell(question.column).text()));
            if questions.iter().any(|question| is_alike(question) && has_marks(question)) {
                questions.iter_mut().filter(|question| is_alike(question)).for_each(|question| question.mark = None);
            }
        }
    }

    pub fn asked(&self, week: &SheetWeek, terms: TermSet) -> Slots {
        week.slots(&self.span, terms)
    }

    /// The mark that a cell gives, and to which slots.
    pub fn read(&self, cell: &Cell, week: &SheetWeek, terms: TermSet) -> Result<Option<(Mark, Slots)>, Notice> {
        let text = cell.text();
        if is_blank(text) {
            return Ok(None);
        }
        let unknown = || Notice::new(UNKNOWN_MARK).with("text", text);
        let asked = self.asked(week, terms);
        let Some(mark) = self.mark else { return Ok(Some((Mark::read(text).ok_or_else(unknown)?, asked))) };
        let (has_days, has_periods) = (!self.span.days.is_empty(), !self.span.periods.is_empty());
        // Under a day, 1 is a period and no tick.
        let may_tick = has_days && (has_periods || !text.starts_with(char::is_numeric));
        if let Some(is_ticked) = mark.is_ticked(text).filter(|_| may_tick) {
            return Ok(is_ticked.then_some((mark, asked)));
        }
        if ["all day", "終日", "全日"].contains(&plain(text).as_str()) && has_days {
            return Ok(Some((mark, asked)));
        }
        // Tools that hold a column as decimals write period 3 as 3.0.
        let whole = text.parse::<f64>().ok().filter(|number| number.fract() == 0.0).map(|n| Cell::new(n.to_string()));
        let spans = week.spans(whole.as_ref().unwrap_or(cell), None)?;
        if !self.takes_periods
            && !text.contains([':', '：'])
            && spans.iter().any(|span| span.days.is_empty())
            && !text.contains(char::is_alphabetic)
        {
            return Err(Notice::new(BAD_SLOTS).with("text", text));
        }
        let given = spans.iter().fold(Slots::default(), |all, span| all.with(&week.slots(span, terms)));
        Ok(Some((mark, given.shared_with(&asked))).filter(|(_, given)| !given.is_empty()))
    }
}

//! Reads the columns of wishes, absences and fixed meetings.

use super::values::Source;
use super::{Builder, without_repeats};
use crate::formats::lines::within;
use crate::formats::spreadsheet::Cell;
use crate::import::messages::{BAD_DAY, GUESSED_NOON};
use crate::import::table::fields::key;
use crate::import::table::{Entry, Field};
use crate::import::words::WeekWords;
use crate::import::words::names::is_nobody;
use crate::model::Slot;
use crate::model::messages::SLOTS;
use crate::notice::Notice;

/// Of all the slots in all the sheets. A few letters can ask for a whole week in each of many rows.
const MOST_SLOTS: usize = 5_000_000;

impl Builder<'_> {
    /// A blank cell leaves the slots alone, as they may have come from a teacher's answer.
    pub(super) fn set_slots(&mut self, Source { record, is_first }: Source, field: Field, slots: &mut Vec<Slot>) {
        if is_first && record.entry(field).is_some() {
            slots.clear();
        }
        let stands_alone = record.entries(field).filter(|entry| !is_nobody(entry.cell.text())).count() == 1;
        let mut entries = record.entries(field).peekable();
        while let Some(entry) = entries.next() {
            let periods =
                entries.peek().filter(|_| field == Field::Wishes).and_then(|&next| self.periods_for(entry, next));
            if let Some(timed) = self.slots_by_clock(entry, field) {
                slots.extend(timed);
                continue;
            }
            let mut assumed = Vec::new();
            let mut read = self.counted(entry, |words| {
                let (read, notices) = words.loose_slots(entry.cell, stands_alone)?;
                assumed = notices;
                Ok(read)
            });
            if let Some(periods) = periods {
                read.retain(|slot| periods.contains(&slot.period));
                entries.next();
            }
            slots.extend(read);
            for notice in assumed {
                if notice.code() != GUESSED_NOON.code || self.is_first_time(GUESSED_NOON) {
                    self.found.warn(notice.at(entry.place()));
                }
            }
        }
        if !record.table.is_exact {
            *slots = without_repeats(std::mem::take(slots));
        }
    }

    /// `Mon 9:00-12:00` in a week by the clock. An absence takes each period that it touches, a wish those that start in it.
    fn slots_by_clock(&self, entry: Entry, field: Field) -> Option<Vec<Slot>> {
        let words = self.words_for(entry.record);
        let found =
            (self.problem.clock && !entry.record.table.is_exact).then(|| words.times(entry.cell.text(), false))?;
        if found.unread > 0 || !found.term.is_empty() || found.list.iter().all(|time| time.clock.is_none()) {
            return None;
        }
        let mut slots = Vec::new();
        for time in &found.list {
            let (from, to) = match time.clock {
                Some((from, to)) => (from, to.unwrap_or(from + 1)),
                None => time.periods.is_empty().then_some((0, u32::MAX))?,
            };
            let first = match field {
                Field::Forbidden | Field::Avoid => {
                    self.starts.partition_point(|&start| start <= from).saturating_sub(1)
                }
                _ => self.starts.partition_point(|&start| start < from),
            };
            let periods = first as u32..self.starts.partition_point(|&start| start < to) as u32;
            if time.days.is_empty() || periods.is_empty() && !matches!(field, Field::Forbidden | Field::Avoid) {
                return None;
            }
            for day in time.days.iter().filter_map(|&day| words.day(day)) {
                slots.extend(periods.clone().map(|period| Slot { day, period, term: None }));
            }
        }
        Some(slots)
    }

    /// 火曜のみ forbids all else.
    pub(super) fn set_available(&mut self, source: Source, forbidden: &mut Vec<Slot>) {
        let mut available = Vec::new();
        self.set_slots(source, Field::Available, &mut available);
        if available.is_empty() {
            return;
        }
        if source.is_first && source.record.entry(Field::Forbidden).is_none() {
            forbidden.clear();
        }
        let terms = available
            .iter()
            .any(|slot| slot.term.is_some())
            .then(|| self.problem.terms.iter().cloned().map(Some).collect());
        let (terms, available): (Vec<_>, std::collections::BTreeSet<_>) =
            (terms.unwrap_or(vec![None]), available.into_iter().collect());
        for (day, period) in (0..self.problem.days.len() as u32)
            .flat_map(|day| (0..self.problem.periods.len() as u32).map(move |period| (day, period)))
        {
            let slots = terms.iter().map(|term| Slot { day, period, term: term.clone() });
            forbidden
                .extend(slots.filter(|slot| {
                    !available.contains(slot) && !available.contains(&Slot { day, period, term: None })
                }));
        }
        self.slots_read += forbidden.len();
        *forbidden = without_repeats(std::mem::take(forbidden));
    }

    /// The periods in the next column, where two such as 希望曜日 and 希望時限 hold the halves of one wish.
    fn periods_for(&self, days: Entry, next: Entry) -> Option<Vec<u32>> {
        let is_headed = |entry: Entry, words: &[&str]| {
            let heading = key(entry.heading());
            words.iter().any(|word| heading.trim_end_matches(|c: char| c.is_ascii_digit() || c == 's').ends_with(word))
        };
        if next.column != days.column + 1
            || !is_headed(days, &["曜日", "day"])
            || !is_headed(next, &["時限", "コマ", "period"])
        {
            return None;
        }
        let words = self.words_for(days.record);
        let spans = words.spans(days.cell, BAD_DAY).ok()?;
        let are_days = !spans.is_empty() && spans.iter().all(|span| span.periods.is_empty());
        words.periods(next.cell).ok().filter(|periods| are_days && !periods.is_empty())
    }

    /// The slots in a cell, or in a part of it, where each must have its day.
    pub(super) fn slots(&mut self, entry: Entry, part: &Cell) -> Vec<Slot> {
        self.counted(entry, |words| words.slots(part))
    }

    fn counted(&mut self, entry: Entry, read: impl FnOnce(&WeekWords) -> Result<Vec<Slot>, Notice>) -> Vec<Slot> {
        if self.slots_read > MOST_SLOTS {
            return Vec::new();
        }
        let slots = self.checked(entry, read(self.words_for(entry.record))).unwrap_or_default();
        self.slots_read += slots.len();
        self.checked(entry, within(MOST_SLOTS, SLOTS, self.slots_read));
        slots
    }
}

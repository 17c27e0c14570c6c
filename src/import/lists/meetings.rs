//! When and where a timetable's rows say that a course meets.

use std::collections::BTreeMap;

use super::{Builder, List};
use crate::import::messages::{
    BAD_DAY, BAD_PERIOD, BAD_SLOTS, DAYS_AND_PERIODS, HALF_A_SLOT, SEVERAL_ROOMS, UNEVEN_MEETINGS,
};
use crate::import::table::{Entry, Field, Record};
use crate::import::words::Span;
use crate::import::words::values::{is_intensive, is_no_room};
use crate::notice::Notice;

/// A course's week, as its rows give it.
#[derive(Default)]
pub(super) struct Meetings<'t> {
    /// Each period that it takes, with its room's name and cell.
    periods: BTreeMap<(u32, u32), Option<(String, Entry<'t>)>>,
    pub is_intensive: bool,
    /// Some row says "online", or the like.
    pub has_no_room: bool,
    /// Named by rows that give no time.
    pub other_rooms: Vec<(String, Entry<'t>)>,
}

pub(super) struct Meeting<'t> {
    pub day: u32,
    pub period: u32,
    pub room: Option<(String, Entry<'t>)>,
}

impl<'t> Meetings<'t> {
    /// The lengths of the runs of periods in one room.
    fn runs(&self) -> Vec<u32> {
        let periods: Vec<_> = self
            .periods
            .iter()
            .map(|(&(day, period), room)| (day, period, room.as_ref().map(|room| &room.0)))
            .collect();
        let runs = periods.chunk_by(|one, next| (one.0, one.1 + 1, one.2) == *next);
        runs.map(|run| run.len() as u32).collect()
    }

    pub fn starts(&self, duration: u32) -> Vec<Meeting<'t>> {
        let mut starts: Vec<Meeting> = Vec::new();
        for (&(day, period), room) in &self.periods {
            if starts.last().is_none_or(|last| last.day != day || last.period + duration <= period) {
                starts.push(Meeting { day, period, room: room.clone() });
            }
        }
        starts
    }
}

impl Builder<'_> {
    pub(super) fn meetings<'t>(&mut self, records: &[Record<'t>]) -> Meetings<'t> {
        let mut meetings = Meetings::default();
        for &record in records {
            let mut rooms = Vec::new();
            for entry in record.entries(Field::Room) {
                let names = self.names(List::Rooms, entry).into_iter();
                rooms.extend(
                    names.map(|name| (name.is_literal || !is_no_room(&name.text)).then_some((name.text, entry))),
                );
            }
            meetings.has_no_room |= rooms.iter().any(Option::is_none);
            let words = [Field::Day, Field::Period, Field::Slots, Field::Terms]
                .into_iter()
                .flat_map(|field| record.entries(field));
            let is_worded = |entry: Entry| {
                is_intensive(entry.cell.text()) && !(record.table.is_exact && self.named_terms(entry).is_some())
            };
            let says_intensive = words.into_iter().any(is_worded);
            let spans = self.spans(record);
            meetings.is_intensive |= says_intensive && spans.is_empty();
            let times: Vec<(u32, &Vec<u32>)> =
                spans.iter().flat_map(|span| span.days.iter().map(|&day| (day, &span.periods))).collect();
            if times.is_empty() {
                meetings.other_rooms.extend(rooms.into_iter().flatten());
                continue;
            }
            let is_one_each = rooms.len() == times.len();
            if !is_one_each && rooms.iter().flatten().count() > 1 {
                self.found.warn(Notice::new(SEVERAL_ROOMS).at(record.place_of(Field::Room)));
            }
            for (nth, (day, periods)) in times.into_iter().enumerate() {
                let room = if is_one_each { rooms[nth].as_ref() } else { rooms.iter().flatten().next() };
                for &period in periods {
                    meetings.periods.entry((day, period)).or_insert_with(|| room.cloned());
                }
            }
        }
        meetings
    }

    /// The length that all of a course's meetings share. Nothing if the rows give no time.
    pub(super) fn duration_of(&mut self, meetings: &Meetings, record: Record) -> Option<u32> {
        let runs = meetings.runs();
        let shortest = *runs.iter().min()?;
        let duration = (1..=shortest).rev().find(|length| runs.iter().all(|run| run % length == 0))?;
        if runs.iter().any(|&run| run != duration) {
            self.found.warn(Notice::new(UNEVEN_MEETINGS).with("duration", duration).at(record.place()));
        }
        Some(duration)
    }

    /// The days and periods of one row, each span with both.
    fn spans(&mut self, record: Record) -> Vec<Span> {
        let mut read = |entry: Entry, unreadable| {
            let spans = if is_intensive(entry.cell.text()) {
                Ok(Vec::new())
            } else {
                self.words_for(record).spans(entry.cell, unreadable)
            };
            self.checked(entry, spans).unwrap_or_default()
        };
        let mut spans: Vec<Span> = record.entries(Field::Slots).flat_map(|entry| read(entry, BAD_SLOTS)).collect();
        let (mut period_cells, mut doubts) = (record.cells(Field::Period), Vec::new());
        for day_cell in record.cells(Field::Day) {
            let (days, period_cell) = (read(day_cell, BAD_DAY), period_cells.next());
            let periods = period_cell.map(|entry| read(entry, BAD_PERIOD)).unwrap_or_default();
            if days.iter().any(|span| !span.periods.is_empty()) || periods.iter().any(|span| !span.days.is_empty()) {
                spans.extend(
                    days.into_iter().chain(periods).filter(|span| !span.days.is_empty() && !span.periods.is_empty()),
                );
                continue;
            }
            let days: Vec<u32> = days.into_iter().flat_map(|span| span.days).collect();
            let periods: Vec<u32> = periods.into_iter().flat_map(|span| span.periods).collect();
            let is_run =
                periods.windows(2).all(|pair| pair[1] == pair[0] + 1 || record.table.is_paired && pair[1] == pair[0]);
            let is_stacked = period_cell.is_some_and(|entry| entry.cell.text().contains(['\n', '/', '／', ';']));
            if days.len() > 1
                && !periods.is_empty()
                && periods.len().is_multiple_of(days.len())
                && (!is_run || is_stacked)
            {
                let shares = periods.chunks(periods.len() / days.len());
                spans.extend(days.iter().zip(shares).map(|(&day, share)| Span {
                    days: vec![day],
                    periods: share.to_vec(),
                    terms: 0,
                }));
            } else if !days.is_empty() || !periods.is_empty() {
                doubts.extend(
                    (days.len() > 1 && periods.len() == days.len() && !record.table.is_paired).then_some(day_cell),
                );
                spans.push(Span {
                    days: super::without_repeats(days),
                    periods: super::without_repeats(periods),
                    terms: 0,
                });
            }
        }
        doubts.into_iter().for_each(|entry| self.found.warn(Notice::new(DAYS_AND_PERIODS).at(entry.place())));
        let count = spans.len();
        spans.retain(|span| !span.days.is_empty() && !span.periods.is_empty());
        if spans.len() < count {
            self.found.warn(Notice::new(HALF_A_SLOT).at(record.place()));
        }
        spans
    }
}

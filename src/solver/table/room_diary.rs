//! The rooms' bookings to the minute. With patterns, one class would cover hundreds of the grid's cells.

use crate::model::{MeetingTime, TermSet};

#[derive(Clone, Copy)]
struct Entry {
    terms: TermSet,
    begin: u16,
    end: u16,
    meeting: u16,
}

/// For each room and day, who is there when.
#[derive(Clone, Default)]
pub(super) struct RoomDiary {
    days: usize,
    entries: Vec<Vec<Entry>>,
}

impl RoomDiary {
    pub fn new(rooms: usize, days: usize) -> Self {
        Self { days, entries: vec![Vec::new(); rooms * days] }
    }

    /// Books a room for a meeting, or frees it if there is none.
    pub fn set(&mut self, room: usize, time: MeetingTime, meeting: Option<usize>) {
        let MeetingTime { terms, begin, end, .. } = time;
        for day in time.each_day() {
            let entries = &mut self.entries[room * self.days + day];
            let place = entries.iter().position(|entry| (entry.begin, entry.terms) >= (begin, terms));
            let place = place.unwrap_or(entries.len());
            match meeting {
                Some(meeting) => entries.insert(place, Entry { terms, begin, end, meeting: meeting as u16 }),
                None => drop(entries.remove(place)),
            }
        }
    }

    /// Calls `visit` with the meetings in a room at a time, some more than once, while it says to go on.
    #[inline]
    pub fn all_tenants(&self, room: usize, time: MeetingTime, mut visit: impl FnMut(u16) -> bool) -> bool {
        time.each_day().all(|day| {
            let overlaps = |it: &&Entry| (it.begin < time.end) & (time.begin < it.end) & (it.terms & time.terms != 0);
            self.entries[room * self.days + day].iter().filter(overlaps).all(|entry| visit(entry.meeting))
        })
    }
}

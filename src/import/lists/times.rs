//! A course's number of meetings and their length, from the times that it had or from what its row says.

use super::classes::students_of;
use super::listings::Listing;
use super::{Builder, without_repeats};
use crate::formats::spreadsheet::Cell;
use crate::import::messages::{MORE_MEETINGS, UNTIMED};
use crate::import::table::{Field, Record, Table, counts_periods};
use crate::import::words::names::fold;
use crate::import::words::values::{count, is_intensive};
use crate::model::{Course, Part, limits};
use crate::notice::Notice;

/// So many rows without a time may be courses that were added to last year's list.
const NEW_COURSES: usize = 10;
/// With fewer times than this, a list is a plan in which some times are settled.
const LONG_LIST: usize = 30;

fn meetings_in(cell: &Cell) -> Result<Option<u32>, Notice> {
    if is_intensive(cell.text()) { Ok(Some(0)) } else { count(cell, 0, limits::MEETINGS as u32) }
}

/// `2+1` is a double and a single.
fn lengths_in(cell: &Cell) -> Option<Vec<u32>> {
    let length = |text: &str| count(&Cell::new(text), 1, limits::PERIODS as u32).ok()?;
    cell.text()
        .split(['+', '＋'])
        .take(limits::PERIODS)
        .map(length)
        .collect::<Option<Vec<_>>>()
        .filter(|lengths| lengths.len() > 1)
}

/// The 2 of a note that says 2コマ連続 or "double period".
fn length_in_note(record: Record) -> Option<u32> {
    let note = fold(record.entry(Field::Note)?.cell.text());
    let before = ["コマ連続", "限連続", "時限連続", "時間連続", "コマ続き", "consecutiveperiods"]
        .iter()
        .filter_map(|words| note.split_once(words));
    let stated = before.filter(|(_, after)| {
        !["不可", "しない", "にしない", "ではない", "でなく"]
            .iter()
            .any(|no| after.trim_start_matches('は').starts_with(no))
    });
    let number = stated.filter_map(|(before, _)| before.chars().next_back()?.to_digit(10)).next();
    number.or(note.starts_with("doubleperiod").then_some(2)).filter(|&length| length > 1)
}

impl Builder<'_> {
    /// Whether the rows that a timed list leaves blank are to be given a time.
    pub(super) fn places_blank_rows(&mut self, table: &Table) -> bool {
        let is_blank = |record: &Record| {
            record.times().list.is_empty() && !self.says_no_slot(*record) && record.entry(Field::Meetings).is_none()
        };
        let blank: Vec<Record> = table.records().filter(is_blank).collect();
        let timed = table.times.iter().filter(|row| !row.list.is_empty()).count();
        let is_likely = !self.problem.clock && (blank.len() <= NEW_COURSES || timed < LONG_LIST);
        let Some(first) = blank.first().filter(|_| timed > 0 && !table.is_exact) else { return true };
        let names = blank.iter().take(3).filter_map(|record| record.text(Field::Name)).collect::<Vec<_>>().join(", ");
        let case = format!("{names}{}", if blank.len() > 3 { format!(" … ({})", blank.len()) } else { String::new() });
        self.doubts.decides("untimed", UNTIMED, is_likely, ("", case), first.place())
    }

    /// A course that has no time yet has what its rows state.
    pub(super) fn fill_untimed(&mut self, listing: &Listing, course: &mut Course, places_blank: bool) {
        let record = listing.records[0];
        // By the clock, a list counts minutes, hours or a term's sessions.
        let is_believed = !(self.problem.clock && record.table.is_timed()) || record.table.is_published;
        let lengths = record.entry(Field::Duration).and_then(|entry| lengths_in(entry.cell));
        for (nth, &record) in listing.records.iter().enumerate() {
            let source = super::values::Source { record, is_first: nth == 0 };
            if is_believed {
                self.set(source, Field::Meetings, &mut course.meetings, meetings_in);
            }
            if lengths.is_none() && is_believed {
                self.set(source, Field::Duration, &mut course.duration, |cell| count(cell, 1, limits::PERIODS as u32));
            }
        }
        let states = |field| listing.records.iter().any(|record| record.entry(field).is_some());
        if let Some(lengths) = lengths {
            let shortest = lengths.iter().copied().min().unwrap_or(1);
            let part = |&length: &u32| Part { duration: Some(length), ..Part::default() };
            course.parts = lengths.iter().filter(|&&length| length != shortest).map(part).collect();
            (course.meetings, course.duration) =
                (Some(lengths.len() as u32), Some(shortest).filter(|&length| length > 1));
        } else if let Some(length) =
            length_in_note(record).filter(|_| !states(Field::Duration) && !record.table.is_exact)
        {
            let are_periods = record.entry(Field::Meetings).is_some_and(|entry| counts_periods(entry.heading()));
            let periods = course.meetings();
            course.duration = Some(length);
            if are_periods && periods >= length {
                // Three periods with a double are a double and a single.
                let single = Part {
                    meetings: Some(periods % length).filter(|&count| count > 1),
                    duration: Some(1),
                    ..Part::default()
                };
                course.parts = (!periods.is_multiple_of(length)).then_some(single).into_iter().collect();
                course.meetings = Some(periods / length + periods % length);
            }
        }
        let has_none = !places_blank || listing.records.iter().any(|&record| self.says_no_slot(record));
        let is_cancelled = listing.records.iter().all(|record| record.times().is_cancelled);
        if (is_cancelled || !(is_believed && states(Field::Meetings)) && has_none) && course.pins.is_empty() {
            (course.meetings, course.parts) = (Some(0), Vec::new());
        }
        let rooms: Vec<Option<String>> =
            listing.records.iter().flat_map(|&record| self.rooms_of(record, None)).collect();
        let named: Vec<String> = rooms.iter().flatten().cloned().collect();
        if !states(Field::NeedsRoom) && !rooms.is_empty() {
            course.needs_room = named.is_empty().then_some(false);
        }
        if !named.is_empty() {
            let allowed = if states(Field::Rooms) { std::mem::take(&mut course.rooms) } else { Vec::new() };
            course.rooms = without_repeats([allowed, named].concat());
        }
    }

    /// A course that was run is as it was run, and wishes to stay so.
    pub(super) fn fill_timed(&mut self, listing: &Listing, course: &mut Course) {
        let record = listing.records[0];
        let states = |field| listing.records.iter().any(|record| record.entry(field).is_some());
        for (field, list) in [(Field::Features, &mut course.features), (Field::Rooms, &mut course.rooms)] {
            list.retain(|_| states(field));
        }
        course.needs_room = course.needs_room.filter(|_| states(Field::NeedsRoom) || states(Field::Rooms));
        self.equip_rooms(listing, &course.features);
        let parts = self.shape(course, &listing.meetings);
        let given = listing.meetings.len() as u32;
        let periods: u32 = listing.meetings.iter().map(|meeting| meeting.to - meeting.from).sum();
        let is_believed = record.table.is_published || !self.problem.clock;
        let stated = record
            .entry(Field::Meetings)
            .filter(|_| is_believed)
            .and_then(|entry| self.checked(entry, meetings_in(entry.cell))?);
        // A list may count periods where we count meetings.
        match stated.filter(|&stated| stated != periods || states(Field::Duration)) {
            Some(stated) if stated < given => {
                let notice = Notice::new(MORE_MEETINGS).with("stated", stated).with("given", given);
                self.found.warn(notice.at(record.place_of(Field::Meetings)));
                course.meetings = Some(given);
            }
            Some(stated) => course.meetings = Some(stated),
            None => {}
        }
        if !states(Field::Wishes) {
            course.wishes.clear();
        }
        self.place(course, &listing.meetings, &parts, record.place());
    }

    /// An odd count beside last year's times is not worth the file.
    pub(super) fn fill_students(&mut self, listing: &Listing, course: &mut Course) {
        let table = listing.records[0].table;
        if table.is_timed() && table.has(Field::Students) && !table.is_exact {
            for entry in listing.records.iter().filter_map(|record| record.entry(Field::Students)) {
                count(entry.cell, 0, limits::COUNT)
                    .err()
                    .into_iter()
                    .for_each(|notice| self.found.warn(notice.at(entry.place())));
            }
            course.students = students_of(listing);
            return;
        }
        for (nth, &record) in listing.records.iter().enumerate() {
            let source = super::values::Source { record, is_first: nth == 0 };
            self.set(source, Field::Students, &mut course.students, |cell| count(cell, 0, limits::COUNT));
        }
    }
}

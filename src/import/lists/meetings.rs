//! When and where a timetable's rows say that a course meets.

use super::{Builder, List, without_repeats};
use crate::import::kinds::Kind;
use crate::import::messages::{BAD_PERIOD, DAYS_AND_PERIODS, HALF_A_SLOT, ODD_TIME, ROOM_NOT_THIS_YEAR};
use crate::import::table::{Entry, Field, Record, TIMES, Table};
use crate::import::words::misread;
use crate::import::words::names::{fold, is_nobody};
use crate::import::words::times::Time;
use crate::import::words::values::{count, is_intensive, is_no_room};
use crate::model::{TermSet, limits};
use crate::notice::Notice;
use crate::sort::Order;

/// Where a meeting begins and ends.
type Hours = (u32, u32);

/// One weekly meeting as it was run.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct ListedMeeting {
    pub day: u32,
    /// In periods, or in minutes where classes go by the clock. `to` is not included.
    pub from: u32,
    pub to: u32,
    pub terms: TermSet,
    pub rooms: Vec<String>,
    pub teachers: Vec<String>,
    pub groups: Vec<String>,
    /// Its row says "online", or the like.
    pub is_online: bool,
    /// Its length is stated, so it does not run on into the next period's.
    pub is_whole: bool,
}

impl ListedMeeting {
    pub fn time(&self) -> (u32, u32, u32) {
        (self.day, self.from, self.to)
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.day == other.day && self.from < other.to && other.from < self.to && self.terms & other.terms != 0
    }

    fn is_held_like(&self, other: &Self) -> bool {
        (&self.rooms, &self.teachers, &self.groups) == (&other.rooms, &other.teachers, &other.groups)
    }

    fn absorb(&mut self, other: Self) {
        (self.from, self.to, self.terms) = (self.from.min(other.from), self.to.max(other.to), self.terms | other.terms);
        for (own, more) in
            [(&mut self.rooms, other.rooms), (&mut self.teachers, other.teachers), (&mut self.groups, other.groups)]
        {
            *own = without_repeats([std::mem::take(own), more].concat());
        }
    }
}

/// A course's meetings with none told twice, and with adjacent periods as one long meeting.
pub(super) fn tidied(meetings: Vec<ListedMeeting>, is_clock: bool) -> Vec<ListedMeeting> {
    let periods = |meeting: ListedMeeting| match is_clock || meeting.is_whole {
        true => vec![meeting],
        false => {
            (meeting.from..meeting.to).map(|from| ListedMeeting { from, to: from + 1, ..meeting.clone() }).collect()
        }
    };
    let mut sorted: Vec<ListedMeeting> = meetings.into_iter().flat_map(periods).collect();
    sorted.order_by_key(ListedMeeting::time);
    let mut single: Vec<ListedMeeting> = Vec::new();
    for mut meeting in sorted {
        let is_same = |kept: &ListedMeeting, new: &ListedMeeting| {
            kept.overlaps(new) || kept.time() == new.time() && kept.is_held_like(new)
        };
        let today = single.partition_point(|kept| kept.day < meeting.day);
        while let Some(nth) = single[today..].iter().position(|kept| is_same(kept, &meeting)) {
            let mut kept = single.remove(today + nth);
            kept.absorb(meeting);
            meeting = kept;
        }
        single.push(meeting);
    }
    single.order_by_key(ListedMeeting::time);
    let mut long: Vec<ListedMeeting> = Vec::new();
    for meeting in single {
        let runs_on = |kept: &&mut ListedMeeting| {
            kept.to == meeting.from && kept.terms == meeting.terms && kept.is_held_like(&meeting) && !kept.is_whole
        };
        match long.iter_mut().rev().take_while(|kept| kept.day == meeting.day).find(runs_on) {
            Some(kept) if !is_clock && !meeting.is_whole => kept.to = meeting.to,
            _ => long.push(meeting),
        }
    }
    long
}

/// The line of a cell that goes with one of its row's times, where the cell has one for each.
pub(super) fn line_for<'a>(text: &'a str, times: &[Time], nth: usize) -> Option<&'a str> {
    let lines: Vec<&str> = text.lines().collect();
    let last_line = times.iter().map(|time| time.line).max().unwrap_or(0);
    match lines.len() {
        0 | 1 => None,
        count if count > last_line && last_line > 0 && count != times.len() => Some(lines[times[nth].line]),
        count => (count == times.len()).then(|| lines[nth]),
    }
}

impl Builder<'_> {
    /// An odd cell among last year's times costs a warning, unless most are odd: then the column was misread.
    pub(super) fn tell_of_odd_times(&mut self, table: &Table) {
        let odd = |record: Record| {
            let misfit = record.times().list.iter().any(|time| self.hours_of(time, record).is_none());
            let hour = || {
                TIMES[1..]
                    .iter()
                    .chain(TIMES)
                    .find_map(|&field| record.entry(field))
                    .map(|entry| (entry.column, BAD_PERIOD))
            };
            let (column, message) = record.times().odd.or_else(|| hour().filter(|_| misfit))?;
            let cell = record.row.cell(column);
            let notice = if misfit && record.times().odd.is_none() {
                self.words[0].outside(cell)
            } else {
                misread(message, cell)
            };
            Some((cell.failure().unwrap_or(notice), cell.text().to_owned(), table.sheet.cell_place(record.row, column)))
        };
        let odd: Vec<_> = table.records().filter_map(odd).collect();
        let told = table.times.iter().filter(|row| !row.list.is_empty() || row.odd.is_some()).count();
        let is_misread = 2 * odd.len() > told || table.is_exact;
        for (notice, text, place) in odd {
            match is_misread
                || notice.code() == "outside-week" && (self.options.days.is_some() || self.options.periods.is_some())
            {
                true => self.found.error(notice.at(place)),
                false => {
                    self.found.warn(Notice::new(ODD_TIME).with("text", text).with_phrase("cause", notice).at(place))
                }
            }
        }
        for record in table.records() {
            if record.times().has_half {
                self.found.warn(Notice::new(HALF_A_SLOT).at(record.place()));
            } else if record.times().is_crossed && !table.is_paired {
                self.found.warn(Notice::new(DAYS_AND_PERIODS).at(record.place_of(Field::Day)));
            }
        }
    }

    /// The days of a time and its spans, in the week's own units. Nothing if the week lacks any of them.
    fn hours_of(&self, time: &Time, record: Record) -> Option<(Vec<u32>, Vec<Hours>)> {
        let words = self.words_for(record);
        let days = without_repeats(time.days.iter().map(|&day| words.day(day)).collect::<Option<_>>()?);
        let spans = match time.clock {
            None if self.problem.clock => return None,
            None => {
                let periods =
                    without_repeats(time.periods.iter().map(|&period| words.period(period)).collect::<Option<_>>()?);
                periods.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run[run.len() - 1] + 1)).collect()
            }
            Some((start, end)) if self.problem.clock => {
                let next = self.starts.partition_point(|&begin| begin <= start);
                next.checked_sub(1)?;
                let stated = record.entry(Field::Duration).and_then(|entry| count(entry.cell, 1, 720).ok()?);
                let stated = stated.map(|length| if length < 10 { 60 * length } else { length });
                let usual = self.starts.get(next).map_or(60, |next| (next - start).min(90));
                vec![(start, end.unwrap_or(start + stated.unwrap_or(usual)).min(limits::MINUTES_A_DAY.into()))]
            }
            // The periods of an open problem may be labelled with their times.
            Some((start, end)) => {
                let first = self.starts.iter().position(|&begin| begin == start)?;
                vec![(
                    first as u32,
                    self.starts.partition_point(|&begin| begin < end.unwrap_or(start + 1)).max(first + 1) as u32,
                )]
            }
        };
        Some((days, spans))
    }

    /// A row's meetings, each with all of the row's teachers and groups.
    pub(super) fn meetings(
        &mut self,
        record: Record,
        teachers: &[String],
        groups: &[String],
        terms: &[String],
    ) -> Vec<ListedMeeting> {
        let times = &record.times().list;
        let stated = record
            .entry(Field::Duration)
            .and_then(|entry| count(entry.cell, 1, self.problem.periods.len() as u32).ok()?);
        let stated = stated.filter(|_| !self.problem.clock);
        let all_rooms = if times.is_empty() { Vec::new() } else { self.rooms_of(record, None) };
        let days: usize = times.iter().map(|time| time.days.len()).sum();
        let (mut meetings, mut nth_day) = (Vec::new(), 0);
        for (nth, time) in times.iter().enumerate() {
            let Some((on, spans)) = self.hours_of(time, record) else { continue };
            let own_terms = self.terms_at(record, nth);
            let terms = self.term_set(own_terms.as_deref().unwrap_or(terms));
            let is_lined = record.entries(Field::Room).any(|entry| line_for(entry.cell.text(), times, nth).is_some());
            let rooms = match record.table.has(Field::Room) {
                false => self.rooms_beside(time, record),
                true if is_lined => self.rooms_of(record, Some(nth)),
                true if all_rooms.len() == times.len() => vec![all_rooms[nth].clone()],
                true => all_rooms.clone(),
            };
            for day in on {
                let is_one_each = !is_lined && all_rooms.len() == days && !record.table.is_published;
                let rooms = if is_one_each { &all_rooms[nth_day..=nth_day] } else { &rooms[..] };
                nth_day += 1;
                let meeting = |from, to| ListedMeeting {
                    day,
                    from,
                    to,
                    terms,
                    rooms: without_repeats(rooms.iter().flatten().cloned().collect()),
                    teachers: teachers.to_vec(),
                    groups: groups.to_vec(),
                    is_online: rooms.contains(&None),
                    is_whole: stated.is_some(),
                };
                for &(from, to) in &spans {
                    match stated {
                        Some(length) => meetings
                            .extend((from..to).step_by(length as usize).map(|from| meeting(from, from + length))),
                        None => meetings.push(meeting(from, to)),
                    }
                }
            }
        }
        meetings
    }

    pub(super) fn term_set(&self, terms: &[String]) -> TermSet {
        let all = &self.problem.terms;
        let listed = (0..all.len()).filter(|&nth| terms.contains(&all[nth])).fold(0, |set, nth| set | 1 << nth);
        if listed == 0 { TermSet::MAX >> (64 - all.len().max(1)) } else { listed }
    }

    /// Whether a row says, in its times or in its term, that it has no weekly slot.
    pub(super) fn says_no_slot(&self, record: Record) -> bool {
        let is_worded = |entry: Entry| {
            is_intensive(entry.cell.text()) && !(record.table.is_exact && self.named_terms(entry).is_some())
        };
        record.times().list.is_empty() && (record.times().says_none || record.entries(Field::Terms).any(is_worded))
    }

    /// The rooms of a row, or of one of its times. None stands for "online" and the like.
    pub(super) fn rooms_of(&mut self, record: Record, time: Option<usize>) -> Vec<Option<String>> {
        let line = |entry: Entry<'_>| {
            time.and_then(|nth| line_for(entry.cell.text(), &record.times().list, nth)).map(str::to_owned)
        };
        let building = record.entry(Field::Building).map(|entry| line(entry).unwrap_or_else(|| entry.text()));
        let mut rooms = Vec::new();
        for entry in record.entries(Field::Room) {
            let cell = line(entry).map(crate::formats::spreadsheet::Cell::new);
            for name in self.names(List::Rooms, Entry { cell: cell.as_ref().unwrap_or(entry.cell), ..entry }) {
                let is_none =
                    !name.is_literal && (is_no_room(&name.text) || building.as_deref().is_some_and(is_no_room));
                rooms.extend(if is_none {
                    Some(None)
                } else {
                    self.room_id(&name.text, building.as_deref(), entry).map(Some)
                });
            }
        }
        rooms
    }

    /// The words after a time are its rooms if they look like one, or if the heading says so.
    fn rooms_beside(&mut self, time: &Time, record: Record) -> Vec<Option<String>> {
        let entry = TIMES.iter().flat_map(|&field| record.entries(field)).find(|entry| !entry.heading().is_empty());
        let Some(entry) = entry.or_else(|| TIMES.iter().find_map(|&field| record.entry(field))) else {
            return Vec::new();
        };
        let says_room =
            |text: &str| ["室", "館", "場", "room", "hall", "lab", "gym"].iter().any(|word| fold(text).contains(word));
        if is_no_room(&time.place) {
            return vec![None];
        }
        // What follows in brackets is its size or its kind.
        let text = time.place.split_once('(').map_or(time.place.as_str(), |(name, _)| name).trim();
        // 214他 is 214 and others that are not named.
        let text = text.strip_suffix('他').filter(|name| !name.ends_with('の')).map_or(text, str::trim_end);
        let is_room = |name: &&str| {
            (name.contains(char::is_numeric) || says_room(name) || says_room(entry.heading()))
                && !is_nobody(name)
                && name.chars().count() <= 60
        };
        // 115・117 is two rooms, and "Hall 1, North" one.
        let is_list = text.starts_with(char::is_numeric) && !text.contains(", ");
        let names = text.split(|c| is_list && "・、,".contains(c)).map(str::trim).filter(is_room);
        names.filter_map(|name| self.room_id(name, None, entry)).map(Some).collect()
    }

    /// A room is known by its building too. A timetable adds none to a problem that has rooms.
    fn room_id(&mut self, name: &str, building: Option<&str>, entry: Entry) -> Option<String> {
        let building = building.filter(|building| !is_nobody(building));
        let full = building
            .filter(|building| !fold(name).starts_with(&fold(building)))
            .map(|building| format!("{building} {name}"));
        let is_there = |&nth: &usize| match &self.problem.rooms[nth].building {
            Some(own) => building.is_some_and(|building| fold(own) == fold(building)),
            None => nth < self.earlier_rooms,
        };
        let known =
            self.directory(List::Rooms).find(name).iter().copied().find(is_there).filter(|_| building.is_some());
        let is_full_known = full.as_ref().is_some_and(|full| !self.directory(List::Rooms).find(full).is_empty());
        if let Some(nth) = known.filter(|_| !is_full_known) {
            return Some(self.problem.rooms[nth].id.clone());
        }
        // Our own list gives each room's whole name.
        let is_own =
            entry.record.table.is_published && !is_full_known && self.directory(List::Rooms).find(name).is_empty();
        let name = full.as_deref().filter(|_| !is_own).unwrap_or(name);
        if entry.record.table.kind == Kind::Timetable
            && self.earlier_rooms > 0
            && self.directory(List::Rooms).find(self.same_as(name)).is_empty()
        {
            self.ask_if_near(List::Rooms, name, entry.place());
            self.found.warn(Notice::new(ROOM_NOT_THIS_YEAR).with("name", name).at(entry.place()));
            return None;
        }
        let count = self.problem.rooms.len();
        let id = self.find_or_add(List::Rooms, name, entry)?;
        if let Some(room) = self.problem.rooms.get_mut(count) {
            room.building = building.map(str::to_owned);
        }
        Some(id)
    }
}

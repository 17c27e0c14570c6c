//! Course lists, which add courses or bring known ones up to date.

use std::collections::HashSet;

use super::listings::Listing;
use super::values::Source;
use super::{Builder, List, without_repeats};
use crate::formats::spreadsheet::Cell;
use crate::import::doubts::Doubts;
use crate::import::kinds::Kind;
use crate::import::messages::{ANSWER_KEPT, LONGER_THAN_DAY, MORE_MEETINGS, NAME_ALONE, PIN_IN_TERM};
use crate::import::table::{Field, Record, Table};
use crate::import::words::lists::pieces;
use crate::import::words::literal::unquoted;
use crate::import::words::values::{count, is_intensive, is_no_room, yes_or_no};
use crate::model::demands::more_than;
use crate::model::messages::COURSES;
use crate::model::{Course, Pin, Rule, RuleKind, Slot, limits};
use crate::notice::Notice;

/// More than a day's distance from a wish costs, so that meetings part before they crowd around one wish.
const DIFFERENT_DAYS_WEIGHT: f64 = 50.0;

impl Builder<'_> {
    /// Fails only if there are too many to go on. Other errors are kept.
    pub(super) fn read_courses(&mut self, tables: &[Table], doubts: &mut Doubts) -> Result<(), Notice> {
        let listings = self.listings(tables, Kind::Courses);
        if let Some(extra) = listings.get(limits::ITEMS) {
            return Err(more_than(limits::ITEMS, COURSES).at(extra.records[0].place()));
        }
        self.nest_classes();
        let matches = self.match_courses(&listings, doubts);
        for (listing, known) in listings.iter().zip(matches) {
            let record = listing.records[0];
            let position = known.unwrap_or_else(|| {
                let id = self.rolls[List::Courses as usize].free_id(listing.id.as_ref().unwrap_or(&listing.name));
                self.enrol(List::Courses, id, &listing.name, record.place())
            });
            self.rolls[List::Courses as usize].described.insert(position);
            self.codes.extend(listing.id.clone().map(|code| (self.problem.courses[position].id.clone(), code)));
            self.origins.insert(format!("courses[{position}]"), record.place());
            let mut course = std::mem::take(&mut self.problem.courses[position]);
            let met_once = course.meetings() < 2;
            self.fill_course(listing, &mut course);
            let is_wanted = !record.table.is_exact || self.spreads_meetings;
            if is_wanted && met_once && course.meetings() > 1 {
                self.to_spread.push(course.id.clone());
            }
            self.problem.courses[position] = course;
        }
        Ok(())
    }

    fn fill_course(&mut self, listing: &Listing, course: &mut Course) {
        let first = Source { record: listing.records[0], is_first: true };
        first.set_list(Field::Teachers, &mut course.teachers, listing.teachers.clone());
        first.set_list(
            if first.record.table.has(Field::Year) { Field::Year } else { Field::Groups },
            &mut course.groups,
            listing.groups.clone(),
        );
        first.set_list(Field::Terms, &mut course.terms, listing.terms.clone());
        let answered = (!first.record.table.is_exact
            && self.teachers_of(course).any(|teacher| teacher.answer.is_some()))
        .then(|| course.wishes.clone());
        for (nth, &record) in listing.records.iter().enumerate() {
            self.fill_from(Source { record, is_first: nth == 0 }, course);
        }
        self.fill_times(listing, course);
        if let Some(wishes) = answered.filter(|wishes| *wishes != course.wishes) {
            course.wishes = wishes;
            if let Some(entry) = first.record.entry(Field::Wishes) {
                self.found.warn(Notice::new(ANSWER_KEPT).with("name", &listing.name).at(entry.place()));
            }
        }
        let record = first.record;
        if !record.table.is_exact && course.duration() as usize > self.problem.periods.len() {
            let notice = Notice::new(LONGER_THAN_DAY)
                .with("duration", course.duration())
                .with("periods", self.problem.periods.len());
            self.found.warn(notice.at(record.place_of(Field::Duration)));
        }
        if !record.table.is_exact && record.row.filled().count() == 1 && record.table.columns.len() > 2 {
            self.found.warn(Notice::new(NAME_ALONE).with("name", &listing.name).at(record.place()));
        }
    }

    fn fill_from(&mut self, source: Source, course: &mut Course) {
        let record = source.record;
        self.set_about(source, &course.id, &mut course.about);
        self.set(source, Field::Students, &mut course.students, |cell| count(cell, 0, limits::COUNT));
        self.set(source, Field::Meetings, &mut course.meetings, |cell| match is_intensive(cell.text()) {
            true => Ok(Some(0)),
            false => count(cell, 0, limits::MEETINGS as u32),
        });
        self.set(source, Field::Duration, &mut course.duration, |cell| count(cell, 1, limits::PERIODS as u32));
        self.set(source, Field::NeedsRoom, &mut course.needs_room, yes_or_no);
        self.set_slots(source, Field::Wishes, &mut course.wishes);
        self.set_slots(source, Field::Forbidden, &mut course.forbidden);
        self.set_features(source, &mut course.features);
        let mut rooms = Vec::new();
        for entry in record.entries(Field::Rooms) {
            for name in self.names(List::Rooms, entry) {
                if !name.is_literal && is_no_room(&name.text) {
                    course.needs_room = Some(false);
                } else {
                    rooms.extend(self.find_or_add(List::Rooms, &name.text, entry));
                }
            }
        }
        source.set_list(Field::Rooms, &mut course.rooms, rooms);
        if source.is_first && record.entry(Field::Pins).is_some() {
            course.pins.clear();
        }
        let pins = self.pins(record, course.duration());
        course
            .pins
            .extend(pins.into_iter().filter(|pin| source.is_first || !course.pins.contains(pin)).collect::<Vec<_>>());
    }

    /// `Mon 2 @ Hall; Thu 3`. All the periods of one long meeting make one pin.
    fn pins(&mut self, record: Record, duration: u32) -> Vec<Pin> {
        let mut pins = Vec::new();
        for entry in record.entries(Field::Pins) {
            for piece in pieces(entry.cell.text(), record.table.is_exact) {
                let (time, room) =
                    piece.split_once(['@', '＠']).map_or((piece, None), |(time, room)| (time, Some(room.trim())));
                let room = room.map(|room| unquoted(room).unwrap_or_else(|| room.to_owned()));
                let room = room
                    .filter(|room| !room.trim().is_empty())
                    .and_then(|room| self.find_or_add(List::Rooms, &room, entry));
                let mut covered = None;
                for Slot { day, period, term } in self.slots(entry, &Cell { raw: time.to_owned(), ..*entry.cell }) {
                    self.checked(entry, term.map_or(Ok(()), |_| Err(Notice::new(PIN_IN_TERM))));
                    if covered.is_none_or(|(on, from)| on != day || !(from..from + duration).contains(&period)) {
                        pins.push(Pin { day, period, room: room.clone(), part: None });
                        covered = Some((day, period));
                    }
                }
            }
        }
        pins
    }

    /// Takes a course's length, number of meetings and wishes from the times that its rows give.
    fn fill_times(&mut self, listing: &Listing, course: &mut Course) {
        let record = listing.records[0];
        let states = |field| listing.records.iter().any(|record| record.entry(field).is_some());
        let meetings = self.meetings(&listing.records);
        if !states(Field::Duration)
            && let Some(duration) = self.duration_of(&meetings, record)
        {
            course.duration = Some(duration).filter(|&duration| duration > 1);
        }
        let starts = meetings.starts(course.duration());
        let needed = starts.len().max(course.pins.len()) as u32;
        if states(Field::Meetings) && starts.len() as u32 > course.meetings() {
            let notice = Notice::new(MORE_MEETINGS).with("stated", course.meetings()).with("given", starts.len());
            self.found.warn(notice.at(record.place_of(Field::Meetings)));
            course.meetings = Some(needed);
        } else if !states(Field::Meetings)
            && (meetings.is_intensive || !starts.is_empty() || needed > course.meetings())
        {
            course.meetings = Some(needed).filter(|&needed| needed != 1);
        }
        let rooms: Vec<_> = meetings
            .other_rooms
            .iter()
            .filter_map(|(name, entry)| self.find_or_add(List::Rooms, name, *entry))
            .collect();
        let has_room = !rooms.is_empty() || starts.iter().any(|start| start.room.is_some());
        if !states(Field::NeedsRoom) && (has_room || meetings.has_no_room) {
            course.needs_room = (!has_room).then_some(false);
        }
        if !rooms.is_empty() && starts.is_empty() {
            let allowed = if states(Field::Rooms) { std::mem::take(&mut course.rooms) } else { Vec::new() };
            course.rooms = without_repeats([allowed, rooms].concat());
        }
        if !states(Field::Wishes) && !starts.is_empty() {
            course.wishes.clear();
        }
        self.place(course, starts, record, true);
    }

    /// Comes after the stated rules, which may do the job already.
    pub(super) fn spread_meetings(&mut self) {
        let spreads = |rule: &&Rule| matches!(rule.kind, RuleKind::MinDaysApart | RuleKind::SpreadOverDays);
        let spread: HashSet<String> =
            self.problem.rules.iter().filter(spreads).flat_map(|rule| rule.courses.clone()).collect();
        for id in std::mem::take(&mut self.to_spread).into_iter().filter(|id| !spread.contains(id)) {
            let rule = Rule::new(RuleKind::MinDaysApart);
            self.problem.rules.push(Rule {
                courses: vec![id],
                value: Some(1),
                weight: Some(DIFFERENT_DAYS_WEIGHT),
                ..rule
            });
        }
    }
}

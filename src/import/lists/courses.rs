//! Course lists, which add courses or bring known ones up to date.

use std::collections::HashSet;

use super::listings::Listing;
use super::values::Source;
use super::{Builder, List};
use crate::formats::spreadsheet::Cell;
use crate::import::kinds::Kind;
use crate::import::messages::{ANSWER_KEPT, ELECTIVES, LONGER_THAN_DAY, NAME_ALONE, PIN_IN_TERM};
use crate::import::table::{Field, Record, Table};
use crate::import::words::lists::pieces;
use crate::import::words::literal::unquoted;
use crate::import::words::values::{is_elective, is_no_room, yes_or_no};
use crate::import::workbook::values::{split_part, split_pattern};
use crate::model::demands::more_than;
use crate::model::messages::COURSES;
use crate::model::{Course, JointCourse, Pin, Rule, RuleKind, Slot, limits};
use crate::notice::Notice;

/// More than a day's distance from a wish costs, so that meetings part before they crowd around one wish.
const DIFFERENT_DAYS_WEIGHT: f64 = 50.0;

impl Builder<'_> {
    /// Fails only if there are too many to go on. Other errors are kept.
    pub(super) fn read_courses(&mut self, tables: &[Table]) -> Result<(), Notice> {
        let listings = self.listings(tables, Kind::Courses);
        if let Some(extra) = listings.get(limits::ITEMS) {
            return Err(more_than(limits::ITEMS, COURSES).at(extra.records[0].place()));
        }
        let listings = self.join_classes(listings);
        self.nest_classes();
        self.judge_rooms(&listings);
        let lists = tables.iter().filter(|table| table.kind == Kind::Courses);
        let leave_blank: Vec<&Table> = lists.filter(|table| !self.places_blank_rows(table)).collect();
        let mut positions = Vec::new();
        let matches = self.match_courses(&listings);
        for (listing, known) in listings.iter().zip(matches) {
            let record = listing.records[0];
            let position = known.unwrap_or_else(|| {
                let id = self.directories[List::Courses as usize].free_id(listing.id.as_ref().unwrap_or(&listing.name));
                self.enrol(List::Courses, id, &listing.name, record.place())
            });
            self.directories[List::Courses as usize].described.insert(position);
            self.codes.extend(listing.id.clone().map(|code| (self.problem.courses[position].id.clone(), code)));
            self.origins.insert(format!("courses[{position}]"), record.place());
            let mut course = std::mem::take(&mut self.problem.courses[position]);
            let met_once = course.meetings() < 2;
            self.fill_course(listing, &mut course, !leave_blank.iter().any(|table| std::ptr::eq(*table, record.table)));
            if record.table.is_exact {
                self.fill_later_columns(record, &mut course);
            } else {
                self.fill_kind(listing, position, &mut course);
            }
            if !record.table.is_exact {
                self.note_term_choice(listing, position, &mut course);
            }
            let is_wanted = !record.table.is_exact || self.spreads_meetings;
            // No rule is added that the list's own timetable breaks.
            let are_apart = listing.meetings.windows(2).all(|pair| pair[0].day != pair[1].day);
            if is_wanted && are_apart && met_once && course.meetings() > 1 {
                self.to_spread.push(course.id.clone());
            }
            self.problem.courses[position] = course;
            positions.push(position);
        }
        self.read_parents_and_room_costs(&listings, &positions);
        listings
            .iter()
            .zip(&positions)
            .for_each(|(listing, &position)| self.fill_section(listing.records[0], position));
        self.ask_about_parallel_classes(&listings, &positions);
        Ok(())
    }

    /// Whether it is joint, an elective, or taught in turns.
    fn fill_kind(&mut self, listing: &Listing, position: usize, course: &mut Course) {
        let record = listing.records[0];
        let records = || listing.records.iter().chain(listing.joint.iter().flat_map(|other| &other.records));
        // What is compulsory for some of its students is compulsory.
        let stated = records().filter_map(|record| is_elective(record.entry(Field::Elective)?.cell.text())).min();
        if record.table.has(Field::Elective) {
            let group = course.groups.first().map(|id| (id.as_str(), id.clone()));
            let place = || record.place_of(Field::Elective);
            course.elective = stated == Some(true)
                && group.is_none_or(|case| self.doubts.agrees("electives", ELECTIVES, case, place()));
        }
        if record.table.has(Field::InTurns) {
            course.in_turns = record.entry(Field::InTurns).is_some_and(|entry| yes_or_no(entry.cell) == Ok(Some(true)));
        }
        self.compulsory.extend((stated == Some(false)).then_some(position));
        self.kept_apart.extend(listing.is_kept_apart.then_some(position));
        self.were_run.extend((!listing.meetings.is_empty() && !record.table.is_exact).then_some(position));
        if !listing.meetings.is_empty() {
            course.joint.clear();
        }
        for other in &listing.joint {
            let mut joint =
                JointCourse { id: other.id.clone().unwrap_or_else(|| other.name.clone()), ..JointCourse::default() };
            self.set_about(Source { record: other.records[0], is_first: true }, &joint.id, &mut joint.about);
            course.joint.push(joint);
        }
    }

    fn fill_course(&mut self, listing: &Listing, course: &mut Course, places_blank: bool) {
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
        self.fill_students(listing, course);
        if listing.meetings.is_empty() {
            self.fill_untimed(listing, course, places_blank);
        } else {
            self.fill_timed(listing, course);
        }
        for (nth, &record) in listing.records.iter().enumerate() {
            self.fill_pins(Source { record, is_first: nth == 0 }, course);
        }
        if let Some(wishes) = answered.filter(|wishes| *wishes != course.wishes) {
            course.wishes = wishes;
            if let Some(entry) = first.record.entry(Field::Wishes) {
                self.found.warn(Notice::new(ANSWER_KEPT).with("name", &listing.name).at(entry.place()));
            }
        }
        let record = first.record;
        if !record.table.is_exact && !self.problem.clock && course.duration() as usize > self.problem.periods.len() {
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
        self.set(source, Field::NeedsRoom, &mut course.needs_room, yes_or_no);
        self.set_slots(source, Field::Wishes, &mut course.wishes);
        self.set_slots(source, Field::Forbidden, &mut course.forbidden);
        self.set_available(source, &mut course.forbidden);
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
    }

    fn fill_pins(&mut self, source: Source, course: &mut Course) {
        let record = source.record;
        if source.is_first && record.entry(Field::Pins).is_some() {
            course.pins.clear();
        }
        let pins = self.pins(record, course.duration());
        course
            .pins
            .extend(pins.into_iter().filter(|pin| source.is_first || !course.pins.contains(pin)).collect::<Vec<_>>());
        if record.entry(Field::Meetings).is_none() && course.pins.len() as u32 > course.meetings() {
            course.meetings = Some(course.pins.len() as u32).filter(|&count| count != 1);
        }
    }

    /// `Mon 2 @ Hall; Thu 3`. All the periods of one long meeting make one pin.
    fn pins(&mut self, record: Record, duration: u32) -> Vec<Pin> {
        let mut pins = Vec::new();
        for entry in record.entries(Field::Pins) {
            for piece in pieces(entry.cell.text(), record.table.is_exact) {
                let (pattern, piece) = split_pattern(piece, &self.problem);
                let pattern = pattern.and_then(|name| self.checked(entry, self.patterns.one(&name)));
                let (part, piece) = split_part(piece);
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
                        pins.push(Pin { day, period, room: room.clone(), part, pattern: pattern.clone() });
                        covered = Some((day, period));
                    }
                }
            }
        }
        pins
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

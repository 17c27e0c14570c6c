//! Reads the columns and rows that only a workbook of version 2 or 3 has.

use super::listings::Listing;
use super::values::Source;
use super::{Builder, List};
use crate::import::table::{Entry, Field, Record, Table};
use crate::import::words::values::{count, yes_or_no};
use crate::import::workbook::lookup::Lookup;
use crate::import::workbook::values::{costs, minutes, times};
use crate::model::calendar::Time;
use crate::model::messages::{UNKNOWN_ID, UNKNOWN_ID_NEAR};
use crate::model::read::suggesting;
use crate::model::{Course, JointCourse, Part, limits};
use crate::notice::{Notice, messages};

messages! {
    CELL_OF_COURSE = "cell-of-course" {
        en: "A row with \"{heading}\" filled in cannot have this cell." / "Move it to the course's own row.",
        ja: "「{heading}」を書いた行では、このセルは使えません。" / "科目本体の行に移してください。",
    }
}

/// What the row of a part, and that of a joint class's other listing, may fill in.
#[rustfmt::skip]
const OF_PARTS: &[Field] = &[
    Field::PartOf, Field::Teachers, Field::Groups, Field::Meetings, Field::Duration, Field::Minutes, Field::Starts,
    Field::Terms, Field::Features, Field::Rooms, Field::AlsoRooms, Field::NeedsRoom,
];
const OF_LISTINGS: &[Field] = &[Field::JointWith, Field::Id, Field::Name, Field::Note, Field::Extra];

impl Builder<'_> {
    pub(super) fn fill_later_columns(&mut self, record: Record, course: &mut Course) {
        self.set(Source { record, is_first: true }, Field::Minutes, &mut course.minutes, minutes);
        course.starts = self.starts_in(record);
        course.also_rooms = self.mentioned(List::Rooms, record, Field::AlsoRooms);
        course.elective = self.flag(record, Field::Elective);
        course.in_turns = self.flag(record, Field::InTurns);
        let source = Source { record, is_first: true };
        course.patterns = self.patterns_in(record, Field::Patterns);
        course.pattern_costs = self.read_entry(record, Field::PatternCosts, |own, text| costs(&own.patterns, text));
        course.last_rooms = self.mentioned(List::Rooms, record, Field::LastRooms);
        course.section_of = record.text(Field::SectionOf);
        (course.component, course.arrangement) = (record.text(Field::Component), record.text(Field::Arrangement));
        self.set(source, Field::Limit, &mut course.limit, |cell| count(cell, 0, limits::COUNT));
    }

    fn read_entry<T: Default>(
        &mut self,
        record: Record,
        field: Field,
        read: impl Fn(&Self, &str) -> Result<T, Notice>,
    ) -> T {
        record.entry(field).and_then(|entry| self.checked(entry, read(self, entry.cell.text()))).unwrap_or_default()
    }

    pub(super) fn patterns_in(&mut self, record: Record, field: Field) -> Vec<String> {
        self.read_entry(record, field, |own, text| own.patterns.all(text))
    }

    /// The cells that may name a course or a room which a later row brings in.
    pub(super) fn read_parents_and_room_costs(&mut self, listings: &[Listing], positions: &[usize]) {
        let rooms = Lookup::of_rooms(&self.problem);
        for (listing, &position) in listings.iter().zip(positions) {
            let record = listing.records[0];
            if record.table.is_exact {
                let room_costs = self.read_entry(record, Field::RoomCosts, |_, text| costs(&rooms, text));
                let parent = record.entry(Field::Parent).and_then(|entry| self.course_in(entry));
                let parent = parent.map(|parent| self.problem.courses[parent].id.clone());
                let course = &mut self.problem.courses[position];
                (course.room_costs, course.parent) = (room_costs, parent);
            }
        }
    }

    pub(super) fn flag(&mut self, record: Record, field: Field) -> bool {
        record.entry(field).and_then(|entry| self.checked(entry, yes_or_no(entry.cell))?) == Some(true)
    }

    fn starts_in(&mut self, record: Record) -> Vec<Time> {
        self.read_entry(record, Field::Starts, |_, text| times(text))
    }

    /// The rows that are no course of their own, but name the one that they belong to.
    pub(super) fn read_parts_and_listings(&mut self, table: &Table) {
        for record in table.belonging_records() {
            let allowed = if record.entry(Field::PartOf).is_some() { OF_PARTS } else { OF_LISTINGS };
            let Some(owner) = self.owner_of(record, allowed) else { continue };
            if allowed == OF_PARTS {
                let part = self.part(record);
                self.problem.courses[owner].parts.push(part);
            } else if let Some((id, name)) = self.id_and_name(record) {
                let mut listing = JointCourse { id: id.unwrap_or(name), ..JointCourse::default() };
                self.set_about(Source { record, is_first: true }, &listing.id, &mut listing.about);
                self.problem.courses[owner].joint.push(listing);
            }
        }
    }

    /// The position of the course that the first of these fields names. A cell of any other field is an error.
    fn owner_of(&mut self, record: Record, allowed: &[Field]) -> Option<usize> {
        let entry = record.entry(allowed[0])?;
        let others = record.table.columns.iter().map(|column| column.field);
        let mut others = others.filter(|field| !allowed.contains(field) && *field != Field::Ignored);
        if let Some(stray) = others.find_map(|field| record.entry(field)) {
            self.found.error(Notice::new(CELL_OF_COURSE).with("heading", entry.heading()).at(stray.place()));
        }
        self.course_in(entry)
    }

    fn course_in(&mut self, entry: Entry) -> Option<usize> {
        let (name, directory) = (entry.text(), self.directory(List::Courses));
        if let &[owner] = directory.find(&name) {
            return Some(owner);
        }
        let notice = suggesting(UNKNOWN_ID, UNKNOWN_ID_NEAR, &name, directory.ids.iter().map(String::as_str));
        self.found.error(notice.with_phrase("what", List::Courses.what()).at(entry.place()));
        None
    }

    fn part(&mut self, record: Record) -> Part {
        let source = Source { record, is_first: true };
        let mut part = Part {
            teachers: self.mentioned(List::Teachers, record, Field::Teachers),
            groups: self.mentioned(List::Groups, record, Field::Groups),
            rooms: self.mentioned(List::Rooms, record, Field::Rooms),
            also_rooms: self.mentioned(List::Rooms, record, Field::AlsoRooms),
            terms: self.terms(record, false),
            features: self.features(record),
            starts: self.starts_in(record),
            ..Part::default()
        };
        self.set(source, Field::Meetings, &mut part.meetings, |cell| count(cell, 0, limits::MEETINGS as u32));
        self.set(source, Field::Duration, &mut part.duration, |cell| count(cell, 1, limits::PERIODS as u32));
        self.set(source, Field::Minutes, &mut part.minutes, minutes);
        self.set(source, Field::NeedsRoom, &mut part.needs_room, yes_or_no);
        part
    }
}

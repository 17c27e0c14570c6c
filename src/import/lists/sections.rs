//! Sections: those that a course list states, and the courses that share the name that students ask for.

use super::catalogue::Namesakes;
use super::{Builder, List, without_repeats};
use crate::formats::spreadsheet::Cell;
use crate::import::kinds::Kind;
use crate::import::messages::{AMBIGUOUS_COURSE, SAME_COURSE};
use crate::import::table::fields::{field_of, key};
use crate::import::table::{Entry, Field, Record};
use crate::import::words::lookup::{Words, words};
use crate::import::words::names::{fold, is_nobody, is_one_of};
use crate::import::words::values::count;
use crate::model::messages::UNKNOWN_ID;
use crate::model::{Course, limits};
use crate::notice::Notice;

/// A course list's 定員 is its students, and also the most that a section may have.
const CAPACITY: &str = "定員 capacity";
/// A carried column may say 対面 or Online, which a student does not take one each of.
const COMPONENTS: Words = words!("lec lab dis rec tut sem prac work 講義 演習 実験 実習");

/// The text that a course carries under one of a field's headings.
pub(super) fn carried(course: &Course, field: Field) -> Option<&String> {
    let is_it = |key: &str| {
        field_of(Kind::Courses, key).is_some_and(|(own, _)| own == field)
            || field == Field::Limit && is_one_of(key, CAPACITY)
            || field == Field::Component && is_one_of(key, "type scheduletype activity 種別")
    };
    course.about.extra.iter().find(|(heading, _)| is_it(&key(heading))).map(|(_, text)| text)
}

/// A capacity that follows the column of rooms is the room's.
fn limit_of(record: Record<'_>) -> Option<Entry<'_>> {
    let is_its_own = |entry: &Entry| {
        let follows_room = entry.column > 0 && record.table.columns[entry.column - 1].field == Field::Room;
        is_one_of(&key(entry.heading()), CAPACITY) && !follows_room
    };
    record
        .entry(Field::Limit)
        .or_else(|| record.entries(Field::Students).chain(record.entries(Field::Extra)).find(is_its_own))
}

impl Builder<'_> {
    /// Reads the columns of sections, once every course that may be a parent is known.
    pub(super) fn fill_section(&mut self, record: Record, position: usize) {
        if record.table.is_exact || !record.table.has(Field::SectionOf) {
            return;
        }
        let text = |field| record.text(field).filter(|text| !is_nobody(text));
        let section_of = text(Field::SectionOf).map(|name| self.spelled_as_first(name));
        let [component, arrangement] =
            [Field::Component, Field::Arrangement].map(|field| text(field).map(|it| self.spelled_as_first(it)));
        let parent = text(Field::Parent).filter(|_| section_of.is_some()).and_then(|name| self.parent(&name, record));
        let limit = limit_of(record).and_then(|entry| self.checked(entry, count(entry.cell, 0, limits::COUNT))?);
        let course = &mut self.problem.courses[position];
        let is_section = section_of.is_some();
        course.section_of = section_of;
        for (field, own, new) in [
            (Field::Component, &mut course.component, component),
            (Field::Arrangement, &mut course.arrangement, arrangement),
            (Field::Parent, &mut course.parent, parent),
        ] {
            *own = if record.table.has(field) { new } else { own.take() }.filter(|_| is_section);
        }
        course.limit = limit.or(course.limit).filter(|_| is_section);
    }

    /// Width, case and spacing do not count in the names that sections share.
    fn spelled_as_first(&mut self, name: String) -> String {
        self.section_names.entry(fold(&name)).or_insert(name).clone()
    }

    fn parent(&mut self, name: &str, record: Record) -> Option<String> {
        let directory = self.directory(List::Courses);
        let found = if let &[nth] = directory.find(name) { Some(directory.ids[nth].clone()) } else { None };
        if found.is_none() {
            let notice = Notice::new(UNKNOWN_ID).with_phrase("what", List::Courses.what()).with("name", name);
            self.found.error(notice.at(record.place_of(Field::Parent)));
        }
        found
    }

    /// What a student asks for who names these courses. Several become the sections of one.
    pub(super) fn request_for(&mut self, Namesakes { name, courses }: Namesakes, record: Record) -> Vec<String> {
        let all = || courses.iter().map(|&nth| &self.problem.courses[nth]);
        let stated = without_repeats(all().filter_map(|course| course.section_of.clone()).collect());
        let ids = || all().map(|course| course.id.clone()).collect();
        match stated.len() {
            0 if courses.len() == 1 => return ids(),
            0 => {}
            1 => return stated,
            _ => {
                let notice = Notice::new(AMBIGUOUS_COURSE).with("name", &name).with_list("names", &stated);
                self.found.warn(notice.at(record.place()));
                return Vec::new();
            }
        }
        let ids: Vec<String> = ids();
        if !self.doubts.agrees("sameCourse", SAME_COURSE, (&name, format!("{name} ({})", ids.len())), record.place()) {
            return ids;
        }
        // A student's request is looked up among the names of sections first, so the name must be no other course's.
        let is_taken = |name: &String| {
            let has_it =
                |course: &Course| course.section_of.as_ref() == Some(name) || course.id == *name && !ids.contains(name);
            self.problem.courses.iter().any(has_it)
        };
        let mut names = [name.clone()].into_iter().chain((2..).map(|number| format!("{name} #{number}")));
        let name = names.find(|name| !is_taken(name)).unwrap_or_default();
        self.make_sections(&name, &courses);
        vec![name]
    }

    /// Their components and limits were only carried along until now.
    fn make_sections(&mut self, name: &str, courses: &[usize]) {
        let is_component = |text: &&String| COMPONENTS.iter().any(|word| fold(text).starts_with(word));
        let component =
            |&nth: &usize| carried(&self.problem.courses[nth], Field::Component).filter(is_component).cloned();
        let components: Option<Vec<String>> = courses.iter().map(component).collect();
        let components = components.filter(|all| all.iter().any(|own| *own != all[0]));
        for (nth, &position) in courses.iter().enumerate() {
            let course = &mut self.problem.courses[position];
            let limit =
                carried(course, Field::Limit).and_then(|text| count(&Cell::new(text), 1, limits::COUNT).ok()?);
            course.section_of = Some(name.to_owned());
            course.component = components.as_ref().map(|all| all[nth].clone());
            course.limit = course.limit.or(limit);
        }
    }
}

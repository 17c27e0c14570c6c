//! Last year's timetable: the start of this year's, and a wish for each course that has none.

use std::collections::HashSet;

use super::meetings::Meeting;
use super::{Builder, List};
use crate::import::kinds::Kind;
use crate::import::messages::{NOT_THIS_YEAR, ROOM_NOT_THIS_YEAR, TIMETABLE_CLASH};
use crate::import::table::{Field, Record, Table};
use crate::import::words::names::fold;
use crate::import::words::values::count;
use crate::model::{Course, Placement, Problem, Slot, Teacher, Timetable, limits};
use crate::notice::{Lang, Notice, Place};

/// A list with times is only a timetable if it is mostly about courses that are known without it.
pub(crate) fn find_timetables(tables: &mut [Table], problem: Option<&Problem>, is_open: impl Fn(usize) -> bool) {
    let names = |record: Record| record.text(Field::Name).or_else(|| record.text(Field::Id)).map(|name| fold(&name));
    let lists = tables.iter().filter(|table| table.kind == Kind::Courses && !table.is_timed());
    let mut known: HashSet<String> = lists.flat_map(Table::records).filter_map(names).collect();
    let courses = problem.iter().flat_map(|problem| &problem.courses);
    known.extend(courses.flat_map(|course| [fold(&course.id), fold(course.about.name_or(&course.id))]));
    for (_, table) in tables
        .iter_mut()
        .enumerate()
        .filter(|(nth, table)| is_open(*nth) && table.kind == Kind::Courses && table.is_timed())
    {
        let shared = table.records().filter_map(names).filter(|name| known.contains(name)).count();
        if shared > 0 && 3 * shared >= table.rows.len().min(known.len()) {
            table.kind = Kind::Timetable;
        }
    }
}

impl Builder<'_> {
    pub(super) fn read_timetables(&mut self, tables: &[Table]) {
        let listings = self.listings(tables, Kind::Timetable);
        let adds_rooms = self.problem.rooms.is_empty();
        for (listing, known) in listings.iter().zip(self.matches(&listings, true)) {
            let record = listing.records[0];
            let Some(position) = known else {
                self.found.warn(Notice::new(NOT_THIS_YEAR).with("name", &listing.name).at(record.place()));
                continue;
            };
            let mut course = std::mem::take(&mut self.problem.courses[position]);
            let meetings = self.meetings(&listing.records);
            let mut duration = None;
            let source = super::values::Source { record, is_first: true };
            self.set(source, Field::Duration, &mut duration, |cell| count(cell, 1, limits::PERIODS as u32));
            let is_exact_fit = meetings.starts(1).len() as u32 == course.meetings().saturating_mul(course.duration());
            let duration =
                duration.or(is_exact_fit.then(|| course.duration())).or_else(|| self.duration_of(&meetings, record));
            let starts = meetings.starts(duration.unwrap_or(1));
            if adds_rooms && meetings.has_no_room && starts.iter().all(|start| start.room.is_none()) {
                course.needs_room.get_or_insert(false);
            }
            self.place(&mut course, starts, record, adds_rooms);
            self.problem.courses[position] = course;
        }
    }

    pub(super) fn teachers_of<'c>(&'c self, course: &'c Course) -> impl Iterator<Item = &'c Teacher> {
        course
            .teachers
            .iter()
            .flat_map(|id| self.roll(List::Teachers).by_id.exactly(id))
            .map(|&nth| &self.problem.teachers[nth])
    }

    /// A course's wishes outrank its teachers', so it gets none where one of them has spoken.
    pub(super) fn place(&mut self, course: &mut Course, starts: Vec<Meeting>, record: Record, adds_rooms: bool) {
        let has_spoken = self.teachers_of(course).any(|teacher| teacher.answer.is_some() || !teacher.wishes.is_empty());
        if course.wishes.is_empty() && !has_spoken {
            course.wishes =
                starts.iter().map(|start| Slot { day: start.day, period: start.period, term: None }).collect();
        }
        for Meeting { day, period, room } in
            starts.into_iter().take((limits::MEETINGS + 1).saturating_sub(self.placements.len()))
        {
            let room = room.and_then(|(name, entry)| {
                if adds_rooms || !self.roll(List::Rooms).find(self.same_as(&name)).is_empty() {
                    return self.find_or_add(List::Rooms, &name, entry);
                }
                self.ask_if_near(List::Rooms, &name, entry.place());
                self.found.warn(Notice::new(ROOM_NOT_THIS_YEAR).with("name", name).at(entry.place()));
                None
            });
            self.placements.push(Placement::new(&course.id, day, period, room));
            self.placed_at.entry(course.id.clone()).or_insert_with(|| record.place());
        }
    }
}

/// A warning for each clash, at the row of its last course.
pub(super) fn clashes(
    problem: &Problem,
    timetable: &Timetable,
    lang: Lang,
    place_of: impl Fn(&String) -> Option<Place>,
) -> Vec<Notice> {
    let violations = crate::score::evaluate(problem, timetable, lang).map(|found| found.violations).unwrap_or_default();
    let clashes = violations.into_iter().filter(|violation| violation.code.ends_with("clash")).take(limits::NOTICES);
    let warning = |clash: crate::score::Violation| {
        let place = clash.involved.courses.iter().filter_map(&place_of).max_by_key(|place| place.row);
        Notice::new(TIMETABLE_CLASH).with("clash", clash.message).at(place.unwrap_or_default())
    };
    clashes.map(warning).collect()
}

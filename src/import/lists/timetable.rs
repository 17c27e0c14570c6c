//! Last year's timetable: the start of this year's, and a wish for each course that has none.

use std::collections::HashSet;

use super::listings::Listing;
use super::meetings::ListedMeeting;
use super::{Builder, List};
use crate::import::kinds::Kind;
use crate::import::messages::{NOT_THIS_YEAR, TIMETABLE_CLASH};
use crate::import::table::{Field, Record, Table};
use crate::import::words::names::fold;
use crate::model::{Course, Index, Problem, Teacher, Timetable, limits};
use crate::notice::{Lang, Notice, Place};
use crate::score::{Evaluation, Violation};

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
    pub(super) fn read_timetables(&mut self, tables: &[Table], is_new: bool) {
        let listings = self.listings(tables, Kind::Timetable);
        let (matches, mut matched) = (self.matches(&listings, true), Vec::new());
        let others = self.problem.courses.iter().flat_map(|course| &course.joint);
        let joint: HashSet<String> = others.map(|other| fold(&other.id)).collect();
        let mut positions = Vec::new();
        for (listing, known) in listings.into_iter().zip(matches) {
            if let Some(position) = known {
                positions.push(position);
                matched.push(listing);
            } else if !joint.contains(&fold(listing.id.as_ref().unwrap_or(&listing.name))) {
                self.found.warn(Notice::new(NOT_THIS_YEAR).with("name", &listing.name).at(listing.records[0].place()));
            }
        }
        // An open problem has its own rules, which a timetable does not loosen.
        if is_new {
            self.share_rooms(&matched);
            self.were_run.extend(&positions);
        }
        for (listing, position) in matched.iter().zip(positions) {
            let mut course = std::mem::take(&mut self.problem.courses[position]);
            let meetings = self.fitted(listing, &mut course, is_new);
            self.place(&mut course, &meetings, &[], listing.records[0].place());
            self.problem.courses[position] = course;
        }
    }

    /// Last year's meetings, cut to this year's length where they add up to its week.
    fn fitted(&self, listing: &Listing, course: &mut Course, is_new: bool) -> Vec<ListedMeeting> {
        let meetings = &listing.meetings;
        let is_online =
            meetings.iter().any(|meeting| meeting.is_online) && meetings.iter().all(|meeting| meeting.rooms.is_empty());
        if self.earlier_rooms == 0 && is_online {
            course.needs_room.get_or_insert(false);
        }
        let shared = meetings
            .iter()
            .flat_map(|meeting| &meeting.rooms)
            .filter(|id| self.room(id).is_some_and(|room| room.shared));
        if is_new && course.rooms.is_empty() && shared.count() > 0 {
            course.rooms = super::without_repeats(meetings.iter().flat_map(|meeting| meeting.rooms.clone()).collect());
        }
        if self.problem.clock {
            // A course list does not know of minutes.
            if let Some(first) = meetings.first().filter(|_| is_new && course.duration.is_none()) {
                course.minutes = Some(first.to - first.from);
                course.meetings = course.meetings.or(Some(meetings.len() as u32).filter(|&count| count > 1));
            }
            return meetings.clone();
        }
        let (length, periods) =
            (course.duration(), meetings.iter().map(|meeting| meeting.to - meeting.from).sum::<u32>());
        let is_cut = course.parts.is_empty() && periods == course.meetings().saturating_mul(length);
        let pieces = |meeting: &ListedMeeting| {
            let step = if is_cut && !meeting.is_whole { length } else { meeting.to - meeting.from };
            (meeting.from..meeting.to)
                .step_by(step as usize)
                .map(|from| ListedMeeting { from, to: from + step, ..meeting.clone() })
                .collect::<Vec<_>>()
        };
        meetings.iter().flat_map(pieces).collect()
    }

    pub(super) fn teachers_of<'c>(&'c self, course: &'c Course) -> impl Iterator<Item = &'c Teacher> {
        course
            .teachers
            .iter()
            .flat_map(|id| self.directory(List::Teachers).by_id.exactly(id))
            .map(|&nth| &self.problem.teachers[nth])
    }
}

/// A warning for each clash, at the row of its last course.
pub(super) fn clashes(
    index: &Index,
    timetable: &Timetable,
    lang: Lang,
    place_of: impl Fn(&String) -> Option<Place>,
) -> Vec<Notice> {
    let violations = Evaluation::of_timetable(index, timetable, lang).map(|found| found.violations).unwrap_or_default();
    let clashes = violations.into_iter().filter(|violation| violation.code.ends_with("clash")).take(limits::NOTICES);
    let warning = |clash: Violation| {
        let place = clash.involved.courses.iter().filter_map(&place_of).max_by_key(|place| place.row);
        Notice::new(TIMETABLE_CLASH).with("clash", clash.message).at(place.unwrap_or_default())
    };
    clashes.map(warning).collect()
}

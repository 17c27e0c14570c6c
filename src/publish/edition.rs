//! A timetable made ready to publish: checked against its problem, with every id looked up.

use std::collections::{HashMap, HashSet};

use super::axis::Row;
use super::messages::{NO_PATTERN, OUTSIDE_WEEK, TOO_MANY_EXTRAS};
use super::owner::{self, Kind, Owner};
use super::words::Words;
use crate::formats::{Export, refuse_if_any};
use crate::model::{Index, Problem, RealRooms, Start, TermSet, bits};
use crate::notice::{Errors, Lang, Notice};
use crate::score::{Evaluation, WishCount};
use crate::sort::Order;

/// Keys of `extra` among all the courses; each is a column of the list.
const MOST_EXTRAS: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PublishedMeeting {
    pub start: Start,
    /// A position in the index, where each part of a course has its own.
    pub course: usize,
    pub room: Option<usize>,
    pub duration: usize,
    /// Its position among its course's meetings, in the order of the week.
    pub nth: usize,
}

impl PublishedMeeting {
    pub fn periods(&self) -> std::ops::Range<usize> {
        self.start.period()..self.start.period() + self.duration
    }
}

pub(super) struct Edition<'a> {
    pub problem: &'a Problem,
    pub index: Index,
    pub lang: Lang,
    pub words: &'static Words,
    /// For each of the index's courses.
    pub meetings: Vec<Vec<PublishedMeeting>>,
    /// By teacher's id, for the private notes alone.
    pub satisfaction: HashMap<String, (f64, WishCount)>,
    pub axis: Vec<Row>,
    real_rooms: RealRooms,
    /// Rooms' names that several buildings have.
    repeated_rooms: HashSet<&'a str>,
    /// The one whose timetable was asked for, if it is not everyone's.
    pub chosen: Option<Owner>,
}

impl<'a> Edition<'a> {
    pub fn new(export: &Export<'a>) -> Result<Self, Errors> {
        let (problem, lang) = (export.problem, export.options.lang);
        let timetable = export.required_timetable()?;
        let index = Index::new(problem)?;
        // This refuses unknown courses and rooms.
        let Evaluation { teachers, wish_counts, .. } = Evaluation::of_timetable(&index, timetable, lang)?;
        let satisfaction =
            teachers.into_iter().zip(wish_counts).map(|(it, count)| (it.id, (it.satisfaction, count))).collect();
        let extras: HashSet<_> = problem.courses.iter().flat_map(|course| course.about.extra.keys()).collect();
        if extras.len() > MOST_EXTRAS {
            return Err(Notice::new(TOO_MANY_EXTRAS)
                .with("count", extras.len())
                .with("limit", MOST_EXTRAS)
                .at_path("courses")
                .into());
        }
        let (mut meetings, mut errors) = (vec![Vec::new(); index.courses.len()], Vec::new());
        let courses = index.courses_of(timetable).into_iter().flatten();
        for (position, (course, spot)) in courses.zip(index.spots_of(timetable)).enumerate() {
            let indexed = &index.courses[course];
            let meeting = spot.map(|(_, spot)| {
                let duration = indexed.duration_at(spot.start);
                PublishedMeeting { start: spot.start, course, room: spot.room(), duration, nth: 0 }
            });
            let fault = match meeting {
                Some(meeting) if indexed.has_patterns() && meeting.start.choice == 0 => NO_PATTERN,
                Some(meeting) if meeting.periods().end <= index.periods => {
                    meetings[course].push(meeting);
                    continue;
                }
                _ => OUTSIDE_WEEK,
            };
            let notice = Notice::new(fault).with("course", index.course_name(course));
            errors.push(notice.at_path(format!("placements[{position}]")));
        }
        refuse_if_any(errors)?;
        for owner in 0..problem.courses.len() {
            let mut all: Vec<_> =
                index.with_parts(owner).flat_map(|part| std::mem::take(&mut meetings[part])).collect();
            all.order_by(Ord::cmp);
            all.into_iter().enumerate().for_each(|(nth, it)| meetings[it.course].push(PublishedMeeting { nth, ..it }));
        }
        let (names, mut seen) = (problem.rooms.iter().map(|room| room.about.name_or(&room.id)), HashSet::new());
        let repeated_rooms = names.filter(|&name| !seen.insert(name)).collect();
        let (words, axis) = (Words::of(lang), Vec::new());
        let real_rooms = index.real_rooms(timetable);
        let mut edition = Self {
            problem,
            index,
            lang,
            words,
            meetings,
            satisfaction,
            axis,
            real_rooms,
            repeated_rooms,
            chosen: None,
        };
        edition.axis = edition.rows();
        edition.chosen = owner::chosen(&edition, export.options)?;
        Ok(edition)
    }

    /// Everyone whose week is published.
    pub fn owners(&self) -> Result<Vec<Owner>, Errors> {
        self.chosen.clone().map_or_else(|| owner::all(self), |owner| Ok(vec![owner]))
    }

    /// The owner's courses, or else all.
    pub fn courses_of(&self, owner: Option<&Owner>) -> Vec<usize> {
        owner.map_or_else(|| self.index.in_order().collect(), |owner| owner.courses.clone())
    }

    /// These courses' meetings; for a room, only those held in it.
    pub fn meetings_of(&self, courses: &[usize], owner: Option<&Owner>) -> impl Iterator<Item = PublishedMeeting> {
        let room = owner.filter(|owner| owner.kind == Kind::Room).map(|owner| owner.position);
        let all = courses.iter().flat_map(|&course| &self.meetings[course]).copied();
        all.filter(move |meeting| room.is_none_or(|room| self.rooms(*meeting).any(|held| held == room)))
    }

    /// Those in which a course runs, which for a class with patterns depends on the one that it took.
    pub fn terms(&self, course: usize) -> TermSet {
        let indexed = &self.index.courses[course];
        self.meetings[course].first().map_or(indexed.terms, |meeting| indexed.terms_at(meeting.start))
    }

    /// How many of a course's weekly meetings have no slot.
    pub fn unplaced(&self, course: usize) -> usize {
        self.index.courses[course].meetings.saturating_sub(self.meetings[course].len())
    }

    /// Whether it is a whole course that has no weekly meeting, such as an intensive one.
    pub fn is_unslotted(&self, course: usize) -> bool {
        let is_whole = self.index.courses[course].part.is_none();
        is_whole && self.index.stated(course).meetings() == 0 && self.meetings[course].is_empty()
    }

    pub fn title(&self) -> &str {
        self.problem.about.name_or(self.words.timetable)
    }

    /// The room that it is given, and those that it holds beside.
    pub fn rooms(&self, meeting: PublishedMeeting) -> impl Iterator<Item = usize> {
        let held = &self.index.courses[meeting.course].also_rooms;
        let real = self.real_rooms.get(&(meeting.course, meeting.start)).into_iter().flatten();
        let others = held.iter().chain(real.filter(|room| !held.contains(room))).copied();
        meeting.room.into_iter().chain(others.filter(move |&room| Some(room) != meeting.room))
    }

    /// With its building, unless the name has that already.
    pub fn room_name(&self, room: usize) -> String {
        let name = self.index.room_name(room);
        let building = self.problem.rooms[room].building.as_deref().filter(|building| !name.contains(building));
        building.map_or_else(|| name.to_owned(), |building| format!("{building} {name}"))
    }

    /// With its building only if another room has its name.
    pub fn short_room_name(&self, room: usize) -> String {
        let name = self.index.room_name(room);
        if self.repeated_rooms.contains(name) { self.room_name(room) } else { name.to_owned() }
    }

    /// The periods of a day that are closed to everyone in all these terms.
    pub fn closed(&self, day: usize, terms: TermSet) -> u64 {
        bits(terms).fold(u64::MAX, |closed, term| closed & self.index.closed_to_all.on(day, 1 << term))
    }

    /// Their names as one text.
    pub fn teachers(&self, course: usize) -> String {
        self.teacher_names(course).join(self.lang.list_separator())
    }

    pub fn group_name(&self, group: usize) -> &str {
        self.index.person_name(self.problem.teachers.len() + group)
    }

    pub fn teacher_names(&self, course: usize) -> Vec<&str> {
        self.index.courses[course].teachers.iter().map(|&teacher| self.index.person_name(teacher)).collect()
    }

    /// The groups as the course states them, not their smallest parts.
    pub fn group_names(&self, course: usize) -> Vec<&str> {
        self.index.courses[course].groups.iter().map(|&group| self.group_name(group)).collect()
    }

    /// Empty where the problem has no terms.
    pub fn term_names(&self, terms: TermSet) -> Vec<&str> {
        bits(terms).filter_map(|term| self.problem.terms.get(term)).map(String::as_str).collect()
    }
}

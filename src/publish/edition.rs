//! A timetable made ready to publish: checked against its problem, with every id looked up.

use std::collections::{HashMap, HashSet};

use super::messages::{OUTSIDE_WEEK, TOO_MANY_EXTRAS};
use super::owner::{self, Kind, Owner};
use super::words::Words;
use crate::formats::{Export, refuse_if_any};
use crate::model::{Index, Problem, Start, TermSet, bits};
use crate::notice::{Errors, Lang, Notice};
use crate::score::Evaluation;

/// Keys of `extra` among all the courses; each is a column of the list.
const MOST_EXTRAS: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Meeting {
    pub start: Start,
    pub course: usize,
    pub room: Option<usize>,
    pub duration: usize,
    /// Its position among its course's meetings, in the order of the week.
    pub nth: usize,
}

impl Meeting {
    pub fn periods(&self) -> std::ops::Range<usize> {
        self.start.period()..self.start.period() + self.duration
    }
}

pub(super) struct Edition<'a> {
    pub problem: &'a Problem,
    pub index: Index,
    pub lang: Lang,
    pub words: &'static Words,
    /// For each course.
    pub meetings: Vec<Vec<Meeting>>,
    /// By teacher's id, for the private notes alone.
    pub satisfaction: HashMap<String, f64>,
    /// The one whose timetable was asked for, if it is not everyone's.
    pub chosen: Option<Owner>,
}

impl<'a> Edition<'a> {
    pub fn new(export: &Export<'a>) -> Result<Self, Errors> {
        let (problem, lang) = (export.problem, export.options.lang);
        let timetable = export.required_timetable()?;
        let index = Index::new(problem)?;
        // This refuses unknown courses and rooms.
        let satisfaction = Evaluation::of_timetable(&index, timetable, lang)?.teachers;
        let satisfaction = satisfaction.into_iter().map(|teacher| (teacher.id, teacher.satisfaction)).collect();
        let extras: HashSet<_> = problem.courses.iter().flat_map(|course| course.about.extra.keys()).collect();
        if extras.len() > MOST_EXTRAS {
            return Err(Notice::new(TOO_MANY_EXTRAS)
                .with("count", extras.len())
                .with("limit", MOST_EXTRAS)
                .at_path("courses")
                .into());
        }
        let (mut meetings, mut errors) = (vec![Vec::new(); problem.courses.len()], Vec::new());
        for (position, placement) in timetable.placements.iter().enumerate() {
            let course = index.course_ids[&placement.course];
            let duration = index.courses[course].length.least();
            let room = placement.room.as_ref().map(|room| index.room_ids[room]);
            match index.start_of(placement).filter(|start| start.period() + duration <= index.periods) {
                Some(start) => meetings[course].push(Meeting { start, course, room, duration, nth: 0 }),
                None => {
                    let notice = Notice::new(OUTSIDE_WEEK).with("course", index.course_name(course));
                    errors.push(notice.at_path(format!("placements[{position}]")));
                }
            }
        }
        refuse_if_any(errors)?;
        for own in &mut meetings {
            own.sort_unstable();
            own.iter_mut().enumerate().for_each(|(nth, meeting)| meeting.nth = nth);
        }
        let mut edition = Self { problem, index, lang, words: Words::of(lang), meetings, satisfaction, chosen: None };
        edition.chosen = owner::chosen(&edition, export.options)?;
        Ok(edition)
    }

    /// Everyone whose week is published.
    pub fn owners(&self) -> Result<Vec<Owner>, Errors> {
        self.chosen.clone().map_or_else(|| owner::all(self), |owner| Ok(vec![owner]))
    }

    /// The owner's courses, or else all.
    pub fn courses_of(&self, owner: Option<&Owner>) -> Vec<usize> {
        owner.map_or_else(|| (0..self.meetings.len()).collect(), |owner| owner.courses.clone())
    }

    /// These courses' meetings; for a room, only those held in it.
    pub fn meetings_of(&self, courses: &[usize], owner: Option<&Owner>) -> impl Iterator<Item = Meeting> {
        let room = owner.filter(|owner| owner.kind == Kind::Room).map(|owner| owner.position);
        let all = courses.iter().flat_map(|&course| &self.meetings[course]).copied();
        all.filter(move |meeting| room.is_none() || meeting.room == room)
    }

    /// How many of a course's weekly meetings have no slot.
    pub fn unplaced(&self, course: usize) -> usize {
        self.index.courses[course].meetings.saturating_sub(self.meetings[course].len())
    }

    pub fn title(&self) -> &str {
        self.problem.about.name_or(self.words.timetable)
    }

    pub fn teacher_names(&self, course: usize) -> Vec<&str> {
        self.index.courses[course].teachers.iter().map(|&teacher| self.index.person_name(teacher)).collect()
    }

    /// The groups as the course states them, not their smallest parts.
    pub fn group_names(&self, course: usize) -> Vec<&str> {
        let groups = self.index.courses[course].groups.iter();
        groups.map(|&group| self.index.person_name(self.problem.teachers.len() + group)).collect()
    }

    /// Empty where the problem has no terms.
    pub fn term_names(&self, terms: TermSet) -> Vec<&str> {
        bits(terms).filter_map(|term| self.problem.terms.get(term)).map(String::as_str).collect()
    }

    /// "09:00–10:30", if the calendar says.
    pub fn clock(&self, periods: std::ops::Range<usize>) -> Option<String> {
        let times = &self.problem.calendar.as_ref()?.periods;
        Some(format!("{}–{}", times.get(periods.start)?.start?, times.get(periods.end - 1)?.end?))
    }

    /// "3", or "3–4" for a double.
    pub fn period_label(&self, periods: std::ops::Range<usize>) -> String {
        match &self.problem.periods[periods] {
            [first, .., last] => format!("{first}–{last}"),
            labels => labels.concat(),
        }
    }
}

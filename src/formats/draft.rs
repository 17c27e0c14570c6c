//! What the files read so far add up to.

use std::collections::{BTreeSet, HashSet};

use super::messages::{HARD_LEFT_OUT, NO_PROBLEM, SECOND_PROBLEM, SECOND_TIMETABLE, SOFT_LEFT_OUT, STRANGERS};
use super::{ReadOptions, Reading, Source, refuse_if_any};
use crate::import::{Preview, Sheet};
use crate::model::{Problem, Timetable};
use crate::notice::{Errors, Notice, Place};
use crate::wishes::Inbox;

pub(crate) struct Draft<'a> {
    pub options: &'a ReadOptions,
    pub warnings: Vec<Notice>,
    /// Those of all the files, until they are read together.
    pub sheets: Vec<Sheet>,
    /// Teachers' answers, which are merged last.
    pub inbox: Inbox,
    pub preview: Preview,
    errors: Vec<Notice>,
    /// Each with the name of the file that it came from.
    problem: Option<(Problem, String)>,
    timetable: Option<(Timetable, String)>,
}

impl<'a> Draft<'a> {
    pub fn new(options: &'a ReadOptions) -> Self {
        Self {
            options,
            warnings: Vec::new(),
            sheets: Vec::new(),
            inbox: Inbox::default(),
            preview: Preview::default(),
            errors: Vec::new(),
            problem: None,
            timetable: None,
        }
    }

    /// Does some work on one file, keeping its errors and putting the file's name on them and on its warnings.
    pub fn in_file<T>(&mut self, name: &str, work: impl FnOnce(&mut Self) -> Result<T, Errors>) -> Option<T> {
        let (warnings, errors) = (self.warnings.len(), self.errors.len());
        let outcome = work(self).map_err(|found| self.errors.extend(found.0));
        for notice in self.warnings[warnings..].iter_mut().chain(&mut self.errors[errors..]) {
            notice.place.file = Some(name.to_owned());
        }
        outcome.ok()
    }

    /// Keeps errors that name their files already.
    pub fn fail(&mut self, errors: Errors) {
        self.errors.extend(errors.0);
    }

    /// Takes a problem that has been checked, with the warnings from that.
    pub fn set_problem(&mut self, source: &Source, (problem, warnings): (Problem, Vec<Notice>)) -> Result<(), Errors> {
        if let Some((_, first)) = &self.problem {
            return Err(Notice::new(SECOND_PROBLEM).with("first", first).into());
        }
        self.problem = Some((problem, source.name.to_owned()));
        self.warnings.extend(warnings);
        Ok(())
    }

    /// The problem that the files have made so far, or else the open one.
    pub fn problem_mut(&mut self) -> Option<&mut Problem> {
        if self.problem.is_none() {
            self.problem = self.options.problem.clone().map(|problem| (problem, String::new()));
        }
        self.problem.as_mut().map(|(problem, _)| problem)
    }

    pub fn set_timetable(&mut self, source: &Source, timetable: Timetable) -> Result<(), Errors> {
        if let Some((_, first)) = &self.timetable {
            return Err(Notice::new(SECOND_TIMETABLE).with("first", first).into());
        }
        self.timetable = Some((timetable, source.name.to_owned()));
        Ok(())
    }

    pub fn has_timetable(&self) -> bool {
        self.timetable.is_some()
    }

    pub fn finish(mut self) -> Result<Reading, Errors> {
        refuse_if_any(self.errors)?;
        let (timetable, file) = self.timetable.unzip();
        let place = Place { file, ..Place::default() };
        if let Some((problem, file)) = self.problem.as_ref().filter(|(_, file)| !file.is_empty()) {
            let place = Place { file: Some(file.clone()), ..Place::default() };
            self.warnings.extend(problem.left_out.iter().map(|left| {
                let notice = Notice::new(if left.hard { HARD_LEFT_OUT } else { SOFT_LEFT_OUT });
                notice.with("kind", &left.kind).with("count", left.count).at(place.clone())
            }));
        }
        let Some(mut problem) = self.problem.map(|(problem, _)| problem).or_else(|| self.options.problem.clone())
        else {
            return Err(Notice::new(NO_PROBLEM).at(place).into());
        };
        let changes = self.inbox.merge_into(&mut problem).all_or_nothing(&mut self.warnings)?;
        // Only a warning, as last year's timetable is a fair start for this year's problem.
        if let Some(ids) = timetable.as_ref().map(|timetable| strangers(&problem, timetable))
            && !ids.is_empty()
        {
            self.warnings.push(Notice::new(STRANGERS).with_list("ids", ids).at(place));
        }
        Ok(Reading { problem, timetable, warnings: self.warnings, changes, assumptions: Vec::new() })
    }
}

/// The courses and rooms that the timetable names and the problem lacks.
fn strangers<'a>(problem: &Problem, timetable: &'a Timetable) -> BTreeSet<&'a String> {
    let courses: HashSet<_> = problem.courses.iter().map(|course| &course.id).collect();
    let rooms: HashSet<_> = problem.rooms.iter().map(|room| &room.id).collect();
    let placements = timetable.placements.iter();
    let unknown_courses = placements.clone().map(|placed| &placed.course).filter(|id| !courses.contains(id));
    let unknown_rooms = placements.filter_map(|placed| placed.room.as_ref()).filter(|id| !rooms.contains(id));
    unknown_courses.chain(unknown_rooms).collect()
}

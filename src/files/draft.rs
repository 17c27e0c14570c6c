//! What the files read so far add up to.

use std::collections::{BTreeSet, HashSet};

use super::Reading;
use super::class_lists::read_class_lists;
use super::differences::differences;
use crate::formats::messages::{
    FREEZES_DROPPED, HARD_LEFT_OUT, NO_LAST_YEAR, NO_PROBLEM, SECOND_TIMETABLE, SOFT_LEFT_OUT, STRANGERS,
};
use crate::formats::{Contents, refuse_if_any};
use crate::freeze::Frozen;
use crate::import::{Preview, ReadOptions, Sheet};
use crate::join::{Work, find_department, hand_back, join, returning_department};
use crate::model::{Problem, Timetable};
use crate::next_year::begin_next_year;
use crate::notice::{Errors, Notice, Place};
use crate::wishes::{Inbox, use_last_answers};

pub(crate) struct Draft<'a> {
    pub options: &'a ReadOptions,
    pub warnings: Vec<Notice>,
    /// Those of all the files, until they are read together.
    pub sheets: Vec<Sheet>,
    /// They are read once the timetable is known.
    pub class_lists: Vec<Sheet>,
    /// Teachers' answers, which are merged last.
    pub inbox: Inbox,
    pub preview: Preview,
    /// What each project has frozen, with its file's name.
    pub frozen: Vec<(Frozen, String)>,
    errors: Vec<Notice>,
    /// The open problem or the first that a file states, with all that has been added and joined to it.
    work: Option<Work>,
    /// Problems that have yet to join it.
    waiting: Vec<Work>,
    /// Those that belong to no problem yet, each with its file's name.
    timetables: Vec<(Timetable, String)>,
    /// The file of the work's timetable, unless that is the open one or was joined.
    timetable_file: Option<String>,
    /// The problem that lists and joins began from.
    before: Option<Problem>,
    /// A list's times are about its own courses, where any other timetable is the whole.
    has_read_lists: bool,
    joins: Vec<Notice>,
}

impl<'a> Draft<'a> {
    pub fn new(options: &'a ReadOptions) -> Self {
        let open = |problem| Work { timetable: options.timetable.clone(), ..Work::new(problem, "") };
        Self {
            options,
            warnings: Vec::new(),
            sheets: Vec::new(),
            class_lists: Vec::new(),
            inbox: Inbox::default(),
            preview: Preview::default(),
            frozen: Vec::new(),
            errors: Vec::new(),
            work: options.problem.clone().map(open),
            waiting: Vec::new(),
            timetables: Vec::new(),
            timetable_file: None,
            before: None,
            has_read_lists: false,
            joins: Vec::new(),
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

    pub fn add_contents(&mut self, file: &str, Contents { problem, timetable, frozen, warnings }: Contents) {
        self.warnings.extend(warnings);
        self.frozen.extend(frozen.map(|frozen| (frozen, file.to_owned())));
        self.timetables.extend(timetable.map(|timetable| (timetable, file.to_owned())));
        if let Some(problem) = problem {
            self.add_work(Work::new(problem, file));
        }
    }

    pub fn add_work(&mut self, mut work: Work) {
        self.warnings.extend(work.problem.left_out.iter().map(|left| {
            let notice = Notice::new(if left.hard { HARD_LEFT_OUT } else { SOFT_LEFT_OUT });
            notice.with("kind", &left.kind).with("count", left.count).at(work.place())
        }));
        self.timetables.extend(work.timetable.take().map(|timetable| (timetable, work.file.clone())));
        self.waiting.push(work);
    }

    pub fn has_problem_file(&self) -> bool {
        !self.waiting.is_empty() || self.work.as_ref().is_some_and(|work| !work.file.is_empty())
    }

    /// All that the files have made so far, or else the open work.
    pub fn work(&mut self) -> Option<&Work> {
        self.settle();
        self.work.as_ref()
    }

    pub fn problem_mut(&mut self) -> Option<&mut Problem> {
        self.settle();
        self.work.as_mut().map(|work| &mut work.problem)
    }

    /// Changes the work, with its timetable, and remembers what it was.
    pub fn update(&mut self, change: impl FnOnce(&mut Work)) {
        self.settle();
        self.take_timetables();
        if let Some(work) = &mut self.work {
            self.before.get_or_insert_with(|| work.problem.clone());
            self.has_read_lists = true;
            change(work);
        }
    }

    pub fn add_timetable(&mut self, file: &str, timetable: Timetable) {
        self.timetables.push((timetable, file.to_owned()));
    }

    pub fn has_timetable(&self) -> bool {
        !self.timetables.is_empty()
    }

    /// Joins the problems that are waiting. They take the place of the open one, unless they are meant for it.
    pub fn settle(&mut self) {
        let Some(first) = self.waiting.first() else { return };
        let is_replaced = |open: &mut Work| {
            open.file.is_empty()
                && self.joins.is_empty()
                && self.options.join != Some(true)
                && returning_department(open, first).is_none()
        };
        if let Some(open) = self.work.take_if(is_replaced) {
            self.before = Some(open.problem);
        }
        let waiting = std::mem::take(&mut self.waiting);
        self.join(waiting);
    }

    /// Joins departments to the work, even if that is the open one.
    pub fn join(&mut self, others: Vec<Work>) {
        let mut works: Vec<_> = self.work.take().into_iter().chain(others).collect();
        if works.len() > 1 {
            self.timetables.retain(|(timetable, file)| !give_to_owner(timetable, file, &mut works));
        }
        let mut works = works.into_iter();
        self.work = works.next();
        works.for_each(|other| self.join_now(other));
    }

    fn join_now(&mut self, other: Work) {
        let Some(mut work) = self.work.clone() else { return };
        match join(&mut work, other, self.options) {
            Ok(report) => {
                let before = self.work.replace(work).map(|work| work.problem);
                (self.before, self.timetable_file) = (self.before.take().or(before), None);
                self.joins.extend(report.summary);
                self.warnings.extend(report.warnings);
                self.preview.questions.extend(report.questions);
            }
            Err(errors) => self.fail(errors),
        }
    }

    /// No further file states a whole problem, so this is last year's work if a new year is to begin.
    pub fn end_problems(&mut self) -> Result<(), Errors> {
        self.settle();
        if self.options.next_year {
            self.take_timetables();
            let work = self.work.as_mut().ok_or_else(|| Notice::new(NO_LAST_YEAR))?;
            begin_next_year(&mut work.problem, work.timetable.as_ref());
            work.drop_lost_members();
            (self.before, self.timetable_file) = (None, None);
        }
        Ok(())
    }

    /// The work may have one timetable from a file, which goes over the open or the joined one.
    fn take_timetables(&mut self) {
        let Some(work) = &mut self.work else { return };
        for (timetable, file) in std::mem::take(&mut self.timetables) {
            if let Some(first) = &self.timetable_file {
                let place = Place { file: Some(file), ..Place::default() };
                self.errors.push(Notice::new(SECOND_TIMETABLE).with("first", first).at(place));
            } else {
                work.timetable.take_if(|_| !self.has_read_lists);
                work.overlay(timetable);
                self.timetable_file = Some(file);
            }
        }
    }

    pub fn finish(mut self) -> Result<Reading, Errors> {
        self.take_timetables();
        refuse_if_any(self.errors)?;
        let Some(mut work) = self.work else {
            let place = Place { file: self.timetables.pop().map(|(_, file)| file), ..Place::default() };
            return Err(Notice::new(NO_PROBLEM).at(place).into());
        };
        work.drop_lost_members();
        for sheet in &self.class_lists {
            self.warnings.extend(read_class_lists(sheet, &mut work)?);
        }
        let needs_repair = work.timetable.is_some() && (self.options.next_year || !self.joins.is_empty());
        let mut told = self.joins;
        told.extend(self.before.iter().flat_map(|before| differences(before, &work.problem, self.options.lang)));
        let mut changes = self.inbox.merge_into(&mut work.problem).all_or_nothing(&mut self.warnings)?;
        if self.options.last_answers {
            changes.extend(use_last_answers(&mut work.problem, |_| true).all_or_nothing(&mut self.warnings)?);
        }
        // Only a warning, as last year's timetable is a fair start for this year's problem.
        let ids = work.timetable.as_ref().map(|timetable| strangers(&work.problem, timetable)).unwrap_or_default();
        if !ids.is_empty() && self.timetable_file.is_some() {
            let place = Place { file: self.timetable_file, ..Place::default() };
            self.warnings.push(Notice::new(STRANGERS).with_list("ids", ids).at(place));
        }
        if let Some(department) = &self.options.hand_back {
            work = hand_back(&work, department)?;
        }
        let frozen = freezes(self.frozen, &work, self.options, &mut self.warnings)?;
        if frozen != Frozen::default() {
            work.problem = frozen.applied(&work.problem, work.timetable.as_ref().unwrap_or(&Timetable::default()))?;
        }
        let Work { mut problem, timetable, .. } = work;
        problem.version = problem.version();
        Ok(Reading {
            problem,
            timetable,
            warnings: self.warnings,
            changes,
            differences: told,
            needs_repair,
            assumptions: Vec::new(),
        })
    }
}

/// The departments that the caller freezes, and the freezes of the project that the others were joined to.
fn freezes(
    projects: Vec<(Frozen, String)>,
    work: &Work,
    options: &ReadOptions,
    warnings: &mut Vec<Notice>,
) -> Result<Frozen, Errors> {
    let mut all = Frozen::default();
    let are_over = options.next_year || options.hand_back.is_some();
    for (frozen, file) in projects.into_iter().filter(|(frozen, _)| !are_over && *frozen != Frozen::default()) {
        if file == work.file && !options.is_for_editing {
            all = frozen;
        } else {
            warnings.push(Notice::new(FREEZES_DROPPED).at(Place { file: Some(file), ..Place::default() }));
        }
    }
    for name in &options.freeze {
        all.departments.push(find_department(&work.problem, name)?);
    }
    Ok(all)
}

/// Gives a timetable to the problem in its own file, or else to the one that it fits best, if it fits any.
fn give_to_owner(timetable: &Timetable, file: &str, works: &mut [Work]) -> bool {
    let misfit = |work: &Work| {
        let ids: HashSet<_> = work.problem.courses.iter().map(|course| &course.id).collect();
        let unknown = timetable.placements.iter().filter(|placed| !ids.contains(&placed.course)).count();
        let found = crate::score::evaluate(&work.problem, timetable, Default::default()).map(|found| found.violations);
        let broken = found.map_or(usize::MAX, |found| found.iter().filter(|violation| violation.hard).count());
        (10 * unknown <= timetable.placements.len()).then_some((unknown, broken))
    };
    let free = works.iter().enumerate().filter(|(_, work)| work.timetable.is_none());
    let own = free.clone().find(|(_, work)| work.file == file).map(|(nth, _)| nth);
    let owner = own.or_else(|| free.filter_map(|(nth, work)| Some((misfit(work)?, nth))).min().map(|(_, nth)| nth));
    owner.map(|nth| works[nth].timetable = Some(timetable.clone())).is_some()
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

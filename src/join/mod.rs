//! Joins several departments' work into one problem, and hands a department's part back.

mod courses;
mod departments;
mod hand_back;
pub(crate) mod messages;
mod naming;
mod patterns;
mod references;
mod renaming;
mod resources;
mod rules;
mod share;
mod students;
mod terms;
mod times;
mod travel;
mod week;

use std::collections::HashSet;

pub(crate) use departments::{are_apart, colliding_courses, returning_department, share_a_lecture};
pub(crate) use hand_back::{find_department, hand_back};
use messages::{CLASH, JOINED, NO_ROOMS, SETTING_DIFFERS, TAKEN_IN, WEIGHTS};
pub(crate) use renaming::{Renaming, free_id};

use crate::import::Question;
use crate::import::ReadOptions;
use crate::model::{Index, Problem, Satisfaction, Timetable, limits};
use crate::notice::{Errors, Notice, Place};

/// A problem with what has been made of it.
#[derive(Clone, Debug)]
pub(crate) struct Work {
    pub problem: Problem,
    pub timetable: Option<Timetable>,
    /// Empty for the problem that the caller had open.
    pub file: String,
    /// Read from a plain list, whose week is only a guess.
    pub is_list: bool,
}

impl Work {
    pub fn new(problem: Problem, file: &str) -> Self {
        Self { problem, timetable: None, file: file.to_owned(), is_list: false }
    }

    pub fn place(&self) -> Place {
        Place { file: Some(self.file.clone()).filter(|file| !file.is_empty()), ..Place::default() }
    }

    /// Takes these placements, and keeps its own for the courses that they leave out. Likewise its class lists, if no others come.
    pub fn overlay(&mut self, mut timetable: Timetable) {
        let placed: HashSet<_> = timetable.placements.iter().map(|placed| placed.course.clone()).collect();
        let earlier = self.timetable.take().unwrap_or_default();
        timetable.placements.extend(earlier.placements.into_iter().filter(|earlier| !placed.contains(&earlier.course)));
        if timetable.class_lists.is_empty() {
            timetable.class_lists = earlier.class_lists;
        }
        self.timetable = Some(timetable);
    }

    /// Drops placements that the problem has no place for, whose ids could come to mean another department's.
    fn tidy(&mut self) -> Result<(), Errors> {
        self.drop_lost_members();
        let (problem, Some(timetable)) = (&self.problem, &mut self.timetable) else { return Ok(()) };
        let courses: HashSet<_> = problem.courses.iter().map(|course| &course.id).collect();
        let rooms: HashSet<_> = problem.rooms.iter().map(|room| &room.id).collect();
        timetable.placements.retain_mut(|placed| {
            placed.room.take_if(|room| !rooms.contains(&*room));
            let is_in_week =
                (placed.day as usize) < problem.days.len() && (placed.period as usize) < problem.periods.len();
            is_in_week && courses.contains(&placed.course)
        });
        *timetable = Index::new(problem)?.completed(timetable);
        Ok(())
    }
}

/// What a join has to tell.
#[derive(Default)]
pub(crate) struct Report {
    /// What was done, in a line.
    pub summary: Vec<Notice>,
    pub warnings: Vec<Notice>,
    pub questions: Vec<Question>,
}

/// One department's work on its way into another's, or back into the faculty's.
struct Joining<'a> {
    base: &'a mut Work,
    other: Work,
    options: &'a ReadOptions,
    /// The department whose earlier part `other` replaces.
    returning: Option<String>,
    /// Whether `other` was made from the joined work, and so has its ids.
    was_handed_back: bool,
    /// Whose `other` is, for messages.
    name: String,
    report: Report,
}

/// Joins `other` to `base`, whose ids stay as they are. After an error `base` is of no use.
pub(crate) fn join(base: &mut Work, mut other: Work, options: &ReadOptions) -> Result<Report, Errors> {
    let place = other.place();
    let here = |errors: Errors| Errors(errors.0.into_iter().map(|error| error.at(place.clone())).collect());
    base.tidy().and_then(|()| other.tidy()).map_err(here)?;
    let returning = returning_department(base, &other);
    let was_handed_back = departments::handed_to(&other.problem).is_some();
    let (name, report) = Default::default();
    let mut joining = Joining { base, other, options, returning, was_handed_back, name, report };
    joining.name_departments();
    joining.run().map_err(here)?;
    let mut report = joining.report;
    for notice in report.warnings.iter_mut().chain(&mut report.summary) {
        *notice.place = place.clone();
    }
    Ok(report)
}

impl Joining<'_> {
    fn run(&mut self) -> Result<(), Errors> {
        self.unite_weeks()?;
        self.unite_settings();
        self.unite_travel();
        self.spell_out_joint_codes();
        let shares = self.returning.as_ref().map(|department| share::Share::both(&self.base.problem, department));
        let mut renaming = self.match_resources(shares.as_ref().map(|[own, _]| own));
        renaming.apply(&mut self.other);
        renaming = self.match_courses();
        renaming.apply(&mut self.other);
        self.match_students(shares.as_ref()).apply(&mut self.other);
        self.unite_patterns();
        self.unite_students(shares.as_ref());
        let arrivals: HashSet<String> = self.other.problem.courses.iter().map(|course| course.id.clone()).collect();
        self.unite_rules(shares.as_ref());
        let answered_since = self.unite_resources(shares.as_ref());
        let shared = self.unite_courses(shares.as_ref(), &answered_since);
        self.base.problem.drop_lost_references();
        self.base.is_list &= self.other.is_list;
        self.base.problem = self.base.problem.clone().validate()?.0;
        self.base.tidy()?;
        let summary = Notice::new(if self.returning.is_some() { TAKEN_IN } else { JOINED });
        self.report.summary.push(summary.with("name", &self.name).with("count", arrivals.len()).with("shared", shared));
        self.list_clashes(&arrivals);
        Ok(())
    }

    fn warn(&mut self, notice: Notice) {
        if self.report.warnings.len() < limits::NOTICES {
            self.report.warnings.push(notice.with("department", &self.name));
        }
    }

    fn unite_settings(&mut self) {
        let (base, other) = (&mut self.base.problem, &self.other.problem);
        for left in &other.left_out {
            match base.left_out.iter_mut().find(|known| (&known.kind, known.hard) == (&left.kind, left.hard)) {
                Some(_) if self.returning.is_some() => {}
                Some(known) => (known.count, known.agreed) = (known.count + left.count, known.agreed && left.agreed),
                None => base.left_out.push(left.clone()),
            }
        }
        if base.about.note.is_none() {
            base.about.note = other.about.note.clone();
        }
        let lacks_rooms = base.rooms.is_empty() != other.rooms.is_empty() && !base.courses.is_empty();
        if base.satisfaction == Satisfaction::default() && self.returning.is_none() && self.base.is_list {
            base.satisfaction = other.satisfaction;
        } else if base.satisfaction != other.satisfaction && !self.other.is_list {
            self.warn(Notice::new(SETTING_DIFFERS).with_phrase("what", Notice::new(WEIGHTS)));
        }
        if lacks_rooms {
            self.warn(Notice::new(NO_ROOMS));
        }
    }

    /// Those between a course that has arrived and one that has not, or a lecture that they share.
    fn list_clashes(&mut self, arrivals: &HashSet<String>) {
        let (problem, Some(timetable)) = (&self.base.problem, &self.base.timetable) else { return };
        let alone = problem.courses.iter().filter(|course| arrivals.contains(&course.id) && course.offers().len() < 2);
        let alone: HashSet<_> = alone.map(|course| &course.id).collect();
        let found = crate::score::evaluate(problem, timetable, self.options.lang);
        let mut violations = found.map(|found| found.violations).unwrap_or_default();
        violations.retain(|violation| {
            let courses = &violation.involved.courses;
            violation.code.ends_with("clash")
                && violation.code != "student-clash"
                && courses.iter().any(|id| arrivals.contains(id))
                && courses.iter().any(|id| !alone.contains(id))
        });
        for clash in violations {
            self.warn(Notice::new(CLASH).with("clash", clash.message));
        }
    }
}

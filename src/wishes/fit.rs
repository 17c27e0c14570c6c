//! Fits a form's answer to the problem as it is now, which may have been edited since the form went out.

use super::answer::{Answer, Marked};
use super::code::{Code, Payload};
use super::labels::follow;
use super::messages::*;
use super::roster::Roster;
use super::slots::{Slots, all_terms};
use super::stamp::Stamp;
use super::tie::{Ids, Tie};
use crate::model::{Problem, TermSet};
use crate::notice::Notice;

pub(super) struct Fitter<'a> {
    problem: &'a Problem,
    ids: Ids,
    roster: Roster<'a>,
}

impl<'a> Fitter<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Self { problem, ids: Ids::of(problem), roster: Roster::of(problem) }
    }

    pub fn fit(&self, Code { place, checksum, payload }: &Code) -> Result<Answer, Notice> {
        let about = |message| Notice::new(message).with("teacher", &payload.name);
        let foreign = || about(FOREIGN).with("id", &payload.problem);
        let is_unsure = match self.ids.tie(&payload.problem) {
            Tie::Other => return Err(foreign()),
            tie => matches!(tie, Tie::Unsure),
        };
        let teacher =
            self.teacher(payload, is_unsure).map_err(|unknown| if is_unsure { foreign() } else { unknown })?;
        let time = Stamp::from_unix(payload.milliseconds, payload.offset_minutes).ok_or_else(|| about(DAMAGED))?;
        let week = WeekMatch::new(self.problem, payload);
        let mut answer =
            Answer { place: place.clone(), teacher, time: Some(time), checksum: *checksum, ..week.marks(payload) };
        let (gone, new) = self.add_courses(payload, &week, &mut answer);
        // With no id to go by, an edit is told from another timetable by how much of the teacher's work is the same.
        if is_unsure && gone.len() * 2 > payload.courses.len() {
            return Err(foreign());
        }
        answer.warnings.extend(is_unsure.then(|| about(UNSURE)));
        for (message, labels) in [(COURSES_GONE, gone), (COURSES_NEW, new), (LABELS_GONE, week.gone(payload))] {
            answer.warnings.extend((!labels.is_empty()).then(|| about(message).with_list("names", labels)));
        }
        answer.warnings.extend(week.is_edited.then(|| about(WEEK_EDITED)));
        answer.remark = Some(payload.remark.clone());
        Ok(answer)
    }

    /// By id or else by name. Where the problem is in doubt, so is an id, and the name must agree.
    fn teacher(&self, payload: &Payload, is_unsure: bool) -> Result<usize, Notice> {
        let id = if payload.teacher.is_empty() { &payload.name } else { &payload.teacher };
        let by_id = self.problem.teachers.iter().position(|teacher| teacher.id == *id);
        let by_id = by_id.filter(|position| !is_unsure || self.roster.all(&payload.name).contains(position));
        by_id.map_or_else(|| self.roster.find(&payload.name), Ok)
    }

    /// Gives the courses that are no longer the teacher's, and those that the form did not show.
    fn add_courses(&self, payload: &Payload, week: &WeekMatch, answer: &mut Answer) -> (Vec<String>, Vec<String>) {
        let teacher = &self.problem.teachers[answer.teacher].id;
        let mut gone: Vec<_> = payload.courses.iter().collect();
        let mut new = Vec::new();
        let theirs = self.problem.courses.iter().enumerate().filter(|(_, course)| course.teachers.contains(teacher));
        for (position, course) in theirs {
            match gone.iter().position(|(id, _)| *id == course.id).map(|nth| gone.remove(nth)) {
                Some((_, slots)) => answer.courses.push((position, week.slots(slots, all_terms(self.problem)))),
                None if course.meetings() > 0 => new.push(course.about.name_or(&course.id).to_owned()),
                None => {}
            }
        }
        (gone.into_iter().map(|(id, _)| id.clone()).collect(), new)
    }
}

/// Where the form's days, periods and terms are now.
struct WeekMatch {
    days: Vec<Option<u32>>,
    periods: Vec<Option<u32>>,
    /// For each of the answer's weeks.
    terms: Vec<TermSet>,
    is_edited: bool,
}

impl WeekMatch {
    fn new(problem: &Problem, payload: &Payload) -> Self {
        let terms = follow(&payload.terms, &problem.terms).into_iter().map(|term| term.map_or(0, |nth| 1 << nth));
        let whole_year = payload.terms.is_empty();
        Self {
            days: follow(&payload.days, &problem.days),
            periods: follow(&payload.periods, &problem.periods),
            terms: if whole_year { vec![all_terms(problem)] } else { terms.collect() },
            is_edited: (&payload.days, &payload.periods) != (&problem.days, &problem.periods)
                || !whole_year && payload.terms != problem.terms,
        }
    }

    fn slots(&self, numbers: &[usize], terms: TermSet) -> Slots {
        let now =
            |number: &usize| self.days[number / self.periods.len()].zip(self.periods[number % self.periods.len()]);
        let mut slots = Slots::default();
        numbers.iter().filter_map(now).for_each(|slot| slots.add(slot, terms));
        slots
    }

    /// The form asks for wishes by course alone, so it takes away any that the teacher had for the week.
    fn marks(&self, payload: &Payload) -> Answer {
        let every_slot: Vec<_> = (0..self.days.len() * self.periods.len()).collect();
        let asked = self.slots(&every_slot, self.terms.iter().fold(0, |all, terms| all | terms));
        let [mut cannot, mut avoid, wishes] =
            [(); 3].map(|()| Marked { asked: asked.clone(), given: Slots::default() });
        for ((refused, avoided), &terms) in payload.weeks.iter().zip(&self.terms) {
            cannot.given = cannot.given.with(&self.slots(refused, terms));
            avoid.given = avoid.given.with(&self.slots(avoided, terms));
        }
        Answer { cannot, avoid, wishes, ..Answer::default() }
    }

    /// The labels that the week has lost.
    fn gone(&self, payload: &Payload) -> Vec<String> {
        let placed = self.days.iter().chain(&self.periods).map(Option::is_some);
        let placed = placed.chain(self.terms.iter().map(|&terms| terms != 0));
        let labels = payload.days.iter().chain(&payload.periods).chain(&payload.terms);
        labels.zip(placed).filter(|(_, is_placed)| !is_placed).map(|(label, _)| label.clone()).collect()
    }
}

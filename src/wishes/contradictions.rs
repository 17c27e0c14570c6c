//! Where an answer goes against what the office has entered.

use super::answer::Answer;
use super::marks::{Kind, Marks};
use super::messages::{NOTHING_LEFT, PLAN_REFUSED, WISH_BARRED};
use super::record::Record;
use super::slots::{Slots, all_terms};
use crate::model::{Course, Problem, Slot};
use crate::notice::Notice;

pub(super) fn contradictions(problem: &Problem, answer: &Answer, record: &Record) -> Vec<Notice> {
    let teacher = &problem.teachers[answer.teacher];
    let [barred, planned] = [Kind::Cannot, Kind::Wish].map(|kind| record.marks(problem, kind, teacher).office);
    let theirs = || problem.courses.iter().filter(|course| course.teachers.contains(&teacher.id));

    let mut in_vain = answer.wishes.given.clone().shared_with(&barred);
    for (position, wishes) in &answer.courses {
        let course = &problem.courses[*position];
        let for_course = Marks::of(problem, &course.forbidden, record.courses.get(&course.id)).office;
        let wished = wishes.clone().shared_with(&while_running(problem, course, week(problem)));
        in_vain.extend(&wished.shared_with(&for_course.with(&barred)));
    }

    let pins =
        theirs().map(|course| while_running(problem, course, course.pins.iter().map(|pin| (pin.day, pin.period))));
    let refused = pins.fold(planned, |all, pins| all.with(&pins)).shared_with(&answer.cannot.given);

    let mut open = Slots::default();
    week(problem).for_each(|slot| open.add(slot, all_terms(problem)));
    let open = open.without(&barred).without(&Slots::of(problem, &problem.forbidden));
    let is_shut_out = !barred.is_empty() && open.clone().without(&answer.cannot.given).is_empty();

    let found = [(WISH_BARRED, in_vain), (PLAN_REFUSED, refused)].into_iter();
    let found = found.chain((is_shut_out && theirs().next().is_some()).then_some((NOTHING_LEFT, open)));
    let name = teacher.about.name_or(&teacher.id);
    found
        .filter(|(_, slots)| !slots.is_empty())
        .map(|(message, slots)| Notice::new(message).with("teacher", name).with_phrase("slots", slots.worded(problem)))
        .collect()
}

fn week(problem: &Problem) -> impl Iterator<Item = (u32, u32)> {
    (0..problem.days.len() as u32).flat_map(|day| (0..problem.periods.len() as u32).map(move |period| (day, period)))
}

fn while_running(problem: &Problem, course: &Course, times: impl Iterator<Item = (u32, u32)>) -> Slots {
    let terms: Vec<_> = if course.terms.is_empty() { vec![None] } else { course.terms.iter().map(Some).collect() };
    let slots = times.flat_map(|(day, period)| terms.iter().map(move |term| Slot { day, period, term: term.cloned() }));
    Slots::of(problem, &slots.collect::<Vec<_>>())
}

//! What the property tests share: random problems, and the plain score as their judge.

mod problems;
mod version_2;
mod version_3;

pub(crate) use self::problems::{Size, VERSION_2_SEEDS, VERSION_3_SEEDS, random_problem, seeds};
use crate::model::{Enrolled, Index, Problem, Spot, Start};
use crate::notice::Lang;
use crate::score::{Evaluation, Violation};
use crate::solver::ga::Individual;
use crate::solver::table::Plan;

pub(crate) fn plan_of(problem: &Problem) -> Plan {
    Plan::new(Index::new(problem).unwrap())
}

/// With the students in the sections that they begin in.
pub(crate) fn judge(plan: &Plan, spots: &[Spot]) -> Evaluation {
    judge_with(plan, spots, &plan.index.enrolled(&[]))
}

pub(crate) fn judge_with(plan: &Plan, spots: &[Spot], enrolled: &Enrolled) -> Evaluation {
    Evaluation::of_meetings(&plan.index, &plan.placed(spots), enrolled, Lang::En)
}

/// Whether a violation stays however the missing meetings are placed. Stated rules are left aside.
pub(crate) fn is_clash(violation: &Violation) -> bool {
    violation.hard && violation.rule.is_none() && !["meeting-count", "pin-left"].contains(&violation.code)
}

/// A part must be clash-free. A whole timetable must break no hard rule, and have the score that was counted for it.
#[track_caller]
pub(crate) fn assert_sound(plan: &Plan, &Individual { ref spots, ref sectioning, score, .. }: &Individual, seed: u64) {
    let verdict = judge_with(plan, spots, &sectioning.enrolled(&plan.index.enrolments));
    let is_complete = spots.iter().all(|spot| spot.is_placed());
    let is_avoidable =
        |violation: &Violation| violation.rule.is_none_or(|rule| !plan.monitors.hopeless.contains(&rule));
    let is_fault =
        |violation: &&Violation| is_clash(violation) || is_complete && violation.hard && is_avoidable(violation);
    assert_eq!(verdict.violations.iter().find(is_fault), None, "seed {seed}");
    assert!(!is_complete || (verdict.score - score).abs() < 1e-6, "seed {seed}: {score} for {}", verdict.score);
}

/// The best score of any legal timetable, by trying them all. It does not use the table.
pub(crate) fn optimum(plan: &Plan) -> Option<f64> {
    best_completion(plan, &mut Vec::new())
}

pub(crate) fn every_start(index: &Index, course: usize) -> Vec<Start> {
    match index.courses[course].length.choices() {
        Some(choices) => choices.iter().map(|choice| choice.start).collect(),
        None => (0..index.slots()).map(|slot| Start::new(slot / index.periods, slot % index.periods)).collect(),
    }
}

fn best_completion(plan: &Plan, spots: &mut Vec<Spot>) -> Option<f64> {
    let verdict = judge(plan, spots);
    let Some(meeting) = plan.meetings.get(spots.len()) else { return verdict.feasible.then_some(verdict.score) };
    if verdict.violations.iter().any(is_clash) {
        return None;
    }
    let index = &plan.index;
    let course = &index.courses[meeting.course];
    let rooms = (0..plan.rooms.count).filter(|_| course.takes_room()).map(Some);
    let rooms: Vec<_> = rooms.chain((!course.needs_room).then_some(None)).collect();
    let starts = every_start(index, meeting.course).into_iter();
    let scores = starts.flat_map(|start| rooms.iter().map(move |&room| Spot::new(start, room))).filter_map(|spot| {
        spots.push(spot);
        let score = best_completion(plan, spots);
        spots.pop();
        score
    });
    scores.reduce(f64::max)
}

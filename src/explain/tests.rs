//! The proofs against brute force, on random problems whose rules are all hard.

use super::{Prover, Reason};
use crate::model::{Problem, RuleKind, Spot};
use crate::notice::Lang;
use crate::solver::session::{Options, Session, Status};
use crate::solver::table::Plan;
use crate::testing::{
    Size, VERSION_2_SEEDS, VERSION_3_SEEDS, every_start, is_clash, judge, plan_of, random_problem, seeds,
};

/// Keeps brute force quick.
const MOST_TIMETABLES: usize = 1_000;

fn strict_problem(seed: u64, size: Size) -> Problem {
    let mut problem = random_problem(seed, size);
    problem.rules.iter_mut().for_each(|rule| rule.weight = None);
    problem
}

/// With no timetable to go by, the prover suspects every course, also in a problem that has a solution.
fn proofs(problem: &Problem, turns: usize) -> Vec<Reason> {
    let mut plan = plan_of(problem);
    let mut prover = Prover::new(&mut plan, Lang::En);
    (0..turns).for_each(|_| prover.take_turn(&plan, &[]));
    if prover.has_proof() { prover.reasons(&plan, &[]) } else { Vec::new() }
}

/// Tries every timetable, judged by the plain score alone.
fn is_possible(problem: &Problem) -> bool {
    let plan = plan_of(problem);
    let choices = choices(&plan);
    choices.iter().all(|spots| !spots.is_empty()) && completes(&plan, &choices, &mut Vec::new())
}

/// For each meeting, the spots that it could have if it were alone.
fn choices(plan: &Plan) -> Vec<Vec<Spot>> {
    let is_clear = |spots: &[Spot]| !judge(plan, spots).violations.iter().any(is_clash);
    let choices = |meeting: usize| {
        let mut alone = vec![Spot::UNPLACED; meeting + 1];
        let mut spots = every_spot(plan, plan.meetings[meeting].course);
        spots.retain(|&spot| {
            alone[meeting] = spot;
            plan.meetings[meeting].pin.is_none_or(|pin| pin == spot.start) && is_clear(&alone)
        });
        spots
    };
    (0..plan.meetings.len()).map(choices).collect()
}

fn every_spot(plan: &Plan, course: usize) -> Vec<Spot> {
    let index = &plan.index;
    let rooms = || (0..plan.rooms.count).filter(|_| index.courses[course].needs_room).map(Some).chain([None]);
    every_start(index, course).into_iter().flat_map(|start| rooms().map(move |room| Spot::new(start, room))).collect()
}

fn completes(plan: &Plan, choices: &[Vec<Spot>], spots: &mut Vec<Spot>) -> bool {
    let (verdict, next) = (judge(plan, spots), spots.len());
    if next == choices.len() || verdict.violations.iter().any(is_clash) {
        return verdict.feasible;
    }
    let is_twin = next > 0 && plan.meetings[next - 1].course == plan.meetings[next].course;
    let earliest = spots.last().copied().filter(|_| is_twin && plan.meetings[next - 1].pin.is_none());
    choices[next].iter().filter(|&&spot| Some(spot) > earliest).any(|&spot| {
        spots.push(spot);
        let is_done = completes(plan, choices, spots);
        spots.pop();
        is_done
    })
}

/// The problem without the rules, the courses and the teachers' forbidden slots that a reason leaves unnamed.
/// A course under a named rule stays, since taking it away would change what the rule asks of the others.
fn only_named(problem: &Problem, reason: &Reason) -> Problem {
    let (index, mut rest) = (plan_of(problem).index, problem.clone());
    let permissions = problem.rules.iter().filter(|rule| rule.kind == RuleKind::MayOverlap);
    rest.rules = reason.rules.iter().map(|&rule| &problem.rules[rule]).chain(permissions).cloned().collect();
    for (position, course) in rest.courses.iter_mut().enumerate() {
        let is_ruled = reason.rules.iter().map(|&rule| &index.rules[rule]).any(|rule| {
            rule.courses.contains(&position)
                || rule.people.iter().any(|who| index.courses[position].people.contains(who))
        });
        if !is_ruled && !reason.involved.courses.contains(&course.id) {
            (course.meetings, course.pins, course.parts) = (Some(0), Vec::new(), Vec::new());
        }
    }
    let unnamed = rest.teachers.iter_mut().filter(|teacher| !reason.involved.teachers.contains(&teacher.id));
    unnamed.for_each(|teacher| teacher.forbidden.clear());
    rest
}

#[test]
fn only_the_impossible_is_proved_and_what_is_named_is_enough() {
    compare_with_brute_force(0);
}

#[test]
fn the_proofs_hold_with_parts_overlaps_and_clock_times() {
    compare_with_brute_force(VERSION_2_SEEDS);
}

#[test]
fn the_proofs_hold_with_patterns_and_walks() {
    compare_with_brute_force(VERSION_3_SEEDS);
}

fn compare_with_brute_force(first_seed: u64) {
    let count = std::env::var("PROBLEMS").map_or(300, |count| count.parse().unwrap());
    let (mut impossible, mut missed, mut codes) = (0, Vec::new(), std::collections::BTreeMap::new());
    let timetables =
        |problem: &Problem| -> usize { choices(&plan_of(problem)).iter().map(|spots| spots.len().max(1)).product() };
    let problems = (first_seed..).map(|seed| (seed, strict_problem(seed, Size::Tight)));
    for (seed, problem) in problems.filter(|(_, problem)| timetables(problem) <= MOST_TIMETABLES).take(count) {
        let (reasons, is_possible) = (proofs(&problem, 1), is_possible(&problem));
        assert!(!is_possible || reasons.is_empty(), "seed {seed} has a timetable, against {reasons:?}");
        impossible += usize::from(!is_possible);
        missed.extend((!is_possible && reasons.is_empty()).then_some(seed));
        for reason in &reasons {
            *codes.entry(reason.code).or_insert(0) += 1;
            assert!(!reason.message.contains('{') && !reason.remedy.contains('{'), "{reason:?}");
            let stated = || serde_json::to_string(&problem).unwrap();
            assert!(
                !self::is_possible(&only_named(&problem, reason)),
                "seed {seed} needs more than {reason:?}: {}",
                stated()
            );
        }
    }
    println!("Proved {} of the {impossible} impossible among {count} problems: {codes:?}", impossible - missed.len());
    assert!(impossible > 50 && codes.len() >= 7);
    assert_eq!(missed, [0; 0]);
}

#[test]
fn a_conflict_without_rules_needs_each_of_its_courses() {
    let mut conflicts = 0;
    for seed in 0..600 {
        let mut problem = random_problem(seed, Size::Tight);
        problem.rules.clear();
        for reason in proofs(&problem, 1).iter().filter(|reason| reason.code == "conflict") {
            conflicts += 1;
            for spared in &reason.involved.courses {
                let mut rest = problem.clone();
                rest.courses.retain(|course| course.id != *spared && reason.involved.courses.contains(&course.id));
                assert!(is_possible(&rest), "seed {seed}: {reason:?} holds without {spared}");
            }
        }
    }
    assert!(conflicts > 0);
}

#[test]
fn a_larger_problem_that_the_search_solves_has_no_proof() {
    let count = std::env::var("PROBLEMS").map_or(100, |count| count.parse().unwrap());
    let (mut solved, mut proved) = (0, 0);
    for seed in seeds(count / 2) {
        let problem = strict_problem(seed, Size::Small);
        let options = Options { seed: Some(seed), offspring: Some(10), ..Options::default() };
        let mut session = Session::new(&problem, &options).unwrap();
        while !matches!(session.step(1), progress if progress.done || progress.unplaced == 0) {}
        let status = session.best().status;
        if status == Status::Solved {
            assert_eq!(proofs(&problem, 2), [], "seed {seed}");
        }
        solved += u64::from(status == Status::Solved);
        proved += u64::from(status == Status::Impossible);
    }
    println!("Of {count} larger problems, solved {solved} and proved {proved} impossible");
    assert!(solved > count / 5 && solved + proved >= count * 9 / 10);
}

use serde_json::{Value, json};

use super::{Aim, Backtracker, Step};
use crate::model::{Problem, Spot, Start};
use crate::random::Random;
use crate::solver::table::{Plan, Table};
use crate::testing::{Size, optimum, plan_of, random_problem};

fn at(day: usize, period: usize) -> Spot {
    Spot::new(Start::new(day, period), None)
}

/// Every step until the end.
fn steps(plan: &Plan, table: &mut Table, threshold: u32, aims: &[Aim]) -> Vec<Step> {
    let (mut backtracker, mut random) = (Backtracker::new(plan, threshold), Random::new(1));
    backtracker.begin(plan, table, aims);
    let mut steps = Vec::new();
    while !matches!(steps.last(), Some(Step::Finished | Step::Stuck)) {
        steps.push(backtracker.step(plan, table, &mut random));
    }
    steps
}

/// One group's courses on one day of four periods.
fn one_day(mut courses: Value) -> Plan {
    courses.as_array_mut().unwrap().iter_mut().for_each(|course| course["groups"] = json!(["all"]));
    let problem = json!({ "version": 1, "days": ["Mon"], "periods": [1, 2, 3, 4], "groups": [{ "id": "all" }], "courses": courses });
    plan_of(&Problem::from_json(&problem.to_string()).unwrap())
}

#[test]
fn the_papers_figure_5() {
    let plan = plan_of(&Problem::from_json(include_str!("../../../../tests/fixtures/paper-3x3.json")).unwrap());
    let (b2, c2, a, b) = (4, 7, at(2, 0), at(0, 2));
    let none = Spot::UNPLACED;
    let mut table = Table::new(&plan);
    table.load(&plan, &[at(0, 0), at(1, 0), at(2, 1), at(2, 2), none, at(1, 1), at(1, 2), none, at(0, 1)]);
    // Teacher C's course takes A, the only slot that teacher B, who cannot teach on Monday, has left.
    let expected = [
        Step::Placed(c2, a.start),
        Step::Backtracked(c2, a.start),
        Step::Placed(c2, b.start),
        Step::Placed(b2, a.start),
        Step::Finished,
    ];
    assert_eq!(steps(&plan, &mut table.clone(), 0, &[(c2, a), (b2, none)]), expected);
    // With the least free placed first, no backtrack is needed.
    let expected = [Step::Placed(b2, a.start), Step::Placed(c2, b.start), Step::Finished];
    assert_eq!(steps(&plan, &mut table, 2, &[(c2, a), (b2, none)]), expected);
}

#[test]
fn more_meetings_than_free_slots_is_a_dead_end_though_each_has_one() {
    let early = json!([[0, 2], [0, 3]]);
    let plan = one_day(json!([{ "id": "any" }, { "id": "early", "meetings": 2, "forbidden": early }]));
    let steps = steps(&plan, &mut Table::new(&plan), 0, &[(0, at(0, 1)), (1, at(0, 0)), (2, at(0, 1))]);
    assert_eq!(steps[..2], [Step::Placed(0, at(0, 1).start), Step::Backtracked(0, at(0, 1).start)]);
    assert_eq!(steps.last(), Some(&Step::Finished));
}

#[test]
fn a_double_has_both_its_periods_counted_as_free() {
    let plan = one_day(json!([{ "id": "single", "meetings": 2 }, { "id": "double", "duration": 2 }]));
    let aims = [(0, at(0, 0)), (1, at(0, 1)), (2, at(0, 2))];
    let placed = aims.map(|(meeting, spot)| Step::Placed(meeting, spot.start));
    assert_eq!(steps(&plan, &mut Table::new(&plan), 0, &aims)[..3], placed);
}

/// Unbounded, backtracking misses a timetable only if a dead-end test is unsound or a room was chosen badly.
#[test]
fn no_dead_end_hides_a_timetable() {
    let mut possible = 0;
    for seed in 0..600 {
        let plan = plan_of(&random_problem(seed, Size::Tiny));
        if plan.rooms.count > 1 || !plan.monitors.hopeless.is_empty() {
            continue;
        }
        let (mut table, mut random) = (Table::new(&plan), Random::new(seed));
        let mut backtracker = Backtracker::new(&plan, 3);
        let aims: Vec<Aim> = table.spots().iter().copied().enumerate().collect();
        backtracker.begin(&plan, &mut table, &aims);
        backtracker.backtracks_left = Some(usize::MAX);
        while !matches!(backtracker.step(&plan, &mut table, &mut random), Step::Finished | Step::Stuck) {}
        assert_eq!(table.unplaced() == 0, optimum(&plan).is_some(), "seed {seed}");
        possible += usize::from(table.unplaced() == 0);
    }
    assert!(possible > 100, "only {possible} problems had a timetable");
}

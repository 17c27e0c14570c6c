//! The table's running totals, against the plain score, on random problems.

use super::{Plan, RoomFinder, Table};
use crate::random::Random;
use crate::testing::{Size, is_clash, judge, plan_of, random_problem, seeds};

fn cases() -> impl Iterator<Item = (u64, Plan, Table, Random)> {
    seeds(400).map(|seed| {
        let plan = plan_of(&random_problem(seed, Size::Small));
        let table = Table::new(&plan);
        (seed, plan, table, Random::new(seed))
    })
}

/// Moves random meetings to random free spots, whatever the stated rules say. A few are left lifted.
fn stir(plan: &Plan, table: &mut Table, random: &mut Random) {
    let mut finder = RoomFinder::default();
    for _ in 0..8 * plan.meetings.len() {
        let meeting = random.below(plan.meetings.len());
        if table.spot(meeting).is_placed() {
            if random.chance(0.9) {
                continue;
            }
            table.lift(plan, meeting);
        }
        let starts = (0..6).filter_map(|_| random.pick(plan.starts_of(meeting)));
        let spot = starts.into_iter().find_map(|start| {
            let is_free = table.is_clear_for(plan, meeting, start);
            is_free.then(|| finder.find(plan, table, meeting, start))?
        });
        spot.into_iter().for_each(|spot| table.place(plan, meeting, spot));
    }
}

/// Everything that a caller can learn from a table.
fn state(plan: &Plan, table: &Table) -> impl PartialEq + std::fmt::Debug + use<> {
    let tallies: Vec<_> = (0..plan.monitors.all.len()).map(|monitor| table.tally(monitor)).collect();
    let lost: Vec<_> = (0..plan.costs.curves.len()).map(|teacher| table.lost_by(teacher)).collect();
    let (mut holders, mut free_rooms) = (Vec::new(), Vec::new());
    for (course, &start) in plan.courses.iter().flat_map(|course| course.starts.iter().map(move |s| (course, s))) {
        let mut found = Vec::new();
        table.bookings.add_blockers(plan, course, start, &mut found);
        for room in 0..plan.rooms.count {
            table.bookings.add_tenants(plan, course, start, room, &mut found);
            free_rooms.push(table.bookings.room_is_free(plan, course, start, room));
        }
        holders.push((found, table.bookings.people_are_free(plan, course, start)));
    }
    (table.spots().to_vec(), table.cost(), table.is_broken(), table.unplaced(), tallies, lost, holders, free_rooms)
}

#[test]
fn the_running_cost_equals_a_plain_recount() {
    let mut complete = 0;
    for (seed, plan, mut table, mut random) in cases() {
        for _ in 0..5 {
            stir(&plan, &mut table, &mut random);
            let verdict = judge(&plan, table.spots());
            // A monitor watches the real rooms of virtual ones, as it does a stated rule.
            let clash = verdict.violations.iter().find(|it| is_clash(it) && it.code != "real-rooms-taken");
            assert_eq!(clash, None, "seed {seed}");
            if table.unplaced() == 0 {
                complete += 1;
                assert!((table.score(&plan) - verdict.score).abs() < 1e-6, "seed {seed}");
                assert_eq!(verdict.feasible, !table.is_broken() && plan.monitors.hopeless.is_empty(), "seed {seed}");
            }
        }
    }
    assert!(complete > 500, "only {complete} timetables were complete");
}

#[test]
fn the_totals_do_not_depend_on_the_way_there() {
    for (seed, plan, mut table, mut random) in cases() {
        stir(&plan, &mut table, &mut random);
        let mut fresh = Table::new(&plan);
        fresh.load(&plan, table.spots());
        assert_eq!(state(&plan, &table), state(&plan, &fresh), "seed {seed}");
    }
}

#[test]
fn rolling_back_restores_everything() {
    for (seed, plan, mut table, mut random) in cases() {
        let mut marks = Vec::new();
        for _ in 0..3 {
            marks.push((table.checkpoint(), state(&plan, &table)));
            stir(&plan, &mut table, &mut random);
        }
        for (mark, before) in marks.into_iter().rev() {
            table.roll_back(&plan, mark);
            assert_eq!(state(&plan, &table), before, "seed {seed}");
        }
    }
}

#[test]
fn lifting_never_raises_a_hard_tally() {
    for (seed, plan, mut table, mut random) in cases() {
        let hard = (0..plan.monitors.all.len()).filter(|&monitor| plan.monitors.all[monitor].hard);
        for _ in 0..5 {
            stir(&plan, &mut table, &mut random);
            let mut placed: Vec<_> = (0..plan.meetings.len()).filter(|&nth| table.spot(nth).is_placed()).collect();
            random.shuffle(&mut placed);
            for meeting in placed {
                let before: Vec<_> = hard.clone().map(|monitor| (monitor, table.tally(monitor))).collect();
                table.lift(&plan, meeting);
                for (monitor, tally) in before {
                    let kind = plan.index.rules[plan.monitors.all[monitor].rule].kind;
                    assert!(table.tally(monitor) <= tally, "seed {seed}: {kind:?}");
                }
            }
        }
    }
}

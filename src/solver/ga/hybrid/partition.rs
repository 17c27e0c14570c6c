//! Partition crossover (Whitley, Hains and Howe): the differences between two parents fall into blocks that do not get in
//! each other's way, and the child takes each block from the parent that does it better.

use crate::model::Spot;
use crate::random::Random;
use crate::solver::table::{Plan, RoomFinder, Table};
use crate::sort::Order;

/// Improves the table, which is complete, with the better blocks of a complete `mate`. Tries blocks for about `work`.
pub(super) fn cross(plan: &Plan, table: &mut Table, mate: &[Spot], work: u64, random: &mut Random) {
    let give_up = table.work + plan.meetings.len() as u64 * 10 + work;
    let targets = differences(plan, table, mate);
    let mut finder = RoomFinder::default();
    let mut blocks = blocks(plan, table, &targets);
    // A block that has no room at first may have one after another, and a large problem may not reach them all.
    random.shuffle(&mut blocks);
    for block in blocks {
        if table.work > give_up {
            break;
        }
        let (mark, before) = (table.checkpoint(), table.cost());
        block.iter().for_each(|&meeting| table.lift(plan, meeting));
        let placed = block.iter().all(|&meeting| {
            let target = targets[meeting];
            let spot =
                table.with_own_room(plan, meeting, target).or_else(|| finder.find(plan, table, meeting, target.start));
            spot.inspect(|&spot| table.place(plan, meeting, spot)).is_some()
        });
        if !placed || table.is_broken() || table.cost() >= before {
            table.roll_back(plan, mark);
        }
        table.commit();
    }
}

/// For each meeting whose start the mate lacks, a spot of its course that only the mate has; otherwise unplaced.
fn differences(plan: &Plan, table: &mut Table, mate: &[Spot]) -> Vec<Spot> {
    let mut targets = vec![Spot::UNPLACED; mate.len()];
    table.work += 2 * mate.len() as u64;
    for range in &plan.ranges {
        let (mine, theirs) = (&table.spots()[range.clone()], &mate[range.clone()]);
        if mine != theirs {
            let lacks = |spots: &[Spot], spot: &Spot| spots.iter().all(|other| other.start != spot.start);
            let leaving = range.clone().filter(|&meeting| lacks(theirs, &table.spot(meeting)));
            leaving
                .zip(theirs.iter().filter(|spot| lacks(mine, spot)))
                .for_each(|(meeting, &spot)| targets[meeting] = spot);
        }
    }
    targets
}

/// The sets of meetings that must move together because one's target is another's time.
fn blocks(plan: &Plan, table: &mut Table, targets: &[Spot]) -> Vec<Vec<usize>> {
    let movers: Vec<usize> = (0..targets.len()).filter(|&meeting| targets[meeting].is_placed()).collect();
    let mut leaders: Vec<usize> = (0..targets.len()).collect();
    let mut others = Vec::new();
    for &meeting in &movers {
        let course = plan.course_of(meeting);
        others.clear();
        table.bookings.add_blockers(plan, course, targets[meeting].start, &mut others);

        others.extend(course.ties.iter().flat_map(|tie| plan.ranges[tie.course].clone()));
        table.work += 10 + course.lanes.len() as u64;
        for &other in others.iter().filter(|&&other| targets[other].is_placed()) {
            let (a, b) = (leader(&mut leaders, meeting), leader(&mut leaders, other));
            leaders[a] = b;
        }
    }
    let mut keyed: Vec<(usize, usize)> =
        movers.into_iter().map(|meeting| (leader(&mut leaders, meeting), meeting)).collect();
    keyed.order_by_key(|&key| key);
    keyed.chunk_by(|a, b| a.0 == b.0).map(|block| block.iter().map(|&(_, meeting)| meeting).collect()).collect()
}

/// Union-find with path halving.
fn leader(leaders: &mut [usize], mut meeting: usize) -> usize {
    while leaders[meeting] != meeting {
        leaders[meeting] = leaders[leaders[meeting]];
        meeting = leaders[meeting];
    }
    meeting
}

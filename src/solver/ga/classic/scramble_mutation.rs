//! Scramble mutation: in one random grid, the slots of a random interval of the week are shuffled with their meetings.

use super::genes;
use crate::model::{Spot, Start};
use crate::random::Random;
use crate::solver::table::{Aim, Plan, Table};

pub(super) fn aims(plan: &Plan, table: &Table, random: &mut Random) -> Option<Vec<Aim>> {
    let grid = plan.lanes.get(random.below(plan.lanes.len()))?;
    let (interval, periods) = (genes::interval(plan.slots, random), plan.index.periods);
    let mut starts: Vec<Start> = interval.clone().map(|slot| Start::new(slot / periods, slot % periods)).collect();
    random.shuffle(&mut starts);
    let meetings = grid.iter().flat_map(|&course| plan.ranges[course].clone());
    let inside = meetings.filter(|&meeting| interval.contains(&plan.index.slot(table.spot(meeting).start)));
    let mut aims: Vec<Aim> =
        inside.zip(starts).map(|(meeting, start)| (meeting, Spot::new(start, table.spot(meeting).room()))).collect();
    random.shuffle(&mut aims);
    Some(aims)
}

//! A gene is one meeting's spot, and a chromosome lists them course by course.

use std::ops::Range;

use crate::model::Spot;
use crate::random::Random;
use crate::solver::table::{Aim, Plan, Table};

/// The genes between two random points, both included; none of an empty chromosome.
pub(super) fn interval(genes: usize, random: &mut Random) -> Range<usize> {
    let (a, b) = (random.below(genes), random.below(genes));
    a.min(b)..genes.min(a.max(b) + 1)
}

/// The mate's genes, with each course's meetings reordered to match the parent's where their starts agree.
pub(super) fn aligned(plan: &Plan, parent: &[Spot], mate: &[Spot]) -> Vec<Spot> {
    let mut mate = mate.to_vec();
    for range in plan.ranges.iter().filter(|range| range.len() > 1) {
        for meeting in range.clone() {
            if let Some(same) = range.clone().find(|&other| mate[other].start == parent[meeting].start) {
                mate.swap(meeting, same);
            }
        }
    }
    mate
}

/// Lifts the aims' meetings off the table. Pinned ones stay and lose their aims; tied ones come along and gain one.
pub(super) fn lift(plan: &Plan, table: &mut Table, aims: &mut Vec<Aim>) {
    let can_move = |meeting: usize| plan.meetings[meeting].pin.is_none();
    aims.retain(|&(meeting, _)| can_move(meeting) || !table.spot(meeting).is_placed());
    let placed = aims.iter().map(|&(meeting, _)| (meeting, table.spot(meeting))).filter(|(_, spot)| spot.is_placed());
    let mut lifted: Vec<Aim> = placed.collect();
    lifted.iter().for_each(|&(meeting, _)| table.lift(plan, meeting));
    while let Some((meeting, spot)) = lifted.pop() {
        for &tie in &plan.course_of(meeting).ties {
            if let Some(mate) = plan.mate(table.spots(), spot.start, tie).filter(|&mate| can_move(mate)) {
                aims.push((mate, table.spot(mate)));
                lifted.push((mate, table.spot(mate)));
                table.lift(plan, mate);
            }
        }
    }
}

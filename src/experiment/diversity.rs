//! How unlike each other the members of a population are.

use crate::solver::ga::Individual;
use crate::solver::table::Plan;

/// The share of the meetings that start elsewhere in one member than in another, averaged over every pair of members.
/// A course's meetings are interchangeable, and rooms do not count.
pub(super) fn diversity(plan: &Plan, members: &[Individual]) -> f64 {
    let size = members.len() as u64;
    let compared = size * size.saturating_sub(1) / 2 * plan.meetings.len() as u64;
    let (mut holders, mut shared) = (vec![0_u64; plan.slots], 0);
    for range in &plan.ranges {
        holders.fill(0);
        for spot in members.iter().flat_map(|member| &member.spots[range.clone()]) {
            let holders = &mut holders[plan.index.slot(spot.start)];
            shared += *holders;
            *holders += 1;
        }
    }
    if compared == 0 { 0.0 } else { 1.0 - shared as f64 / compared as f64 }
}

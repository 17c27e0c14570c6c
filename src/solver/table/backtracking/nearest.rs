//! Which of its free starts a meeting tries.

use super::free_slots::FreeSlots;
use crate::model::{Spot, Start};
use crate::random::Random;

/// The free start nearest to `aim`, in days plus periods. Lots decide between equals, and among all if there is no aim.
pub(super) fn choose(free: &FreeSlots, meeting: usize, aim: Spot, random: &mut Random) -> Option<Start> {
    let mut starts = Start::all_in(free.of(meeting));
    if !aim.is_placed() {
        return starts.nth(random.below(free.count(meeting) as usize));
    }
    if free.has(meeting, aim.start) {
        return Some(aim.start);
    }
    let distance = |start: Start| start.day().abs_diff(aim.start.day()) + start.period().abs_diff(aim.start.period());
    let least = starts.clone().map(distance).min()?;
    let mut nearest = starts.filter(|&start| distance(start) == least);
    nearest.nth(random.below(nearest.clone().count()))
}

//! How hard each meeting has been to place, and so how much it costs to evict.

use super::crew;
use crate::solver::table::Plan;

/// The weight of a meeting that may not be evicted.
pub(super) const IMMOVABLE: u64 = 1 << 40;

/// The weight that a meeting begins with and that it gains at a time. It is above 1 to leave room for noise.
const STEP: u64 = 16;

pub(super) struct Scales {
    leaders: Vec<usize>,
    /// For each leader, its crew's weight, and the weighing in which that was last counted.
    crews: Vec<(u64, u64)>,
    weighing: u64,
}

impl Scales {
    pub fn new(plan: &Plan) -> Self {
        let leaders = crew::leaders(plan);
        let mut crews = vec![(0, 0); leaders.len()];
        for (meeting, &leader) in leaders.iter().enumerate() {
            let weight = if plan.meetings[meeting].pin.is_some() { IMMOVABLE } else { STEP };
            crews[leader].0 = crews[leader].0.max(weight);
        }
        Self { leaders, crews, weighing: 0 }
    }

    pub fn weight(&self, meeting: usize) -> u64 {
        self.crews[self.leaders[meeting]].0
    }

    pub fn raise(&mut self, meeting: usize) {
        self.crews[self.leaders[meeting]].0 += STEP;
    }

    /// Takes back all the weight gained.
    pub fn forget(&mut self) {
        self.crews.iter_mut().filter(|(weight, _)| *weight < IMMOVABLE).for_each(|(weight, _)| *weight = STEP);
    }

    /// Begins a weighing, in which each crew counts once.
    #[inline]
    pub fn begin(&mut self) {
        self.weighing += 1;
    }

    #[inline]
    pub fn weigh(&mut self, meeting: usize) -> u64 {
        let (weight, counted) = &mut self.crews[self.leaders[meeting]];
        if std::mem::replace(counted, self.weighing) == self.weighing { 0 } else { *weight }
    }
}

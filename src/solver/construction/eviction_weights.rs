//! How hard each meeting has been to place, and so how much it costs to evict.

use std::collections::HashMap;

use super::tied_meetings;
use crate::model::Spot;
use crate::solver::table::Plan;

/// The weight of a meeting that may not be evicted.
pub(super) const IMMOVABLE: u64 = 1 << 40;

/// The weight that a meeting begins with and that it gains at a time. It is above 1 to leave room for noise.
const STEP: u64 = 16;
/// What an eviction adds to a spot's handicap. It must outrun the weights, which grow with each eviction too.
const HANDICAP: u64 = 24 * STEP;

/// A weight for each set of tied meetings.
pub(super) struct EvictionWeights {
    leaders: Vec<usize>,
    /// For each leader, the weight of its tied meetings, and the weighing in which that was last counted.
    weights: Vec<(u64, u64)>,
    weighing: u64,
    /// In a linked plan, how often each meeting has been evicted from a start or a spot. Without this, a
    /// few heavy meetings go on evicting one another for ever, where one of them should evict two.
    handicaps: HashMap<(usize, Spot), u64>,
}

impl EvictionWeights {
    pub fn new(plan: &Plan) -> Self {
        let leaders = tied_meetings::leaders(plan);
        let mut weights = vec![(0, 0); leaders.len()];
        for (meeting, &leader) in leaders.iter().enumerate() {
            let weight = if plan.meetings[meeting].pin.is_some() { IMMOVABLE } else { STEP };
            weights[leader].0 = weights[leader].0.max(weight);
        }
        Self { leaders, weights, weighing: 0, handicaps: HashMap::new() }
    }

    pub fn weight(&self, meeting: usize) -> u64 {
        self.weights[self.leaders[meeting]].0
    }

    pub fn raise(&mut self, meeting: usize) {
        self.weights[self.leaders[meeting]].0 += STEP;
    }

    pub fn note_eviction(&mut self, meeting: usize, spot: Spot) {
        let start = spot.room().map(|_| Spot::new(spot.start, None));
        start
            .into_iter()
            .chain([spot])
            .for_each(|spot| *self.handicaps.entry((meeting, spot)).or_default() += HANDICAP);
    }

    /// For a start, ask with no room.
    #[inline]
    pub fn handicap(&self, meeting: usize, spot: Spot) -> u64 {
        if self.handicaps.is_empty() { 0 } else { self.handicaps.get(&(meeting, spot)).copied().unwrap_or(0) }
    }

    /// Takes back all the weight gained.
    pub fn forget(&mut self) {
        self.handicaps.clear();
        self.weights.iter_mut().filter(|(weight, _)| *weight < IMMOVABLE).for_each(|(weight, _)| *weight = STEP);
    }

    /// Begins a weighing, in which each set of tied meetings counts once.
    #[inline]
    pub fn begin(&mut self) {
        self.weighing += 1;
    }

    #[inline]
    pub fn weigh(&mut self, meeting: usize) -> u64 {
        let (weight, counted) = &mut self.weights[self.leaders[meeting]];
        if std::mem::replace(counted, self.weighing) == self.weighing { 0 } else { *weight }
    }
}

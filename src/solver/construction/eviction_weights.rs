//! How hard each meeting has been to place, and so how much it costs to evict.

use std::collections::HashMap;

use super::tied_meetings;
use crate::model::Spot;
use crate::solver::table::{Plan, Table};

/// The weight of a meeting that may not be evicted.
pub(super) const IMMOVABLE: u64 = 1 << 40;

/// The weight that a meeting begins with and that it gains at a time, for each of its periods. It is above 1 to leave room for noise.
const STEP: u64 = 16;
/// What an eviction adds to a spot's handicap. It must outrun the weights, which grow with each eviction too.
const HANDICAP: u64 = 24 * STEP;

#[derive(Clone, Copy, Default)]
struct Weight {
    step: u64,
    whole: u64,
    /// What evicting it costs in one turn, and that turn.
    current: (u64, u64),
    /// The weighing in which it was last counted.
    counted: u64,
}

/// A weight for each set of tied meetings.
pub(super) struct EvictionWeights {
    leaders: Vec<usize>,
    /// For each leader, that of its tied meetings.
    weights: Vec<Weight>,
    /// The turn, if it looks ahead, or else 0.
    turn: u64,
    weighing: u64,
    /// In a linked plan, how often each meeting has been evicted from a start or a spot. Without this, a
    /// few heavy meetings go on evicting one another for ever, where one of them should evict two.
    handicaps: HashMap<(usize, Spot), u64>,
}

impl EvictionWeights {
    pub fn new(plan: &Plan) -> Self {
        let leaders = tied_meetings::leaders(plan);
        let mut weights = vec![Weight::default(); leaders.len()];
        for (meeting, &leader) in leaders.iter().enumerate() {
            let periods = if plan.is_linked { 1 } else { plan.course_of(meeting).length.least() as u64 };
            let Weight { step, whole, .. } = &mut weights[leader];
            *step = (*step).max(STEP * periods);
            *whole = (*whole).max(if plan.meetings[meeting].pin.is_some() { IMMOVABLE } else { *step });
        }
        Self { leaders, weights, turn: 0, weighing: 0, handicaps: HashMap::new() }
    }

    pub fn weight(&self, meeting: usize) -> u64 {
        self.weights[self.leaders[meeting]].whole
    }

    pub fn raise(&mut self, meeting: usize) {
        let weight = &mut self.weights[self.leaders[meeting]];
        weight.whole += weight.step;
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
        self.movable().for_each(|weight| weight.whole = weight.step);
    }

    /// Takes back half of it, so that what was hard long ago gives way to what is hard now.
    pub fn fade(&mut self) {
        self.movable().for_each(|weight| weight.whole = (weight.whole + weight.step) / 2);
    }

    fn movable(&mut self) -> impl Iterator<Item = &mut Weight> {
        self.weights.iter_mut().filter(|weight| weight.whole < IMMOVABLE)
    }

    /// From now on, `weigh_ahead` looks at the table afresh.
    pub fn look_ahead(&mut self, turn: u64) {
        self.turn = turn;
    }

    /// Begins a weighing, in which each set of tied meetings counts once.
    #[inline]
    pub fn begin(&mut self) {
        self.weighing += 1;
    }

    #[inline]
    pub fn weigh(&mut self, meeting: usize) -> u64 {
        let Weight { whole, current: (current, turn), counted, .. } = &mut self.weights[self.leaders[meeting]];
        let weight = if *turn == self.turn && self.turn > 0 { *current } else { *whole };
        if std::mem::replace(counted, self.weighing) == self.weighing { 0 } else { weight }
    }

    /// As `weigh`, but for the rest of the turn a meeting that has somewhere else to go weighs half.
    #[inline]
    pub fn weigh_ahead(&mut self, plan: &Plan, table: &mut Table, meeting: usize) -> u64 {
        let Weight { whole, current, .. } = &mut self.weights[self.leaders[meeting]];
        if current.1 != self.turn {
            let can_move = *whole < IMMOVABLE && table.has_free_start(plan, meeting);
            *current = (*whole >> u32::from(can_move), self.turn);
        }
        self.weigh(meeting)
    }
}

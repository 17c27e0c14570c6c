//! The stage between building and annealing: settles the prices, then writes the guide from them.

use super::relaxation::Relaxation;
use super::{Guide, Terrain};
use crate::solver::table::Plan;

/// The most that prices may take of what is left of the budget.
const BUDGET_SHARE: f64 = 0.15;

pub(crate) struct Pricing {
    /// There are no prices without wishes, nor in a repair, where staying put outweighs them, nor by the clock, where
    /// a meeting's length in periods varies.
    relaxation: Option<Relaxation>,
    /// The run's progress when pricing began.
    began: Option<f64>,
}

impl Pricing {
    pub fn new(plan: &Plan, terrain: &Terrain) -> Self {
        let has_prices = terrain.wish_step > 0.0 && !plan.repairs && plan.index.clock.is_empty();
        Self { relaxation: has_prices.then(|| Relaxation::new(plan, terrain.wish_step)), began: None }
    }

    /// Does about so much work, and gives itself back unless the guide is complete.
    pub fn advance(mut self, plan: &Plan, guide: &mut Guide, progress: f64, work: u64) -> Option<Self> {
        let began = *self.began.get_or_insert(progress);
        let haste = (progress - began) / (BUDGET_SHARE * (1.0 - began));
        let mut done = 0;
        while done < work && !guide.is_complete(plan) {
            done += match &mut self.relaxation {
                Some(relaxation) if !relaxation.is_settled() => relaxation.advance(plan, haste),
                relaxation => guide.extend(plan, relaxation.as_ref()),
            };
        }
        (!guide.is_complete(plan)).then_some(self)
    }
}

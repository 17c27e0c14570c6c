//! The stage between construction and annealing: settles the dual prices, then works out the reduced costs from them.

use super::relaxation::Relaxation;
use super::{CostScales, ReducedCosts};
use crate::solver::table::Plan;

/// The most that prices may take of what is left of the budget.
const BUDGET_SHARE: f64 = 0.15;

/// The relaxation and the ranking of starts while they are under way.
pub(crate) struct Pricing {
    /// There are no prices without wishes, nor in a repair, where staying put outweighs them, nor by the clock, where
    /// a meeting's length in periods varies.
    relaxation: Option<Relaxation>,
    /// The run's progress when pricing began.
    began: Option<f64>,
}

impl Pricing {
    pub fn new(plan: &Plan, scales: &CostScales) -> Self {
        let has_prices = scales.wish_step > 0.0 && !plan.repairs && plan.index.clock.is_empty();
        Self { relaxation: has_prices.then(|| Relaxation::new(plan, scales.wish_step)), began: None }
    }

    /// Does about so much work towards completing the reduced costs.
    pub fn advance(&mut self, plan: &Plan, reduced_costs: &mut ReducedCosts, progress: f64, work: u64) {
        let began = *self.began.get_or_insert(progress);
        let haste = (progress - began) / (BUDGET_SHARE * (1.0 - began));
        let mut done = 0;
        while done < work && !reduced_costs.is_complete(plan) {
            done += match &mut self.relaxation {
                Some(relaxation) if !relaxation.is_settled() => relaxation.advance(plan, haste),
                relaxation => reduced_costs.extend(plan, relaxation.as_ref()),
            };
        }
    }
}

//! The stage between construction and annealing: settles the dual prices, then works out the reduced costs from them.
//! Afterwards it goes on moving the prices now and then, which raises the bound.

use super::relaxation::Relaxation;
use super::{CostScales, Dive, ReducedCosts};
use crate::random::Random;
use crate::solver::table::Plan;

/// The most that prices may take of what is left of the budget: where they see all costs, and elsewhere.
const BUDGET_SHARE: (f64, f64) = (0.4, 0.15);
/// The most of the budget that one dive may take.
const DIVE_SHARE: f64 = 0.2;

/// The relaxation and the ranking of starts while they are under way.
pub(crate) struct Pricing {
    /// There are no prices without wishes, nor in a repair, where staying put outweighs them, nor by the clock or
    /// with patterns, where a meeting's length in periods varies.
    relaxation: Option<Relaxation>,
    /// The run's progress when pricing began.
    began: Option<f64>,
    /// The share of the budget that a dive would take, judged by the rounds so far.
    dive_share: f64,
}

impl Pricing {
    pub fn new(plan: &Plan, scales: &CostScales) -> Self {
        let has_prices =
            scales.wish_step > 0.0 && !plan.repairs && plan.index.clock.is_empty() && !plan.index.has_patterns;
        Self { relaxation: has_prices.then(|| Relaxation::new(plan, scales.wish_step)), began: None, dive_share: 0.0 }
    }

    /// Whether there are prices, and no rule, link or earlier timetable of which they know nothing.
    pub fn sees_all_costs(&self, plan: &Plan) -> bool {
        self.relaxation.is_some() && plan.monitors.is_empty() && !plan.is_linked && plan.move_cost == 0
    }

    /// Whether there are prices, and so many dives would each take little of the budget.
    pub fn affords_dives(&self) -> bool {
        self.relaxation.is_some() && self.dive_share <= DIVE_SHARE
    }

    /// The dive of this number, if what is left of the budget can bear it and the mending of its result.
    pub fn dive(&self, plan: &Plan, number: usize, progress: f64, random: &mut Random) -> Option<Dive> {
        let relaxation =
            self.relaxation.as_ref().filter(|_| self.affords_dives() && progress + 2.0 * self.dive_share < 1.0)?;
        Some(Dive::new(plan, relaxation, number, random))
    }

    /// A cost below which no complete timetable lies.
    pub fn least_cost(&self) -> f64 {
        self.relaxation.as_ref().map_or(0.0, |relaxation| relaxation.least_cost)
    }

    /// Does about so much work towards a higher bound, or says that none is left to do.
    pub fn raise_bound(&mut self, plan: &Plan, work: u64) -> bool {
        let Some(relaxation) = self.relaxation.as_mut().filter(|relaxation| !relaxation.is_finished()) else {
            return false;
        };
        let mut done = 0;
        while done < work && !relaxation.is_finished() {
            done += 1 + relaxation.advance(plan, 0.0);
        }
        true
    }

    /// Does about so much work towards completing the reduced costs.
    pub fn advance(&mut self, plan: &Plan, reduced_costs: &mut ReducedCosts, progress: f64, work: u64) {
        let began = *self.began.get_or_insert(progress);
        let share = if self.sees_all_costs(plan) { BUDGET_SHARE.0 } else { BUDGET_SHARE.1 };
        let haste = (progress - began) / (share * (1.0 - began));
        let rounds = self.relaxation.as_ref().map_or(1, |relaxation| relaxation.rounds);
        self.dive_share = (progress - began) * super::dive::ROUNDS / rounds as f64;
        let mut done = 0;
        while done < work && !reduced_costs.is_complete(plan) {
            done += match &mut self.relaxation {
                Some(relaxation) if !relaxation.is_settled() => relaxation.advance(plan, haste),
                relaxation => reduced_costs.extend(plan, relaxation.as_ref()),
            };
        }
    }
}

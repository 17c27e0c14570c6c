//! Local search on the placement table: simulated annealing, steered by the dual prices of a relaxation.

mod annealer;
mod bound;
mod chain;
mod cliques;
mod cost_scales;
mod dive;
mod dual_prices;
mod exchange;
mod pricing;
mod reduced_costs;
mod relaxation;
mod relocation;
mod resection;
mod room_move;
mod rounding;
mod sharing;

pub(crate) use annealer::{Annealer, Isotherm};
pub(crate) use bound::least_cost;
pub(crate) use cost_scales::CostScales;
pub(crate) use dive::Dive;
pub(crate) use pricing::Pricing;
pub(crate) use reduced_costs::ReducedCosts;
pub(crate) use rounding::round;

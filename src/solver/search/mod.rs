//! Local search on the placement table: simulated annealing, steered by the dual prices of a relaxation.

mod annealer;
mod chain;
mod cost_scales;
mod dual_prices;
mod exchange;
mod pricing;
mod reduced_costs;
mod relaxation;
mod relocation;
mod resection;
mod room_move;

pub(crate) use annealer::{Annealer, Isotherm};
pub(crate) use cost_scales::CostScales;
pub(crate) use pricing::Pricing;
pub(crate) use reduced_costs::ReducedCosts;

//! Local search on the placement table: simulated annealing, steered by the dual prices of a relaxation.

mod annealer;
mod chain;
mod exchange;
mod guide;
mod market;
mod pricing;
mod relaxation;
mod room_move;
mod terrain;

pub(crate) use annealer::{Annealer, Stint};
pub(crate) use guide::Guide;
pub(crate) use pricing::Pricing;
pub(crate) use terrain::Terrain;

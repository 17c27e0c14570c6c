//! Local search on the placement table: building a first timetable, then annealing it.

mod annealer;
mod builder;
mod chain;
mod exchange;
mod guide;
mod market;
mod pricing;
mod relaxation;
mod room_move;
mod terrain;

pub(crate) use annealer::{Annealer, Stint};
pub(crate) use builder::Builder;
pub(crate) use guide::Guide;
pub(crate) use pricing::Pricing;
pub(crate) use terrain::Terrain;

//! Local search on the placement table: building a first timetable, then annealing it.

mod annealer;
mod builder;
mod chain;
mod exchange;
mod guide;
mod relaxation;
mod room_move;

pub(crate) use annealer::Annealer;
pub(crate) use builder::Builder;
pub(crate) use guide::Guide;
pub(crate) use relaxation::Relaxation;

//! The genetic algorithm: one population, bred by either of two strategies.

mod classic;
mod evolution;
mod hybrid;
mod individual;
mod parameters;
mod population;

pub(crate) use classic::Classic;
pub(crate) use evolution::{Evolution, Strategy};
pub(crate) use hybrid::Hybrid;
pub(crate) use individual::Individual;
pub use parameters::Parameters;
pub(crate) use population::Population;

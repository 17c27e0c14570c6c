//! Moving meetings by hand: what each slot or room would do, and the moves that would grant a wish.
//!
//! The search runs on a table, and every figure that it reports comes from the plain score.

mod adjuster;
mod bars;
mod chain;
mod messages;
mod offer;
mod questions;
mod rooms;
#[cfg(test)]
mod tests;
mod units;

pub(crate) use adjuster::{Adjuster, Freezes};
#[cfg(all(test, feature = "cli"))]
pub(crate) use offer::Offer;

//! Several sessions on one problem, each an island that takes in the others' best timetables.

#[cfg(not(target_arch = "wasm32"))]
mod threads;

#[cfg(not(target_arch = "wasm32"))]
pub use threads::solve;

use crate::Options;

/// Seeds stay below 2^53, so that JavaScript holds them exactly.
const SEED_MASK: u64 = (1 << 53) - 1;
/// Far apart, so that the islands of seed 1 are not those of seed 2.
const SEED_STRIDE: u64 = 0x9e37_79b9_7f4a_7c15;

/// The options of one island among several. Island 0 keeps the seed, and the shares add up to the budget.
pub(crate) fn share(mut options: Options, island: u64, islands: u64) -> Options {
    options.seed = options.seed.map(|seed| seed ^ (island.wrapping_mul(SEED_STRIDE) & SEED_MASK));
    options.offspring = options.offspring.map(|budget| budget / islands + u64::from(island < budget % islands));
    options
}

//! Uniform neighbourhood crossover: a random half of the genes stay as in parent A.
//! The rest, in random order, take the free slot nearest to parent B's.

use crate::model::Spot;
use crate::random::Random;
use crate::solver::table::Aim;

pub(super) fn aims(mate: &[Spot], random: &mut Random) -> Vec<Aim> {
    let mut aims: Vec<Aim> = mate.iter().copied().enumerate().collect();
    random.shuffle(&mut aims);
    aims.truncate(mate.len().div_ceil(2));
    aims
}

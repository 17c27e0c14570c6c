//! Two-point interval neighbourhood crossover: the genes outside a random interval stay as in parent A.
//! Those inside, in random order, take the free slot nearest to parent B's.

use super::genes;
use crate::model::Spot;
use crate::random::Random;
use crate::solver::table::Aim;

pub(super) fn aims(mate: &[Spot], random: &mut Random) -> Vec<Aim> {
    let mut aims: Vec<Aim> = genes::interval(mate.len(), random).map(|meeting| (meeting, mate[meeting])).collect();
    random.shuffle(&mut aims);
    aims
}

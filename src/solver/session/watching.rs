//! What an experiment reads of a run.

use super::Session;
use crate::solver::ga::Individual;
use crate::solver::table::Plan;

impl Session {
    pub(crate) fn members(&self) -> (&Plan, &[Individual]) {
        (&self.plan, self.evolution.population.members())
    }

    pub(crate) fn counts(&self) -> Vec<(&'static str, u64)> {
        self.strategy.counts(&self.evolution)
    }
}

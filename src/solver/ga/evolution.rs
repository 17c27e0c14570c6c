//! What the two strategies share.

use super::{Individual, Population};
use crate::random::Random;
use crate::solver::table::{Plan, Table};

/// A way of making offspring.
pub(crate) trait Strategy: Send {
    /// Does one bounded piece of work. `progress` is the share of the budget used before it.
    fn make_offspring(&mut self, plan: &Plan, evolution: &mut Evolution, progress: f64);

    /// Takes in a legal timetable, complete or not, from the user or from another island.
    fn adopt(&mut self, plan: &Plan, evolution: &mut Evolution, table: Table);

    /// What it has done so far, by name.
    #[cfg(feature = "experiment")]
    fn counts(&self, _: &Evolution) -> Vec<(&'static str, u64)> {
        Vec::new()
    }
}

/// The state of a run that either strategy works on.
pub(crate) struct Evolution {
    /// Where offspring are made.
    pub table: Table,
    pub population: Population,
    pub random: Random,
    /// The best timetable seen, which is incomplete until the population has a member.
    pub best: Individual,
}

impl Evolution {
    pub fn new(plan: &Plan, population: Population, seed: u64) -> Self {
        let table = Table::new(plan);
        Self { best: Individual::of(plan, &table), table, population, random: Random::new(seed) }
    }

    /// Remembers the table's timetable if it is the best yet.
    #[inline]
    pub fn note_table(&mut self, plan: &Plan) {
        if (self.table.unplaced(), self.table.cost()) < self.best.rank() {
            self.best = Individual::of(plan, &self.table);
            self.table.work += plan.meetings.len() as u64;
        }
    }

    /// Remembers a timetable if it is the best yet, and offers it to the population if it is complete.
    pub fn offer(&mut self, individual: Individual) {
        if individual.rank() < self.best.rank() {
            self.best = individual.clone();
        }
        if individual.unplaced == 0 {
            self.population.offer(individual);
        }
    }
}

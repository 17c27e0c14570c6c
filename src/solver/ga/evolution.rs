//! What the two strategies share.

use super::{Individual, Population};
use crate::random::Random;
use crate::solver::search::least_cost;
use crate::solver::table::{Plan, Table};

/// More than the table's score and the plain one differ by.
const SCORE_ROUNDING: f64 = 3e-7;
/// A bound is reached from above, and only in the limit.
const NEGLIGIBLE_SCORE: f64 = 1e-6;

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
    /// No complete timetable costs less.
    pub least_cost: f64,
}

impl Evolution {
    pub fn new(plan: &Plan, population: Population, seed: u64) -> Self {
        let table = Table::new(plan);
        Self {
            best: Individual::of(plan, &table),
            table,
            population,
            random: Random::new(seed),
            least_cost: least_cost(plan),
        }
    }

    /// A score that no complete timetable exceeds. It is never below that of the best, complete or not.
    pub fn bound(&self, plan: &Plan) -> f64 {
        let bound = 1.0 - self.least_cost / plan.costs.scale;
        (bound.max(self.best.score) + SCORE_ROUNDING).min(1.0)
    }

    /// Whether no timetable has a better score than the best, nor as good a one with fewer moves.
    pub fn is_optimal(&self, plan: &Plan) -> bool {
        self.best.unplaced == 0
            && (self.best.cost as f64 - self.least_cost)
                <= (NEGLIGIBLE_SCORE * plan.costs.scale).min(plan.costs.per_penalty / 100.0)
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

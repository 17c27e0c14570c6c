//! The paper's genetic algorithm, with no local search.
//!
//! Every operator gives a list of aims: the meetings to place anew, and where each would like to be.
//! The backtracker then places them among the rest, so no child is ever illegal.

mod counts;
mod first_generation;
mod genes;
mod messages;
mod operator_fitness;
mod scramble_mutation;
mod settings;
mod swap_mutation;
#[cfg(test)]
mod tests;
mod two_point_crossover;
mod uniform_crossover;
#[cfg(feature = "experiment")]
mod watching;

use self::counts::Counts;
use self::first_generation::FirstGeneration;
use self::operator_fitness::Operator;
pub(crate) use self::settings::Settings;
use self::settings::{Crossover, Mutation};
use super::{Evolution, Individual, Strategy};
use crate::model::Index;
use crate::notice::Notice;
use crate::random::Random;
use crate::solver::table::{Aim, Backtracker, Cost, Plan, Step, Table};

/// The most work of one offspring: about a millisecond. An unfinished child is taken up by the next.
const OFFSPRING_WORK: u64 = 120_000;
/// Children that one offspring may reject, since a tiny problem can run out of new timetables.
const MOST_REJECTED: usize = 10;

/// The steady-state genetic algorithm of Kawaba's paper, with no local search.
pub(crate) struct Classic {
    settings: Settings,
    first_generation: FirstGeneration,
    backtracker: Backtracker,
    /// What is making the child on the table.
    making: Option<Operator>,
    /// New children, until there are enough to replace members.
    brood: Vec<Individual>,
    /// What the child on the table must beat to be a success: its better parent.
    cost_to_beat: Cost,
    counts: Counts,
}

impl Strategy for Classic {
    fn make_offspring(&mut self, plan: &Plan, evolution: &mut Evolution, progress: f64) {
        let until = evolution.table.work + OFFSPRING_WORK;
        for _ in 0..MOST_REJECTED {
            if evolution.table.work >= until {
                return;
            }
            // Choose an operator and its parents.
            let operator = self.making.unwrap_or_else(|| self.conceive(plan, evolution, progress));
            // Place the child's meetings, backtracking out of dead ends.
            self.making = (!self.develop(plan, evolution, operator, until)).then_some(operator);
            if self.making.is_some() {
                return;
            }
            // Evaluate it, and reject it if the population has its like.
            let Some(child) = self.evaluate(plan, evolution, operator) else { continue };
            // Once there are n children, they replace the n worst members.
            self.brood.push(child);
            if self.brood.len() >= self.settings.replace || !evolution.population.is_full() {
                evolution.population.replace_worst(std::mem::take(&mut self.brood));
            }
            return;
        }
    }

    fn adopt(&mut self, plan: &Plan, evolution: &mut Evolution, table: Table) {
        let newcomer = Individual::of(plan, &table);
        if newcomer.unplaced > 0 && newcomer.rank() < evolution.best.rank() {
            self.first_generation.build_on(newcomer.spots.clone());
        }
        self.brood.retain(|child| child.fingerprint != newcomer.fingerprint);
        evolution.offer(newcomer);
    }

    #[cfg(feature = "experiment")]
    fn counts(&self, evolution: &Evolution) -> Vec<(&'static str, u64)> {
        self.counts.named(evolution.table.work)
    }
}

impl Classic {
    /// Refuses a problem whose choices are not just a slot and a room for each meeting.
    pub fn accepts(index: &Index) -> Result<(), Notice> {
        let has_sections = index.enrolments.offerings.iter().any(|it| it.has_choice() && !it.requests.is_empty());
        match [("patterns", index.has_patterns), ("sectionOf", has_sections)].into_iter().find(|&(_, is_used)| is_used)
        {
            Some((key, _)) => Err(Notice::new(messages::NOT_IN_THE_PAPER).with("key", key).at_path("strategy")),
            None => Ok(()),
        }
    }

    pub const POPULATION: usize = 200;

    pub fn new(plan: &Plan, settings: Settings, population: usize) -> Self {
        Self {
            settings,
            first_generation: FirstGeneration::new(plan, population),
            backtracker: Backtracker::new(plan, settings.freedom_threshold),
            making: None,
            brood: Vec::new(),
            cost_to_beat: Cost::MAX,
            counts: Counts::default(),
        }
    }

    fn conceive(&mut self, plan: &Plan, evolution: &mut Evolution, progress: f64) -> Operator {
        let operator = if self.first_generation.is_over(&evolution.population, progress) {
            self.settings.operator_fitness.choose(progress, &mut evolution.random)
        } else {
            Operator::Generation
        };
        self.counts.uses[operator as usize] += 1;
        let mut aims = self.aims(plan, evolution, operator).unwrap_or_default();
        genes::lift(plan, &mut evolution.table, &mut aims);
        self.backtracker.begin(plan, &mut evolution.table, &aims);
        operator
    }

    /// Lays out the first parent on the table, and applies the operator.
    fn aims(&mut self, plan: &Plan, evolution: &mut Evolution, operator: Operator) -> Option<Vec<Aim>> {
        let Evolution { table, population, random, .. } = evolution;
        self.cost_to_beat = Cost::MAX;
        if operator == Operator::Generation {
            return Some(self.first_generation.aims(plan, table, random));
        }
        let mut parent = |random: &mut _| {
            let parent = population.select(random)?;
            self.cost_to_beat = self.cost_to_beat.min(parent.cost);
            Some(&parent.spots)
        };
        table.load(plan, parent(random)?);
        if operator == Operator::Mutation {
            return match self.settings.mutation {
                Mutation::Swap => swap_mutation::aims(plan, table, random),
                Mutation::Scramble => scramble_mutation::aims(plan, table, random),
            };
        }
        let mate = genes::aligned(plan, table.spots(), parent(random)?);
        Some(match self.settings.crossover {
            Crossover::Uniform => uniform_crossover::aims(&mate, random),
            Crossover::TwoPoint => two_point_crossover::aims(&mate, random),
        })
    }

    /// Whether the child came to an end, complete or not, within the work.
    fn develop(&mut self, plan: &Plan, evolution: &mut Evolution, operator: Operator, until: u64) -> bool {
        let Evolution { table, random, .. } = evolution;
        loop {
            match self.step(plan, table, random, operator) {
                Step::Stuck if operator == Operator::Generation => {}
                Step::Stuck | Step::Finished => return true,
                _ if table.work >= until => break,
                _ => {}
            }
        }
        evolution.note_table(plan);
        false
    }

    fn step(&mut self, plan: &Plan, table: &mut Table, random: &mut Random, operator: Operator) -> Step {
        let step = self.backtracker.step(plan, table, random);
        match step {
            Step::Backtracked(..) => self.counts.backtracks[operator as usize] += 1,
            // The part that fits may be the best there is, and what is left out goes first next time.
            Step::Stuck if operator == Operator::Generation => self.backtracker.give_up(plan, table),
            _ => {}
        }
        step
    }

    /// The child on the table, if it is complete and new.
    fn evaluate(&mut self, plan: &Plan, evolution: &mut Evolution, operator: Operator) -> Option<Individual> {
        evolution.note_table(plan);
        evolution.table.work += 4 * plan.meetings.len() as u64;
        if operator == Operator::Generation {
            self.first_generation.learn(&evolution.table);
        }
        if evolution.table.unplaced() > 0 {
            self.counts.dropped += 1;
            return None;
        }
        let child = Individual::of(plan, &evolution.table);
        let has_twin = self.brood.iter().any(|sibling| sibling.fingerprint == child.fingerprint);
        if has_twin || evolution.population.contains(&child) {
            self.counts.duplicates += 1;
            return None;
        }
        self.counts.successes[operator as usize] += u64::from(child.cost < self.cost_to_beat);
        Some(child)
    }
}

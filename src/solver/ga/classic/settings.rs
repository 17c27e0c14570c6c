//! The paper's run-control parameters.

use super::messages::{ABOVE_OTHER, BOTH_ZERO};
use super::operator_fitness::OperatorFitness;
use crate::model::limits;
use crate::model::read::{Fields, Node};
use crate::notice::Notice;

/// Which of a child's genes aim at the second parent's slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Crossover {
    Uniform,
    TwoPoint,
}

/// How a child's genes are disturbed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mutation {
    Swap,
    Scramble,
}

const CROSSOVERS: [(&str, Crossover); 2] = [("uniform", Crossover::Uniform), ("twoPoint", Crossover::TwoPoint)];
const MUTATIONS: [(&str, Mutation); 2] = [("swap", Mutation::Swap), ("scramble", Mutation::Scramble)];

/// The paper's parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Settings {
    /// How many members are replaced at a time.
    pub(super) replace: usize,
    pub(super) crossover: Crossover,
    pub(super) mutation: Mutation,
    /// Meetings with fewer free starts than this are placed first.
    pub(super) freedom_threshold: u32,
    pub(super) operator_fitness: OperatorFitness,
    /// The fitness of the best member and of the worst.
    pub normalisation: (f64, f64),
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            replace: 1,
            crossover: Crossover::Uniform,
            mutation: Mutation::Swap,
            freedom_threshold: 5,
            operator_fitness: OperatorFitness { crossover: (60.0, 20.0), mutation: (40.0, 80.0) },
            normalisation: (100.0, 1.0),
        }
    }
}

impl Settings {
    pub fn read(fields: &mut Fields, population: usize) -> Self {
        let usual = Self::default();
        let whole = |least, most: usize| move |node: &Node| node.whole(least..=most as u64);
        let OperatorFitness { crossover, mutation } = usual.operator_fitness;
        let first = shares(fields, ["firstCrossoverFitness", "firstMutationFitness"], (crossover.0, mutation.0));
        let last = shares(fields, ["lastCrossoverFitness", "lastMutationFitness"], (crossover.1, mutation.1));
        let (most, least) = shares(fields, ["maxFitness", "minFitness"], usual.normalisation);
        if least > most {
            let notice = Notice::new(ABOVE_OTHER).with("key", "minFitness").with("other", "maxFitness");
            fields.fail("minFitness", notice.with("value", least).with("limit", most));
        }
        Self {
            replace: fields.optional("replace", whole(1, population)).map_or(usual.replace, |count| count as usize),
            crossover: fields.optional("crossover", |node| node.choice(&CROSSOVERS)).unwrap_or(usual.crossover),
            mutation: fields.optional("mutation", |node| node.choice(&MUTATIONS)).unwrap_or(usual.mutation),
            freedom_threshold: fields
                .optional("freedomThreshold", whole(0, limits::SLOTS))
                .map_or(usual.freedom_threshold, |count| count as u32),
            operator_fitness: OperatorFitness { crossover: (first.0, last.0), mutation: (first.1, last.1) },
            normalisation: (most, least),
        }
    }

    /// What [`Settings::read`] would read back.
    #[cfg(feature = "experiment")]
    pub fn named(&self) -> [(&'static str, serde_json::Value); 10] {
        let OperatorFitness { crossover, mutation } = self.operator_fitness;
        [
            ("replace", self.replace.into()),
            ("crossover", CROSSOVERS.iter().find(|known| known.1 == self.crossover).map(|known| known.0).into()),
            ("mutation", MUTATIONS.iter().find(|known| known.1 == self.mutation).map(|known| known.0).into()),
            ("freedomThreshold", self.freedom_threshold.into()),
            ("firstCrossoverFitness", crossover.0.into()),
            ("lastCrossoverFitness", crossover.1.into()),
            ("firstMutationFitness", mutation.0.into()),
            ("lastMutationFitness", mutation.1.into()),
            ("maxFitness", self.normalisation.0.into()),
            ("minFitness", self.normalisation.1.into()),
        ]
    }
}

/// Two shares of one roulette wheel.
fn shares(fields: &mut Fields, [key, other]: [&'static str; 2], usual: (f64, f64)) -> (f64, f64) {
    let mut read = |key, usual| fields.optional(key, |node| node.weight()).unwrap_or(usual);
    let shares = (read(key, usual.0), read(other, usual.1));
    if shares == (0.0, 0.0) {
        fields.fail(key, Notice::new(BOTH_ZERO).with("key", key).with("other", other));
    }
    shares
}

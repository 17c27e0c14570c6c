//! Whether a child comes of crossover or of mutation. Each has a fitness that moves linearly over the run.

use crate::random::Random;

/// What makes the next child.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operator {
    /// Random generation, which has no parent.
    Generation,
    Crossover,
    Mutation,
}

/// Each operator's first and last fitness.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct OperatorFitness {
    pub crossover: (f64, f64),
    pub mutation: (f64, f64),
}

impl OperatorFitness {
    /// `progress` runs from 0 to 1.
    pub fn choose(self, progress: f64, random: &mut Random) -> Operator {
        let now = |(first, last): (f64, f64)| first + (last - first) * progress;
        let (crossover, mutation) = (now(self.crossover), now(self.mutation));
        if random.chance(crossover / (crossover + mutation)) { Operator::Crossover } else { Operator::Mutation }
    }
}

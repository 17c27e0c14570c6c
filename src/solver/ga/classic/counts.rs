//! What a run has done, which explains its curve.

/// The arrays are by `Operator`.
#[derive(Default)]
pub(super) struct Counts {
    /// Children begun, whatever became of them.
    pub uses: [u64; 3],
    /// Children that are complete, new, and better than each of their parents.
    pub successes: [u64; 3],
    pub backtracks: [u64; 3],
    /// Children rejected because the population had their like.
    pub duplicates: u64,
    /// Children that could not be completed.
    pub dropped: u64,
}

#[cfg(feature = "experiment")]
impl Counts {
    pub fn named(&self, work: u64) -> Vec<(&'static str, u64)> {
        use super::Operator::{Crossover, Generation, Mutation};
        vec![
            ("generationUses", self.uses[Generation as usize]),
            ("generationSuccesses", self.successes[Generation as usize]),
            ("crossoverUses", self.uses[Crossover as usize]),
            ("crossoverSuccesses", self.successes[Crossover as usize]),
            ("mutationUses", self.uses[Mutation as usize]),
            ("mutationSuccesses", self.successes[Mutation as usize]),
            ("backtracks", self.backtracks.iter().sum()),
            ("generationBacktracks", self.backtracks[Generation as usize]),
            ("duplicates", self.duplicates),
            ("dropped", self.dropped),
            ("work", work),
        ]
    }
}

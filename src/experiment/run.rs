//! One run under a setting, sampled as it goes (the paper's class `GATSP`).

use super::Setting;
use super::diversity::diversity;
use crate::model::Problem;
use crate::notice::Errors;
use crate::solver::session::Session;

/// Each measure by name. The score is first, and every sample of a setting has the same names.
pub(crate) type Sample = Vec<(&'static str, f64)>;

pub(crate) struct Run {
    session: Session,
    /// What is counted against the budget, which a run that ends early uses up at once.
    pub made: u64,
    pub samples: Vec<Sample>,
}

impl Run {
    /// The problem must be [`Setting::weighed`].
    pub fn new(problem: &Problem, setting: &Setting, number: u64) -> Result<Self, Errors> {
        Ok(Self { session: Session::new(problem, &setting.options(number)?)?, made: 0, samples: Vec::new() })
    }

    /// Makes at most this many offspring, and tells whether the run is over.
    pub fn step(&mut self, setting: &Setting, offspring: u64) -> bool {
        let due = setting.sampled_at(self.samples.len());
        let progress = self.session.step(offspring.min(due - self.made));
        self.made = if progress.done { setting.offspring } else { progress.offspring };
        if self.made >= due {
            let (plan, members) = self.session.members();
            let own = [("score", progress.score), ("unplaced", progress.unplaced as f64)];
            let counts = self.session.counts().into_iter().map(|(name, count)| (name, count as f64));
            let sample = own.into_iter().chain([("diversity", diversity(plan, members))]).chain(counts).collect();
            // A run that has nothing left to find stays as it is for the rest of the curve.
            self.samples.resize(if progress.done { setting.samples() } else { self.samples.len() + 1 }, sample);
        }
        progress.done
    }
}

//! A run that its caller steps, and may leave and take up again.

mod budget;
mod ending;
mod options;
mod solution;
mod staying;
#[cfg(test)]
mod tests;
#[cfg(feature = "experiment")]
mod watching;

use std::time::Duration;

use serde::Serialize;

use self::budget::Budget;
use self::ending::Ending;
pub use self::options::{Options, Strategy};
pub use self::solution::{Solution, Status, Unplaced};
use crate::clock;
use crate::explain::Prover;
use crate::model::read::Findings;
use crate::model::{Index, Problem, Timetable};
use crate::notice::Errors;
use crate::solver::ga::{self, Classic, Evolution, Hybrid, Population};
use crate::solver::table::{Plan, Table};

/// A search for the best timetable of one problem.
pub struct Session {
    plan: Plan,
    evolution: Evolution,
    strategy: Box<dyn ga::Strategy>,
    budget: Budget,
    prover: Prover,
    ending: Ending,
    seed: u64,
    offspring: u64,
    seconds: f64,
}

/// How far a run has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Progress {
    /// The total so far.
    pub offspring: u64,
    /// Of the best timetable so far.
    pub score: f64,
    /// No timetable scores higher. It falls as the run goes on.
    pub bound: f64,
    /// Whether further steps do nothing.
    pub done: bool,
    /// The share of the budget used, from 0 to 1.
    pub fraction: f64,
    /// Meetings that the best timetable leaves out.
    pub unplaced: usize,
    /// Time spent inside the steps.
    pub seconds: f64,
}

impl Session {
    /// Prepares a run. It makes no offspring until it is stepped.
    pub fn new(problem: &Problem, options: &Options) -> Result<Self, Errors> {
        let mut found = Findings::default();
        options.check(&mut found);
        options.check_consent(problem, &mut found);
        found.finish(Some(()))?;
        let index = Index::new(problem)?;
        if options.strategy == Strategy::Classic {
            Classic::accepts(&index)?;
        }
        let mut plan = Plan::new(index);
        let prover = Prover::new(&mut plan, options.lang);
        let given = options.from.as_ref().or(options.start.as_ref());
        given.filter(|given| !given.class_lists.is_empty()).inspect(|given| plan.enrol(&given.class_lists));
        let given = given.map(|given| plan.index.known_meetings(given));
        if let Some(meetings) = &given {
            staying::anchor(&mut plan, meetings, options);
        }
        // A drawn seed is kept short enough to type again.
        let seed = options.seed.unwrap_or_else(|| getrandom::u32().unwrap_or_default().into());
        let (usual_size, fitness) = match options.strategy {
            Strategy::Hybrid => (Hybrid::POPULATION, (2.0, 1.0)),
            Strategy::Classic => (Classic::POPULATION, options.parameters.classic.normalisation),
        };
        let size = options.parameters.population.unwrap_or(usual_size);
        let mut evolution = Evolution::new(&plan, Population::new(size, fitness), seed);
        let mut strategy: Box<dyn ga::Strategy> = match options.strategy {
            Strategy::Hybrid => Box::new(Hybrid::new(&plan, &mut evolution, size)),
            Strategy::Classic => Box::new(Classic::new(&plan, options.parameters.classic, size)),
        };
        if let Some(meetings) = given {
            strategy.adopt(&plan, &mut evolution, Table::seeded(&plan, &meetings));
        }
        let budget = Budget::new(options, plan.meetings.len(), options.from.is_some() || plan.repairs);
        Ok(Self {
            plan,
            evolution,
            strategy,
            budget,
            prover,
            ending: Ending::default(),
            seed,
            offspring: 0,
            seconds: 0.0,
        })
    }

    /// Makes `count` more offspring, or fewer if the run ends.
    pub fn step(&mut self, count: u64) -> Progress {
        let last = self.offspring.saturating_add(count);
        self.step_while(|session| session.offspring < last)
    }

    /// Makes as many offspring as fit in the time, and at least one.
    pub fn step_for(&mut self, time: Duration) -> Progress {
        let (first, began) = (self.offspring, self.seconds);
        self.step_while(|session| {
            let (made, spent) = ((session.offspring - first) as f64, session.seconds - began);
            made == 0.0 || spent + spent / made <= time.as_secs_f64()
        })
    }

    fn step_while(&mut self, goes_on: impl Fn(&Self) -> bool) -> Progress {
        let origin = clock::now() - self.seconds;
        loop {
            let progress = self.progress();
            if progress.done || !goes_on(self) {
                return progress;
            }
            self.strategy.make_offspring(&self.plan, &mut self.evolution, progress.fraction);
            self.prove(progress.fraction);
            self.offspring += 1;
            self.seconds = clock::now() - origin;
            if progress.unplaced > 0 && !self.prover.has_proof() {
                self.budget.wait(self.seconds - progress.seconds);
            }
        }
    }

    /// Gives the proofs their turn, for as long as no timetable is complete.
    fn prove(&mut self, fraction: f64) {
        let Self { plan, prover, evolution: Evolution { best, .. }, .. } = self;
        if best.unplaced > 0 {
            prover.take_turn(plan, &best.spots);
        }
        if prover.has_proof() {
            self.ending.advance(
                fraction,
                plan.meetings.len(),
                best.unplaced,
                best.unplaced > 0 && prover.is_busy(plan),
            );
        }
    }

    fn progress(&self) -> Progress {
        let Self { offspring, seconds, .. } = *self;
        let best = &self.evolution.best;
        let fraction = self.budget.fraction(offspring, seconds).max(self.ending.fraction);
        let done = fraction >= 1.0
            || best.rank() == (0, 0)
            || self.budget.may_end_early() && self.evolution.is_optimal(&self.plan);
        Progress {
            offspring,
            score: best.score,
            bound: self.evolution.bound(&self.plan),
            done,
            fraction,
            unplaced: best.unplaced,
            seconds,
        }
    }

    /// The best timetable so far.
    pub fn best(&self) -> Solution {
        Solution::new(&self.plan, &self.evolution, self.seed, &self.prover)
    }

    /// The seed that was given or drawn.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Takes in as much of a timetable as is legal, such as the best of another island.
    pub fn adopt(&mut self, timetable: &Timetable) -> Result<(), Errors> {
        let index = &self.plan.index;
        let mut table = Table::seeded(&self.plan, &index.known_meetings(timetable));
        table.load_sections(
            &self.plan,
            &index.listed_sections(&timetable.class_lists, true).completed(&index.enrolments),
        );
        self.strategy.adopt(&self.plan, &mut self.evolution, table);
        Ok(())
    }
}

//! One cooling of a child from hot to cold, spread over many offspring.

use crate::solver::search::CostScales;

/// The work for each meeting of one cooling. Wishes conflict in small, separate knots, so many short cooling runs
/// joined by crossover beat one long one. Rules tie the whole week together, and reward a long cooling run.
const WORK_FOR_WISHES: f64 = 20_000.0;
const WORK_FOR_RULES: f64 = 20_000_000.0;

/// A child that needs only mending gets this share of the work, from this phase on, at this share of the temperature.
const GENTLE: (f64, f64, f64) = (0.1, 0.8, 0.36);

/// How far one child has come through the annealing schedule.
pub(super) struct CoolingRun {
    /// The run's progress when it began.
    began: f64,
    /// The run's progress by which it must have cooled.
    deadline: f64,
    is_gentle: bool,
    work_done: f64,
    work: f64,
}

impl CoolingRun {
    pub fn new(began: f64, deadline: f64, work: f64) -> Self {
        Self { began, deadline, is_gentle: false, work_done: 0.0, work }
    }

    /// A short and cool one, which keeps what a dive has found.
    pub fn gentle(began: f64, work: f64) -> Self {
        Self { is_gentle: true, ..Self::new(began, 1.0, work * GENTLE.0) }
    }

    pub fn temperature(&self, scales: &CostScales, phase: f64) -> f64 {
        let (first, share) = if self.is_gentle { (GENTLE.1, GENTLE.2) } else { (0.0, 1.0) };
        share * scales.temperature(first + (1.0 - first) * phase)
    }

    /// How much work a cooling run should have, with so many meetings to move.
    pub fn usual_work(scales: &CostScales, meetings: usize) -> f64 {
        meetings as f64 * WORK_FOR_WISHES * libm::pow(WORK_FOR_RULES / WORK_FOR_WISHES, 1.0 - scales.wish_share)
    }

    /// Gives the phase of the cooling, from 0 to 1, in which to do the next piece of work; nothing once it is over.
    pub fn spend(&mut self, work: u64, progress: f64) -> Option<f64> {
        let phase = (self.work_done / self.work).max((progress - self.began) / (self.deadline - self.began));
        self.work_done += work as f64;
        (phase < 1.0).then_some(phase)
    }
}

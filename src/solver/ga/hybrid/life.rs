//! A child's life: one cooling, spread over many offspring.

use crate::solver::search::Terrain;

/// The work for each meeting of one cooling. Wishes conflict in small, separate knots, so many short lives
/// joined by crossover beat one long one. Rules tie the whole week together, and reward a long life.
const WORK_FOR_WISHES: f64 = 20_000.0;
const WORK_FOR_RULES: f64 = 20_000_000.0;

pub(super) struct Life {
    /// The run's progress when it began.
    born: f64,
    /// The run's progress by which it must have cooled.
    deadline: f64,
    work_done: f64,
    work: f64,
}

impl Life {
    pub fn new(born: f64, deadline: f64, work: f64) -> Self {
        Self { born, deadline, work_done: 0.0, work }
    }

    /// How much work a life should have, with so many meetings to move.
    pub fn usual_work(terrain: &Terrain, meetings: usize) -> f64 {
        meetings as f64 * WORK_FOR_WISHES * libm::pow(WORK_FOR_RULES / WORK_FOR_WISHES, 1.0 - terrain.wish_share)
    }

    /// Gives the phase of the cooling, from 0 to 1, in which to do the next piece of work; nothing once it is over.
    pub fn spend(&mut self, work: u64, progress: f64) -> Option<f64> {
        let age = (self.work_done / self.work).max((progress - self.born) / (self.deadline - self.born));
        self.work_done += work as f64;
        (age < 1.0).then_some(age)
    }
}

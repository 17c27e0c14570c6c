//! A run's first timetable, made one move at a time.

use super::{Classic, Operator};
use crate::solver::ga::Evolution;
use crate::solver::table::{Backtracker, Plan, Step};

impl Classic {
    /// Sets out on a random generation, if the population is empty.
    pub fn begin_generation(&mut self, plan: &Plan, evolution: &mut Evolution) {
        self.conceive(plan, evolution, 0.0);
    }

    pub fn step_generation(&mut self, plan: &Plan, evolution: &mut Evolution) -> Step {
        self.step(plan, &mut evolution.table, &mut evolution.random, Operator::Generation)
    }

    pub fn backtracker(&self) -> &Backtracker {
        &self.backtracker
    }
}

//! Random generation: the first members, made with no parents.

use std::collections::BinaryHeap;

use super::swap_mutation::in_the_way;
use crate::model::Spot;
use crate::random::Random;
use crate::solver::ga::Population;
use crate::solver::table::{Aim, Plan, Table};

/// The share of the budget after which breeding begins with the members there are.
const LATEST_END: f64 = 0.25;
/// The failures in a row over which ever more of a given part is placed anew.
const PATIENCE: usize = 50;

/// Fills the population by random generation, a piece of work at a time.
pub(super) struct FirstGeneration {
    /// Complete timetables still to make. Duplicates count, or a tiny problem would never have enough.
    wanted: usize,
    /// For each meeting, how many attempts left it out.
    left_out: Vec<u32>,
    failures: usize,
    /// A part of a timetable to complete.
    given: Option<Vec<Spot>>,
}

impl FirstGeneration {
    pub fn new(plan: &Plan, population: usize) -> Self {
        Self { wanted: population, left_out: vec![0; plan.meetings.len()], failures: 0, given: None }
    }

    pub fn build_on(&mut self, part: Vec<Spot>) {
        self.given = Some(part);
    }

    pub fn is_over(&self, population: &Population, progress: f64) -> bool {
        population.is_full() || !population.members().is_empty() && (self.wanted == 0 || progress >= LATEST_END)
    }

    /// Every meeting in random order, except that those left out most often go first.
    pub fn aims(&self, plan: &Plan, table: &mut Table, random: &mut Random) -> Vec<Aim> {
        // A given part may lead nowhere, so in time every other attempt does without it.
        let mut aims = match self.given.as_ref().filter(|_| self.failures < PATIENCE || self.failures % 2 == 1) {
            Some(part) => self.completion(plan, table, part, random),
            None => {
                table.load(plan, &vec![Spot::UNPLACED; plan.meetings.len()]);
                table.spots().iter().copied().enumerate().collect()
            }
        };
        random.shuffle(&mut aims);
        // A heap, because each use of a slice's sort adds kilobytes to the wasm module.
        let mut line: BinaryHeap<_> = aims.iter().map(|&(meeting, _)| self.left_out[meeting]).zip(0_usize..).collect();
        std::iter::from_fn(|| line.pop()).map(|(_, turn)| aims[turn]).collect()
    }

    /// What the part lacks. After a failure, also what is in their way somewhere, and a growing share of the rest.
    fn completion(&self, plan: &Plan, table: &mut Table, part: &[Spot], random: &mut Random) -> Vec<Aim> {
        table.load(plan, part);
        let impatience = (self.failures % PATIENCE) as f64 / PATIENCE as f64;
        let mut moves: Vec<bool> =
            part.iter().map(|spot| !spot.is_placed() || random.chance(impatience * impatience * impatience)).collect();
        for meeting in (0..part.len()).filter(|&meeting| self.left_out[meeting] > 0 && !part[meeting].is_placed()) {
            if let Some(start) = random.pick(plan.starts_of(meeting)) {
                in_the_way(plan, table, meeting, start, random).into_iter().for_each(|other| moves[other] = true);
            }
        }
        part.iter().copied().enumerate().filter(|&(meeting, _)| moves[meeting]).collect()
    }

    /// Takes note of how an attempt ended.
    pub fn learn(&mut self, table: &Table) {
        if table.unplaced() == 0 {
            (self.wanted, self.failures) = (self.wanted.saturating_sub(1), 0);
            return;
        }
        self.failures += 1;
        for (count, spot) in self.left_out.iter_mut().zip(table.spots()) {
            *count = count.saturating_add(u32::from(!spot.is_placed()));
        }
    }
}

//! Turns the relaxation's fractional timetable into a nearly whole one, in the manner of Wedelin's heuristic.
//!
//! Each course is pulled ever harder towards the starts of which it already has most, while the prices go on settling
//! the conflicts that this causes. Large knots are thus undone at once, which no chain of a few moves could do.

use super::bound::alike_meetings;
use super::relaxation::Relaxation;
use super::rounding::refill;
use crate::random::Random;
use crate::solver::table::{Plan, Table};
use crate::sort::Order;

pub(super) const ROUNDS: f64 = 130.0;
/// In the relaxation's unit: the softness throughout, the last pull on a whole share, and the noise that breaks ties.
const SOFTNESS: f32 = 0.03;
const LAST_PULL: f64 = 0.4;
const NOISE: f64 = 0.005;
/// Later dives have up to so many times that noise, so that they end elsewhere.
const MOST_NOISE: usize = 5;
/// The share of the way to its new value that a pull goes in a round.
const PULL_RATE: f32 = 0.2;

/// A copy of the relaxation, on its way to a whole timetable.
pub(crate) struct Dive {
    relaxation: Relaxation,
    noise: Vec<f32>,
    /// From 0 to 1.
    progress: f64,
}

impl Dive {
    pub(super) fn new(plan: &Plan, relaxation: &Relaxation, number: usize, random: &mut Random) -> Self {
        let size = NOISE * number.min(MOST_NOISE) as f64;
        let noise: Vec<_> =
            (0..alike_meetings(plan).count() * plan.slots).map(|_| (size * random.unit()) as f32).collect();
        let mut relaxation = relaxation.clone();
        (relaxation.pulls, relaxation.shares) = (noise.clone(), vec![0.0; noise.len()]);
        Self { relaxation, noise, progress: 0.0 }
    }

    /// Does about so much work, and says whether the dive is over.
    pub fn advance(&mut self, plan: &Plan, work: u64) -> bool {
        let (relaxation, mut done) = (&mut self.relaxation, 0);
        while done < work {
            if let Some(work) = relaxation.spread_next(plan) {
                done += work;
                continue;
            }
            self.progress += 1.0 / ROUNDS;
            if self.progress >= 1.0 {
                return true;
            }
            let strength = (LAST_PULL * self.progress * self.progress) as f32;
            for ((pull, share), noise) in relaxation.pulls.iter_mut().zip(&mut relaxation.shares).zip(&self.noise) {
                let share = std::mem::take(share);
                *pull += PULL_RATE * (noise + strength * share - *pull);
            }
            done += self.noise.len() as u64 / 2 + relaxation.end_round(plan, SOFTNESS, 1.0);
        }
        false
    }

    /// Leaves on the table as much of the result as is legal, the surest meetings first.
    pub fn place(&self, plan: &Plan, table: &mut Table) {
        let mut aims = Vec::with_capacity(plan.meetings.len());
        for ((first, count), pulls) in alike_meetings(plan).zip(self.relaxation.pulls.chunks(plan.slots)) {
            let mut starts: Vec<_> =
                plan.starts_of(first).iter().map(|&start| (pulls[plan.index.slot(start)], start)).collect();
            starts.order_by(|a, b| b.0.total_cmp(&a.0));
            aims.extend(starts.into_iter().zip(first..first + count));
        }
        aims.order_by(|a, b| b.0.0.total_cmp(&a.0.0));
        refill(plan, table, aims.into_iter().map(|((_, start), meeting)| (meeting, start)));
    }
}

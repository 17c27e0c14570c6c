//! The pool of complete, legal timetables: ranked, chosen from by roulette, and replaced a few at a time.

use super::Individual;
use crate::random::Random;

/// The members, with what selection needs to know of their ranks.
pub(crate) struct Population {
    /// Best first.
    members: Vec<Individual>,
    size: usize,
    /// The fitness of the best and of the worst member.
    fitness: (f64, f64),
}

impl Population {
    pub fn new(size: usize, fitness: (f64, f64)) -> Self {
        Self { members: Vec::new(), size, fitness }
    }

    pub fn members(&self) -> &[Individual] {
        &self.members
    }

    pub fn is_full(&self) -> bool {
        self.members.len() >= self.size
    }

    pub fn contains(&self, individual: &Individual) -> bool {
        self.members.iter().any(|member| member.fingerprint == individual.fingerprint)
    }

    /// Linear normalisation: fitness falls by the same step from each rank to the next.
    fn fitness(&self, rank: usize) -> f64 {
        let (most, least) = self.fitness;
        most - (most - least) * rank as f64 / (self.members.len() - 1).max(1) as f64
    }

    /// Roulette selection: each member's chance is in proportion to its fitness.
    pub fn select(&self, random: &mut Random) -> Option<&Individual> {
        let ranks = 0..self.members.len();
        let mut ball = random.unit() * ranks.clone().map(|rank| self.fitness(rank)).sum::<f64>();
        let stop = ranks.into_iter().find(|&rank| {
            ball -= self.fitness(rank);
            ball < 0.0
        });
        self.members.get(stop.unwrap_or(0))
    }

    /// Steady-state replacement: the worst members make room for the children, who must be new.
    pub fn replace_worst(&mut self, children: Vec<Individual>) {
        self.members.truncate(self.size.saturating_sub(children.len()));
        for child in children {
            debug_assert!(child.unplaced == 0 && !self.contains(&child));
            let rank = self.members.partition_point(|member| member.cost < child.cost);
            self.members.insert(rank, child);
        }
    }

    /// Takes in a child that is new and, once the population is full, no worse than its worst member.
    pub fn offer(&mut self, child: Individual) {
        let has_room = !self.is_full() || self.members.last().is_some_and(|worst| child.cost <= worst.cost);
        if has_room && !self.contains(&child) {
            self.replace_worst(vec![child]);
        }
    }
}

//! When to forget the weights and begin again. Most builds end quickly, and the few that stall stay stalled.

/// The first attempt ends after this many turns for each meeting without a new record.
const PATIENCE: u64 = 200;

/// Attempts take these in turn, because no one setting suits every problem.
const RANDOMNESS: [Randomness; 3] =
    [Randomness { draws: 6, noise: 30 }, Randomness { draws: 16, noise: 20 }, Randomness { draws: 3, noise: 45 }];

/// How far construction strays from the greedy choice.
#[derive(Clone, Copy)]
pub(super) struct Randomness {
    /// The next to be placed is the heaviest of so many waiting meetings.
    pub draws: usize,
    /// Each start's weight is raised at random by up to this percentage of the meeting's own.
    /// A few meetings that keep evicting each other thus come to disturb the rest.
    pub noise: u64,
}

/// A geometric restart schedule: each attempt is half as patient again as the last.
pub(super) struct Restarts {
    number: usize,
    fewest_unplaced: usize,
    /// Turns since that record, and how many are borne.
    idle: u64,
    patience: u64,
}

impl Restarts {
    pub fn first(meetings: usize) -> Self {
        Self { number: 0, fewest_unplaced: usize::MAX, idle: 0, patience: PATIENCE * meetings as u64 }
    }

    pub fn randomness(&self) -> Randomness {
        RANDOMNESS[self.number % RANDOMNESS.len()]
    }

    /// Counts a turn. If that exhausts this attempt, a more patient one begins.
    pub fn is_given_up(&mut self, unplaced: usize) -> bool {
        self.idle = if unplaced < self.fewest_unplaced { 0 } else { self.idle + 1 };
        self.fewest_unplaced = self.fewest_unplaced.min(unplaced);
        let is_exhausted = self.idle > self.patience;
        if is_exhausted {
            *self =
                Self { number: self.number + 1, fewest_unplaced: usize::MAX, idle: 0, patience: self.patience * 3 / 2 };
        }
        is_exhausted
    }
}

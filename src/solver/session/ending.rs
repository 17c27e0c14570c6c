//! The short end of a run that is proved impossible.

/// It lasts this many offspring, and more for a larger problem.
const SHORTEST: usize = 20;
const LONGEST: usize = 1_000;
const MEETINGS_PER_OFFSPRING: usize = 3;

/// Takes the place of the budget, so that the strategy finishes the part that can be placed and improves it.
#[derive(Default)]
pub(super) struct Ending {
    /// The share of the budget that counts as used.
    pub fraction: f64,
    offspring_left: usize,
    /// What the best timetable left out when the countdown last began.
    unplaced: Option<usize>,
}

impl Ending {
    /// Counts an offspring that was made at `fraction`. The countdown begins again while it is `early`, and whenever
    /// more gets placed.
    pub fn advance(&mut self, fraction: f64, meetings: usize, unplaced: usize, early: bool) {
        if early || self.unplaced != Some(unplaced) {
            self.unplaced = Some(unplaced);
            self.offspring_left = (SHORTEST + meetings / MEETINGS_PER_OFFSPRING).min(LONGEST);
            self.fraction = fraction;
            return;
        }
        // Fast and then slow, because a strategy improves an incomplete timetable only near the budget's end.
        let kept = 1.0 - 1.0 / self.offspring_left as f64;
        self.fraction = 1.0 - (1.0 - fraction) * (kept * kept) * (kept * kept);
        self.offspring_left -= 1;
    }
}

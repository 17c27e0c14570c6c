//! What the paper's figures show of a placement under way.

use super::Backtracker;
use crate::model::Start;

impl Backtracker {
    /// Whether the meeting is waiting, and may still start here.
    pub fn is_free(&self, meeting: usize, start: Start) -> bool {
        self.free.queue.is_waiting(meeting) && self.free.has(meeting, start)
    }

    pub fn is_at_dead_end(&self) -> bool {
        self.at_dead_end
    }

    /// A waiting meeting that has no free start.
    pub fn starved(&self) -> Option<usize> {
        self.free.starved()
    }

    /// The placements that can be taken back.
    pub fn depth(&self) -> usize {
        self.stack.len()
    }
}

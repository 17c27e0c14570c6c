//! Which waiting meeting is placed next: the least free of those below the freedom threshold, else the next in line.

use std::collections::BTreeSet;

/// A meeting's place in the queue.
#[derive(Clone, Copy, Default)]
struct Ticket {
    waiting: bool,
    /// A pinned meeting, or one whose tied mate is placed, does not wait its turn.
    hurried: bool,
    urgency: u32,
    turn: u32,
}

/// The waiting meetings, in the order in which they are placed.
pub(super) struct Queue {
    threshold: u32,
    tickets: Vec<Ticket>,
    /// Urgency, turn and meeting; the lowest is next.
    line: BTreeSet<(u32, u32, u32)>,
}

impl Queue {
    pub fn new(meetings: usize, threshold: u32) -> Self {
        Self { threshold, tickets: vec![Ticket::default(); meetings], line: BTreeSet::new() }
    }

    pub fn clear(&mut self) {
        for (.., meeting) in std::mem::take(&mut self.line) {
            self.tickets[meeting as usize].waiting = false;
        }
    }

    /// A meeting with no free start comes before all others.
    pub fn next(&self) -> Option<usize> {
        self.line.first().map(|&(.., meeting)| meeting as usize)
    }

    #[inline]
    pub fn is_waiting(&self, meeting: usize) -> bool {
        self.tickets[meeting].waiting
    }

    /// Gives a meeting that is not waiting its turn, which it keeps however often it enters and leaves.
    pub fn issue(&mut self, meeting: usize, turn: usize, hurried: bool) {
        self.tickets[meeting] = Ticket { turn: turn as u32, hurried, ..Ticket::default() };
    }

    pub fn hurry(&mut self, meeting: usize, free: u32) {
        self.tickets[meeting].hurried = true;
        self.enter(meeting, free);
    }

    /// Lines a meeting up, or moves it in the line, by its count of free starts.
    #[inline]
    pub fn enter(&mut self, meeting: usize, free: u32) {
        let ticket = self.tickets[meeting];
        let urgency = match free {
            0 => 0,
            _ if ticket.hurried => 1,
            _ => 2 + free.min(self.threshold),
        };
        if !ticket.waiting || urgency != ticket.urgency {
            self.leave(meeting);
            self.tickets[meeting] = Ticket { waiting: true, urgency, ..ticket };
            self.line.insert((urgency, ticket.turn, meeting as u32));
        }
    }

    pub fn leave(&mut self, meeting: usize) {
        let ticket = &mut self.tickets[meeting];
        if std::mem::take(&mut ticket.waiting) {
            self.line.remove(&(ticket.urgency, ticket.turn, meeting as u32));
        }
    }
}

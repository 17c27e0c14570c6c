//! Placing meetings one by one, and taking the last one back at a dead end.

mod free_slots;
mod nearest;
mod queue;
#[cfg(test)]
mod tests;
#[cfg(feature = "experiment")]
mod watching;

use self::free_slots::FreeSlots;
use super::placing::Checkpoint;
use super::{Plan, RoomFinder, Table};
use crate::model::{Spot, Start};
use crate::random::Random;

/// Backtracks allowed besides one for each meeting to place. Beyond that, a fresh start is the quicker way out.
const SPARE_BACKTRACKS: usize = 20;

/// A meeting to place, and the spot it should be nearest to. Without one, any is as good.
pub(crate) type Aim = (usize, Spot);

/// What one step did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Placed(usize, Start),
    /// The start has no room or breaks a hard rule, and is now disallowed.
    Refused(usize, Start),
    /// At a dead end, the latest placement was taken back and its start disallowed.
    Backtracked(usize, Start),
    /// At a dead end, with no backtrack left or nothing left to take back.
    Stuck,
    /// Only after [`Backtracker::give_up`]: the meeting has no free start and stays unplaced.
    LeftOut(usize),
    /// No meeting is waiting.
    Finished,
}

/// A placement on the stack. Restoring `free` also wipes the disallowed marks made after it.
struct Decision {
    meeting: usize,
    start: Start,
    table: Checkpoint,
    free: usize,
}

/// The paper's chronological backtracking with forward checking, one step at a time.
pub(crate) struct Backtracker {
    free: FreeSlots,
    aims: Vec<Spot>,
    order: Vec<usize>,
    stack: Vec<Decision>,
    rooms: RoomFinder,
    /// The meeting whose start was just disallowed, which chooses again.
    retrying: Option<usize>,
    at_dead_end: bool,
    /// Nothing once it has given up.
    backtracks_left: Option<usize>,
}

impl Backtracker {
    /// Meetings with fewer free starts than `freedom_threshold` are placed first.
    pub fn new(plan: &Plan, freedom_threshold: u32) -> Self {
        Self {
            free: FreeSlots::new(plan, freedom_threshold),
            aims: vec![Spot::UNPLACED; plan.meetings.len()],
            order: Vec::new(),
            stack: Vec::new(),
            rooms: RoomFinder::default(),
            retrying: None,
            at_dead_end: false,
            backtracks_left: None,
        }
    }

    /// Sets out to place these unplaced meetings, in this order, around what is on the table.
    pub fn begin(&mut self, plan: &Plan, table: &mut Table, aims: &[Aim]) {
        self.order = aims.iter().map(|&(meeting, _)| meeting).collect();
        aims.iter().for_each(|&(meeting, aim)| self.aims[meeting] = aim);
        self.backtracks_left = Some(SPARE_BACKTRACKS + aims.len());
        self.line_up(plan, table);
    }

    /// Stops backtracking: further steps place what still fits and leave out the rest.
    pub fn give_up(&mut self, plan: &Plan, table: &mut Table) {
        self.backtracks_left = None;
        self.order.retain(|&meeting| !table.spot(meeting).is_placed());
        self.line_up(plan, table);
    }

    fn line_up(&mut self, plan: &Plan, table: &mut Table) {
        table.commit();
        self.stack.clear();
        self.free.line_up(plan, table, self.order.iter().copied());
        self.retrying = None;
        self.at_dead_end = self.backtracks_left.is_some() && self.free.starved().is_some();
    }

    /// Makes one move. The table is clash-free and breaks no hard rule after each.
    pub fn step(&mut self, plan: &Plan, table: &mut Table, random: &mut Random) -> Step {
        table.work += 40 + plan.slots as u64 / 2;
        if self.at_dead_end {
            return self.backtrack(plan, table);
        }
        let Some(meeting) = self.retrying.take().or(self.free.queue.next()) else { return Step::Finished };
        match nearest::choose(&self.free, meeting, self.aims[meeting], random) {
            Some(start) => self.try_start(plan, table, meeting, start),
            None => {
                self.free.queue.leave(meeting);
                Step::LeftOut(meeting)
            }
        }
    }

    fn try_start(&mut self, plan: &Plan, table: &mut Table, meeting: usize, start: Start) -> Step {
        let choice = Decision { meeting, start, table: table.checkpoint(), free: self.free.checkpoint() };
        if !self.find_room(plan, table, meeting, start).is_some_and(|spot| table.place_if_legal(plan, meeting, spot)) {
            table.roll_back(plan, choice.table);
            self.disallow(plan, table, meeting, start);
            return Step::Refused(meeting, start);
        }
        self.stack.push(choice);
        self.free.occupy(plan, meeting, start, &mut table.work);
        self.call_mates(plan, table, meeting, start);
        self.look_for_dead_end(plan, table, meeting);
        Step::Placed(meeting, start)
    }

    /// A meeting that reaches its aim inherits the room too, unless some rooms cost more than others.
    fn find_room(&mut self, plan: &Plan, table: &mut Table, meeting: usize, start: Start) -> Option<Spot> {
        let aim = self.aims[meeting];
        let any_room_will_do = plan.move_cost == 0 && plan.monitors.of_rooms[plan.meetings[meeting].course].is_empty();
        let inherited = (aim.start == start && any_room_will_do).then(|| table.with_own_room(plan, meeting, aim));
        inherited.flatten().or_else(|| self.rooms.find(plan, table, meeting, start))
    }

    /// Tied courses come next, and aim for the start that the tie asks of them.
    fn call_mates(&mut self, plan: &Plan, table: &Table, meeting: usize, start: Start) {
        for tie in &plan.course_of(meeting).ties {
            let mut mates = plan.ranges[tie.course].clone();
            let Some(theirs) = start.shifted(tie.offset) else { continue };
            if mates.clone().all(|mate| table.spot(mate).start != theirs)
                && let Some(mate) = mates.find(|&mate| self.free.queue.is_waiting(mate) && self.free.has(mate, theirs))
            {
                self.aims[mate] = Spot::new(theirs, self.aims[mate].room());
                self.free.queue.hurry(mate, self.free.count(mate));
            }
        }
    }

    fn backtrack(&mut self, plan: &Plan, table: &mut Table) -> Step {
        let Some(left) = self.backtracks_left.and_then(|left| left.checked_sub(1)) else { return Step::Stuck };
        let Some(Decision { meeting, start, table: mark, free }) = self.stack.pop() else { return Step::Stuck };
        self.backtracks_left = Some(left);
        table.roll_back(plan, mark);
        table.work += 4 * (self.free.checkpoint() - free) as u64;
        self.free.restore(free);
        self.disallow(plan, table, meeting, start);
        Step::Backtracked(meeting, start)
    }

    fn disallow(&mut self, plan: &Plan, table: &mut Table, meeting: usize, start: Start) {
        self.free.remove(meeting, start.day(), start.span(1));
        self.retrying = Some(meeting);
        self.look_for_dead_end(plan, table, meeting);
    }

    /// The paper's two conditions, the second for each grid that the meeting is in.
    fn look_for_dead_end(&mut self, plan: &Plan, table: &mut Table, meeting: usize) {
        let mut lanes = plan.course_of(meeting).lanes.iter();
        self.at_dead_end = self.backtracks_left.is_some()
            && (self.free.starved().is_some() || lanes.any(|&lane| self.free.is_crowded(plan, lane, &mut table.work)));
    }
}

//! Hall's theorem: meetings that compete for the same cells fit only if each can be matched to cells of its own.
//!
//! When an augmenting path cannot be found, the meetings that it reached need more cells than they have.

use super::conflict_sets::{Cells, ConflictSet};
use super::finding::{About, Finding, booked_by, counted};
use super::messages::*;
use super::{Verdict, cover, insert, joint_cover, meetings_of};
use crate::model::bits;
use crate::solver::table::{Plan, RoomSet};
use crate::sort::Order;

/// A meeting that the search for a path has reached, through a cell that an earlier link would take from it.
#[derive(Clone, Copy)]
struct Link {
    member: usize,
    cell: usize,
    earlier: usize,
}

/// Cells come in rows: a word for each day, or for each room and day.
pub(super) struct Matching {
    pub set: ConflictSet,
    /// The members: pinned meetings first, then the least free, so that a small cause is met before a large one.
    meetings: Vec<usize>,
    /// A cell stands for this many periods in a row. Counting in longer blocks shows what breaks and gaps waste.
    block: usize,
    /// The last period of each block. A meeting covers at least `duration / block` of them, wherever it starts.
    marks: Vec<u64>,
    taken: Vec<u64>,
    owners: Vec<usize>,
    /// The member being matched, and the cells that it has so far.
    member: usize,
    held: usize,
    path: Vec<Link>,
    head: usize,
    seen: Vec<u64>,
    is_reached: Vec<bool>,
    rows: Vec<(usize, u64)>,
}

impl Matching {
    pub fn new(plan: &Plan, set: ConflictSet, work: &mut u64) -> Self {
        let mut meetings = meetings_of(plan, &set.courses);
        let rooms = |meeting| plan.rooms_of(meeting).map_or(0, |rooms| rooms.len());
        let is_scarce = |rooms: &RoomSet| rooms.iter().all(|room| !plan.rooms.is_shared[room]);
        let by_room = set.cells == Cells::Rooms;
        meetings.retain(|&meeting| !by_room || plan.rooms_of(meeting).is_some_and(is_scarce));
        meetings.order_by_key(|&meeting| match plan.meetings[meeting].pin {
            Some(_) => 0,
            None => plan.starts_of(meeting).len() * if by_room { rooms(meeting) } else { 1 },
        });
        let rows = plan.index.days * if by_room { plan.rooms.count } else { 1 };
        *work += 50 + 20 * meetings.len() as u64 + rows as u64;
        Self {
            set,
            block: 1,
            marks: vec![u64::MAX; plan.index.days],
            taken: vec![0; rows],
            owners: vec![0; rows * plan.index.periods],
            member: 0,
            held: 0,
            path: Vec::new(),
            head: 0,
            seen: vec![0; rows],
            is_reached: vec![false; meetings.len()],
            rows: Vec::new(),
            meetings,
        }
    }

    /// Looks at the cells of one meeting.
    pub fn step(&mut self, plan: &Plan, work: &mut u64) -> Verdict {
        *work += 4;
        let Some(&meeting) = self.meetings.get(self.member) else { return self.lengthen_blocks(plan, work) };
        if self.held == self.need(plan, meeting) {
            (self.member, self.held) = (self.member + 1, 0);
            return Verdict::Open;
        }
        if self.path.is_empty() {
            self.reach(self.member, 0);
        }
        let Some(&Link { member, .. }) = self.path.get(self.head) else { return Verdict::Refuted };
        self.list_rows(plan, self.meetings[member]);
        *work += 2 * self.rows.len() as u64;
        let periods = plan.index.periods;
        if let Some(&(row, cells)) = self.rows.iter().find(|&&(row, cells)| cells & !self.taken[row] != 0) {
            let period = (cells & !self.taken[row]).trailing_zeros() as usize;
            self.taken[row] |= 1 << period;
            self.augment(row * periods + period, work);
            return Verdict::Open;
        }
        for nth in 0..self.rows.len() {
            let (row, cells) = self.rows[nth];
            for cell in bits(cells & !self.seen[row]).map(|period| row * periods + period) {
                self.reach(self.owners[cell], cell);
                *work += 1;
            }
            self.seen[row] |= cells;
        }
        self.head += 1;
        Verdict::Open
    }

    fn reach(&mut self, member: usize, cell: usize) {
        if !std::mem::replace(&mut self.is_reached[member], true) {
            self.path.push(Link { member, cell, earlier: self.head });
        }
    }

    /// Gives the free cell to the head of the path, and each link's cell to the link before it.
    fn augment(&mut self, mut cell: usize, work: &mut u64) {
        if self.head > 0 {
            self.seen.fill(0);
            *work += self.seen.len() as u64 / 8;
        }
        loop {
            let link = self.path[self.head];
            self.owners[cell] = link.member;
            if self.head == 0 {
                break;
            }
            (cell, self.head) = (link.cell, link.earlier);
        }
        self.path.iter().for_each(|link| self.is_reached[link.member] = false);
        self.path.clear();
        self.held += 1;
    }

    fn need(&self, plan: &Plan, meeting: usize) -> usize {
        if self.set.cells == Cells::Days { 1 } else { plan.course_of(meeting).length.least() / self.block }
    }

    fn list_rows(&mut self, plan: &Plan, meeting: usize) {
        let index = &plan.index;
        self.rows.clear();
        for day in 0..index.days {
            let cells = cover(plan, meeting, day) & self.marks[day];
            match (self.set.cells, plan.rooms_of(meeting)) {
                _ if cells == 0 => {}
                (Cells::Days, _) => self.rows.push((day, 1)),
                (Cells::Rooms, Some(rooms)) => rooms.iter().for_each(|room| {
                    let closed = index.rooms_closed[room].on(day, plan.course_of(meeting).terms);
                    self.rows.push((room * index.days + day, cells & !closed));
                }),
                _ => self.rows.push((day, cells)),
            }
        }
    }

    /// Starts again with blocks as long as the next longer meeting, leaving out the shorter ones.
    fn lengthen_blocks(&mut self, plan: &Plan, work: &mut u64) -> Verdict {
        let (duration, block) = (|meeting| plan.course_of(meeting).length.least(), self.block);
        self.meetings.retain(|&meeting| duration(meeting) > block);
        let shortest = self.meetings.iter().map(|&meeting| duration(meeting)).min();
        let Some(block) = shortest.filter(|_| self.set.cells != Cells::Days) else { return Verdict::Fits };
        (self.block, self.member, self.marks) = (block, 0, joint_cover(plan, &self.meetings));
        self.taken.fill(0);
        for marks in &mut self.marks {
            let (covered, mut run) = (std::mem::take(marks), 0);
            for period in 0..plan.index.periods {
                run = if covered >> period & 1 == 1 { run + 1 } else { 0 };
                *marks |= u64::from(run == block) << period;
                if run == block || plan.index.breaks >> period & 1 == 1 {
                    run = 0;
                }
            }
        }
        *work += (plan.slots + self.meetings.len() * plan.index.days) as u64;
        Verdict::Open
    }

    /// After a refutation: every meeting that is confined to the cells that ran out.
    pub fn finding(&mut self, plan: &Plan) -> Finding {
        let cells = self.set.cells;
        let are_pins =
            cells != Cells::Days && self.block == 1 && plan.meetings[self.meetings[self.member]].pin.is_some();
        let (mut confined, mut need) = (Vec::new(), 0);
        for member in 0..self.meetings.len() {
            let meeting = self.meetings[member];
            self.list_rows(plan, meeting);
            let is_confined = self.rows.iter().all(|&(row, cells)| cells & !self.seen[row] == 0);
            if is_confined && (!are_pins || plan.meetings[meeting].pin.is_some()) {
                confined.push(meeting);
                need += self.need(plan, meeting);
            }
        }
        let have = self.seen.iter().map(|cells| cells.count_ones() as usize).sum();
        let unit = match cells {
            Cells::Days => IN_DAYS,
            _ if self.block > 1 => IN_BLOCKS,
            _ if need > confined.len() => IN_PERIODS,
            _ => IN_MEETINGS,
        };
        let mut finding =
            Finding::new(plan, counted(unit, need, have).with("block", self.block), About::Data, &confined);
        let is_booked =
            |&person: &usize| finding.courses.iter().all(|&course| plan.index.courses[course].books(person));
        let has_owner = booked_by(&plan.index, &finding.courses, finding.courses.len()).iter().any(is_booked);
        let is_one_week = cells == Cells::Slots && has_owner;
        let message = match cells {
            _ if are_pins => PINS_CLASH,
            _ if is_one_week => OVERBOOKED,
            Cells::Rooms => TOO_FEW_ROOMS,
            _ => CROWDED,
        };
        finding.notice = counted(message, need, have).with_phrase("shortage", finding.notice);
        finding.about = match cells {
            Cells::Slots if is_one_week && !are_pins => About::OneWeek,
            Cells::Slots => About::Clashes,
            _ => About::Times,
        };
        for &rule in self.set.rules.iter().filter(|_| !is_one_week) {
            let listed = &plan.index.rules[rule].courses;
            if cells == Cells::Days || listed.iter().filter(|course| finding.courses.contains(course)).count() > 1 {
                insert(&mut finding.rules, rule);
            }
        }
        if cells == Cells::Rooms {
            confined.iter().for_each(|&meeting| finding.add_rooms_of(plan, meeting));
        }
        finding
    }
}

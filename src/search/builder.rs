//! Completes a timetable: the least free meetings first, then by evicting what is easiest to place again.
//!
//! A meeting gains weight each time it has to wait, so the hard ones come to keep their slots.

use crate::model::{Spot, Start};
use crate::random::Random;
use crate::sort;
use crate::table::{Plan, RoomFinder, Table};

/// The weight of a meeting that may not be evicted.
const IMMOVABLE: u64 = 1 << 40;

/// An evicted meeting stays away from its start for up to this many turns, and one more for each that waits.
const TABU_TURNS: usize = 10;
/// One turn tries no more starts once it has worked this long.
const TURN_WORK: u64 = 60_000;

pub(crate) struct Builder {
    /// Meetings not tried yet, the least free last.
    fresh: Vec<usize>,
    /// Meetings that found no free spot or were evicted.
    waiting: Vec<usize>,
    weights: Vec<u64>,
    /// For each meeting, the start it was evicted from, and the turn until which it may not return.
    tabu: Vec<(Start, u64)>,
    turn: u64,
    finder: RoomFinder,
    candidates: Vec<(u64, Start)>,
    evicted: Vec<(usize, Start)>,
    scratch: Vec<usize>,
}

impl Builder {
    pub fn new(plan: &Plan, table: &Table, random: &mut Random) -> Self {
        let has_hope =
            |meeting| !plan.starts_of(meeting).is_empty() && plan.rooms_of(meeting).is_none_or(|set| set.len() > 0);
        let meetings = 0..plan.meetings.len();
        let mut fresh: Vec<usize> = meetings.filter(|&m| !table.spot(m).is_placed() && has_hope(m)).collect();
        random.shuffle(&mut fresh);
        let periods = |&course: &usize| plan.ranges[course].len() * plan.courses[course].duration;
        let loads: Vec<u64> = plan.lanes.iter().map(|lane| lane.iter().map(periods).sum::<usize>() as u64).collect();
        let difficulty = |meeting: usize| {
            let course = plan.course_of(meeting);
            let rivals = course.lanes.iter().map(|&lane| loads[lane]).sum::<u64>() * course.duration as u64;
            (plan.meetings[meeting].pin.is_some(), 1024 * rivals / plan.starts_of(meeting).len() as u64)
        };
        let mut fresh: Vec<_> = fresh.into_iter().map(|meeting| (difficulty(meeting), meeting)).collect();
        sort::by_key(&mut fresh, |&(difficulty, _)| difficulty);
        Self {
            fresh: fresh.into_iter().map(|(_, meeting)| meeting).collect(),
            waiting: Vec::new(),
            weights: plan.meetings.iter().map(|meeting| if meeting.pin.is_some() { IMMOVABLE } else { 1 }).collect(),
            tabu: vec![(Spot::UNPLACED.start, 0); plan.meetings.len()],
            turn: 0,
            finder: RoomFinder::default(),
            candidates: Vec::new(),
            evicted: Vec::new(),
            scratch: Vec::new(),
        }
    }

    /// Whether every meeting that has a start and a room is placed.
    pub fn is_finished(&self) -> bool {
        self.fresh.is_empty() && self.waiting.is_empty()
    }

    /// Whether each meeting has been tried once, and so the next turn may evict.
    pub fn is_evicting(&self) -> bool {
        self.fresh.is_empty()
    }

    /// Tries to place one meeting.
    pub fn turn(&mut self, plan: &Plan, table: &mut Table, random: &mut Random) {
        self.turn += 1;
        let may_evict = self.is_evicting();
        let Some(meeting) = self
            .fresh
            .pop()
            .or_else(|| (!self.waiting.is_empty()).then(|| self.waiting.swap_remove(random.below(self.waiting.len()))))
        else {
            return;
        };
        self.weights[meeting] += u64::from(may_evict);
        self.list_candidates(plan, table, meeting, may_evict, random);
        if self.take_lightest(plan, table, meeting, if may_evict { IMMOVABLE } else { 1 }) {
            for &(evicted, start) in &self.evicted {
                self.waiting.push(evicted);
                self.tabu[evicted] = (start, self.turn + (1 + random.below(TABU_TURNS) + self.waiting.len()) as u64);
            }
        } else {
            self.waiting.push(meeting);
        }
        table.commit();
    }

    /// Lists the meeting's starts by the weight of the meetings whose people it would need.
    fn list_candidates(
        &mut self,
        plan: &Plan,
        table: &mut Table,
        meeting: usize,
        may_evict: bool,
        random: &mut Random,
    ) {
        let course = plan.course_of(meeting);
        let (barred, until) = self.tabu[meeting];
        self.candidates.clear();
        for &start in plan.starts_of(meeting).iter().filter(|&&start| start != barred || until < self.turn) {
            self.scratch.clear();
            table.bookings.add_blockers(plan, course, start, &mut self.scratch);
            table.work += 4 + (course.lanes.len() * course.duration) as u64;
            let weight: u64 = self.scratch.iter().map(|&blocker| self.weights[blocker]).sum();
            if weight == 0 || may_evict && weight < IMMOVABLE {
                self.candidates.push((weight, start));
            }
        }
        random.shuffle(&mut self.candidates);
        let lost = |start| course.stakes.iter().map(|stake| u64::from(stake.lost[plan.index.slot(start)])).sum();
        let is_away = |start| !course.homes.iter().any(|home| home.start == start);
        sort::by_key(&mut self.candidates, |&(weight, start)| {
            (weight, is_away(start), if may_evict { 0 } else { lost(start) })
        });
    }

    /// Places the meeting where it evicts the least weight, if that is below `bound`.
    fn take_lightest(&mut self, plan: &Plan, table: &mut Table, meeting: usize, mut bound: u64) -> bool {
        let mark = table.mark();
        let mut best = None;
        let give_up = table.work + TURN_WORK;
        for nth in 0..self.candidates.len() {
            let (at_least, start) = self.candidates[nth];
            if at_least >= bound || table.work > give_up {
                break;
            }
            match self.force(plan, table, meeting, start, bound) {
                Some(weight) if weight == at_least => return true,
                Some(weight) => (bound, best) = (weight, Some(start)),
                None => {}
            }
            table.roll_back(plan, mark);
        }
        best.is_some_and(|start| self.force(plan, table, meeting, start, bound + 1).is_some())
    }

    /// Places the meeting, evicting whoever holds its people or its room or makes it break a rule.
    /// Gives the weight evicted; or nothing once that reaches `bound`, leaving the table to be rolled back.
    fn force(&mut self, plan: &Plan, table: &mut Table, meeting: usize, start: Start, bound: u64) -> Option<u64> {
        let course = plan.course_of(meeting);
        self.evicted.clear();
        self.scratch.clear();
        table.bookings.add_blockers(plan, course, start, &mut self.scratch);
        let mut weight = self.evict(plan, table, 0, bound)?;
        let spot = match self.finder.find(plan, table, meeting, start) {
            Some(spot) => spot,
            None => {
                let room = self.lightest_room(plan, table, meeting, start)?;
                self.scratch.clear();
                table.bookings.add_tenants(plan, course, start, room, &mut self.scratch);
                weight = self.evict(plan, table, weight, bound)?;
                let direct = Spot::new(start, Some(room));
                table.with_own_room(plan, meeting, direct).or_else(|| self.finder.find(plan, table, meeting, start))?
            }
        };
        table.place(plan, meeting, spot);
        while table.is_broken() {
            let monitor = table.broken_monitor(plan, meeting)?;
            table.find_culprits(plan, monitor, meeting, |other| self.weights[other], &mut self.scratch);
            if self.scratch.is_empty() || self.scratch.contains(&meeting) {
                return None;
            }
            weight = self.evict(plan, table, weight, bound)?;
        }
        Some(weight)
    }

    /// Of the rooms whose emptying would house the meeting, the one with the lightest tenants.
    fn lightest_room(&mut self, plan: &Plan, table: &Table, meeting: usize, start: Start) -> Option<usize> {
        let course = plan.course_of(meeting);
        let is_open = |&room: &usize| plan.open_rooms(course, start, room / 64) >> (room % 64) & 1 == 1;
        // Now and then any suitable room will do, or a rule that ties a course to a room would hold it for good.
        let any = plan.rooms_of(meeting)?.iter().filter(|_| self.turn.is_multiple_of(8));
        self.finder.reached().iter().copied().chain(any).filter(is_open).min_by_key(|&room| {
            self.scratch.clear();
            table.bookings.add_tenants(plan, course, start, room, &mut self.scratch);
            self.scratch.iter().map(|&tenant| self.weights[tenant]).sum::<u64>()
        })
    }

    /// Lifts the meetings in `scratch`, and gives the weight evicted with them.
    fn evict(&mut self, plan: &Plan, table: &mut Table, so_far: u64, bound: u64) -> Option<u64> {
        let weight = so_far + self.scratch.iter().map(|&meeting| self.weights[meeting]).sum::<u64>();
        (weight < bound).then(|| {
            for &meeting in &self.scratch {
                self.evicted.push((meeting, table.spot(meeting).start));
                table.lift(plan, meeting);
            }
            weight
        })
    }
}

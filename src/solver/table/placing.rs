//! Placing and lifting meetings, with the cost kept up to date and a journal to undo by.

use super::bookings::Bookings;
use super::costs::WishLoss;
use super::linking::LinkedTime;
use super::students::Students;
use super::{Cost, Plan, PlanCourse, Quote, Watch};
use crate::model::{Layout, MeetingTime, Spot, Start};

/// A clash-free timetable, complete or not. Callers check that a spot is free before they place.
#[derive(Clone)]
pub(crate) struct Table {
    pub(super) spots: Vec<Spot>,
    pub bookings: Bookings,
    /// If the plan is linked, each meeting's time and its cells. One that is not placed has no days and no cells.
    pub(super) times: Vec<MeetingTime>,
    pub(super) cells: Vec<u64>,
    pub students: Students,
    /// For each teacher, the points lost by their placed meetings.
    lost: Vec<i64>,
    /// For each monitor, its violations.
    tallies: Vec<u32>,
    totals: Totals,
    old_spots: Vec<(usize, Spot)>,
    old_tallies: Vec<(usize, u32)>,
    /// Effort so far, in units of a few nanoseconds. It bounds an offspring without a clock.
    pub work: u64,
}

/// The running sums: cost, hard violations and meetings left to place.
#[derive(Clone, Copy)]
struct Totals {
    cost: Cost,
    broken: i64,
    unplaced: usize,
}

/// A state to roll back to.
#[derive(Clone, Copy)]
pub(crate) struct Checkpoint {
    spots: usize,
    tallies: usize,
    totals: Totals,
}

impl Table {
    pub fn new(plan: &Plan) -> Self {
        let spots = vec![Spot::UNPLACED; plan.meetings.len()];
        let bookings = Bookings::new(plan);
        let empty = Layout { index: &plan.index, ranges: &plan.ranges, spots: &spots };
        let monitors = plan.monitors.all.iter();
        let tallies: Vec<u32> = monitors.clone().map(|monitor| monitor.count_whole(&empty, &bookings.busy)).collect();
        let cost = monitors.zip(&tallies).map(|(monitor, &tally)| monitor.weight * Cost::from(tally)).sum();
        let linked = if plan.is_linked { spots.len() } else { 0 };
        Self {
            times: vec![MeetingTime::default(); linked],
            cells: vec![0; linked],
            students: plan.students.clone(),
            totals: Totals { cost, broken: 0, unplaced: spots.len() },
            spots,
            bookings,
            lost: vec![0; plan.costs.curves.len()],
            tallies,
            old_spots: Vec::new(),
            old_tallies: Vec::new(),
            work: 0,
        }
    }

    pub fn spots(&self) -> &[Spot] {
        &self.spots
    }

    #[inline]
    pub fn spot(&self, meeting: usize) -> Spot {
        self.spots[meeting]
    }

    pub fn layout<'a>(&'a self, plan: &'a Plan) -> Layout<'a> {
        Layout { index: &plan.index, ranges: &plan.ranges, spots: &self.spots }
    }

    /// The cost of what is placed.
    pub fn cost(&self) -> Cost {
        self.totals.cost
    }

    pub(super) fn add_cost(&mut self, change: Cost) {
        self.totals.cost += change;
    }

    /// What its teachers would lose by an unplaced meeting's start.
    #[inline]
    pub fn wish_cost(&self, plan: &Plan, course: &PlanCourse, start: Start) -> Cost {
        let costs = course.wish_losses.iter().map(|loss| {
            let (curve, lost) = (plan.costs.curves[loss.teacher], self.lost[loss.teacher]);
            curve.cost(lost + i64::from(loss.lost[plan.index.position(start)])) - curve.cost(lost)
        });
        costs.sum()
    }

    /// Whether a hard rule is broken, wherever the unplaced meetings may go.
    pub fn is_broken(&self) -> bool {
        self.totals.broken > 0
    }

    pub fn unplaced(&self) -> usize {
        self.totals.unplaced
    }

    pub fn tally(&self, monitor: usize) -> u32 {
        self.tallies[monitor]
    }

    pub fn lost_by(&self, teacher: usize) -> i64 {
        self.lost[teacher]
    }

    /// The contract's score, in which an unplaced meeting earns nothing and a moved one costs nothing.
    pub fn score(&self, plan: &Plan) -> f64 {
        let mut cost = self.cost() - plan.stay_cost * self.students.strayed;
        if self.unplaced() > 0 || plan.move_cost > 0 {
            let mut lost = self.lost.clone();
            for (meeting, &spot) in plan.meetings.iter().zip(&self.spots) {
                cost -= plan.move_cost * Cost::from(plan.courses[meeting.course].is_away(spot));
                for &teacher in plan.index.courses[meeting.course].teachers.iter().filter(|_| !spot.is_placed()) {
                    let curve = plan.costs.curves[teacher];
                    cost += curve.cost(lost[teacher] + WishLoss::EVERYTHING) - curve.cost(lost[teacher]);
                    lost[teacher] += WishLoss::EVERYTHING;
                }
            }
        }
        1.0 - cost as f64 / plan.costs.scale
    }

    #[inline]
    pub fn place(&mut self, plan: &Plan, meeting: usize, spot: Spot) {
        debug_assert!(!self.spots[meeting].is_placed() && plan.allows(meeting, spot.start));
        self.totals.unplaced -= 1;
        self.change_time(plan, meeting, spot.start, spot);
    }

    #[inline]
    pub fn lift(&mut self, plan: &Plan, meeting: usize) {
        self.totals.unplaced += 1;
        self.change_time(plan, meeting, self.spots[meeting].start, Spot::UNPLACED);
    }

    /// Gives a placed meeting another room, or for the moment none.
    pub fn rehouse(&mut self, plan: &Plan, meeting: usize, room: Option<usize>) {
        let old = self.spots[meeting];
        self.change_room(plan, meeting, old, Spot::new(old.start, room));
    }

    /// Books or frees `start`, according to whether `new` is placed.
    fn change_time(&mut self, plan: &Plan, meeting: usize, start: Start, new: Spot) {
        let (course, old) = (plan.course_of(meeting), self.spots[meeting]);
        let (slot, sign) = (plan.index.position(start), if new.is_placed() { 1 } else { -1 });
        for loss in &course.wish_losses {
            let (curve, lost) = (plan.costs.curves[loss.teacher], &mut self.lost[loss.teacher]);
            let before = *lost;
            *lost += sign * i64::from(loss.lost[slot]);
            self.totals.cost += curve.cost(*lost) - curve.cost(before);
        }
        if !plan.monitors.day_tables.is_empty() {
            for lane_day in course.lanes.iter().map(|lane| lane * plan.index.days + start.day()) {
                let (busy, cost) = (self.bookings.busy[lane_day], |busy| plan.monitors.day_cost(lane_day, busy));
                self.totals.cost += cost(busy ^ course.length.span(start)) - cost(busy);
            }
        }
        self.bookings.set_lanes(plan, course, start, new.is_placed().then_some(meeting));
        self.work += 4 + course.lanes.len() as u64;
        self.change_room(plan, meeting, old, new);
        self.recount(plan, &plan.monitors.of_times, meeting, old);
    }

    #[inline]
    fn change_room(&mut self, plan: &Plan, meeting: usize, old: Spot, new: Spot) {
        let course = plan.course_of(meeting);
        self.old_spots.push((meeting, old));
        self.book_room(plan, course, meeting, old, new);
        if plan.move_cost > 0 {
            self.totals.cost += plan.move_cost * (Cost::from(course.is_away(new)) - Cost::from(course.is_away(old)));
        }
        if plan.is_linked {
            self.relink(plan, meeting, old, new);
        }
        self.work += 4;
        self.recount(plan, &plan.monitors.of_rooms, meeting, old);
    }

    #[inline(never)]
    fn relink(&mut self, plan: &Plan, meeting: usize, old: Spot, new: Spot) {
        for (spot, sign) in [(old, -1), (new, 1)].into_iter().filter(|(spot, _)| spot.is_placed()) {
            let (broken, cost) = self.linked_totals(plan, meeting, spot);
            self.totals.broken += sign * broken;
            self.totals.cost += sign * cost;
            self.work += 10;
        }
    }

    #[inline]
    fn book_room(&mut self, plan: &Plan, course: &PlanCourse, meeting: usize, old: Spot, new: Spot) {
        self.bookings.set_room(plan, course, old, None);
        self.bookings.set_room(plan, course, new, Some(meeting));
        self.spots[meeting] = new;
        if plan.is_linked {
            let at = if new.is_placed() { plan.time_at(course, new) } else { LinkedTime::default() };
            (self.times[meeting], self.cells[meeting]) = (at.time, at.cells);
        }
    }

    #[inline]
    fn recount(&mut self, plan: &Plan, monitors: &[Vec<usize>], meeting: usize, old: Spot) {
        if plan.monitors.all.is_empty() {
            return;
        }
        let course = plan.meetings[meeting].course;
        let layout = Layout { index: &plan.index, ranges: &plan.ranges, spots: &self.spots };
        for &position in &monitors[course] {
            let (monitor, before) = (&plan.monitors.all[position], self.tallies[position]);
            let after = monitor.recount(before, &layout, &self.bookings.busy, course, meeting, old);
            self.work += monitor.effort;
            if after != before {
                let change = i64::from(after) - i64::from(before);
                self.old_tallies.push((position, before));
                self.tallies[position] = after;
                self.totals.cost += monitor.weight * change;
                self.totals.broken += i64::from(monitor.hard) * change;
            }
        }
    }

    /// Readies `quote` for the prices of a meeting's rooms at one start.
    #[inline]
    pub fn quote_rooms(&mut self, plan: &Plan, meeting: usize, start: Start, quote: &mut Quote) {
        if plan.is_linked {
            self.quote(plan, meeting, start, Cost::MAX, Some(usize::MAX), quote);
        }
    }

    /// The hard violations and the cost that a room would add to a meeting which has none.
    #[inline]
    pub fn room_price(&mut self, plan: &Plan, meeting: usize, spot: Spot, quote: &Quote) -> (i64, Cost) {
        let course = plan.meetings[meeting].course;
        let old = std::mem::replace(&mut self.spots[meeting], spot);
        let (mut broken, mut cost) = (0, plan.move_cost * Cost::from(plan.courses[course].is_away(spot)));
        for &position in &plan.monitors.of_rooms[course] {
            let (monitor, tally) = (&plan.monitors.all[position], self.tallies[position]);
            let count =
                |table: &Self| i64::from(monitor.recount(tally, &table.layout(plan), &[], course, meeting, old));
            let mut change = count(self) - i64::from(tally);
            if monitor.reads_both && !old.is_placed() && (change != 0 || matches!(monitor.watch, Watch::Pair { .. })) {
                // What its time alone would do is not the room's doing.
                self.spots[meeting] = Spot::new(spot.start, None);
                change -= count(self) - i64::from(tally);
                self.spots[meeting] = spot;
            }
            broken += i64::from(monitor.hard) * change;
            cost += monitor.weight * change;
            self.work += monitor.effort;
        }
        self.spots[meeting] = old;
        if plan.is_linked {
            cost += plan.courses[course].rooms.cost_of(spot.room());
            for link in self.broken_in(plan, quote, spot.room()) {
                (broken, cost) = (broken + i64::from(link.hard), cost + link.weight);
            }
        }
        (broken, cost)
    }

    #[inline]
    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { spots: self.old_spots.len(), tallies: self.old_tallies.len(), totals: self.totals }
    }

    /// Undoes everything since the mark, which must be younger than the last commit.
    pub fn roll_back(&mut self, plan: &Plan, mark: Checkpoint) {
        while self.old_spots.len() > mark.spots {
            let Some((meeting, old)) = self.old_spots.pop() else { break };
            let (course, now) = (plan.course_of(meeting), self.spots[meeting]);
            if old.is_placed() != now.is_placed() {
                let (start, sign) = if old.is_placed() { (old.start, 1) } else { (now.start, -1) };
                let slot = plan.index.position(start);
                course.wish_losses.iter().for_each(|loss| self.lost[loss.teacher] += sign * i64::from(loss.lost[slot]));
                self.bookings.set_lanes(plan, course, start, old.is_placed().then_some(meeting));
            }
            self.book_room(plan, course, meeting, now, old);
        }
        for (position, tally) in self.old_tallies.drain(mark.tallies..).rev() {
            self.tallies[position] = tally;
        }
        self.totals = mark.totals;
    }

    /// Forgets the journal: what is on the table stays.
    #[inline]
    pub fn commit(&mut self) {
        self.old_spots.clear();
        self.old_tallies.clear();
    }

    /// Changes the table to another clash-free timetable, touching only the meetings that differ.
    pub fn load(&mut self, plan: &Plan, spots: &[Spot]) {
        for (meeting, &spot) in spots.iter().enumerate() {
            if self.spots[meeting] != spot && self.spots[meeting].is_placed() {
                self.lift(plan, meeting);
            }
        }
        for (meeting, &spot) in spots.iter().enumerate() {
            if self.spots[meeting] != spot {
                self.place(plan, meeting, spot);
            }
        }
        self.commit();
    }
}

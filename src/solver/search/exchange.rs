//! The Kempe chain exchange, as in graph colouring: two intervals of time trade a meeting and all who would clash with it.
//!
//! Nobody can clash afterwards, and the effect on the wishes and the daily rules is known before the table is touched.

use crate::model::{Spot, Start};
use crate::solver::table::{Cost, Plan, RoomFinder, Table};

/// Larger exchanges are almost never accepted.
const MOST_MOVERS: usize = 10;

/// Buffers that Kempe exchanges reuse.
pub(super) struct Exchange {
    /// Each meeting with where it goes, in its old room.
    movers: Vec<(usize, Spot)>,
    /// For each lane and each meeting, the last exchange that took it in.
    lane_stamps: Vec<u64>,
    meeting_stamps: Vec<u64>,
    stamp: u64,
    tenants: Vec<usize>,
    finder: RoomFinder,
}

/// Two intervals of time that do not overlap.
#[derive(Clone, Copy)]
pub(super) struct Intervals {
    pub here: Start,
    pub there: Start,
    pub length: usize,
}

impl Intervals {
    /// Where a meeting that overlaps one interval starts in the other, if it lies wholly within.
    #[inline]
    fn opposite(self, start: Start, duration: usize) -> Option<Start> {
        let within = |first: Start| start.day == first.day && start.span(duration) & !first.span(self.length) == 0;
        let (from, to) = if within(self.here) { (self.here, self.there) } else { (self.there, self.here) };
        within(from).then(|| Start { period: to.period + start.period - from.period, ..to })
    }
}

impl Exchange {
    pub fn new(plan: &Plan) -> Self {
        Self {
            movers: Vec::new(),
            lane_stamps: vec![0; plan.lanes.len()],
            meeting_stamps: vec![0; plan.meetings.len()],
            stamp: 0,
            tenants: Vec::new(),
            finder: RoomFinder::default(),
        }
    }

    /// Makes the exchange if the table then costs at most `limit`. With `keep_rooms`, whoever holds a mover's
    /// room on the other side comes along too.
    pub fn run(
        &mut self,
        plan: &Plan,
        table: &mut Table,
        root: usize,
        intervals: Intervals,
        keep_rooms: bool,
        limit: Cost,
    ) -> bool {
        let least_change = self.gather(plan, table, root, intervals, keep_rooms);
        if least_change.is_none_or(|change| table.cost() + change > limit) {
            return false;
        }
        let mark = table.checkpoint();
        let done = self.apply(plan, table, limit);
        if !done {
            table.roll_back(plan, mark);
        }
        done
    }

    /// Lists the movers, and gives about the least that the cost can change by.
    fn gather(
        &mut self,
        plan: &Plan,
        table: &mut Table,
        root: usize,
        intervals: Intervals,
        keep_rooms: bool,
    ) -> Option<Cost> {
        let Intervals { here, there, length } = intervals;
        let first_slots = [plan.index.slot(here), plan.index.slot(there)];
        self.stamp += 1;
        self.movers.clear();
        self.join(plan, table, root, intervals)?;
        let (mut change, mut next) = (0, 0);
        while let Some(&(meeting, target)) = self.movers.get(next) {
            next += 1;
            let course = plan.course_of(meeting);
            table.work += 6 + 2 * course.lanes.len() as u64;
            for &lane in &course.lanes {
                if std::mem::replace(&mut self.lane_stamps[lane], self.stamp) == self.stamp {
                    continue;
                }
                for later in 0..length {
                    for first in first_slots {
                        // Most holders have joined already, by another lane.
                        let holder = table.bookings.holder(plan, lane, first + later);
                        if let Some(holder) = holder.filter(|&holder| self.meeting_stamps[holder] != self.stamp) {
                            self.join(plan, table, holder, intervals)?;
                        }
                    }
                }
                change += lane_change(plan, table, lane, intervals);
            }
            if let Some(room) = target.room().filter(|_| keep_rooms) {
                self.tenants.clear();
                table.bookings.add_tenants(plan, course, target.start, room, &mut self.tenants);
                while let Some(tenant) = self.tenants.pop() {
                    self.join(plan, table, tenant, intervals)?;
                }
            }
            change += own_change(plan, table, meeting, target);
            if plan.is_linked {
                change -= table.linked_totals(plan, meeting, table.spot(meeting)).1;
            }
        }
        Some(change)
    }

    #[inline]
    fn join(&mut self, plan: &Plan, table: &Table, meeting: usize, intervals: Intervals) -> Option<()> {
        if std::mem::replace(&mut self.meeting_stamps[meeting], self.stamp) != self.stamp {
            let old = table.spot(meeting);
            let length = &plan.course_of(meeting).length;
            let duration = length.at(old.start);
            let start = intervals.opposite(old.start, duration)?;
            if self.movers.len() == MOST_MOVERS || !plan.allows(meeting, start) || length.at(start) != duration {
                return None;
            }
            self.movers.push((meeting, Spot::new(start, old.room())));
        }
        Some(())
    }

    fn apply(&mut self, plan: &Plan, table: &mut Table, limit: Cost) -> bool {
        self.movers.iter().for_each(|&(meeting, _)| table.lift(plan, meeting));
        self.movers.retain(|&(meeting, target)| {
            let spot = table.with_own_room(plan, meeting, target);
            spot.inspect(|&spot| table.place(plan, meeting, spot)).is_none()
        });
        for &(meeting, target) in &self.movers {
            let Some(spot) = self.finder.find(plan, table, meeting, target.start) else { return false };
            table.place(plan, meeting, spot);
        }
        !table.is_broken() && table.cost() <= limit
    }
}

/// What it changes in the tabulated rules when a lane's two intervals trade places.
#[inline]
fn lane_change(plan: &Plan, table: &Table, lane: usize, Intervals { here, there, length }: Intervals) -> Cost {
    if plan.monitors.day_tables.is_empty() {
        return 0;
    }
    let (day_a, day_b) = (lane * plan.index.days + here.day(), lane * plan.index.days + there.day());
    let (a, b) = (table.bookings.busy[day_a], table.bookings.busy[day_b]);
    let differing = (a >> here.period ^ b >> there.period) & Start::new(0, 0).span(length);
    let (flip_a, flip_b) = (differing << here.period, differing << there.period);
    let change =
        |day, busy: u64, flip: u64| plan.monitors.day_cost(day, busy ^ flip) - plan.monitors.day_cost(day, busy);
    if day_a == day_b { change(day_a, a, flip_a | flip_b) } else { change(day_a, a, flip_a) + change(day_b, b, flip_b) }
}

/// What a move changes in its teachers' wishes, less all that the rules watching it now cost.
#[inline]
fn own_change(plan: &Plan, table: &Table, meeting: usize, target: Spot) -> Cost {
    let (position, old) = (plan.meetings[meeting].course, table.spot(meeting));
    let course = &plan.courses[position];
    let mut change = plan.move_cost * (Cost::from(course.is_away(target)) - Cost::from(course.is_away(old)));
    for loss in &course.wish_losses {
        let (curve, lost) = (plan.costs.curves[loss.teacher], table.lost_by(loss.teacher));
        let points = |spot: Spot| i64::from(loss.lost[plan.index.slot(spot.start)]);
        change += curve.cost(lost + points(target) - points(old)) - curve.cost(lost);
    }
    if !plan.monitors.all.is_empty() {
        for &monitor in plan.monitors.of_times[position].iter().chain(&plan.monitors.of_rooms[position]) {
            change -= plan.monitors.all[monitor].weight * Cost::from(table.tally(monitor));
        }
    }
    change
}

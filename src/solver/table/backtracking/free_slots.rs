//! The rows of the paper's placement table: where each waiting meeting may still start, and in how many slots.

use super::queue::Queue;
use crate::model::Start;
use crate::solver::table::{Plan, Table};

/// The domains of the waiting meetings, with a trail to restore them by.
pub(super) struct FreeSlots {
    pub queue: Queue,
    days: usize,
    /// For each meeting and day, the starts that are not forbidden, taken or disallowed.
    starts: Vec<u64>,
    counts: Vec<u32>,
    /// The meeting, day and former starts of each narrowing.
    trail: Vec<(usize, usize, u64)>,
}

impl FreeSlots {
    pub fn new(plan: &Plan, threshold: u32) -> Self {
        let (meetings, days) = (plan.meetings.len(), plan.index.days);
        let queue = Queue::new(meetings, threshold);
        Self { queue, days, starts: vec![0; meetings * days], counts: vec![0; meetings], trail: Vec::new() }
    }

    /// Makes these unplaced meetings, and no others, wait in this order.
    pub fn line_up(&mut self, plan: &Plan, table: &mut Table, meetings: impl Iterator<Item = usize>) {
        self.queue.clear();
        self.trail.clear();
        for (turn, meeting) in meetings.enumerate() {
            let (course, pin) = (plan.course_of(meeting), plan.meetings[meeting].pin);
            for day in 0..self.days {
                let pinned = pin.map_or(u64::MAX, |pin| if pin.day() == day { pin.span(1) } else { 0 });
                let taken = course.length.starts_covering(table.bookings.busy_for(plan, course, day));
                self.starts[meeting * self.days + day] = course.open[day] & pinned & !taken;
            }
            self.counts[meeting] = self.of(meeting).iter().map(|starts| starts.count_ones()).sum();
            self.queue.issue(meeting, turn, pin.is_some());
            self.queue.enter(meeting, self.counts[meeting]);
            table.work += 20 + (self.days * course.lanes.len()) as u64;
        }
    }

    pub fn of(&self, meeting: usize) -> &[u64] {
        &self.starts[meeting * self.days..][..self.days]
    }

    pub fn count(&self, meeting: usize) -> u32 {
        self.counts[meeting]
    }

    pub fn has(&self, meeting: usize, start: Start) -> bool {
        self.of(meeting)[start.day()] & start.span(1) != 0
    }

    /// Takes a newly placed meeting's periods from every waiting one that shares a lane with it.
    pub fn occupy(&mut self, plan: &Plan, meeting: usize, start: Start, work: &mut u64) {
        let course = plan.course_of(meeting);
        self.queue.leave(meeting);
        for rival in course.lanes.iter().flat_map(|&lane| meetings_in(plan, lane)) {
            *work += 1;
            if self.queue.is_waiting(rival) {
                *work += 4;
                let overlapping = plan.course_of(rival).length.starts_covering(course.length.span(start));
                self.remove(rival, start.day(), overlapping);
            }
        }
    }

    pub fn remove(&mut self, meeting: usize, day: usize, starts: u64) {
        let before = self.of(meeting)[day];
        if before & starts != 0 {
            self.trail.push((meeting, day, before));
            self.set(meeting, day, before & !starts);
        }
    }

    /// A state to restore.
    pub fn checkpoint(&self) -> usize {
        self.trail.len()
    }

    /// Gives back every start removed since the mark. Their meetings must be waiting again.
    pub fn restore(&mut self, mark: usize) {
        while self.trail.len() > mark {
            let Some((meeting, day, starts)) = self.trail.pop() else { break };
            self.set(meeting, day, starts);
        }
    }

    fn set(&mut self, meeting: usize, day: usize, starts: u64) {
        let before = std::mem::replace(&mut self.starts[meeting * self.days + day], starts);
        self.counts[meeting] = self.counts[meeting] + starts.count_ones() - before.count_ones();
        self.queue.enter(meeting, self.counts[meeting]);
    }

    /// The first dead end: a waiting meeting has no free start.
    pub fn starved(&self) -> Option<usize> {
        self.queue.next().filter(|&meeting| self.counts[meeting] == 0)
    }

    /// The second dead end: a lane's waiting meetings need more periods than their free starts cover.
    /// They may not overlap, so no timetable follows from here.
    pub fn is_crowded(&self, plan: &Plan, lane: usize, work: &mut u64) -> bool {
        let waiting = meetings_in(plan, lane).filter(|&meeting| self.queue.is_waiting(meeting));
        let (needed, most_free) = waiting.clone().fold((0, 0), |(needed, most_free), meeting| {
            (needed + plan.course_of(meeting).length.least() as u32, self.counts[meeting].max(most_free))
        });
        *work += 2 * plan.lanes[lane].len() as u64;
        if needed <= most_free {
            return false;
        }
        *work += 2 * (self.days * plan.lanes[lane].len()) as u64;
        let covered = |day: usize| {
            let of = |meeting| plan.course_of(meeting).length.covered_from(self.of(meeting)[day]);
            waiting.clone().fold(0, |periods, meeting| periods | of(meeting)).count_ones()
        };
        needed > (0..self.days).map(covered).sum()
    }
}

fn meetings_in(plan: &Plan, lane: usize) -> impl Iterator<Item = usize> + Clone {
    plan.lanes[lane].iter().flat_map(|&course| plan.ranges[course].clone())
}

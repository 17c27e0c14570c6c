//! What a meeting's links and students make of a time and a room, on a table.

use super::links::Link;
use super::{Cost, Plan, Table};
use crate::model::{MeetingTime, Spot, Start};
use crate::rules::Closeness;

/// A meeting's time with its [cells](super::links::Links::cells).
#[derive(Clone, Copy, Default)]
pub(crate) struct LinkedTime {
    pub time: MeetingTime,
    pub cells: u64,
}

/// What a start would mean for an unplaced meeting's links.
#[derive(Default)]
pub(crate) struct Quote {
    /// Whatever its room, and once the rivals have left.
    pub cost: Cost,
    /// The meetings that would have to leave.
    pub rivals: Vec<usize>,
    /// The links that its room decides.
    pub by_room: Vec<Link>,
    time: MeetingTime,
}

impl Table {
    /// Calls `visit` with each link that the time breaks, or with `true` that a room may break, while it says to go on.
    /// Gives whether it always did, and the work that this took.
    #[inline(always)]
    fn each_link(
        &self,
        plan: &Plan,
        meeting: usize,
        at: &LinkedTime,
        hard_only: bool,
        mut visit: impl FnMut(Link, bool) -> bool,
    ) -> (bool, u64) {
        let (index, links, time) = (&plan.index, &plan.links.of_meeting[meeting], at.time);
        let mut work = 2;
        for &link in links.general.iter().take_while(|link| link.hard || !hard_only) {
            let (other, rule) = (self.times[usize::from(link.other)], &index.rules[link.rule as usize]);
            let Some((offends, reads_rooms)) = plan.links.checks[link.rule as usize] else { continue };
            work += 4;
            let is_placed = other.days != 0 && rule.compares(time, other);
            if is_placed && (reads_rooms || offends(index, rule, time, other)) && !visit(link, reads_rooms) {
                return (false, work / 2);
            }
        }
        let longest_walk = i32::from(index.buildings.longest_walk);
        let mut look = |link: Link| {
            let other = self.times[usize::from(link.other)];
            let gap = time.gap(other);
            let is_close = (gap < longest_walk) & time.shares_day(other) & time.shares_term(other);
            !is_close
                || link.closeness == Some(if gap < 0 { Closeness::Walk } else { Closeness::Overlap })
                || visit(link, gap >= 0)
        };
        for link in links.close.iter().take_while(|link| link.hard || !hard_only) {
            work += 1;
            if self.cells[usize::from(link.other)] & at.cells != 0 && !look(*link) {
                return (false, work / 2);
            }
        }
        for &(other, count) in self.students.shared(meeting).iter().take_while(|_| !hard_only) {
            work += 1;
            if self.cells[other as usize] & at.cells != 0
                && !look(Link::of_students(other, plan.costs.student * Cost::from(count)))
            {
                return (false, work / 2);
            }
        }
        (true, work / 2)
    }

    /// Whether a link that rooms decide is broken.
    #[inline]
    fn is_broken_by_room(&self, plan: &Plan, link: Link, time: MeetingTime) -> bool {
        let (index, other) = (&plan.index, self.times[usize::from(link.other)]);
        match link.closeness {
            Some(_) => time.is_too_close(other, index),
            None => plan.links.checks[link.rule as usize].is_some_and(|(offends, _)| {
                other.days != 0 && offends(index, &index.rules[link.rule as usize], time, other)
            }),
        }
    }

    /// The hard violations and the cost that a meeting has at a spot by its links, its students, its time and its room.
    pub fn linked_totals(&mut self, plan: &Plan, meeting: usize, spot: Spot) -> (i64, Cost) {
        let course = plan.course_of(meeting);
        let at = plan.time_at(course, spot);
        let (mut broken, mut cost) = (0, course.time_cost(spot.start) + course.rooms.cost_of(spot.room()));
        let (_, work) = self.each_link(plan, meeting, &at, false, |link, is_by_room| {
            if !is_by_room || self.is_broken_by_room(plan, link, at.time) {
                broken += i64::from(link.hard);
                cost += link.weight;
            }
            true
        });
        self.work += work;
        (broken, cost)
    }

    /// Whether a start costs at most `most`, if up to `spare` meetings leave: those with hard links, and those whose
    /// links would cost too much. A meeting that a general rule ties to this one is not counted against `spare`.
    #[inline]
    pub fn quote(
        &mut self,
        plan: &Plan,
        meeting: usize,
        start: Start,
        most: Cost,
        spare: Option<usize>,
        quote: &mut Quote,
    ) -> bool {
        let at = plan.time_at(plan.course_of(meeting), Spot::new(start, None));
        (quote.cost, quote.time) = (0, at.time);
        quote.rivals.clear();
        quote.by_room.clear();
        let mut evicted = 0;
        let (fits, work) = self.each_link(plan, meeting, &at, false, |link, is_by_room| {
            let other = usize::from(link.other);
            if is_by_room {
                quote.by_room.push(link);
            } else if quote.rivals.contains(&other) {
                // It leaves, and takes its other links along.
            } else if !link.hard && quote.cost + link.weight <= most {
                quote.cost += link.weight;
            } else {
                quote.rivals.push(other);
                evicted += usize::from(link.closeness.is_some());
                return spare.is_some_and(|spare| evicted <= spare);
            }
            true
        });
        self.work += work;
        fits
    }

    /// The links among a quote's that a room would break.
    #[inline]
    pub fn broken_in<'a>(
        &'a self,
        plan: &'a Plan,
        quote: &'a Quote,
        room: Option<usize>,
    ) -> impl Iterator<Item = Link> {
        let time = quote.time.in_room(room);
        quote.by_room.iter().copied().filter(move |&link| self.is_broken_by_room(plan, link, time))
    }

    /// Calls `visit` with each hard link that a meeting at this spot breaks, and gives the work that it took.
    pub fn each_broken_link(&self, plan: &Plan, meeting: usize, spot: Spot, mut visit: impl FnMut(Link)) -> u64 {
        if !plan.is_linked {
            return 0;
        }
        let at = plan.time_at(plan.course_of(meeting), spot);
        let (_, work) = self.each_link(plan, meeting, &at, true, |link, is_by_room| {
            if !is_by_room || self.is_broken_by_room(plan, link, at.time) {
                visit(link);
            }
            true
        });
        work
    }

    /// Whether the students of two placed meetings cannot be at both.
    #[inline]
    pub fn clash(&self, plan: &Plan, a: usize, b: usize) -> bool {
        self.cells[a] & self.cells[b] != 0
            && self.times[a].shares_term(self.times[b])
            && self.times[a].is_too_close(self.times[b], &plan.index)
    }
}

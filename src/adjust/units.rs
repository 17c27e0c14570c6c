//! Meetings that move as one, and the starts that are open to a meeting.

use super::adjuster::{Adjuster, Lock};
use crate::model::Start;

/// A meeting of a unit, and how many periods after the first it starts.
pub(super) type Member = (usize, i8);

impl Adjuster {
    /// A meeting, then all that rules tie to it. Without `soft`, only mates that it cannot be parted from come along.
    /// Those in `taken` are on the move already.
    pub(super) fn unit(&self, meeting: usize, soft: bool, taken: &[usize]) -> Vec<Member> {
        let mut unit = Vec::new();
        self.plan.gather_tied(meeting, &mut unit, |unit, (leader, _), tie| {
            let mate = match self.spots[leader] {
                _ if !(tie.binding || soft) => None,
                from if from.is_placed() => self.plan.mate(&self.spots, from.start, tie),
                _ if unit.iter().any(|&(other, _)| self.course(other) == tie.course) => None,
                _ => self.plan.ranges[tie.course].clone().find(|&mate| !self.spots[mate].is_placed()),
            };
            mate.filter(|&mate| {
                (tie.binding || self.locks[mate] == Lock::Loose)
                    && !taken.contains(&mate)
                    && unit.iter().all(|&(other, _)| other != mate)
            })
        });
        unit
    }

    /// The first of a unit that may not change its time.
    pub(super) fn locked_member(&self, unit: &[Member]) -> Option<usize> {
        unit.iter().map(|&(member, _)| member).find(|&member| self.locks[member] != Lock::Loose)
    }

    /// Whether `other` is a meeting of the same course at this very start, with which a swap would change nothing.
    pub(super) fn is_twin_at(&self, meeting: usize, other: usize, start: Start) -> bool {
        other != meeting && self.course(other) == self.course(meeting) && self.spots[other].start == start
    }

    /// Whether a meeting may start here, whoever is there now.
    pub(super) fn is_open(&self, meeting: usize, start: Start) -> bool {
        self.plan.allows(meeting, start)
            && (start == self.spots[meeting].start
                || !self.enters_frozen_day(meeting, start) && self.owed_pin(meeting, start).is_none())
    }

    pub(super) fn enters_frozen_day(&self, meeting: usize, start: Start) -> bool {
        self.plan.course_of(meeting).length.each_day(start).any(|on| self.frozen_days.contains(&on.day()))
    }

    /// A pin that nobody holds and that no other meeting of the course is left to take.
    pub(super) fn owed_pin(&self, meeting: usize, start: Start) -> Option<Start> {
        let course = self.course(meeting);
        let pins = &self.index().courses[course].pins;
        let is_pin = |start| pins.iter().any(|pin| pin.start == start);
        if pins.is_empty() || is_pin(start) {
            return None;
        }
        let others = self.plan.ranges[course].clone().filter(|&other| other != meeting).map(|other| self.spots[other]);
        let mut unheld = pins.iter().map(|pin| pin.start).filter(|&pin| others.clone().all(|spot| spot.start != pin));
        unheld.next().filter(|_| others.clone().all(|spot| spot.is_placed() && is_pin(spot.start)))
    }
}

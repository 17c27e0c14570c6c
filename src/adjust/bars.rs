//! What stands in the way of a move, in words.

use super::adjuster::{Adjuster, Lock};
use super::chain::{Goal, Moves};
use super::messages::*;
use super::units::Member;
use crate::model::{Spot, Start};
use crate::notice::{Lang, Notice};
use crate::score::Difference;

impl Adjuster {
    /// What bars a move before any search: a lock, a closed slot, or a room that will not do.
    pub(super) fn plain_bar(&self, goal: Goal, unit: &[Member]) -> Option<Notice> {
        let keeps_time = goal.start == self.spots[goal.meeting].start;
        let holds = |&member: &usize| !keeps_time || self.locks[member] != Lock::PinnedInTime;
        if let Some(locked) = self.locked_member(unit).filter(holds) {
            return Some(self.lock_notice(locked));
        }
        let gone: Vec<usize> = unit.iter().map(|&(member, _)| member).collect();
        unit.iter().find_map(|&(member, offset)| {
            let room = goal.room.filter(|_| member == goal.meeting);
            let why = match goal.start.shifted(offset) {
                Some(start) => self.time_bar(member, start).or_else(|| self.holder_bar(member, start, room, &gone))?,
                None => Notice::new(DOES_NOT_FIT),
            };
            let of_mate = |why| Notice::new(MATE).with("course", self.name(member)).with_phrase("why", why);
            Some(if member == goal.meeting { why } else { of_mate(why) })
        })
    }

    /// Once a search has failed: the hard rule that the move breaks if nothing else is touched.
    pub(super) fn rule_bar(&self, goal: Goal, unit: &[Member], lang: Lang) -> String {
        let forced = unit.iter().filter_map(|&(member, offset)| {
            let room = goal.room.filter(|_| member == goal.meeting).or(self.room_of(member));
            Some((member, Spot::new(goal.start.shifted(offset)?, room)))
        });
        let broken = Difference::new(&self.layout(), &self.enrolled, &forced.collect::<Moves>(), lang).broken;
        let hard = broken.into_iter().find(|violation| violation.hard);
        hard.map_or_else(|| Notice::new(NO_WAY).worded(lang).message, |violation| violation.message)
    }

    fn time_bar(&self, meeting: usize, start: Start) -> Option<Notice> {
        let index = self.index();
        let course = &index.courses[self.course(meeting)];
        if !course.length.offers(start) {
            return Some(Notice::new(NOT_A_START));
        }
        if index.fitting_starts(&course.length) & start.span(1) == 0 {
            return Some(Notice::new(DOES_NOT_FIT));
        }
        let is_away = |&&person: &&usize| course.covers(start, &index.people[person].forbidden);
        let mut away = course.people.iter().filter(is_away).map(|&person| index.person_name(person)).peekable();
        if course.covers(start, &index.closed_to_all) {
            Some(Notice::new(CLOSED_TO_ALL))
        } else if away.peek().is_some() {
            Some(Notice::new(CLOSED_TO_PEOPLE).with_list("people", away))
        } else if course.covers(start, &course.forbidden) {
            Some(Notice::new(CLOSED_TO_COURSE))
        } else if let Some(&room) =
            course.also_rooms.iter().find(|&&room| !index.room_is_open(self.course(meeting), room, start))
        {
            Some(Notice::new(ROOM_CLOSED).with("room", index.room_name(room)))
        } else if start == self.spots[meeting].start {
            None
        } else if self.enters_frozen_day(meeting, start) {
            Some(Notice::new(DAY_FROZEN))
        } else {
            self.owed_pin(meeting, start).map(|pin| Notice::new(PINNED_ELSEWHERE).with("slot", index.slot_name(pin)))
        }
    }

    /// A meeting in the way that cannot leave, or the want of a room.
    fn holder_bar(&self, meeting: usize, start: Start, only: Option<usize>, gone: &[usize]) -> Option<Notice> {
        let mut blockers = Vec::new();
        self.add_blockers(meeting, start, gone, &mut blockers);
        for blocker in blockers.into_iter().filter(|blocker| !gone.contains(blocker)) {
            if self.is_twin_at(meeting, blocker, start) {
                return Some(Notice::new(TWIN));
            }
            if let Some(locked) = self.locked_member(&self.unit(blocker, false, gone)) {
                return Some(self.lock_notice(locked));
            }
        }
        self.plan.rooms_of(meeting)?;
        let mut keeper = None;
        for room in self.open_rooms(meeting, start, only) {
            let mut tenants = Vec::new();
            self.add_tenants(meeting, Spot::new(start, Some(room)), gone, &mut tenants);
            keeper = Some(tenants.into_iter().find(|&tenant| self.locks[tenant].keeps_room())?);
        }
        Some(keeper.map_or_else(|| self.room_bar(meeting, start, only), |keeper| self.lock_notice(keeper)))
    }

    /// Why no room is open to a meeting.
    fn room_bar(&self, meeting: usize, start: Start, only: Option<usize>) -> Notice {
        let (index, course, pinned) = (self.index(), self.course(meeting), self.pinned_room(meeting, start));
        let Some(room) = only.or(pinned) else { return Notice::new(NO_ROOM) };
        if let Some(pinned) = pinned.filter(|&pinned| pinned != room) {
            Notice::new(PINNED_TO_ROOM).with("room", index.room_name(pinned))
        } else if self.plan.rooms_of(meeting).is_some_and(|rooms| rooms.contains(room)) {
            Notice::new(ROOM_CLOSED).with("room", index.room_name(room))
        } else if index.overflow(course, room) > 0 {
            Notice::new(ROOM_TOO_SMALL).with("students", index.courses[course].students)
        } else {
            Notice::new(ROOM_UNSUITABLE)
        }
    }

    fn lock_notice(&self, meeting: usize) -> Notice {
        Notice::new(if self.locks[meeting] == Lock::Frozen { FROZEN } else { PINNED })
            .with("course", self.name(meeting))
    }

    fn name(&self, meeting: usize) -> String {
        self.index().course_name(self.course(meeting))
    }
}

//! Takes in a timetable from outside, which may be for an older problem and may break rules.

use super::{Plan, RoomFinder, Table};
use crate::model::Spot;

impl Table {
    /// A table with as much of these meetings as is legal: pinned ones first, then those that keep their rooms.
    pub fn seeded(plan: &Plan, meetings: &[(usize, Spot)]) -> Self {
        let mut table = Self::new(plan);
        let (mut finder, mut taken) = (RoomFinder::default(), vec![false; meetings.len()]);
        for (pinned, keep_room) in [(true, true), (true, false), (false, true), (false, false)] {
            for (&(course, spot), is_taken) in meetings.iter().zip(&mut taken).filter(|(_, is_taken)| !**is_taken) {
                let fits = |&meeting: &usize| {
                    plan.meetings[meeting].pin.is_some() == pinned
                        && !table.spot(meeting).is_placed()
                        && plan.allows(meeting, spot.start)
                        && table.bookings.people_are_free(plan, &plan.courses[course], spot.start)
                };
                let Some(meeting) = plan.ranges[course].clone().find(fits) else { continue };
                let found = if keep_room {
                    table.with_own_room(plan, meeting, spot)
                } else {
                    finder.find_free(plan, &mut table, meeting, spot.start)
                };
                if let Some(spot) = found {
                    *is_taken = table.place_if_legal(plan, meeting, spot);
                    table.commit();
                }
            }
        }
        table
    }

    /// The spot, if its room suits the meeting and is free, or if no room is needed.
    pub fn with_own_room(&self, plan: &Plan, meeting: usize, spot: Spot) -> Option<Spot> {
        let is_usable = |&room: &usize| {
            plan.rooms_open_to(meeting).is_some_and(|suitable| suitable.contains(room))
                && self.bookings.room_is_free(plan, plan.course_of(meeting), spot.start, room)
        };
        let room = spot.room().filter(is_usable);
        let has_the_rest = || {
            self.spot(meeting).is_placed()
                || self.bookings.also_rooms_are_free(plan, plan.course_of(meeting), spot.start)
        };
        ((room.is_some() || plan.rooms_of(meeting).is_none()) && has_the_rest()).then(|| Spot::new(spot.start, room))
    }

    /// Places a meeting on a free spot, unless that breaks a hard rule.
    pub fn place_if_legal(&mut self, plan: &Plan, meeting: usize, spot: Spot) -> bool {
        let mark = self.checkpoint();
        self.place(plan, meeting, spot);
        let legal = !self.is_broken();
        if !legal {
            self.roll_back(plan, mark);
        }
        legal
    }
}

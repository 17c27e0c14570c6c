//! Takes in a timetable from outside, which may be for an older problem and may break rules.

use super::{Plan, RoomFinder, Table};
use crate::model::{Index, Spot, Timetable};

/// The meetings that the problem still has a course and a slot for. A room that is gone becomes no room.
pub(crate) fn known_meetings(index: &Index, timetable: &Timetable) -> Vec<(usize, Spot)> {
    let known = timetable.placements.iter().filter_map(|placement| {
        let room = placement.room.as_ref().and_then(|room| index.room_ids.get(room)).copied();
        Some((*index.course_ids.get(&placement.course)?, Spot::new(index.start_of(placement)?, room)))
    });
    known.collect()
}

impl Table {
    /// A table with as much of these meetings as is legal: pinned ones first, then those that keep their rooms.
    pub fn seeded(plan: &Plan, meetings: &[(usize, Spot)]) -> Self {
        let mut table = Self::new(plan);
        let mut finder = RoomFinder::default();
        for (pinned, keep_room) in [(true, true), (true, false), (false, true), (false, false)] {
            for &(course, spot) in meetings {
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
                    table.place_if_legal(plan, meeting, spot);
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
        (room.is_some() || plan.rooms_of(meeting).is_none()).then(|| Spot::new(spot.start, room))
    }

    /// Places a meeting on a free spot, unless that breaks a hard rule.
    pub fn place_if_legal(&mut self, plan: &Plan, meeting: usize, spot: Spot) -> bool {
        let mark = self.mark();
        self.place(plan, meeting, spot);
        let legal = !self.is_broken();
        if !legal {
            self.roll_back(plan, mark);
        }
        legal
    }
}

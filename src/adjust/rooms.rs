//! The rooms that a meeting could have at a start, and who would have to leave them.

use super::adjuster::Adjuster;
use crate::model::{Spot, Start};
use crate::solver::table::Quote;
use crate::sort::Order;

/// A spot, and the meetings in its room.
pub(super) type RoomChoice = (Spot, Vec<usize>);

impl Adjuster {
    /// The rooms that suit a meeting and are not closed at `start`. A pin there, or `only`, narrows them to one.
    pub(super) fn open_rooms(&self, meeting: usize, start: Start, only: Option<usize>) -> Vec<usize> {
        let (course, demands) = (self.plan.course_of(meeting), [only, self.pinned_room(meeting, start)]);
        let is_open = |&room: &usize| {
            demands.iter().flatten().all(|&demanded| demanded == room)
                && self.plan.open_rooms(course, start, room / 64) >> (room % 64) & 1 == 1
        };
        self.plan.rooms_open_to(meeting).iter().flat_map(|rooms| rooms.iter()).filter(is_open).collect()
    }

    /// A quick look that overlooks strays, and spares most searches the list of rooms.
    pub(super) fn may_have_free_room(&self, meeting: usize, start: Start) -> bool {
        let free = |word| self.table.bookings.free_rooms(&self.plan, self.plan.course_of(meeting), start, word);
        self.plan.rooms_of(meeting).is_none_or(|rooms| rooms.0.iter().any(|&word| free(word) != 0))
    }

    /// For a lifted meeting: the best free room, which is its own if that is free, or else the `most` easiest to empty.
    /// A room that breaks a hard rule comes last, since the course's other meetings would have to follow it there.
    pub(super) fn room_choices(
        &mut self,
        meeting: usize,
        start: Start,
        only: Option<usize>,
        lifted: &[usize],
        most: usize,
    ) -> Vec<RoomChoice> {
        let own = self.room_of(meeting);
        let (mut choices, mut quote) = (Vec::new(), Quote::default());
        self.table.quote_rooms(&self.plan, meeting, start, &mut quote);
        for room in self.open_rooms(meeting, start, only) {
            let (spot, mut tenants) = (Spot::new(start, Some(room)), Vec::new());
            self.add_tenants(meeting, spot, lifted, &mut tenants);
            self.table.work += 6;
            let stays = |tenant: &usize| lifted.contains(tenant) || self.locks[*tenant].keeps_room();
            if !tenants.iter().any(stays) {
                let (broken, cost) = self.table.room_price(&self.plan, meeting, spot, &quote);
                // Of two rooms that are otherwise alike, the one that fewer meetings want.
                let demand = self.plan.rooms.demand[room].to_bits();
                choices.push(((broken > 0, tenants.len(), Some(room) != own, cost, demand), (spot, tenants)));
            }
        }
        choices.order_by_key(|&(rank, _)| rank);
        let is_free = choices.first().is_some_and(|((broken, tenants, ..), _)| !broken && *tenants == 0);
        if !is_free && self.plan.rooms_of(meeting).is_none() {
            return vec![(Spot::new(start, None), Vec::new())];
        }
        choices.into_iter().take(if is_free { 1 } else { most }).map(|(_, choice)| choice).collect()
    }
}

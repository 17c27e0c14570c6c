//! Moves between rooms, which leave every time as it is.

use crate::model::Spot;
use crate::solver::table::{Cost, Plan, Table};

/// A buffer that room moves reuse.
#[derive(Default)]
pub(super) struct RoomMove {
    tenants: Vec<usize>,
}

impl RoomMove {
    /// Moves each of the meetings to `room`, whose tenants take the room it leaves, if the table then costs at most `limit`.
    pub fn run(
        &mut self,
        plan: &Plan,
        table: &mut Table,
        mut meetings: impl Iterator<Item = usize>,
        room: usize,
        limit: Cost,
    ) -> bool {
        let mark = table.checkpoint();
        let done = meetings.all(|meeting| self.trade(plan, table, meeting, room))
            && !table.is_broken()
            && table.cost() <= limit;
        if !done {
            table.roll_back(plan, mark);
        }
        done
    }

    fn trade(&mut self, plan: &Plan, table: &mut Table, meeting: usize, room: usize) -> bool {
        let old = table.spot(meeting);
        if old.room().is_none_or(|own| own == room) {
            return true;
        }
        self.tenants.clear();
        table.bookings.add_tenants(plan, plan.course_of(meeting), old.start, room, &mut self.tenants);
        table.work += 6;
        let enter = |table: &mut Table, meeting: usize, room: Option<usize>| {
            let spot = table.with_own_room(plan, meeting, Spot::new(table.spot(meeting).start, room));
            spot.inspect(|_| table.rehouse(plan, meeting, room)).is_some()
        };
        if self.tenants.is_empty() {
            return enter(table, meeting, Some(room));
        }
        table.rehouse(plan, meeting, None);
        self.tenants.iter().all(|&tenant| enter(table, tenant, old.room())) && enter(table, meeting, Some(room))
    }
}

//! Finds a meeting a room, moving others to different rooms if that frees one.

use super::{Plan, Quote, Table};
use crate::model::{Spot, Start, bits};

/// Longer lines of meetings that each take the next one's room are rare, and cost time to rule out.
const LONGEST_LINE: usize = 4;

/// Buffers for the search for a room, by augmenting paths.
#[derive(Default)]
pub(crate) struct RoomFinder {
    /// The rooms whose tenants were asked to move, as a set and as a list.
    asked: Vec<u64>,
    reached: Vec<usize>,
    /// Rooms being cleared, which nobody may move into.
    reserved: Vec<usize>,
    tenants: Vec<usize>,
    quote: Quote,
}

impl RoomFinder {
    /// A spot for an unplaced meeting whose people are free at `start`. No other meeting changes its time.
    #[inline]
    pub fn find(&mut self, plan: &Plan, table: &mut Table, meeting: usize, start: Start) -> Option<Spot> {
        if plan.meetings[meeting].room_set.is_none() {
            return self.find_free(plan, table, meeting, start);
        }
        let course = plan.course_of(meeting);
        if !table.bookings.also_rooms_are_free(plan, course, start) {
            return None;
        }
        let room = self.cheapest_free(plan, table, meeting, start).or_else(|| {
            self.asked.clear();
            self.asked.resize(plan.rooms.words, 0);
            self.reached.clear();
            // Nobody may move into the rooms that the meeting is about to hold beside its own.
            self.reserved.clone_from(&course.also_rooms);
            course.also_rooms.iter().for_each(|room| self.asked[room / 64] |= 1 << (room % 64));
            let cleared = self.clear_one(plan, table, meeting, start);
            self.reserved.clear();
            cleared
        });
        room.map(|room| Spot::new(start, Some(room)))
    }

    /// As `find`, but leaves every other meeting in its room.
    pub fn find_free(&mut self, plan: &Plan, table: &mut Table, meeting: usize, start: Start) -> Option<Spot> {
        let room = self.cheapest_free(plan, table, meeting, start);
        let is_housed = room.is_some() || plan.meetings[meeting].room_set.is_none();
        (is_housed && table.bookings.also_rooms_are_free(plan, plan.course_of(meeting), start))
            .then(|| Spot::new(start, room))
    }

    /// After `find` has failed: the rooms of which emptying one would be likely to help.
    pub fn reached(&self) -> &[usize] {
        &self.reached
    }

    #[inline]
    fn cheapest_free(&mut self, plan: &Plan, table: &mut Table, meeting: usize, start: Start) -> Option<usize> {
        let (rooms, course) = (plan.rooms_open_to(meeting)?, plan.course_of(meeting));
        let rooms_matter =
            plan.move_cost > 0 || plan.is_linked || !plan.monitors.of_rooms[plan.meetings[meeting].course].is_empty();
        let is_new = rooms_matter && !table.spot(meeting).is_placed();
        let mut best: Option<((i64, f32), usize)> = None;
        for &(word, suitable) in &rooms.0 {
            table.work += 2;
            let free = table.bookings.free_rooms(plan, course, start, (word, suitable));
            if plan.is_linked {
                table.work += 2 * u64::from(suitable.count_ones());
                if free != 0 {
                    table.quote_rooms(plan, meeting, start, &mut self.quote);
                }
            }
            for room in bits(free).map(|bit| word * 64 + bit) {
                // No room makes a meeting that is being placed cheaper, so one that cannot win need not be priced.
                if is_new && best.is_some_and(|(least, _)| least <= (0, plan.rooms.demand[room])) {
                    continue;
                }
                let (broken, cost) = if rooms_matter {
                    table.room_price(plan, meeting, Spot::new(start, Some(room)), &self.quote)
                } else {
                    (0, 0)
                };
                let rank = (cost, plan.rooms.demand[room]);
                table.work += 1;
                if broken <= 0 && best.is_none_or(|(least, _)| rank < least) && !self.reserved.contains(&room) {
                    best = Some((rank, room));
                }
            }
        }
        best.map(|(_, room)| room)
    }

    /// Empties a room that suits the meeting, by an augmenting path as in bipartite matching.
    fn clear_one(&mut self, plan: &Plan, table: &mut Table, meeting: usize, start: Start) -> Option<usize> {
        let course = plan.course_of(meeting);
        for &(word, suitable) in &plan.rooms_of(meeting)?.0 {
            let candidates = suitable & plan.open_rooms(course, start, word) & !self.asked[word];
            self.asked[word] |= candidates;
            for room in bits(candidates).map(|bit| word * 64 + bit) {
                table.quote_rooms(plan, meeting, start, &mut self.quote);
                if table.room_price(plan, meeting, Spot::new(start, Some(room)), &self.quote).0 > 0 {
                    continue;
                }
                self.reached.push(room);
                if self.move_tenants_out(plan, table, meeting, start, room) {
                    return Some(room);
                }
            }
        }
        None
    }

    fn move_tenants_out(&mut self, plan: &Plan, table: &mut Table, meeting: usize, start: Start, room: usize) -> bool {
        let mark = table.checkpoint();
        self.reserved.push(room);
        let emptied = loop {
            self.tenants.clear();
            table.bookings.add_tenants(plan, plan.course_of(meeting), start, room, &mut self.tenants);
            table.work += 3;
            let Some(&tenant) = self.tenants.first() else { break !table.is_broken() };
            if table.spot(tenant).room() != Some(room) {
                // It holds this room beside its own, and can have no other instead.
                break false;
            }
            let time = table.spot(tenant).start;
            let may_go_deeper = self.reserved.len() < LONGEST_LINE && !plan.index.has_patterns;
            let free = self.cheapest_free(plan, table, tenant, time);
            match free.or_else(|| may_go_deeper.then(|| self.clear_one(plan, table, tenant, time))?) {
                Some(other) => table.rehouse(plan, tenant, Some(other)),
                None if plan.rooms_of(tenant).is_none() => table.rehouse(plan, tenant, None),
                None => break false,
            }
        };
        self.reserved.pop();
        if !emptied {
            table.roll_back(plan, mark);
        }
        emptied
    }
}

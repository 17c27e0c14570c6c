//! Who holds each lane and each room in each slot.

use super::room_diary::RoomDiary;
use super::{Plan, PlanCourse};
use crate::model::{Spot, Start, bits};

const NOBODY: u16 = u16::MAX;

/// The occupancy of lanes and rooms, as bits for tests and as meetings for evictions.
#[derive(Clone)]
pub(crate) struct Bookings {
    /// For each lane and day, the busy periods.
    pub busy: Vec<u64>,
    /// For each lane and slot, the meeting there.
    holders: Vec<u16>,
    /// For each term and slot, the rooms that are taken or closed.
    taken: Vec<u64>,
    /// For each term, slot and room, the meeting there.
    tenants: Vec<u16>,
    /// In place of those two, if any course has patterns.
    diary: Option<RoomDiary>,
}

/// Calls `visit` with each term and slot of a meeting, as a position.
#[inline]
fn each_cell(plan: &Plan, course: &PlanCourse, start: Start, mut visit: impl FnMut(usize)) {
    let first = plan.index.slot(start);
    for term in bits(course.terms) {
        for slot in first..first + course.length.at(start) {
            visit(term * plan.slots + slot);
        }
    }
}

impl Bookings {
    pub fn new(plan: &Plan) -> Self {
        let diary = plan.index.has_patterns.then(|| RoomDiary::new(plan.rooms.count, plan.index.days));
        let cells = if diary.is_some() { 0 } else { plan.index.terms * plan.slots };
        Self {
            diary,
            busy: vec![0; plan.lanes.len() * plan.index.days],
            holders: vec![NOBODY; plan.lanes.len() * plan.slots],
            taken: plan.rooms.closed[..cells * plan.rooms.words].to_vec(),
            tenants: vec![NOBODY; cells * plan.rooms.count],
        }
    }

    /// Books a course's lanes and further rooms for a meeting, or frees them if there is none.
    #[inline]
    pub(super) fn set_lanes(&mut self, plan: &Plan, course: &PlanCourse, start: Start, meeting: Option<usize>) {
        let (holder, span, first) = (as_holder(meeting), course.length.span(start), plan.index.slot(start));
        for &lane in &course.lanes {
            let busy = &mut self.busy[lane * plan.index.days + start.day()];
            debug_assert_eq!(*busy & span, if meeting.is_some() { 0 } else { span });
            *busy ^= span;
        }
        for slot in first..first + course.length.at(start) {
            course.lanes.iter().for_each(|&lane| self.holders[lane * plan.slots + slot] = holder);
        }
        for &room in &course.also_rooms {
            self.set_room(plan, course, Spot::new(start, Some(room)), meeting);
        }
    }

    /// Books a spot's room for a meeting, or frees it if there is none.
    #[inline]
    pub(super) fn set_room(&mut self, plan: &Plan, course: &PlanCourse, spot: Spot, meeting: Option<usize>) {
        let Some(room) = spot.room().filter(|&room| !plan.rooms.is_shared[room]) else { return };
        if let Some(diary) = &mut self.diary {
            return diary.set(room, plan.time_of(course, spot.start), meeting);
        }
        each_cell(plan, course, spot.start, |cell| {
            let word = &mut self.taken[cell * plan.rooms.words + room / 64];
            debug_assert_eq!(*word >> (room % 64) & 1 == 0, meeting.is_some());
            *word ^= 1 << (room % 64);
            self.tenants[cell * plan.rooms.count + room] = as_holder(meeting);
        });
    }

    #[inline]
    pub fn holder(&self, plan: &Plan, lane: usize, slot: usize) -> Option<usize> {
        as_meeting(self.holders[lane * plan.slots + slot])
    }

    /// The periods of a day in which anyone whom the course books is busy.
    #[inline]
    pub fn busy_for(&self, plan: &Plan, course: &PlanCourse, day: usize) -> u64 {
        course.lanes.iter().fold(0, |busy, &lane| busy | self.busy[lane * plan.index.days + day])
    }

    /// Whether a course's people and its further rooms are free.
    #[inline]
    pub fn people_are_free(&self, plan: &Plan, course: &PlanCourse, start: Start) -> bool {
        self.busy_for(plan, course, start.day()) & course.length.span(start) == 0
            && self.also_rooms_are_free(plan, course, start)
    }

    #[inline]
    pub fn also_rooms_are_free(&self, plan: &Plan, course: &PlanCourse, start: Start) -> bool {
        course.also_rooms.iter().all(|&room| self.room_is_free(plan, course, start, room))
    }

    /// Adds to `found`, once each, the meetings whose people or further rooms a course would need at `start`.
    #[inline]
    pub fn add_blockers(&self, plan: &Plan, course: &PlanCourse, start: Start, found: &mut Vec<usize>) {
        let first = plan.index.slot(start);
        for slot in first..first + course.length.at(start) {
            for &lane in &course.lanes {
                add_once(found, self.holders[lane * plan.slots + slot]);
            }
        }
        for &room in &course.also_rooms {
            self.add_tenants(plan, course, start, room, found);
        }
    }

    /// Adds to `found`, once each, the meetings in a room while a course would need it.
    #[inline]
    pub fn add_tenants(&self, plan: &Plan, course: &PlanCourse, start: Start, room: usize, found: &mut Vec<usize>) {
        let Some(diary) = &self.diary else {
            return each_cell(plan, course, start, |cell| {
                add_once(found, self.tenants[cell * plan.rooms.count + room])
            });
        };
        diary.all_tenants(room, plan.time_of(course, start), |tenant| {
            add_once(found, tenant);
            true
        });
    }

    /// Those among one word of a set of rooms that are free for a course at `start`.
    #[inline]
    pub fn free_rooms(&self, plan: &Plan, course: &PlanCourse, start: Start, (word, among): (usize, u64)) -> u64 {
        let Some(diary) = &self.diary else { return among & clear_in(&self.taken, plan, course, start, word) };
        let time = plan.time_of(course, start);
        let open = bits(among & plan.open_rooms(course, start, word));
        open.filter(|bit| diary.all_tenants(word * 64 + bit, time, |_| false)).fold(0, |free, bit| free | 1 << bit)
    }

    #[inline]
    pub fn room_is_free(&self, plan: &Plan, course: &PlanCourse, start: Start, room: usize) -> bool {
        self.free_rooms(plan, course, start, (room / 64, 1 << (room % 64))) != 0
    }
}

impl Plan {
    /// One word of the set of rooms that are not closed to a course at `start`.
    #[inline]
    pub fn open_rooms(&self, course: &PlanCourse, start: Start, word: usize) -> u64 {
        match usize::from(start.choice).checked_sub(1) {
            Some(choice) => course.open_rooms[choice * self.rooms.words + word],
            None => clear_in(&self.rooms.closed, self, course, start, word),
        }
    }
}

#[inline]
fn clear_in(sets: &[u64], plan: &Plan, course: &PlanCourse, start: Start, word: usize) -> u64 {
    let mut set = 0;
    each_cell(plan, course, start, |cell| set |= sets[cell * plan.rooms.words + word]);
    !set
}

#[inline]
fn add_once(found: &mut Vec<usize>, holder: u16) {
    if holder != NOBODY && found.iter().all(|&known| known != usize::from(holder)) {
        found.push(holder.into());
    }
}

fn as_holder(meeting: Option<usize>) -> u16 {
    meeting.map_or(NOBODY, |meeting| meeting as u16)
}

fn as_meeting(holder: u16) -> Option<usize> {
    (holder != NOBODY).then_some(holder.into())
}

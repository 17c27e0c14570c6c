//! The ejection chain of a linked plan. A meeting takes another time or room, and each that it displaces takes a free
//! spot or displaces others in turn.
//!
//! It needs no prices, since a spot is quoted exactly before the table is touched. As in Lin and Kernighan's gain
//! criterion, a chain goes on only while what it has placed costs less than what it has lifted.

use crate::model::{Spot, Start};
use crate::random::Random;
use crate::solver::table::{Cost, Plan, Quote, Table};

/// The meetings that a chain may displace in all, and for one spot.
const USUAL_EVICTIONS: (usize, usize) = (3, 2);
/// Now and then it may displace many, or a class on five days could never take the place of ten short ones.
const MANY_EVICTIONS: (usize, usize) = (14, 10);
const MANY_CHANCE: f64 = 0.1;
/// With those that rules tie to them.
const MOST_MOVERS: usize = 20;

/// Buffers that relocations reuse.
#[derive(Default)]
pub(super) struct Relocations {
    /// Each lifted meeting with its old spot. They are placed again in this order.
    lifted: Vec<(usize, Spot)>,
    tenants: Vec<usize>,
    quote: Quote,
}

/// One chain while it is made.
pub(super) struct Relocation<'a> {
    pub plan: &'a Plan,
    pub table: &'a mut Table,
    pub random: &'a mut Random,
    pub space: &'a mut Relocations,
    /// The highest cost at which it is accepted.
    pub limit: Cost,
}

impl Relocation<'_> {
    /// Moves a meeting to a free spot, or if it `displaces` to any, provided that the table then costs at most the limit.
    pub fn run(&mut self, root: usize, displaces: bool) -> bool {
        let mark = self.table.checkpoint();
        self.space.lifted.clear();
        self.lift(root);
        let (mut next, (mut spare, at_once)) =
            (0, if self.random.chance(MANY_CHANCE) { MANY_EVICTIONS } else { USUAL_EVICTIONS });
        while let Some(&(meeting, old)) = self.space.lifted.get(next) {
            let barred = if next == 0 { old } else { Spot::UNPLACED };
            let is_forced = displaces && next == 0;
            if !(!is_forced && self.take_free(meeting, barred)
                || displaces && self.displace(meeting, barred, &mut spare, at_once))
            {
                self.table.roll_back(self.plan, mark);
                return false;
            }
            next += 1;
        }
        true
    }

    /// Lifts a meeting, and those that must start with it or after it.
    fn lift(&mut self, meeting: usize) {
        let (plan, spot) = (self.plan, self.table.spot(meeting));
        if !spot.is_placed() {
            return;
        }
        self.table.lift(plan, meeting);
        self.space.lifted.push((meeting, spot));
        for &tie in plan.course_of(meeting).ties.iter().filter(|tie| tie.binding) {
            let mate = plan.mate(self.table.spots(), spot.start, tie).filter(|&mate| self.may_lift(&[mate]));
            mate.into_iter().for_each(|mate| self.lift(mate));
        }
    }

    fn may_lift(&self, meetings: &[usize]) -> bool {
        let lifted = &self.space.lifted;
        lifted.len() + meetings.len() <= MOST_MOVERS && lifted.iter().all(|(moved, _)| !meetings.contains(moved))
    }

    /// What is left for a meeting's links and room at a start.
    #[inline]
    fn allowance(&self, meeting: usize, start: Start) -> Cost {
        let course = self.plan.course_of(meeting);
        let is_away = !course.homes.is_empty() && course.homes.iter().all(|home| home.start != start);
        let own = course.time_cost(start) + self.table.wish_cost(self.plan, course, start);
        self.limit - self.table.cost() - own - self.plan.move_cost * Cost::from(is_away)
    }

    /// Places a meeting on the first spot, from a random start on, that is free and within the limit.
    fn take_free(&mut self, meeting: usize, barred: Spot) -> bool {
        let (plan, course, starts) = (self.plan, self.plan.course_of(meeting), self.plan.starts_of(meeting));
        let (before, after) = starts.split_at(self.random.below(starts.len()));
        let cheapest = course.rooms.cost(0);
        self.table.work += 4 + starts.len() as u64;
        after.iter().chain(before).any(|&start| {
            let allowance = self.allowance(meeting, start);
            let is_possible = allowance >= cheapest
                && self.table.bookings.people_are_free(plan, course, start)
                && self.table.quote(plan, meeting, start, allowance - cheapest, None, &mut self.space.quote);
            is_possible
                && self
                    .free_spot(meeting, start, allowance - self.space.quote.cost, barred)
                    .is_some_and(|spot| self.place(meeting, spot))
        })
    }

    /// The cheapest free room at the start that was last quoted, give or take its links.
    fn free_spot(&mut self, meeting: usize, start: Start, allowance: Cost, barred: Spot) -> Option<Spot> {
        let (plan, course) = (self.plan, self.plan.course_of(meeting));
        let homes = course.homes.iter().filter(|home| home.start == start).filter_map(|home| home.room());
        let homes = homes.map(|room| (room, course.rooms.cost_of(Some(room))));
        let ranked = course.rooms.rooms.iter().enumerate().map(|(rank, &room)| (room.into(), course.rooms.cost(rank)));
        for (room, cost) in homes.chain(ranked.take_while(|&(_, cost)| cost <= allowance)) {
            let spot = Spot::new(start, Some(room));
            self.table.work += 4;
            if spot != barred
                && self.table.bookings.room_is_free(plan, course, start, room)
                && self.suits(meeting, room)
            {
                let mut broken = self.table.broken_in(plan, &self.space.quote, Some(room));
                if broken.try_fold(allowance - cost, |left, link| (!link.hard).then_some(left - link.weight)) >= Some(0)
                {
                    return Some(spot);
                }
            }
        }
        Some(Spot::new(start, None)).filter(|&spot| plan.rooms_of(meeting).is_none() && spot != barred)
    }

    #[inline]
    fn suits(&self, meeting: usize, room: usize) -> bool {
        let is_usual = self.plan.meetings[meeting].pin.is_none() && self.plan.move_cost == 0;
        is_usual || self.plan.rooms_open_to(meeting).is_some_and(|rooms| rooms.contains(room))
    }

    fn is_acceptable(&self) -> bool {
        !self.table.is_broken() && self.table.cost() <= self.limit
    }

    fn lift_tenants(&mut self) {
        while let Some(tenant) = self.space.tenants.pop() {
            self.lift(tenant);
        }
    }

    /// Lifts and counts those with which a newcomer breaks a hard rule about many, if they are few enough.
    /// Two classes that may take one day in all can change it in no other way.
    fn lift_culprits(&mut self, newcomer: usize, most: usize) -> usize {
        let is_broken = most > 0 && self.table.is_broken();
        let Some(monitor) = is_broken.then(|| self.table.broken_monitor(self.plan, newcomer)).flatten() else {
            return 0;
        };
        let Relocations { lifted, tenants, .. } = &mut *self.space;
        let has_moved = |other| u64::from(lifted.iter().any(|&(moved, _)| moved == other));
        self.table.find_culprits(self.plan, monitor, newcomer, &has_moved, tenants);
        let count = tenants.len();
        if count <= most && self.may_lift(&self.space.tenants) {
            self.lift_tenants();
        }
        count
    }

    fn place(&mut self, meeting: usize, spot: Spot) -> bool {
        let mark = self.table.checkpoint();
        self.table.place(self.plan, meeting, spot);
        let fits = self.is_acceptable();
        if !fits {
            self.table.roll_back(self.plan, mark);
        }
        fits
    }

    /// Places a meeting at the first start, from a random one on, where few enough others are in its way.
    fn displace(&mut self, meeting: usize, barred: Spot, spare: &mut usize, at_once: usize) -> bool {
        let (plan, course, starts) = (self.plan, self.plan.course_of(meeting), self.plan.starts_of(meeting));
        let (before, after) = starts.split_at(self.random.below(starts.len()));
        let cheapest = course.rooms.cost(0);
        after.iter().chain(before).any(|&start| {
            let allowance = self.allowance(meeting, start);
            let most = at_once.min(*spare);
            self.table.work += 2;
            if allowance < cheapest
                || !self.table.quote(plan, meeting, start, allowance - cheapest, Some(most), &mut self.space.quote)
            {
                return false;
            }
            let linked = self.space.quote.rivals.len();
            self.table.bookings.add_blockers(plan, course, start, &mut self.space.quote.rivals);
            let blockers = self.space.quote.rivals.len() - linked;
            if blockers > *spare || !self.may_lift(&self.space.quote.rivals) {
                return false;
            }
            let Some(spot) = self.occupied_spot(meeting, start, allowance - self.space.quote.cost, most, barred) else {
                return false;
            };
            let (mark, lifted) = (self.table.checkpoint(), self.space.lifted.len());
            let evicted = blockers + linked.min(most) + self.space.tenants.len();
            for nth in 0..self.space.quote.rivals.len() {
                self.lift(self.space.quote.rivals[nth]);
            }
            self.lift_tenants();
            self.table.place(plan, meeting, spot);
            let evicted = evicted + self.lift_culprits(meeting, most.saturating_sub(evicted));
            let is_placed = self.is_acceptable();
            if is_placed {
                *spare = spare.saturating_sub(evicted);
            } else {
                self.table.roll_back(plan, mark);
                self.space.lifted.truncate(lifted);
            }
            is_placed
        })
    }

    /// A room within the allowance at the start that was last quoted. It lists in `tenants` those who would have to
    /// leave for it beside the quote's rivals. With rivals the cheapest room that needs nobody more will do; without,
    /// a random one is tried.
    fn occupied_spot(
        &mut self,
        meeting: usize,
        start: Start,
        allowance: Cost,
        spare: usize,
        barred: Spot,
    ) -> Option<Spot> {
        let (plan, course) = (self.plan, self.plan.course_of(meeting));
        self.space.tenants.clear();
        if plan.rooms_of(meeting).is_none() {
            return Some(Spot::new(start, None)).filter(|&spot| spot != barred);
        }
        let ranked = &course.rooms;
        let within = if ranked.costs.is_empty() {
            ranked.rooms.len()
        } else {
            ranked.costs.partition_point(|&cost| cost <= allowance)
        };
        let (first, has_rivals) = (self.random.below(within), !self.space.quote.rivals.is_empty());
        let quiet = (0..within).filter(|_| has_rivals).map(|rank| (rank, 0));
        for (rank, most) in quiet.chain((first..within).chain(0..first).map(|rank| (rank, spare))) {
            let room = usize::from(ranked.rooms[rank]);
            let (spot, Relocations { tenants, quote, .. }) = (Spot::new(start, Some(room)), &mut *self.space);
            self.table.work += 6;
            if spot == barred || plan.open_rooms(course, start, room / 64) >> (room % 64) & 1 == 0 {
                continue;
            }
            tenants.clear();
            self.table.bookings.add_tenants(plan, course, start, room, tenants);
            tenants.retain(|tenant| !quote.rivals.contains(tenant));
            let (mut left, mut count) = (allowance - ranked.cost(rank), tenants.len());
            for link in self.table.broken_in(plan, quote, Some(room)) {
                let other = usize::from(link.other);
                if count > most {
                    break;
                }
                if quote.rivals.contains(&other) || tenants.contains(&other) {
                    continue;
                }
                if !link.hard && link.weight <= left {
                    left -= link.weight;
                } else {
                    count += usize::from(link.closeness.is_some());
                    tenants.push(other);
                }
            }
            if count <= most && self.may_lift(&self.space.tenants) && self.suits(meeting, room) {
                return Some(spot);
            }
        }
        None
    }
}

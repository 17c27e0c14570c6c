//! Places a set of tied meetings by force: whoever holds its people or its room, or makes it break a rule, is lifted.

use super::eviction_weights::{EvictionWeights, IMMOVABLE};
use super::load_bound::LoadBound;
use super::tied_meetings;
use crate::model::{Spot, Start};
use crate::solver::table::{Plan, RoomFinder, Table, TiedMeetings, Watch};

/// Buffers that evictions reuse.
#[derive(Default)]
pub(super) struct Evictions {
    /// Whom the latest one lifted, and from where.
    pub evicted: Vec<(usize, Spot)>,
    victims: Vec<usize>,
    /// The victims break a rule by their rooms, so one that is pinned may leave and come back to another room.
    blames_rooms: bool,
    finder: RoomFinder,
}

/// One forced placement, which the caller keeps or rolls back.
pub(super) struct Eviction<'a> {
    pub plan: &'a Plan,
    pub table: &'a mut Table,
    pub weights: &'a mut EvictionWeights,
    pub space: &'a mut Evictions,
    pub tied: &'a TiedMeetings,
    pub load_bounds: &'a [Option<LoadBound>],
    /// Whether any suitable room may be emptied, and not just those that the search for a free one reached.
    pub takes_any_room: bool,
}

impl Eviction<'_> {
    /// Gives the weight evicted; or nothing once that reaches `bound`, leaving the table to be rolled back.
    pub fn force(&mut self, first: Start, bound: u64) -> Option<u64> {
        let (plan, mut spare) = (self.plan, bound);
        self.space.evicted.clear();
        self.space.victims.clear();
        self.space.blames_rooms = false;
        self.weights.begin();
        for (member, start) in tied_meetings::starts(plan, self.tied, first).flatten() {
            self.table.bookings.add_blockers(plan, plan.course_of(member), start, &mut self.space.victims);
            self.add_linked_rivals(member, Spot::new(start, None));
            self.evict(&mut spare)?;
            let spot = self.house(member, start, &mut spare)?;
            self.add_linked_rivals(member, spot);
            self.evict(&mut spare)?;
            self.table.place(plan, member, spot);
            while self.find_culprits(member) {
                if self.space.victims.is_empty() {
                    return None;
                }
                self.evict(&mut spare)?;
            }
        }
        Some(bound - spare)
    }

    fn add_linked_rivals(&mut self, meeting: usize, spot: Spot) {
        self.table.work += self.table.add_linked_rivals(self.plan, meeting, spot, |_| true, &mut self.space.victims);
    }

    /// Says whether the newcomer has broken anything, and makes victims of those whose lifting would mend one such thing.
    fn find_culprits(&mut self, newcomer: usize) -> bool {
        let Self { plan, table, weights, tied, load_bounds, space, .. } = self;
        let weight = |other| if is_member(tied, other) { u64::MAX } else { weights.weight(other) };
        let room_weight =
            |other| if may_change_room(plan, other) { weight(other).min(IMMOVABLE - 1) } else { weight(other) };
        for &lane in &plan.course_of(newcomer).lanes {
            let Some(load_bound) = &load_bounds[lane] else { continue };
            table.work += plan.index.days as u64;
            if load_bound.is_exceeded(&table.bookings.busy[lane * plan.index.days..][..plan.index.days]) {
                let is_broken = |busy: &[u64]| load_bound.is_exceeded(busy);
                table.find_week_culprits(plan, lane, &is_broken, newcomer, &weight, &mut space.victims);
                return true;
            }
        }
        if let Some(monitor) = table.is_broken().then(|| table.broken_monitor(plan, newcomer)).flatten() {
            let broken = &plan.monitors.all[monitor];
            space.blames_rooms = broken.reads_both && matches!(broken.watch, Watch::Schedule { .. });
            let weight: &dyn Fn(usize) -> u64 = if space.blames_rooms { &room_weight } else { &weight };
            table.find_culprits(plan, monitor, newcomer, weight, &mut space.victims);
        }
        table.is_broken()
    }

    fn house(&mut self, meeting: usize, start: Start, spare: &mut u64) -> Option<Spot> {
        let plan = self.plan;
        if let Some(spot) = self.space.finder.find(plan, self.table, meeting, start) {
            return Some(spot);
        }
        let room = self.lightest_room(meeting, start)?;
        self.table.bookings.add_tenants(plan, plan.course_of(meeting), start, room, &mut self.space.victims);
        self.evict(spare)?;
        let direct = self.table.with_own_room(plan, meeting, Spot::new(start, Some(room)));
        direct.or_else(|| self.space.finder.find(plan, self.table, meeting, start))
    }

    /// Of the rooms whose emptying would house the meeting, the one with the lightest tenants.
    fn lightest_room(&mut self, meeting: usize, start: Start) -> Option<usize> {
        let (plan, Evictions { victims, finder, .. }) = (self.plan, &mut *self.space);
        let course = plan.course_of(meeting);
        let is_open = |&room: &usize| plan.open_rooms(course, start, room / 64) >> (room % 64) & 1 == 1;
        // With none reached, rules forbid every room, and those who make them do so must leave.
        let takes_any = self.takes_any_room || plan.is_linked || finder.reached().is_empty();
        let any = plan.rooms_of(meeting)?.iter().filter(|_| takes_any);
        finder.reached().iter().copied().chain(any).filter(is_open).min_by_key(|&room| {
            self.table.bookings.add_tenants(plan, course, start, room, victims);
            self.table.work +=
                self.table.add_linked_rivals(plan, meeting, Spot::new(start, Some(room)), |_| true, victims);
            victims.drain(..).map(|tenant| self.weights.weight(tenant)).sum::<u64>()
                + self.weights.handicap(meeting, Spot::new(start, Some(room)))
        })
    }

    /// Lifts the victims with their mates, and takes their weight from `spare`, which must not run out.
    fn evict(&mut self, spare: &mut u64) -> Option<()> {
        let (plan, blames_rooms) = (self.plan, std::mem::take(&mut self.space.blames_rooms));
        while let Some(victim) = self.space.victims.pop() {
            let spot = self.table.spot(victim);
            if !spot.is_placed() {
                continue;
            }
            let is_pinned = plan.meetings[victim].pin.is_some();
            if is_pinned && !(blames_rooms && may_change_room(plan, victim)) || is_member(self.tied, victim) {
                return None;
            }
            let weight = self.weights.weigh(victim);
            *spare = spare
                .checked_sub(if is_pinned { 1 + weight % IMMOVABLE } else { weight })
                .filter(|&spare| spare > 0)?;
            self.space.evicted.push((victim, spot));
            self.table.lift(plan, victim);
            for &tie in plan.course_of(victim).ties.iter().filter(|tie| tie.binding) {
                let mate = plan.mate(self.table.spots(), spot.start, tie);
                self.space.victims.extend(mate.filter(|&mate| !is_member(self.tied, mate)));
            }
        }
        Some(())
    }
}

fn is_member(tied: &TiedMeetings, meeting: usize) -> bool {
    tied.iter().any(|&(member, _)| member == meeting)
}

fn may_change_room(plan: &Plan, meeting: usize) -> bool {
    plan.course_of(meeting).ties.is_empty() && plan.rooms_of(meeting).is_none_or(|rooms| rooms.len() > 1)
}

//! The ejection chain (Glover): a meeting takes another's spot, that one takes a third's, and so on until one finds a
//! free spot.
//!
//! The cost that will be accepted is known beforehand, and the reduced costs say what each evicted meeting is likely
//! to cost once placed again. So most branches are cut before the table is touched.

use super::ReducedCosts;
use super::reduced_costs::RankedStart;
use crate::model::{Spot, Start};
use crate::random::Random;
use crate::solver::table::{Cost, Plan, RoomFinder, Table, TiedMeetings};

const MOST_EVICTIONS: usize = 6;
const MOST_WAITING: usize = 3;
/// A chain gives up after this much work: a fresh one is likelier to succeed than the rest of its search.
const PATIENCE: u64 = 1_000;
/// How often a mate that a soft rule ties to a meeting is taken along.
const SOFT_TIE_CHANCE: f64 = 0.8;

/// A lifted meeting.
#[derive(Clone, Copy)]
struct Lifted {
    meeting: usize,
    old: Spot,
    /// What placing it again is expected to cost.
    worth: Cost,
    /// The lifted meeting that it is tied to, and how many periods after that it starts.
    follows: Option<(usize, i8)>,
}

/// Buffers that chains reuse.
#[derive(Default)]
pub(super) struct Chains {
    waiting: Vec<Lifted>,
    /// The meetings that this branch has lifted, which it may not lift again.
    touched: Vec<usize>,
    tied: TiedMeetings,
    blockers: Vec<usize>,
    tenants: Vec<usize>,
    finder: RoomFinder,
}

impl Chains {
    /// Moves a meeting, and whoever must make way, if the table then costs at most `limit`.
    #[inline]
    pub fn run(
        &mut self,
        plan: &Plan,
        reduced_costs: &ReducedCosts,
        table: &mut Table,
        random: &mut Random,
        root: usize,
        limit: Cost,
    ) -> bool {
        let give_up = table.work + PATIENCE.max(PATIENCE * plan.effort(root) / 40);
        Chain { plan, reduced_costs, table, random, space: self, limit, give_up }.run(root)
    }
}

/// One ejection chain while it is searched for, depth first.
struct Chain<'a> {
    plan: &'a Plan,
    reduced_costs: &'a ReducedCosts,
    table: &'a mut Table,
    random: &'a mut Random,
    space: &'a mut Chains,
    /// The highest cost at which the chain is accepted.
    limit: Cost,
    /// The table's work at which to give up.
    give_up: u64,
}

impl Chain<'_> {
    fn run(&mut self, root: usize) -> bool {
        let mark = self.table.checkpoint();
        let (course, start) = (self.plan.meetings[root].course, self.table.spot(root).start);
        let here = self.reduced_costs.at(self.plan, course, start);
        self.table.work += 6;
        if self.plan.monitors.is_empty()
            && !self.plan.is_linked
            && self.escape(root) > self.limit - self.table.cost() + here.reduced_cost
        {
            return false;
        }
        self.space.waiting.clear();
        self.space.touched.clear();
        // The slot that the root leaves is expected to be taken, so its price is not counted as lost.
        let hoped = self.lift(root).map(|worth| self.limit + here.price - worth);
        let done = hoped.is_some_and(|hoped| self.settle(hoped, MOST_EVICTIONS));
        if !done {
            self.table.roll_back(self.plan, mark);
        }
        done
    }

    /// The least reduced cost of the starts to which a meeting could move.
    #[inline]
    fn escape(&self, meeting: usize) -> Cost {
        let course = self.plan.meetings[meeting].course;
        let own = self.table.layout(self.plan).spots_of(course);
        let other =
            self.reduced_costs.choices(course).iter().find(|choice| own.iter().all(|spot| spot.start != choice.start));
        other.map_or(Cost::MAX / 4, |choice| choice.reduced_cost)
    }

    /// What evicting a meeting is expected to cost at least, or nothing if it may not move.
    #[inline]
    fn eviction_cost(&self, meeting: usize) -> Option<Cost> {
        let stated = self.plan.meetings[meeting];
        (stated.pin.is_none() && !self.space.touched.contains(&meeting)).then(|| {
            let here = self.reduced_costs.at(self.plan, stated.course, self.table.spot(meeting).start);
            here.price - here.reduced_cost + self.escape(meeting)
        })
    }

    /// Lifts a meeting with those tied to it, and gives their worth.
    fn lift(&mut self, meeting: usize) -> Option<Cost> {
        let (plan, first, start) = (self.plan, self.space.waiting.len(), self.table.spot(meeting).start);
        let mut worth = Some(self.lift_one(meeting, None));
        if plan.course_of(meeting).ties.is_empty() {
            return worth;
        }
        let mut tied = std::mem::take(&mut self.space.tied);
        plan.gather_tied(meeting, &mut tied, |_, (leader, offset), tie| {
            let so_far = worth?;
            let mate = plan.mate(self.table.spots(), start.shifted(offset)?, tie)?;
            if self.space.touched.contains(&mate) {
                return None;
            }
            if plan.meetings[mate].pin.is_some() {
                worth = worth.filter(|_| !tie.binding);
                return None;
            }
            (tie.binding || self.random.chance(SOFT_TIE_CHANCE)).then(|| {
                worth = Some(so_far + self.lift_one(mate, Some((leader, tie.offset))));
                mate
            })
        });
        self.space.tied = tied;
        self.space.waiting[first..].reverse();
        worth
    }

    #[inline]
    fn lift_one(&mut self, meeting: usize, follows: Option<(usize, i8)>) -> Cost {
        let (old, before) = (self.table.spot(meeting), self.table.cost());
        let here = self.reduced_costs.at(self.plan, self.plan.meetings[meeting].course, old.start);
        self.table.lift(self.plan, meeting);
        let worth = before - self.table.cost() + here.price - here.reduced_cost;
        self.space.waiting.push(Lifted { meeting, old, worth, follows });
        self.space.touched.push(meeting);
        worth
    }

    /// Places every waiting meeting. `hoped` is the cost that the table may have now, leaving room for their worth.
    fn settle(&mut self, hoped: Cost, evictions: usize) -> bool {
        let Some(lifted) = self.space.waiting.pop() else { return self.table.cost() <= self.limit };
        let course = self.plan.meetings[lifted.meeting].course;
        let allowance = hoped - self.table.cost();
        let done = if let Some((leader, offset)) = lifted.follows {
            let start =
                self.table.spot(leader).start.shifted(offset).filter(|&start| self.plan.allows(lifted.meeting, start));
            start.is_some_and(|start| {
                self.try_choice(lifted, self.reduced_costs.at(self.plan, course, start), hoped, evictions)
            })
        } else {
            let choices = self.reduced_costs.choices(course);
            let within = choices.iter().take_while(|choice| choice.reduced_cost <= allowance).count();
            let first = self.random.below(within);
            self.table.work += 4 + within as u64 / 2;
            let rotated = choices[first..within].iter().chain(&choices[..first]);
            let mut others = rotated.filter(|choice| choice.start != lifted.old.start);
            others.any(|&choice| self.table.work < self.give_up && self.try_choice(lifted, choice, hoped, evictions))
        };
        if !done {
            self.space.waiting.push(lifted);
        }
        done
    }

    fn try_choice(&mut self, lifted: Lifted, choice: RankedStart, hoped: Cost, evictions: usize) -> bool {
        let (plan, course) = (self.plan, self.plan.meetings[lifted.meeting].course);
        self.space.blockers.clear();
        self.table.bookings.add_blockers(plan, &plan.courses[course], choice.start, &mut self.space.blockers);
        self.table.work += 2 + plan.courses[course].lanes.len() as u64 / 2;
        let most = evictions.min(MOST_WAITING.saturating_sub(self.space.waiting.len()).max(1));
        let count = self.space.blockers.len();
        if count > most {
            return false;
        }
        let mut allowance = hoped - self.table.cost() + choice.price - choice.reduced_cost;
        for &blocker in &self.space.blockers {
            let is_twin = plan.meetings[blocker].course == course && self.table.spot(blocker).start == choice.start;
            let Some(cost) = self.eviction_cost(blocker).filter(|_| !is_twin) else { return false };
            allowance -= cost;
            self.table.work += 4;
        }
        if allowance < 0 {
            return false;
        }
        let (mark, waiting, touched) = (self.table.checkpoint(), self.space.waiting.len(), self.space.touched.len());
        let done = self
            .take(lifted, choice.start, allowance, most - count)
            .is_some_and(|(evicted, worth)| self.settle(hoped + lifted.worth - worth, evictions - count - evicted));
        if !done {
            self.table.roll_back(plan, mark);
            self.space.waiting.truncate(waiting);
            self.space.touched.truncate(touched);
        }
        done
    }

    /// Evicts the blockers, and up to `spare` tenants if no room is to be had, and places the meeting.
    /// Gives the number of tenants and the worth of all who were evicted.
    fn take(&mut self, lifted: Lifted, start: Start, allowance: Cost, spare: usize) -> Option<(usize, Cost)> {
        let (plan, meeting) = (self.plan, lifted.meeting);
        let (mut evicted, mut worth) = (0, self.lift_blockers()?);
        let spot = match self.space.finder.find(plan, self.table, meeting, start) {
            Some(spot) => spot,
            None if spare == 0 => return None,
            None => {
                let room = self.room_to_empty(meeting, start, allowance, spare)?;
                self.space.blockers.clear();
                self.table.bookings.add_tenants(plan, plan.course_of(meeting), start, room, &mut self.space.blockers);
                evicted = self.space.blockers.len();
                worth += self.lift_blockers()?;
                self.space.finder.find(plan, self.table, meeting, start)?
            }
        };
        self.table.place(plan, meeting, spot);
        (!self.table.is_broken()).then_some((evicted, worth))
    }

    #[inline]
    fn lift_blockers(&mut self) -> Option<Cost> {
        let mut worth = 0;
        while let Some(blocker) = self.space.blockers.pop() {
            // It may have left already, tied to another.
            if self.table.spot(blocker).is_placed() {
                worth += self.lift(blocker)?;
            }
        }
        Some(worth)
    }

    /// A random one of the rooms whose tenants can be evicted within the allowance.
    fn room_to_empty(&mut self, meeting: usize, start: Start, allowance: Cost, most: usize) -> Option<usize> {
        let count = self.space.finder.reached().len();
        let first = self.random.below(count);
        (first..count).chain(0..first).find_map(|nth| {
            let room = self.space.finder.reached()[nth];
            self.space.tenants.clear();
            self.table.bookings.add_tenants(
                self.plan,
                self.plan.course_of(meeting),
                start,
                room,
                &mut self.space.tenants,
            );
            self.table.work += 6;
            let tenants = Some(&self.space.tenants).filter(|tenants| tenants.len() <= most)?;
            let cost = tenants
                .iter()
                .try_fold(0, |sum: Cost, &tenant| Some(sum.saturating_add(self.eviction_cost(tenant)?)))?;
            (cost <= allowance).then_some(room)
        })
    }
}

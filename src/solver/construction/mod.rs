//! Completes a timetable: the least free meetings first, then by evicting what is easiest to place again.
//!
//! This is iterative forward search (Müller), with weights as in Morris's breakout method: a meeting gains weight each
//! time it has to wait, so the hard ones come to keep their slots.

mod conflicts;
mod eviction;
mod eviction_weights;
mod load_bound;
mod restarts;
mod tied_meetings;

use self::conflicts::Conflicts;
use self::eviction::{Eviction, Evictions};
use self::eviction_weights::{EvictionWeights, IMMOVABLE};
use self::load_bound::LoadBound;
use self::restarts::Restarts;
use crate::model::{Spot, Start};
use crate::random::Random;
use crate::solver::table::{Plan, Table, TiedMeetings, WishLoss};
use crate::sort::Order;

/// An evicted meeting stays away from its start for up to this many turns.
const TABU_TURNS: usize = 3;
/// The weights fade after this many turns for each meeting.
const FADING_TURNS: u64 = 5;
/// One turn in so many has this noise, in percent, and so takes almost any start. Without that, meetings that rules hold
/// together stay on a wrong day for good: one that leaves must evict all its partners, and one that stays only a rival.
const RANDOM_TURN: (usize, u64) = (200, 2_000);
/// One turn tries no more starts once it has worked this long.
const TURN_WORK: u64 = 60_000;

/// Construction in progress: who is still to be placed, and what has been learnt about them.
pub(crate) struct Builder {
    /// Meetings not tried yet, the least free last.
    fresh: Vec<usize>,
    /// Meetings that found no free spot or were evicted.
    waiting: Vec<usize>,
    weights: EvictionWeights,
    load_bounds: Vec<Option<LoadBound>>,
    restarts: Restarts,
    /// For each meeting, the start it was evicted from, and the turn until which it may not return.
    tabu: Vec<(Start, u64)>,
    turn: u64,
    tied: TiedMeetings,
    conflicts: Conflicts,
    candidates: Vec<Candidate>,
    evictions: Evictions,
}

/// A start that the next meeting could take.
#[derive(Clone, Copy)]
struct Candidate {
    start: Start,
    /// The least weight that it evicts, with the handicap.
    weight: u64,
    handicap: u64,
    /// Decides between equal weights.
    dislike: u64,
}

impl Builder {
    pub fn new(plan: &Plan, table: &Table, random: &mut Random) -> Self {
        let has_hope =
            |meeting| !plan.starts_of(meeting).is_empty() && plan.rooms_of(meeting).is_none_or(|set| set.len() > 0);
        let meetings = 0..plan.meetings.len();
        let mut fresh: Vec<usize> = meetings.filter(|&m| !table.spot(m).is_placed() && has_hope(m)).collect();
        random.shuffle(&mut fresh);
        let periods = |&course: &usize| plan.ranges[course].len() * plan.courses[course].length.least();
        let loads: Vec<u64> = plan.lanes.iter().map(|lane| lane.iter().map(periods).sum::<usize>() as u64).collect();
        let difficulty = |meeting: usize| {
            let course = plan.course_of(meeting);
            let rivals = course.lanes.iter().map(|&lane| loads[lane]).sum::<u64>() * course.length.least() as u64;
            (plan.meetings[meeting].pin.is_some(), 1024 * rivals / plan.starts_of(meeting).len() as u64)
        };
        let mut fresh: Vec<_> = fresh.into_iter().map(|meeting| (difficulty(meeting), meeting)).collect();
        fresh.order_by_key(|&(difficulty, _)| difficulty);
        Self {
            fresh: fresh.into_iter().map(|(_, meeting)| meeting).collect(),
            waiting: Vec::new(),
            weights: EvictionWeights::new(plan),
            load_bounds: LoadBound::of_lanes(plan),
            restarts: Restarts::first(plan.meetings.len()),
            tabu: vec![(Spot::UNPLACED.start, 0); plan.meetings.len()],
            turn: 0,
            tied: TiedMeetings::new(),
            conflicts: Conflicts::default(),
            candidates: Vec::new(),
            evictions: Evictions::default(),
        }
    }

    /// Whether every meeting that has a start and a room is placed.
    pub fn is_finished(&self) -> bool {
        self.fresh.is_empty() && self.waiting.is_empty()
    }

    /// Whether each meeting has been tried once, and so the next turn may evict.
    pub fn is_evicting(&self) -> bool {
        self.fresh.is_empty()
    }

    /// A fresh meeting, or else the heaviest of a few drawn from those that wait.
    fn next(&mut self, random: &mut Random) -> Option<usize> {
        if !self.fresh.is_empty() || self.waiting.is_empty() {
            return self.fresh.pop();
        }
        let drawn = (0..self.restarts.randomness().draws).map(|_| random.below(self.waiting.len()));
        let heaviest = drawn.max_by_key(|&nth| self.weights.weight(self.waiting[nth]))?;
        Some(self.waiting.swap_remove(heaviest))
    }

    /// Tries to place one meeting, with those tied to it.
    pub fn turn(&mut self, plan: &Plan, table: &mut Table, random: &mut Random) {
        let may_evict = self.is_evicting();
        table.work += 10;
        let Some(meeting) = self.next(random).filter(|&meeting| !table.spot(meeting).is_placed()) else { return };
        self.turn += 1;
        tied_meetings::gather(plan, &|mate| table.spot(mate).is_placed(), meeting, &mut self.tied);
        if may_evict {
            self.weights.raise(meeting);
            if self.restarts.is_given_up(table.unplaced()) {
                self.weights.forget();
            }
        }
        // A linked plan has its handicaps instead.
        let is_varied = may_evict && !plan.is_linked;
        if is_varied {
            self.weights.look_ahead(self.turn);
            if self.turn.is_multiple_of(FADING_TURNS * plan.meetings.len() as u64) {
                self.weights.fade();
            }
        }
        let is_random = is_varied && random.below(RANDOM_TURN.0) == 0;
        let noise = if is_random { RANDOM_TURN.1 } else { self.restarts.randomness().noise };
        let bound = if may_evict { IMMOVABLE } else { 1 };
        self.list_candidates(plan, table, bound, noise, random);
        if self.take_lightest(plan, table, bound) {
            if self.tied.len() > 1 {
                self.waiting.retain(|&other| !table.spot(other).is_placed());
            }
            for &(evicted, spot) in &self.evictions.evicted {
                if plan.is_linked {
                    self.weights.note_eviction(evicted, spot);
                }
                self.waiting.push(evicted);
                self.tabu[evicted] = (spot.start, self.turn + 1 + random.below(TABU_TURNS) as u64);
            }
        } else {
            self.waiting.push(meeting);
        }
        table.commit();
    }

    fn list_candidates(&mut self, plan: &Plan, table: &mut Table, bound: u64, noise: u64, random: &mut Random) {
        let meeting = self.tied[0].0;
        let course = plan.course_of(meeting);
        let (barred, until) = self.tabu[meeting];
        let noise = self.weights.weight(meeting) % IMMOVABLE * noise / 100;
        self.candidates.clear();
        self.conflicts.begin(plan, table, &self.tied);
        for &start in
            plan.starts_of(meeting).iter().filter(|&&start| start != barred || until < self.turn || plan.is_linked)
        {
            let weight = Conflicts::blockers(plan, table, &mut self.weights, &self.tied, start);
            let Some(mut weight) = weight.filter(|&weight| weight < bound) else { continue };
            weight += self.conflicts.rivals(plan, table, &mut self.weights, &self.tied, start);
            let is_away = !course.homes.iter().any(|home| home.start == start);
            let wish_losses = course.wish_losses.iter().filter(|_| bound == 1);
            let lost: u64 = wish_losses.map(|loss| u64::from(loss.lost[plan.index.position(start)])).sum();
            let lot = random.below(1 << 16) as u64;
            let handicap = if weight == 0 { 0 } else { (lot * noise) >> 16 }
                + self.weights.handicap(meeting, Spot::new(start, None));
            let lost = lost + (course.time_cost(start) as f64 / plan.costs.per_penalty * WishLoss::PARTS) as u64;
            let dislike = u64::from(is_away) << 63 | lost.min(1 << 46) << 16 | lot;
            self.candidates.push(Candidate { start, weight: weight + handicap, handicap, dislike });
        }
    }

    /// Places the tied meetings where it evicts the least weight, if that is below `bound`.
    fn take_lightest(&mut self, plan: &Plan, table: &mut Table, mut bound: u64) -> bool {
        let (mark, give_up) = (table.checkpoint(), table.work + TURN_WORK);
        let Self { candidates, weights, evictions: space, tied, load_bounds, .. } = self;
        // Now and then any suitable room will do, or a rule that ties a course to a room would hold it for good.
        let mut eviction =
            Eviction { plan, table, weights, space, tied, load_bounds, takes_any_room: self.turn.is_multiple_of(8) };
        let mut best = None;
        while let Some(nth) = (0..candidates.len()).min_by_key(|&nth| (candidates[nth].weight, candidates[nth].dislike))
        {
            let Candidate { start, weight: at_least, handicap, .. } = candidates.swap_remove(nth);
            eviction.table.work += candidates.len() as u64 / 2;
            if at_least >= bound || eviction.table.work > give_up {
                break;
            }
            match eviction.force(start, bound - handicap) {
                Some(weight) if candidates.iter().all(|other| weight + handicap <= other.weight) => return true,
                Some(weight) => (bound, best) = (weight + handicap, Some(start)),
                None => {}
            }
            eviction.table.roll_back(plan, mark);
        }
        best.is_some_and(|start| eviction.force(start, bound + 1).is_some())
    }
}

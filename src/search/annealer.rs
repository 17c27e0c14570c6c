//! Simulated annealing: draws how much worse a move may be, then looks for such a move.

use super::Guide;
use super::chain::{Chain, ChainSpace};
use super::exchange::{Exchange, Stretches};
use super::room_move::RoomMove;
use crate::random::Random;
use crate::table::{Cost, Plan, Table};

/// No single move may work longer than this.
pub(super) const MOVE_WORK: u64 = 60_000;
const QUANTILES: usize = 1024;

pub(crate) struct Annealer {
    /// Quantiles of the exponential distribution, so that no move needs a logarithm.
    quantiles: Vec<f64>,
    chains: ChainSpace,
    exchange: Exchange,
    room_move: RoomMove,
}

impl Annealer {
    pub fn new(plan: &Plan) -> Self {
        let quantiles = (0..QUANTILES).map(|nth| -libm::log((nth as f64 + 0.5) / QUANTILES as f64)).collect();
        Self { quantiles, chains: ChainSpace::default(), exchange: Exchange::new(plan), room_move: RoomMove::default() }
    }

    /// Tries one move, and says whether it was made.
    #[inline]
    pub fn try_move(
        &mut self,
        plan: &Plan,
        guide: &Guide,
        table: &mut Table,
        root: usize,
        temperature: f64,
        random: &mut Random,
    ) -> bool {
        let limit = table.cost() + (temperature * self.quantiles[random.below(QUANTILES)]) as Cost;
        let (here, course) = (table.spot(root), plan.course_of(root));
        table.work += 4;
        if !here.is_placed() {
            return false;
        }
        let kind = random.unit();
        let done = if kind < 0.05 {
            let meetings = plan.ranges[plan.meetings[root].course].clone();
            let sibling =
                table.spot(meetings.start + random.below(meetings.len())).room().filter(|_| random.chance(0.5_f64));
            let room = sibling.filter(|&room| Some(room) != here.room()).or_else(|| {
                let suitable = plan.rooms_of(root)?;
                suitable.iter().nth(random.below(suitable.len()))
            });
            let meetings = if random.chance(0.3_f64) { meetings } else { root..root + 1 };
            room.is_some_and(|room| self.room_move.run(plan, table, meetings, room, limit))
        } else if plan.meetings[root].pin.is_some() {
            return false;
        } else if kind < 1.0 - 0.8_f64 {
            let there = course.starts[random.below(course.starts.len())];
            let stretches = Stretches { here: here.start, there, length: course.duration };
            let overlap =
                there.day == here.start.day && usize::from(there.period.abs_diff(here.start.period)) < course.duration;
            !overlap && self.exchange.run(plan, table, root, stretches, random.chance(0.0_f64), limit)
        } else {
            let give_up = table.work + 2000_u64;
            Chain { plan, guide, table, random, space: &mut self.chains, limit, give_up }.run(root)
        };
        table.commit();
        done
    }
}

//! Simulated annealing (Kirkpatrick, Gelatt and Vecchi). It draws how much worse a move may be, then looks for such a move.

use super::chain::Chains;
use super::exchange::{Exchange, Intervals};
use super::relocation::{Relocation, Relocations};
use super::resection::Resection;
use super::room_move::RoomMove;
use super::{CostScales, ReducedCosts};
use crate::random::Random;
use crate::solver::table::{Cost, Plan, Table};

const QUANTILES: usize = 1024;
/// The chains' share of the work on times, without wishes and with nothing but wishes.
const CHAIN_SHARE: (f64, f64) = (0.03, 0.9);
/// The share of the work that goes to rooms, if their choice costs anything.
const ROOM_SHARE: f64 = 0.12;
/// The relocations' share in a linked plan without patterns, and the share of them that may displace others.
const LINKED_SHARE: f64 = 0.4;
const DISPLACING_SHARE: f64 = 0.7;
/// The share of the work that goes to students, if they have a choice of sections.
const STUDENT_SHARE: f64 = 0.2;

/// The neighbourhoods of the local search.
#[derive(Clone, Copy)]
enum MoveKind {
    Chain,
    Exchange,
    Room,
    Relocation { displaces: bool },
    Resection,
}

/// Shares the work among the neighbourhoods, and accepts their moves by the Metropolis rule.
pub(crate) struct Annealer {
    pub reduced_costs: ReducedCosts,
    /// Each kind of move with its share of the work.
    shares: [(MoveKind, f64); 6],
    keeps_rooms: f64,
    /// Quantiles of the exponential distribution, so that no move needs a logarithm.
    quantiles: Vec<f64>,
    chains: Chains,
    exchange: Exchange,
    room_move: RoomMove,
    relocations: Relocations,
    resection: Resection,
}

/// A stretch of annealing at one temperature.
pub(crate) struct Isotherm<'a> {
    pub temperature: f64,
    pub work: u64,
    /// The meetings from which moves start.
    pub roots: &'a [usize],
}

impl Annealer {
    /// It needs its reduced costs completed before it runs.
    pub fn new(plan: &Plan, scales: &CostScales) -> Self {
        // Chains follow the wishes and the prices; rules are better served by many cheap exchanges.
        // By the clock few intervals are alike, and so few exchanges are possible.
        let share = if plan.index.clock.is_empty() { scales.wish_share } else { 1.0 };
        let chain = (share * CHAIN_SHARE.1).max(CHAIN_SHARE.0);
        let room = if scales.rooms_matter { ROOM_SHARE } else { 0.0 };
        let resection = Resection::new(plan);
        let students = if resection.requests.is_empty() { 0.0 } else { STUDENT_SHARE };
        // The other moves know nothing of patterns, and overlook what links cost until they have moved.
        let linked = if plan.index.has_patterns { 1.0 } else { f64::from(u8::from(plan.is_linked)) * LINKED_SHARE };
        let (grid, linked) = ((1.0 - linked) * (1.0 - students), linked * (1.0 - students));
        Self {
            resection,
            relocations: Relocations::default(),
            reduced_costs: ReducedCosts::default(),
            shares: [
                (MoveKind::Chain, grid * chain * (1.0 - room)),
                (MoveKind::Exchange, grid * (1.0 - chain) * (1.0 - room)),
                (MoveKind::Room, grid * room),
                (MoveKind::Relocation { displaces: false }, linked * (1.0 - DISPLACING_SHARE)),
                (MoveKind::Relocation { displaces: true }, linked * DISPLACING_SHARE),
                (MoveKind::Resection, students),
            ],
            keeps_rooms: if scales.rooms_matter { 0.5 } else { 0.0 },
            quantiles: (0..QUANTILES).map(|nth| -libm::log((nth as f64 + 0.5) / QUANTILES as f64)).collect(),
            chains: Chains::default(),
            exchange: Exchange::new(plan),
            room_move: RoomMove::default(),
        }
    }

    /// Anneals the table, and calls `on_record` whenever it costs less than `record` and than ever in this isotherm.
    pub fn run(
        &mut self,
        plan: &Plan,
        table: &mut Table,
        isotherm: &Isotherm,
        random: &mut Random,
        mut record: Cost,
        on_record: &mut dyn FnMut(&mut Table),
    ) {
        for (kind, share) in self.shares {
            let until = table.work + (isotherm.work as f64 * share) as u64;
            while table.work < until {
                let Some(root) = random.pick(isotherm.roots) else { return };
                let limit = table.cost() + (isotherm.temperature * self.quantiles[random.below(QUANTILES)]) as Cost;
                table.work += 4;
                let moved = match kind {
                    MoveKind::Room => self.change_room(plan, table, root, limit, random),
                    MoveKind::Relocation { displaces } => {
                        Relocation { plan, table, random, space: &mut self.relocations, limit }.run(root, displaces)
                    }
                    MoveKind::Resection => self.resection.run(plan, table, random),
                    _ if plan.meetings[root].pin.is_some() => false,
                    MoveKind::Exchange => self.exchange(plan, table, root, limit, random),
                    MoveKind::Chain => self.chains.run(plan, &self.reduced_costs, table, random, root, limit),
                };
                if moved {
                    table.commit();
                    if table.cost() < record {
                        record = table.cost();
                        on_record(table);
                    }
                }
            }
        }
    }

    #[inline]
    fn exchange(&mut self, plan: &Plan, table: &mut Table, root: usize, limit: Cost, random: &mut Random) -> bool {
        let (here, course) = (table.spot(root).start, plan.course_of(root));
        let there = course.starts[random.below(course.starts.len())];
        let length = course.length.at(here);
        let overlap = there.day == here.day && usize::from(there.period.abs_diff(here.period)) < length;
        let intervals = Intervals { here, there, length };
        !overlap && self.exchange.run(plan, table, root, intervals, random.chance(self.keeps_rooms), limit)
    }

    /// Tries the room of another of the course's meetings or any that suits, for one meeting or for the whole course.
    fn change_room(&mut self, plan: &Plan, table: &mut Table, root: usize, limit: Cost, random: &mut Random) -> bool {
        let course = plan.meetings[root].course;
        let (meetings, homes) = (plan.ranges[course].clone(), &plan.courses[course].homes);
        let familiar = random.pick(homes).unwrap_or_else(|| table.spot(meetings.start + random.below(meetings.len())));
        let room =
            familiar.room().filter(|&room| Some(room) != table.spot(root).room() && random.chance(0.5)).or_else(|| {
                let suitable = plan.rooms_of(root)?;
                suitable.iter().nth(random.below(suitable.len()))
            });
        let meetings = if random.chance(0.3) { meetings } else { root..root + 1 };
        room.is_some_and(|room| self.room_move.run(plan, table, meetings, room, limit))
    }
}

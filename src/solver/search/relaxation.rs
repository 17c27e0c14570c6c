//! Prices for the contested slots, from a Lagrangian relaxation of the bookings with entropic smoothing.
//!
//! Each course spreads its meetings over its starts, preferring the cheap ones. The price of a clique's or a
//! room's slot rises while it is overbooked and falls while it is not. Stated rules are left out.

use std::collections::HashMap;

use super::bound::{ROUNDING, alike_meetings, cheapest, least_own_costs, loss_steps};
use super::cliques::cliques;
use super::dual_prices::{DualPrices, decay, room_classes, smaller};
use super::sharing::Sharing;
use crate::model::{Start, bits};
use crate::solver::table::Plan;

const ROUNDS: f64 = 300.0;
/// How much dearer a choice may be and still get a share falls from one unit to this.
const LAST_SOFTNESS: f64 = 0.06;
/// Afterwards the softness falls by that factor again in so many rounds, until this progress.
const LATER_ROUNDS: f64 = 180.0;
const LAST_PROGRESS: f64 = 4.0;
/// When time allows fewer rounds, the prices take longer steps, up to so many times the usual.
const MOST_BOOST: f64 = 6.0;
const ROUNDS_PER_BOUND: usize = 16;
/// How fast the loss that a teacher is expected to have follows the one that a round gives them.
const LOSS_STEP: f64 = 0.3;

/// Meetings of one course that have the same choices.
#[derive(Clone)]
struct Demand {
    meeting: usize,
    count: f32,
    need: Option<usize>,
}

/// What meetings with the same rooms, terms and duration need.
#[derive(Clone)]
struct Need {
    meeting: usize,
    classes: Vec<usize>,
    /// For each start, the price of a room and the meetings that want one.
    prices: Vec<f32>,
    usage: Vec<f32>,
}

/// A fractional timetable and its dual prices, improved in turn.
#[derive(Clone)]
pub(crate) struct Relaxation {
    /// Prices and costs are kept in this unit of cost.
    unit: f64,
    demands: Vec<Demand>,
    needs: Vec<Need>,
    /// For each course, the cliques that hold it.
    cliques_of: Vec<Vec<usize>>,
    cliques: DualPrices,
    rooms: DualPrices,
    /// For each teacher, the points they are expected to lose, and that figure as this round sums it.
    lost: Vec<f64>,
    summing: Vec<f64>,
    /// What their loss is a multiple of.
    steps: Vec<f64>,
    /// The next demand of this round.
    cursor: usize,
    /// From 0 to 1 while the prices settle, and on to `LAST_PROGRESS` for the bound's sake.
    progress: f64,
    softness: f32,
    totals: Vec<f32>,
    sharing: Sharing,
    /// In a [dive](super::dive): for each demand and slot, what is taken off its cost, and its latest share.
    pub(super) pulls: Vec<f32>,
    pub(super) shares: Vec<f32>,
    pub(super) rounds: usize,
    /// What the demands so far would pay for their cheapest starts, in a round that works out the bound.
    paid: f64,
    /// The highest [bound](super::bound) that any round has given, as a cost.
    pub least_cost: f64,
}

impl Relaxation {
    pub fn new(plan: &Plan, unit: f64) -> Self {
        let (class_of, supply) = room_classes(plan);
        let (mut demands, mut needs, mut known) = (Vec::new(), Vec::new(), HashMap::new());
        for (meeting, count) in alike_meetings(plan) {
            let (stated, course) = (plan.meetings[meeting], plan.course_of(meeting));
            let need = plan.rooms_of(meeting).map(|rooms| {
                *known.entry((stated.room_set, course.terms, course.length.least())).or_insert_with(|| {
                    let classes = crate::sort::distinct(rooms.iter().map(|room| class_of[room]));
                    needs.push(Need { meeting, classes, prices: vec![0.0; plan.slots], usage: vec![0.0; plan.slots] });
                    needs.len() - 1
                })
            });
            demands.push(Demand { meeting, count: count as f32, need });
        }
        let teachers = vec![0.0; plan.costs.curves.len()];
        let (cliques, mut cliques_of) = (cliques(plan), vec![Vec::new(); plan.courses.len()]);
        cliques
            .iter()
            .enumerate()
            .for_each(|(nth, clique)| clique.iter().for_each(|&course| cliques_of[course].push(nth)));
        Self {
            cliques_of,
            steps: loss_steps(plan),
            pulls: Vec::new(),
            shares: Vec::new(),
            sharing: Sharing::default(),
            rounds: 1,
            paid: 0.0,
            least_cost: 0.0,
            unit,
            demands,
            needs,
            cliques: DualPrices::new(vec![1.0; cliques.len() * plan.slots]),
            rooms: DualPrices::new(supply),
            lost: teachers.clone(),
            summing: teachers,
            cursor: 0,
            progress: 0.0,
            softness: 1.0,
            totals: Vec::new(),
        }
    }

    /// Does a small part of a round, and gives the work it took. `haste` is the share used of the time it may take.
    pub fn advance(&mut self, plan: &Plan, haste: f64) -> u64 {
        if let Some(work) = self.spread_next(plan) {
            return work + if self.is_bounding() { self.pay(plan, self.cursor - 1) } else { 0 };
        }
        if self.is_bounding() {
            self.raise_bound(plan);
        }
        self.rounds += 1;
        let (before, usual) = (self.progress, 1.0 / if self.is_settled() { LATER_ROUNDS } else { ROUNDS });
        self.progress = (before + usual).max(haste.min(1.0));
        let boost = libm::sqrt((self.progress - before) / usual).min(MOST_BOOST);
        self.end_round(plan, libm::pow(LAST_SOFTNESS, self.progress) as f32, boost as f32)
    }

    /// Spreads the next demand, unless the round is over. It gives the work it took.
    pub(super) fn spread_next(&mut self, plan: &Plan) -> Option<u64> {
        (self.cursor < self.demands.len()).then(|| {
            self.cursor += 1;
            self.spread(plan, self.cursor - 1)
        })
    }

    /// Moves the prices by `boost` times their usual step, and gives the work it took.
    pub(super) fn end_round(&mut self, plan: &Plan, softness: f32, boost: f32) -> u64 {
        self.cursor = 0;
        self.settle_rooms(plan, true);
        self.softness = softness;
        self.cliques.adjust(boost * softness);
        self.rooms.adjust(boost * softness);
        self.settle_rooms(plan, false);
        let rate = LOSS_STEP * libm::sqrt(self.softness.into());
        for ((lost, summed), step) in self.lost.iter_mut().zip(&mut self.summing).zip(&self.steps) {
            *lost += rate * (std::mem::take(summed) - nearest_multiple(*lost, *step));
        }
        let rooms: usize = self.needs.iter().map(|need| need.classes.len() * plan.slots).sum();
        (self.cliques.prices.len() / 2 + 4 * rooms) as u64
    }

    pub fn is_settled(&self) -> bool {
        self.progress >= 1.0
    }

    /// Whether further rounds would no longer raise the bound.
    pub fn is_finished(&self) -> bool {
        self.progress >= LAST_PROGRESS
    }

    fn is_bounding(&self) -> bool {
        self.rounds.is_multiple_of(ROUNDS_PER_BOUND)
    }

    /// Adds what a demand would pay for its cheapest starts, and gives the work it took.
    fn pay(&mut self, plan: &Plan, position: usize) -> u64 {
        let demand = &self.demands[position];
        let (course, starts) = (plan.course_of(demand.meeting), plan.starts_of(demand.meeting));
        let cliques = &self.cliques_of[course.position];
        let cost = |slot: usize| {
            let cells = cliques
                .iter()
                .flat_map(|clique| &self.cliques.prices[clique * plan.slots + slot..][..course.length.least()]);
            let room = demand.need.map_or(0.0, |need| f64::from(self.needs[need].prices[slot]));
            let slope = |teacher: usize| plan.costs.curves[teacher].slope(self.lost[teacher]);
            let wishes: f64 =
                course.wish_losses.iter().map(|loss| slope(loss.teacher) * f64::from(loss.lost[slot])).sum();
            let sums = (course.terms.count_ones() as usize * course.length.least()) as f64;
            wishes + self.unit * (cells.map(|&price| f64::from(price)).sum::<f64>() + room * (1.0 - sums * ROUNDING))
        };
        let mut costs: Vec<_> =
            starts.iter().map(|&start| cost(plan.index.slot(start))).filter(|cost| cost.is_finite()).collect();
        self.paid += cheapest(&mut costs, demand.count as usize);
        (starts.len() * (8 + cliques.len() * course.length.least())) as u64
    }

    /// A teacher's cost is convex in their loss. So a line with the slope that they were charged lies below it, if it
    /// meets it at the nearest loss that they can have.
    fn raise_bound(&mut self, plan: &Plan) {
        let tangents = plan.costs.curves.iter().zip(&self.lost).zip(&self.steps).map(|((curve, &lost), &step)| {
            let nearest = nearest_multiple(lost, step);
            curve.exactly(nearest) - curve.slope(lost) * nearest
        });
        let worth = self.unit * (self.cliques.worth() + self.rooms.worth());
        let least = std::mem::take(&mut self.paid) + tangents.sum::<f64>() - worth + least_own_costs(plan);
        self.least_cost = self.least_cost.max(least);
    }

    /// What a meeting of the course would pay at a start, for its people and for a room.
    pub fn price(&self, plan: &Plan, course: usize, start: Start) -> f64 {
        let demand = self.demands.partition_point(|demand| demand.meeting < plan.ranges[course].end) - 1;
        f64::from(self.price_for(plan, &self.demands[demand], plan.index.slot(start))) * self.unit
    }

    /// The points that a teacher is expected to lose.
    pub fn lost(&self, teacher: usize) -> f64 {
        self.lost[teacher]
    }

    fn price_for(&self, plan: &Plan, demand: &Demand, slot: usize) -> f32 {
        let course = plan.course_of(demand.meeting);
        let mut price = demand.need.map_or(0.0, |need| self.needs[need].prices[slot]);
        for slot in slot..slot + course.length.least() {
            self.cliques_of[course.position]
                .iter()
                .for_each(|&clique| price += self.cliques.prices[clique * plan.slots + slot]);
        }
        price
    }

    fn spread(&mut self, plan: &Plan, position: usize) -> u64 {
        let demand = &self.demands[position];
        let (course, starts, slots) = (plan.course_of(demand.meeting), plan.starts_of(demand.meeting), plan.slots);
        // Whole rows are summed, open or not, because that vectorises.
        self.totals.clear();
        match demand.need {
            Some(need) => self.totals.extend(&self.needs[need].prices),
            None => self.totals.resize(slots, 0.0),
        }
        for (clique, later) in self.cliques_of[course.position]
            .iter()
            .flat_map(|clique| (0..course.length.least()).map(move |later| (clique, later)))
        {
            let prices = &self.cliques.prices[clique * slots + later..(clique + 1) * slots];
            self.totals.iter_mut().zip(prices).for_each(|(total, price)| *total += price);
        }
        for loss in &course.wish_losses {
            let slope = (plan.costs.curves[loss.teacher].slope(self.lost[loss.teacher]) / self.unit) as f32;
            self.totals.iter_mut().zip(&loss.lost).for_each(|(total, &lost)| *total += slope * lost as i32 as f32);
        }
        if let Some(pulls) = self.pulls.get(position * slots..(position + 1) * slots) {
            self.totals.iter_mut().zip(pulls).for_each(|(total, pull)| *total -= pull);
        }
        let open = starts.iter().map(|&start| plan.index.slot(start));
        self.sharing.costs.clear();
        self.sharing.costs.extend(open.clone().map(|slot| self.totals[slot]));
        let mut work = (slots * (self.cliques_of[course.position].len() * course.length.least() + 4) / 4
            + 3 * starts.len()) as u64;
        for (slot, &share) in
            open.zip(self.sharing.share_out(demand.count, self.softness)).filter(|(_, share)| **share > 0.0)
        {
            if let Some(kept) = self.shares.get_mut(position * slots + slot) {
                *kept = share;
            }
            for covered in slot..slot + course.length.least() {
                self.cliques_of[course.position]
                    .iter()
                    .for_each(|&clique| self.cliques.usage[clique * slots + covered] += share);
            }
            if let Some(need) = demand.need {
                self.needs[need].usage[slot] += share;
            }
            course
                .wish_losses
                .iter()
                .for_each(|loss| self.summing[loss.teacher] += f64::from(share) * f64::from(loss.lost[slot]));
            work += 2 + self.cliques_of[course.position].len() as u64 / 2;
        }
        work
    }

    /// Prices each need's starts, and if `book` is set spreads its usage over its classes of rooms.
    fn settle_rooms(&mut self, plan: &Plan, book: bool) {
        let (slots, terms) = (plan.slots, plan.index.terms);
        for need in &mut self.needs {
            let course = plan.course_of(need.meeting);
            for slot in 0..(slots + 1).saturating_sub(course.length.least()) {
                let usage = std::mem::take(&mut need.usage[slot]);
                if book && usage == 0.0 {
                    continue;
                }
                let cells = |class: usize| {
                    bits(course.terms).flat_map(move |term| {
                        (slot..slot + course.length.least()).map(move |s| (class * terms + term) * slots + s)
                    })
                };
                self.totals.clear();
                self.totals.extend(
                    need.classes.iter().map(|&class| cells(class).map(|cell| self.rooms.prices[cell]).sum::<f32>()),
                );
                let least = self.totals.iter().copied().fold(f32::INFINITY, smaller);
                need.prices[slot] = least;
                if book && least < f32::INFINITY {
                    self.totals.iter_mut().for_each(|total| *total = decay((*total - least) / self.softness));
                    let scale = usage / self.totals.iter().sum::<f32>();
                    for (&class, share) in need.classes.iter().zip(&self.totals) {
                        cells(class).for_each(|cell| self.rooms.usage[cell] += scale * share);
                    }
                }
            }
        }
    }
}

fn nearest_multiple(lost: f64, step: f64) -> f64 {
    libm::round(lost / step).max(0.0) * step
}

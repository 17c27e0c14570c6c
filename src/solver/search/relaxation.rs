//! Prices for the contested slots, from a Lagrangian relaxation of the bookings with entropic smoothing.
//!
//! Each course spreads its meetings over its starts, preferring the cheap ones. The price of a lane's or a
//! room's slot rises while it is overbooked and falls while it is not. Stated rules are left out.

use std::collections::HashMap;

use super::dual_prices::{DualPrices, decay, room_classes, smaller};
use crate::model::{Start, bits};
use crate::solver::table::Plan;

const ROUNDS: f64 = 500.0;
/// How much dearer a choice may be and still get a share falls from one unit to this.
const LAST_SOFTNESS: f64 = 0.06;

/// Meetings of one course that have the same choices.
struct Demand {
    meeting: usize,
    count: f32,
    need: Option<usize>,
}

/// What meetings with the same rooms, terms and duration need.
struct Need {
    meeting: usize,
    classes: Vec<usize>,
    /// For each start, the price of a room and the meetings that want one.
    prices: Vec<f32>,
    usage: Vec<f32>,
}

/// A fractional timetable and its dual prices, improved in turn.
pub(crate) struct Relaxation {
    /// Prices and costs are kept in this unit of cost.
    unit: f64,
    demands: Vec<Demand>,
    needs: Vec<Need>,
    lanes: DualPrices,
    rooms: DualPrices,
    /// For each teacher, the points they are expected to lose, and that figure as this round sums it.
    lost: Vec<f64>,
    summing: Vec<f64>,
    /// The next demand of this round.
    cursor: usize,
    /// From 0 to 1 over all rounds.
    progress: f64,
    softness: f32,
    totals: Vec<f32>,
}

impl Relaxation {
    pub fn new(plan: &Plan, unit: f64) -> Self {
        let (class_of, supply) = room_classes(plan);
        let (mut demands, mut needs, mut known) = (Vec::<Demand>::new(), Vec::new(), HashMap::new());
        for (meeting, stated) in plan.meetings.iter().enumerate() {
            let course = plan.course_of(meeting);
            let is_like = |last: &&mut Demand| {
                let other = plan.meetings[last.meeting];
                (other.course, other.pin) == (stated.course, stated.pin)
            };
            if let Some(last) = demands.last_mut().filter(is_like) {
                last.count += 1.0;
                continue;
            }
            let need = plan.rooms_of(meeting).map(|rooms| {
                *known.entry((stated.room_set, course.terms, course.length.least())).or_insert_with(|| {
                    let classes = crate::sort::distinct(rooms.iter().map(|room| class_of[room]));
                    needs.push(Need { meeting, classes, prices: vec![0.0; plan.slots], usage: vec![0.0; plan.slots] });
                    needs.len() - 1
                })
            });
            demands.push(Demand { meeting, count: 1.0, need });
        }
        let teachers = vec![0.0; plan.costs.curves.len()];
        Self {
            unit,
            demands,
            needs,
            lanes: DualPrices::new(vec![1.0; plan.lanes.len() * plan.slots]),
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
        if self.cursor < self.demands.len() {
            self.cursor += 1;
            return self.spread(plan, self.cursor - 1);
        }
        self.cursor = 0;
        self.progress = (self.progress + 1.0 / ROUNDS).max(haste);
        self.settle_rooms(plan, true);
        self.softness = libm::pow(LAST_SOFTNESS, self.progress.min(1.0)) as f32;
        self.lanes.adjust(self.softness);
        self.rooms.adjust(self.softness);
        self.settle_rooms(plan, false);
        for (lost, summed) in self.lost.iter_mut().zip(&mut self.summing) {
            *lost += 0.1 * (std::mem::take(summed) - *lost);
        }
        let rooms: usize = self.needs.iter().map(|need| need.classes.len() * plan.slots).sum();
        (self.lanes.prices.len() / 2 + 4 * rooms) as u64
    }

    pub fn is_settled(&self) -> bool {
        self.progress >= 1.0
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
            course.lanes.iter().for_each(|&lane| price += self.lanes.prices[lane * plan.slots + slot]);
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
        for (lane, later) in
            course.lanes.iter().flat_map(|lane| (0..course.length.least()).map(move |later| (lane, later)))
        {
            let prices = &self.lanes.prices[lane * slots + later..(lane + 1) * slots];
            self.totals.iter_mut().zip(prices).for_each(|(total, price)| *total += price);
        }
        for loss in &course.wish_losses {
            let slope = (plan.costs.curves[loss.teacher].slope(self.lost[loss.teacher]) / self.unit) as f32;
            self.totals.iter_mut().zip(&loss.lost).for_each(|(total, &lost)| *total += slope * lost as i32 as f32);
        }
        let open = starts.iter().map(|&start| plan.index.slot(start));
        let least = open.clone().fold(f32::INFINITY, |least, slot| smaller(least, self.totals[slot]));
        let mut work = (slots * (course.lanes.len() * course.length.least() + 4) / 4 + starts.len()) as u64;
        if least == f32::INFINITY {
            return work;
        }
        self.totals.iter_mut().for_each(|total| *total = decay((*total - least) / self.softness));
        let scale = demand.count / open.clone().map(|slot| self.totals[slot]).sum::<f32>();
        for slot in open.filter(|&slot| self.totals[slot] > 0.0) {
            let share = scale * self.totals[slot];
            for covered in slot..slot + course.length.least() {
                course.lanes.iter().for_each(|&lane| self.lanes.usage[lane * slots + covered] += share);
            }
            if let Some(need) = demand.need {
                self.needs[need].usage[slot] += share;
            }
            course
                .wish_losses
                .iter()
                .for_each(|loss| self.summing[loss.teacher] += f64::from(share) * f64::from(loss.lost[slot]));
            work += 2 + course.lanes.len() as u64 / 2;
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

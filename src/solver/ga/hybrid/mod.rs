//! The default strategy: the genetic algorithm with local search on its offspring.
//!
//! Parents chosen by roulette are crossed, heat mutates the child, and annealing improves it until it is cold
//! and joins the population. Where wishes are most of the cost, many children come from a dive instead.
//! Each offspring is one isotherm of that annealing, and is crossed with the best of all.

mod cooling_run;
mod partition;

use self::cooling_run::CoolingRun;
use super::{Evolution, Individual, Strategy};
use crate::model::Spot;
use crate::solver::construction::Builder;
use crate::solver::search::{Annealer, CostScales, Dive, Isotherm, Pricing, round};
use crate::solver::table::{Cost, Plan, Table};

/// The work of one offspring: about a millisecond.
const OFFSPRING_WORK: u64 = 120_000;
/// No cooling run is shorter. A problem so small that it would be needs no dives either.
const LEAST_COOLING_WORK: f64 = 8.0 * OFFSPRING_WORK as f64;
/// The progress at which an unfinished timetable is given up, and its best part improved instead.
const BUILD_UNTIL: f64 = 0.92;
/// The first cooling run is short, so that there is soon something good to show.
const FIRST_COOLING_SHARE: f64 = 0.04;
/// The annealing between two crossings, for each meeting. It keeps crossing to a small part of the work.
const WORK_PER_CROSSING: f64 = 300.0;
/// Up to this many meetings, each record is copied as it is set; beyond, that costs more than it finds.
const RECORDS_UP_TO: usize = 1_000;
/// Prices know nothing of rules, so dives are made only where wishes are more than this share of the costs.
const DIVING_WISH_SHARE: f64 = 0.8;
/// After the first child so many come from dives, and then every other one.
const FIRST_DIVES: usize = 4;
/// One offspring in so many goes to the bound, until that can rise no more: where dives gain by it too, and elsewhere.
const OFFSPRING_PER_BOUNDING: (u64, u64) = (3, 12);

/// What the next offspring is spent on, once the table is complete.
enum Phase {
    /// Once, before the first child, unless there are patterns.
    Pricing,
    Breeding,
    Diving(Box<Dive>),
    Cooling(CoolingRun),
}

/// A memetic algorithm: crossover between parents, then simulated annealing on the child.
pub(crate) struct Hybrid {
    scales: CostScales,
    phase: Phase,
    pricing: Pricing,
    offspring: u64,
    /// Construction interrupts any phase while the table lacks meetings: at first, in a repair, or after a migration.
    builder: Option<Builder>,
    annealer: Annealer,
    coolings: usize,
    /// The best timetable that crossing has made.
    elite: Table,
    /// The annealing since the last crossing.
    uncrossed: u64,
    /// Without a population there is no crossing, and one cooling run takes the whole budget. So it is with
    /// patterns too, where the parents' differences do not fall into blocks.
    breeds: bool,
    /// What is still legal of the timetable under repair.
    remains: Option<Vec<Spot>>,
}

impl Hybrid {
    pub const POPULATION: usize = 6;

    pub fn new(plan: &Plan, evolution: &mut Evolution, population: usize) -> Self {
        let scales = CostScales::new(plan);
        Self {
            builder: Some(Builder::new(plan, &evolution.table, &mut evolution.random)),
            phase: if plan.index.has_patterns { Phase::Breeding } else { Phase::Pricing },
            pricing: Pricing::new(plan, &scales),
            offspring: 0,
            annealer: Annealer::new(plan, &scales),
            scales,
            coolings: 0,
            elite: evolution.table.clone(),
            uncrossed: 0,
            breeds: population > 1 && (!plan.index.has_patterns || plan.repairs),
            remains: None,
        }
    }

    fn build(&mut self, mut builder: Builder, plan: &Plan, evolution: &mut Evolution, progress: f64) {
        let until = evolution.table.work + OFFSPRING_WORK;
        while evolution.table.work < until && !builder.is_finished() {
            if builder.is_evicting() && evolution.table.unplaced() < evolution.best.unplaced {
                evolution.note_table(plan);
            }
            builder.turn(plan, &mut evolution.table, &mut evolution.random);
        }
        evolution.note_table(plan);
        let is_out_of_time = progress > BUILD_UNTIL
            || match &mut self.phase {
                Phase::Cooling(cooling) => cooling.spend(OFFSPRING_WORK, progress).is_none(),
                _ => false,
            };
        if !(builder.is_finished() || builder.is_evicting() && is_out_of_time) {
            self.builder = Some(builder);
        } else if evolution.table.unplaced() > evolution.best.unplaced {
            evolution.best.load_into(plan, &mut evolution.table);
        }
    }

    /// Puts the child that has cooled into the population, and begins the next one's cooling run.
    fn breed(&mut self, plan: &Plan, evolution: &mut Evolution, progress: f64) {
        if self.coolings > 0 {
            evolution.offer(Individual::of(plan, &evolution.table));
        }
        let Evolution { table, population, random, .. } = evolution;
        let work =
            if self.breeds { CoolingRun::usual_work(&self.scales, roots(plan, table).len()) } else { f64::INFINITY };
        let is_due = self.coolings > 0 && (self.coolings <= FIRST_DIVES || self.coolings % 2 == 1);
        let follows_prices = self.breeds && self.scales.wish_share > DIVING_WISH_SHARE && work > LEAST_COOLING_WORK;
        if follows_prices && self.coolings == 0 && self.pricing.sees_all_costs(plan) {
            round(plan, &self.annealer.reduced_costs, table);
            self.coolings += 1;
            return self.mend(plan, evolution, progress);
        }
        let may_dive = is_due && follows_prices;
        if let Some(dive) = may_dive.then(|| self.pricing.dive(plan, self.coolings, progress, random)).flatten() {
            self.phase = Phase::Diving(Box::new(dive));
            self.coolings += 1;
            return;
        }
        if let Some(remains) = self.remains.as_ref().filter(|_| self.coolings % 2 == 1) {
            // Another way to place what a repair displaced is easier built than annealed into.
            table.load(plan, remains);
            self.builder = Some(Builder::new(plan, table, random));
        } else if let (Some(mother), Some(father)) = (population.select(random), population.select(random)) {
            mother.load_into(plan, table);
            partition::cross(plan, table, &father.spots, OFFSPRING_WORK, random);
        }
        let deadline = if self.coolings == 0 && self.breeds { (progress + FIRST_COOLING_SHARE).min(1.0) } else { 1.0 };
        self.phase = Phase::Cooling(CoolingRun::new(progress, deadline, work.max(LEAST_COOLING_WORK)));
        self.coolings += 1;
    }

    /// Goes on to complete a child that the prices have made, and to cool it gently.
    fn mend(&mut self, plan: &Plan, evolution: &mut Evolution, progress: f64) {
        self.builder = Some(Builder::new(plan, &evolution.table, &mut evolution.random));
        let work = CoolingRun::usual_work(&self.scales, plan.meetings.len());
        self.phase = Phase::Cooling(CoolingRun::gentle(progress, work.max(LEAST_COOLING_WORK)));
    }

    fn anneal(&mut self, plan: &Plan, evolution: &mut Evolution, temperature: f64) {
        let Evolution { table, best, random, .. } = evolution;
        let isotherm = Isotherm { temperature, work: OFFSPRING_WORK, roots: &roots(plan, table) };
        let size = plan.meetings.len() + plan.index.enrolments.requests.len() / 8;
        let keeps_records = size <= RECORDS_UP_TO && table.unplaced() <= best.unplaced;
        let record = if keeps_records { best.cost } else { Cost::MIN };
        self.annealer.run(plan, table, &isotherm, random, record, &mut |table| {
            *best = Individual::of(plan, table);
            table.work += plan.meetings.len() as u64;
        });
        evolution.note_table(plan);
        self.uncrossed += OFFSPRING_WORK;
        let interval = WORK_PER_CROSSING * plan.meetings.len() as f64 / self.scales.wish_share.max(0.1);
        if self.uncrossed as f64 >= interval {
            self.uncrossed = 0;
            self.cross_elite(plan, evolution, &Individual::of(plan, &evolution.table));
        }
    }

    /// Lets the elite take what is better from a mate.
    fn cross_elite(&mut self, plan: &Plan, evolution: &mut Evolution, mate: &Individual) {
        if !self.breeds || mate.unplaced > 0 {
            return;
        }
        if self.elite.unplaced() == 0 {
            partition::cross(plan, &mut self.elite, &mate.spots, OFFSPRING_WORK, &mut evolution.random);
        }
        let rank = (self.elite.unplaced(), self.elite.cost());
        if rank < evolution.best.rank() {
            evolution.best = Individual::of(plan, &self.elite);
        } else if rank > evolution.best.rank() {
            evolution.best.load_into(plan, &mut self.elite);
        }
    }
}

/// The meetings from which moves start. A strict repair gains nothing by moving one that is at home.
fn roots(plan: &Plan, table: &Table) -> Vec<usize> {
    let is_strict = plan.is_strict();
    let may_start = |&meeting: &usize| {
        let (course, spot) = (plan.course_of(meeting), table.spot(meeting));
        spot.is_placed() && (!is_strict || course.homes.is_empty() || course.is_away(spot))
    };
    (0..plan.meetings.len()).filter(may_start).collect()
}

impl Strategy for Hybrid {
    fn make_offspring(&mut self, plan: &Plan, evolution: &mut Evolution, progress: f64) {
        if let Some(builder) = self.builder.take() {
            return self.build(builder, plan, evolution, progress);
        }
        self.offspring += 1;
        let bounding = if self.pricing.affords_dives() { OFFSPRING_PER_BOUNDING.0 } else { OFFSPRING_PER_BOUNDING.1 };
        evolution.least_cost = evolution.least_cost.max(self.pricing.least_cost());
        match &mut self.phase {
            Phase::Cooling(_)
                if self.offspring.is_multiple_of(bounding) && self.pricing.raise_bound(plan, OFFSPRING_WORK) => {}
            Phase::Pricing => {
                self.pricing.advance(plan, &mut self.annealer.reduced_costs, progress, OFFSPRING_WORK);
                if self.annealer.reduced_costs.is_complete(plan) {
                    self.phase = Phase::Breeding;
                }
            }
            Phase::Diving(dive) => {
                if dive.advance(plan, OFFSPRING_WORK) {
                    dive.place(plan, &mut evolution.table);
                    self.mend(plan, evolution, progress);
                }
            }
            Phase::Breeding => self.breed(plan, evolution, progress),
            Phase::Cooling(cooling) => match cooling.spend(OFFSPRING_WORK, progress) {
                Some(cooled) => {
                    let temperature = cooling.temperature(&self.scales, cooled);
                    self.anneal(plan, evolution, temperature)
                }
                None => self.breed(plan, evolution, progress),
            },
        }
    }

    fn adopt(&mut self, plan: &Plan, evolution: &mut Evolution, table: Table) {
        let newcomer = Individual::of(plan, &table);
        if plan.repairs && self.remains.is_none() {
            self.remains = Some(newcomer.spots.clone());
        }
        if newcomer.unplaced < evolution.best.unplaced {
            evolution.table = table;
            self.builder = Some(Builder::new(plan, &evolution.table, &mut evolution.random));
        }
        evolution.offer(newcomer.clone());
        self.cross_elite(plan, evolution, &newcomer);
    }
}

//! The default strategy: the genetic algorithm with local search on its offspring.

use super::{Evolution, Individual, Strategy, partition};
use crate::search::{Annealer, Builder, Guide, Relaxation};
use crate::table::{Plan, Table};

/// The work of one offspring: about a millisecond.
const OFFSPRING_WORK: u64 = 120_000;

pub(crate) struct Hybrid {
    builder: Option<Builder>,
    relaxation: Option<Relaxation>,
    guide: Guide,
    annealer: Annealer,
    unit: f64,
    spare: Table,
    began: Option<f64>,
}

impl Hybrid {
    pub const POPULATION: usize = 4;

    pub fn new(plan: &Plan, evolution: &mut Evolution) -> Self {
        let stakes = plan
            .courses
            .iter()
            .zip(&plan.ranges)
            .flat_map(|(c, r)| c.stakes.iter().map(|s| (plan.costs.curves[s.teacher].slope(0.0), r.len())));
        let (sum, n) = stakes.fold((0.0, 0), |(sum, n), (slope, k)| (sum + slope * k as f64, n + k));
        let unit = if n > 0 { sum / n as f64 * 65536.0 * 10.0 } else { plan.costs.per_penalty };
        Self {
            builder: Some(Builder::new(plan, &evolution.table, &mut evolution.random)),
            relaxation: (n > 0).then(|| Relaxation::new(plan, unit)),
            guide: Guide::new(),
            annealer: Annealer::new(plan),
            unit,
            spare: Table::new(plan),
            began: None,
        }
    }
}

impl Strategy for Hybrid {
    fn make_offspring(&mut self, plan: &Plan, evolution: &mut Evolution, progress: f64) {
        let until = evolution.table.work + OFFSPRING_WORK;
        if let Some(builder) = &mut self.builder {
            while evolution.table.work < until && !builder.is_finished() {
                if builder.is_evicting() && evolution.table.unplaced() < evolution.best.unplaced {
                    evolution.note_table(plan);
                }
                builder.turn(plan, &mut evolution.table, &mut evolution.random);
            }
            evolution.offer(Individual::of(plan, &evolution.table));
            if builder.is_finished() {
                self.builder = None;
            }
            return;
        }
        if !self.guide.is_complete(plan) {
            while evolution.table.work < until && !self.guide.is_complete(plan) {
                evolution.table.work += match &mut self.relaxation {
                    Some(relaxation) if f64::from(relaxation.rounds) < 500_f64 => {
                        relaxation.advance(plan, f64::from(relaxation.rounds) / 500_f64)
                    }
                    relaxation => self.guide.extend(plan, relaxation.as_ref()),
                };
            }
            return;
        }
        let began = *self.began.get_or_insert(progress);
        let cycles = 1_f64;
        let phase = ((progress - began) / (1.0 - began) * cycles).fract();
        let temperature = self.unit * 1.0_f64 * libm::pow(0.1_f64 / 1.0_f64, phase);
        while evolution.table.work < until {
            let root = evolution.random.below(plan.meetings.len());
            if self.annealer.try_move(plan, &self.guide, &mut evolution.table, root, temperature, &mut evolution.random)
                && phase > 0.5
            {
                evolution.note_table(plan);
            }
        }
        if evolution.table.unplaced() == 0 {
            self.spare.load(plan, &evolution.best.spots);
            let give_up = self.spare.work + OFFSPRING_WORK;
            partition::cross(plan, &mut self.spare, evolution.table.spots(), give_up);
            evolution.offer(Individual::of(plan, &self.spare));
        }
        evolution.offer(Individual::of(plan, &evolution.table));
    }

    fn adopt(&mut self, plan: &Plan, evolution: &mut Evolution, table: Table) {
        let is_better = (table.unplaced(), table.cost()) < evolution.best.rank();
        evolution.offer(Individual::of(plan, &table));
        if is_better {
            evolution.table = table;
            self.builder = Some(Builder::new(plan, &evolution.table, &mut evolution.random));
        }
    }
}

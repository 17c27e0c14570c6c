//! Each course's starts in the order of their reduced costs, which is the order in which chains try them.

use super::relaxation::Relaxation;
use crate::model::Start;
use crate::solver::table::{Cost, Plan};
use crate::sort::Order;

/// A start and its reduced cost: how much more it costs than the course's best, prices included.
#[derive(Clone, Copy)]
pub(crate) struct RankedStart {
    pub start: Start,
    pub reduced_cost: Cost,
    /// What the slot is worth to the other courses.
    pub price: Cost,
}

/// The ranked starts of every course. They are worked out a course at a time.
#[derive(Default)]
pub(crate) struct ReducedCosts {
    choices: Vec<Vec<RankedStart>>,
    /// For each course and slot, its position among the choices.
    positions: Vec<u16>,
}

impl ReducedCosts {
    pub fn is_complete(&self, plan: &Plan) -> bool {
        self.choices.len() == plan.courses.len()
    }

    /// Ranks the starts of one more course, and gives the work it took.
    pub fn extend(&mut self, plan: &Plan, relaxation: Option<&Relaxation>) -> u64 {
        let position = self.choices.len();
        let course = &plan.courses[position];
        let starts = if plan.ranges[position].is_empty() { &[][..] } else { &course.starts };
        let choice = |&start: &Start| {
            // A start with every room closed has no finite price.
            let price =
                relaxation.map_or(0.0, |relaxation| relaxation.price(plan, position, start)).min(plan.costs.scale);
            let wishes = course.wish_losses.iter().map(|loss| {
                let lost = relaxation.map_or(0.0, |relaxation| relaxation.lost(loss.teacher));
                plan.costs.curves[loss.teacher].slope(lost) * f64::from(loss.lost[plan.index.slot(start)])
            });
            let is_away = !course.homes.is_empty() && course.homes.iter().all(|home| home.start != start);
            let reduced_cost = (wishes.sum::<f64>() + price) as Cost + plan.move_cost * Cost::from(is_away);
            RankedStart { start, reduced_cost, price: price as Cost }
        };
        let mut choices: Vec<RankedStart> = starts.iter().map(choice).collect();
        choices.order_by_key(|choice| choice.reduced_cost);
        let least = choices.first().map_or(0, |choice| choice.reduced_cost);
        self.positions.resize((position + 1) * plan.slots, 0);
        for (rank, choice) in choices.iter_mut().enumerate() {
            choice.reduced_cost -= least;
            self.positions[position * plan.slots + plan.index.slot(choice.start)] = rank as u16;
        }
        self.choices.push(choices);
        (4 + starts.len() * (20 + course.lanes.len())) as u64
    }

    #[inline]
    pub fn choices(&self, course: usize) -> &[RankedStart] {
        &self.choices[course]
    }

    /// The choice that a start open to the course is.
    #[inline]
    pub fn at(&self, plan: &Plan, course: usize, start: Start) -> RankedStart {
        self.choices[course][usize::from(self.positions[course * plan.slots + plan.index.slot(start)])]
    }
}

//! Each course's starts, most promising first.

use super::relaxation::Relaxation;
use crate::model::Start;
use crate::solver::table::{Cost, Plan};

/// A start and its regret: how much more it costs than the course's best, prices included.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    pub start: Start,
    pub regret: Cost,
    /// What the slot is worth to the other courses.
    pub price: Cost,
}

/// It is built a course at a time.
#[derive(Default)]
pub(crate) struct Guide {
    choices: Vec<Vec<Choice>>,
    /// For each course and slot, its position among the choices.
    positions: Vec<u16>,
}

impl Guide {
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
            let wishes = course.stakes.iter().map(|stake| {
                let lost = relaxation.map_or(0.0, |relaxation| relaxation.lost(stake.teacher));
                plan.costs.curves[stake.teacher].slope(lost) * f64::from(stake.lost[plan.index.slot(start)])
            });
            let is_away = !course.homes.is_empty() && course.homes.iter().all(|home| home.start != start);
            let regret = (wishes.sum::<f64>() + price) as Cost + plan.move_cost * Cost::from(is_away);
            Choice { start, regret, price: price as Cost }
        };
        let mut choices: Vec<Choice> = starts.iter().map(choice).collect();
        crate::sort::by_key(&mut choices, |choice| choice.regret);
        let least = choices.first().map_or(0, |choice| choice.regret);
        self.positions.resize((position + 1) * plan.slots, 0);
        for (rank, choice) in choices.iter_mut().enumerate() {
            choice.regret -= least;
            self.positions[position * plan.slots + plan.index.slot(choice.start)] = rank as u16;
        }
        self.choices.push(choices);
        (4 + starts.len() * (20 + course.lanes.len())) as u64
    }

    #[inline]
    pub fn choices(&self, course: usize) -> &[Choice] {
        &self.choices[course]
    }

    /// The choice that a start open to the course is.
    #[inline]
    pub fn at(&self, plan: &Plan, course: usize, start: Start) -> Choice {
        self.choices[course][usize::from(self.positions[course * plan.slots + plan.index.slot(start)])]
    }
}

//! The dual prices of the relaxation, moved by projected subgradient steps with momentum.

use std::collections::HashMap;

use crate::solver::table::Plan;

/// Choices dearer than the cheapest by this many times the softness get no share.
const NEGLIGIBLE: f32 = 12.0;
/// A price's step for the greatest overbooking, as a share of the softness, and the share of its last step that it keeps.
const STEP: f32 = 0.18;
const INERTIA: f32 = 0.9;

/// A price for each thing that can be booked: a clique's slot, or a slot of a class of like rooms in a term.
#[derive(Clone)]
pub(super) struct DualPrices {
    supply: Vec<f32>,
    pub usage: Vec<f32>,
    pub prices: Vec<f32>,
    momentum: Vec<f32>,
}

impl DualPrices {
    pub fn new(supply: Vec<f32>) -> Self {
        let prices = supply.iter().map(|&supply| if supply > 0.0 { 0.0 } else { f32::INFINITY }).collect();
        Self { usage: vec![0.0; supply.len()], momentum: vec![0.0; supply.len()], prices, supply }
    }

    /// What all that can be booked is worth.
    pub fn worth(&self) -> f64 {
        let cells = self.prices.iter().zip(&self.supply).filter(|(_, supply)| **supply > 0.0);
        cells.map(|(&price, &supply)| f64::from(price) * f64::from(supply)).sum()
    }

    /// Moves each price towards the one at which its cell is just used up, but not below 0.
    pub fn adjust(&mut self, softness: f32) {
        let cells = self.prices.iter_mut().zip(&mut self.momentum).zip(self.usage.iter_mut().zip(&self.supply));
        for ((price, momentum), (usage, supply)) in cells {
            let excess = (*usage - supply) / (*usage + supply + 1e-6);
            *momentum = -smaller(*price, -(INERTIA * *momentum + STEP * softness * excess));
            *price += *momentum;
            *usage = 0.0;
        }
    }
}

/// `f32::min` without its care for NaN, which is slow in wasm.
#[inline]
pub(super) fn smaller(a: f32, b: f32) -> f32 {
    if b < a { b } else { a }
}

/// Close to `exp(-x)` for a positive `x`, and 0 from `NEGLIGIBLE` on.
#[inline]
pub(super) fn decay(x: f32) -> f32 {
    let base = 1.0 - smaller(x, NEGLIGIBLE) / 32.0;
    let power = (0..5).fold(base, |power, _| power * power);
    if x < NEGLIGIBLE { power } else { 0.0 }
}

/// Each room's class of rooms that suit the same meetings, and each class's open rooms by term and slot.
pub(super) fn room_classes(plan: &Plan) -> (Vec<usize>, Vec<f32>) {
    let rooms = &plan.rooms;
    let mut suited = vec![Vec::new(); rooms.count];
    for (position, set) in rooms.sets.iter().enumerate() {
        set.iter().for_each(|room| suited[room].push(position as u32));
    }
    let mut classes = HashMap::new();
    let class_of: Vec<usize> = (suited.into_iter())
        .map(|sets| {
            let next = classes.len();
            *classes.entry(sets).or_insert(next)
        })
        .collect();
    let cells = plan.index.terms * plan.slots;
    let mut supply = vec![0.0; classes.len() * cells];
    for (room, class) in class_of.iter().enumerate() {
        for cell in (0..cells).filter(|cell| rooms.closed[cell * rooms.words + room / 64] >> (room % 64) & 1 == 0) {
            supply[class * cells + cell] += if rooms.is_shared[room] { plan.meetings.len() as f32 } else { 1.0 };
        }
    }
    (class_of, supply)
}

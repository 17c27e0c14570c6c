//! What a lane's hard rules on gaps, late starts and short days demand together.
//!
//! Each of those rules may hope that the waiting meetings will mend it. The same meetings cannot mend them all,
//! and seeing that early keeps a class with no gaps from spreading over more periods than it can fill.

use crate::model::WeekMask;
use crate::rules::{PersonDay, WeekLimit, definition};
use crate::solver::table::{Plan, Watch};

/// More than any day or week has.
const UNLIMITED: u32 = 1 << 16;

/// A lower bound on the periods that a lane needs to keep its rules, to set against those that it has.
#[derive(Clone)]
pub(super) struct LoadBound {
    closed: WeekMask,
    /// The lane's periods in a full week.
    load: u32,
    late_starts: Option<u32>,
    gaps_a_day: u32,
    gaps_a_week: u32,
    periods_a_day: u32,
    days: u32,
    rules: usize,
}

impl LoadBound {
    /// For each lane that has several such rules, its bound.
    pub fn of_lanes(plan: &Plan) -> Vec<Option<Self>> {
        let mut load_bounds = vec![None; plan.lanes.len()];
        for monitor in plan.monitors.all.iter().filter(|monitor| monitor.hard) {
            let Watch::Week { value, lane, ref closed, load, .. } = monitor.watch else { continue };
            let Some(limit) = definition(plan.index.rules[monitor.rule].kind).limit else { continue };
            let mut load_bound = load_bounds[lane].clone().unwrap_or_else(|| Self::new(closed, load));
            if load_bound.closed == *closed {
                load_bound.add(limit, value);
                load_bounds[lane] = Some(load_bound);
            }
        }
        let empty = vec![0; plan.index.days];
        load_bounds
            .into_iter()
            .map(|load_bound| load_bound.filter(|it| it.rules > 1 && !it.is_exceeded(&empty)))
            .collect()
    }

    fn new(closed: &WeekMask, load: u32) -> Self {
        let (gaps_a_day, gaps_a_week) = (UNLIMITED, UNLIMITED);
        Self {
            closed: closed.clone(),
            load,
            late_starts: None,
            gaps_a_day,
            gaps_a_week,
            periods_a_day: 1,
            days: 0,
            rules: 0,
        }
    }

    fn add(&mut self, limit: WeekLimit, value: u32) {
        let value = value.min(UNLIMITED);
        match limit {
            WeekLimit::LateStarts => self.late_starts = Some(self.late_starts.unwrap_or(value).min(value)),
            WeekLimit::GapsADay => self.gaps_a_day = self.gaps_a_day.min(value),
            WeekLimit::GapsAWeek => self.gaps_a_week = self.gaps_a_week.min(value),
            WeekLimit::FewestPeriodsADay => self.periods_a_day = self.periods_a_day.max(value.min(65)),
            WeekLimit::FewestDays => self.days = self.days.max(value),
        }
        self.rules += 1;
    }

    /// Whether making these days legal would take more periods than the lane has.
    pub fn is_exceeded(&self, busy: &[u64]) -> bool {
        let late_starts = self.late_starts.unwrap_or(0);
        // The periods needed if no hole were left open, and if each day left as many as it may.
        let (mut filled, mut sparing, mut days) = (0, 0, 0);
        for (&busy, &closed) in busy.iter().zip(&self.closed).filter(|(busy, _)| **busy != 0) {
            let day = PersonDay { busy, closed, breaks: 0 };
            let (gaps, lateness) = (day.gaps(), if self.late_starts.is_some() { day.lateness() } else { 0 });
            let unforgiven = gaps.saturating_sub(self.gaps_a_day) + lateness.saturating_sub(late_starts.min(1));
            filled += self.periods_a_day.max(busy.count_ones() + gaps + lateness);
            sparing += self.periods_a_day.max(busy.count_ones() + unforgiven);
            days += 1;
        }
        let days_to_come = self.periods_a_day * self.days.saturating_sub(days);
        sparing.max(filled.saturating_sub(self.gaps_a_week + late_starts)) + days_to_come > self.load
    }
}

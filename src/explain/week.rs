//! Whether the periods of one person's week can be shared among the days under all their hard rules at once.

use super::finding::{About, Finding, counted};
use super::messages::{WEEK_INDIVISIBLE, WEEK_OVERFULL};
use super::{hard_monitors, insert, joint_cover, meetings_of};
use crate::model::bits;
use crate::rules::{PersonWeek, WeekCheck};
use crate::solver::table::{Plan, Watch};

/// Numbers of periods, a bit each.
type Loads = u128;

/// A day with more open periods than this is taken to allow any number of them.
const MOST_TRIED: u32 = 11;

pub(super) fn fault(plan: &Plan, lane: usize, work: &mut u64) -> Option<Finding> {
    let mut monitors = hard_monitors(plan, *plan.lanes[lane].first()?, false);
    monitors
        .retain(|&monitor| matches!(plan.monitors.all[monitor].watch, Watch::Week { lane: own, .. } if own == lane));
    let meetings = meetings_of(plan, &plan.lanes[lane]);
    let load: usize = meetings.iter().map(|&meeting| plan.course_of(meeting).length.least()).sum();
    if monitors.is_empty() || load >= Loads::BITS as usize {
        return None;
    }
    let open = joint_cover(plan, &meetings);
    let mut loads = possible_loads(plan, &monitors, &open, load as u32, work);
    if loads >> load & 1 == 1 {
        return None;
    }
    for dropped in monitors.clone() {
        let mut fewer = monitors.clone();
        fewer.retain(|&monitor| monitor != dropped);
        let without = possible_loads(plan, &fewer, &open, load as u32, work);
        if without >> load & 1 == 0 {
            (monitors, loads) = (fewer, without);
        }
    }
    let notice = match loads.checked_ilog2() {
        Some(most) if most > 0 && (most as usize) < load => counted(WEEK_OVERFULL, load, most as usize),
        _ => counted(WEEK_INDIVISIBLE, load, load),
    };
    let mut finding = Finding::new(plan, notice, About::OneWeek, &meetings);
    monitors.iter().for_each(|&monitor| insert(&mut finding.rules, plan.monitors.all[monitor].rule));
    Some(finding)
}

/// The weekly loads that the rules might allow. It errs only by allowing too many.
fn possible_loads(plan: &Plan, monitors: &[usize], open: &[u64], load: u32, work: &mut u64) -> Loads {
    let index = &plan.index;
    // For each number of busy days, the loads that the days so far add up to.
    let mut by_days: Vec<Loads> = vec![0; index.days + 1];
    by_days[0] = 1;
    let mut busy = vec![0; index.days];
    for (day, &open) in open.iter().enumerate() {
        let is_tried = open.count_ones() <= MOST_TRIED;
        let mut sizes = if is_tried { 0 } else { u64::MAX >> (64 - open.count_ones()) };
        busy[day] = if is_tried { open } else { 0 };
        while busy[day] != 0 {
            let size = busy[day].count_ones();
            if sizes >> (size - 1) & 1 == 0 {
                *work += (monitors.len() * 2) as u64;
                let holds = holds(plan, monitors, &|check, value, closed| {
                    let week = PersonWeek::new(index, &busy, closed);
                    match check {
                        WeekCheck::Daily { count, .. } => count(week.day(day), value),
                        WeekCheck::Days { .. } => 0,
                        _ => check.count(&week, value, || load.saturating_sub(size)),
                    }
                });
                sizes |= u64::from(holds) << (size - 1);
            }
            busy[day] = (busy[day] - 1) & open;
        }
        for days in (0..=day).rev() {
            by_days[days + 1] |= bits(sizes).fold(0, |loads, size| loads | by_days[days] << (size + 1));
        }
        *work += (index.periods * day) as u64 + (1 << open.count_ones().min(MOST_TRIED)) / 4;
    }
    let is_allowed = |&days: &usize| {
        holds(plan, monitors, &|check, value, _| match check {
            WeekCheck::Days { count, .. } => count(days as u32, value),
            _ => 0,
        })
    };
    (0..=index.days).filter(is_allowed).fold(0, |loads, days| loads | by_days[days])
}

fn holds(plan: &Plan, monitors: &[usize], count: &dyn Fn(WeekCheck, u32, &[u64]) -> u32) -> bool {
    monitors.iter().all(|&monitor| match &plan.monitors.all[monitor].watch {
        Watch::Week { check, value, closed, .. } => count(*check, *value, closed) == 0,
        _ => true,
    })
}

//! One file for each kind of rule. To add one, write its file and name it here and in `model::rule`.

mod check;
mod consecutive;
#[cfg(test)]
mod example;
mod max_consecutive;
mod max_days;
mod max_gaps_per_day;
mod max_gaps_per_week;
mod max_periods_per_day;
mod min_days;
mod min_days_apart;
mod min_periods_per_day;
mod no_isolated;
mod not_overlapping;
mod room_capacity;
mod same_room;
mod same_start;
mod spread_over_days;

pub(crate) use check::{Check, Definition, Meeting, PersonDay, PersonWeek, Reads, WeekCheck};

use crate::model::RuleKind;

pub(crate) fn definition(kind: RuleKind) -> Definition {
    match kind {
        RuleKind::MaxDays => max_days::RULE,
        RuleKind::MinDays => min_days::RULE,
        RuleKind::MaxPeriodsPerDay => max_periods_per_day::RULE,
        RuleKind::MinPeriodsPerDay => min_periods_per_day::RULE,
        RuleKind::MaxConsecutive => max_consecutive::RULE,
        RuleKind::MaxGapsPerDay => max_gaps_per_day::RULE,
        RuleKind::MaxGapsPerWeek => max_gaps_per_week::RULE,
        RuleKind::NoIsolated => no_isolated::RULE,
        RuleKind::MinDaysApart => min_days_apart::RULE,
        RuleKind::NotOverlapping => not_overlapping::RULE,
        RuleKind::SpreadOverDays => spread_over_days::RULE,
        RuleKind::SameRoom => same_room::RULE,
        RuleKind::RoomCapacity => room_capacity::RULE,
        RuleKind::SameStart => same_start::RULE,
        RuleKind::Consecutive => consecutive::RULE,
    }
}

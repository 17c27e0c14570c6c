//! One file for each kind of rule. To add one, write its file and name it here and in `model::rule`.

mod adjacent_if_same_day;
mod allowed_rooms;
mod allowed_slots;
mod allowed_starts;
mod check;
mod consecutive;
#[cfg(test)]
mod example;
mod grouped;
mod implied;
mod last_in_day;
mod max_consecutive;
mod max_course_periods_per_day;
mod max_days;
mod max_days_apart;
mod max_days_in_slots;
mod max_gaps_per_day;
mod max_gaps_per_week;
mod max_late_starts;
mod max_meetings_per_day;
mod max_periods_per_day;
mod may_overlap;
mod min_days;
mod min_days_apart;
mod min_periods_apart;
mod min_periods_per_day;
mod no_isolated;
mod not_overlapping;
mod ordered;
mod room_capacity;
mod same_period;
mod same_room;
mod same_start;
mod spread_over_days;

pub(crate) use check::{Check, Definition, Meeting, PairCheck, PersonDay, PersonWeek, Reads, WeekCheck};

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
        RuleKind::MaxLateStarts => max_late_starts::RULE,
        RuleKind::MaxDaysInSlots => max_days_in_slots::RULE,
        RuleKind::AllowedStarts => allowed_starts::RULE,
        RuleKind::AllowedSlots => allowed_slots::RULE,
        RuleKind::AllowedRooms => allowed_rooms::RULE,
        RuleKind::MaxDaysApart => max_days_apart::RULE,
        RuleKind::SamePeriod => same_period::RULE,
        RuleKind::AdjacentIfSameDay => adjacent_if_same_day::RULE,
        RuleKind::MinPeriodsApart => min_periods_apart::RULE,
        RuleKind::Grouped => grouped::RULE,
        RuleKind::Ordered => ordered::RULE,
        RuleKind::LastInDay => last_in_day::RULE,
        RuleKind::MaxMeetingsPerDay => max_meetings_per_day::RULE,
        RuleKind::MaxCoursePeriodsPerDay => max_course_periods_per_day::RULE,
        RuleKind::MayOverlap => may_overlap::RULE,
        RuleKind::Clash => implied::CLASH,
        RuleKind::Overlap => implied::COSTLY,
    }
}

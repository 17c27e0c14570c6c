//! One file for each kind of rule. To add one, write its file and name it in the two lists here.

mod adjacent_days;
mod adjacent_if_same_day;
mod allowed_rooms;
mod allowed_slots;
mod allowed_starts;
mod avoid_rooms;
mod check;
mod consecutive;
mod definition;
mod different_rooms;
mod different_terms;
mod different_time_of_day;
#[cfg(test)]
mod example;
mod grouped;
mod implied;
mod last_in_day;
mod max_at_once;
mod max_block_minutes;
mod max_breaks;
mod max_building_changes_per_day;
mod max_building_changes_per_week;
mod max_consecutive;
mod max_consecutive_of;
mod max_course_days;
mod max_course_periods_per_day;
mod max_days;
mod max_days_apart;
mod max_days_in_row;
mod max_days_in_slots;
mod max_gaps_per_day;
mod max_gaps_per_week;
mod max_late_starts;
mod max_meetings_per_day;
mod max_minutes_per_day;
mod max_minutes_spanned;
mod max_periods_in_slots;
mod max_periods_per_day;
mod max_rooms;
mod max_slots_used;
mod max_span_per_day;
mod may_overlap;
mod min_days;
mod min_days_apart;
mod min_minutes_apart;
mod min_periods_after;
mod min_periods_apart;
mod min_periods_per_day;
mod min_rest;
mod min_rest_between_weeks;
mod no_isolated;
mod not_overlapping;
mod one_long_day;
mod ordered;
mod ordered_if_same_day;
mod overlapping;
mod real_rooms;
mod room_capacity;
mod same_attendees;
mod same_period;
mod same_room;
mod same_room_if_adjacent;
mod same_start;
mod same_terms;
mod same_time_of_day;
mod schedule;
mod share_room;
mod spread_over_days;
mod time_between_buildings;

use serde::{Serialize, Serializer};

pub(crate) use self::check::{Check, PairCheck, PersonDay, PersonWeek, Reads, WeekCheck};
pub(crate) use self::definition::{
    Closeness, Definition, Linking, Order, Subject, Takes, TermsCompared, ValueUse, WeekLimit, Wording,
};
pub(crate) use self::implied::PERSON_CLASH;
pub(crate) use self::schedule::{Schedule, ScheduleCheck};
pub(crate) use crate::model::MeetingTime;

macro_rules! rule_kinds {
    ($($kind:ident: $file:ident,)*) => {
        /// The kinds that a problem may state, and those that its overlaps, walks and virtual rooms imply.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(test, derive(ts_rs::TS), ts(type = "WeekRuleKind | CourseRuleKind"))]
        pub(crate) enum RuleKind { $($kind,)* Clash, Overlap, Walk, RealRooms }

        impl RuleKind {
            /// Those that a problem may state.
            pub const ALL: &[Self] = &[$(Self::$kind),*];
        }

        static DEFINITIONS: &[Definition] = &[$($file::RULE,)* implied::CLASH, implied::COSTLY, implied::WALK, real_rooms::RULE];
    };
}

rule_kinds! {
    MaxDays: max_days,
    MinDays: min_days,
    MaxPeriodsPerDay: max_periods_per_day,
    MinPeriodsPerDay: min_periods_per_day,
    MaxConsecutive: max_consecutive,
    MaxGapsPerDay: max_gaps_per_day,
    MaxGapsPerWeek: max_gaps_per_week,
    NoIsolated: no_isolated,
    MaxLateStarts: max_late_starts,
    MaxDaysInSlots: max_days_in_slots,
    MinDaysApart: min_days_apart,
    NotOverlapping: not_overlapping,
    SpreadOverDays: spread_over_days,
    SameStart: same_start,
    Consecutive: consecutive,
    SameRoom: same_room,
    RoomCapacity: room_capacity,
    AllowedStarts: allowed_starts,
    AllowedSlots: allowed_slots,
    AllowedRooms: allowed_rooms,
    MaxDaysApart: max_days_apart,
    SamePeriod: same_period,
    AdjacentIfSameDay: adjacent_if_same_day,
    MinPeriodsApart: min_periods_apart,
    Grouped: grouped,
    Ordered: ordered,
    LastInDay: last_in_day,
    MaxMeetingsPerDay: max_meetings_per_day,
    MaxCoursePeriodsPerDay: max_course_periods_per_day,
    MayOverlap: may_overlap,
    SameTimeOfDay: same_time_of_day,
    DifferentTimeOfDay: different_time_of_day,
    SameTerms: same_terms,
    DifferentTerms: different_terms,
    Overlapping: overlapping,
    ShareRoom: share_room,
    DifferentRooms: different_rooms,
    SameAttendees: same_attendees,
    MaxMinutesSpanned: max_minutes_spanned,
    MinMinutesApart: min_minutes_apart,
    MaxCourseDays: max_course_days,
    MaxMinutesPerDay: max_minutes_per_day,
    MaxBreaks: max_breaks,
    MaxBlockMinutes: max_block_minutes,
    MaxPeriodsInSlots: max_periods_in_slots,
    MaxSpanPerDay: max_span_per_day,
    OneLongDay: one_long_day,
    MinRest: min_rest,
    MinRestBetweenWeeks: min_rest_between_weeks,
    AdjacentDays: adjacent_days,
    MaxDaysInRow: max_days_in_row,
    MaxConsecutiveOf: max_consecutive_of,
    MaxBuildingChangesPerDay: max_building_changes_per_day,
    MaxBuildingChangesPerWeek: max_building_changes_per_week,
    TimeBetweenBuildings: time_between_buildings,
    MaxRooms: max_rooms,
    SameRoomIfAdjacent: same_room_if_adjacent,
    AvoidRooms: avoid_rooms,
    MaxAtOnce: max_at_once,
    MaxSlotsUsed: max_slots_used,
    OrderedIfSameDay: ordered_if_same_day,
    MinPeriodsAfter: min_periods_after,
}

#[inline]
pub(crate) fn definition(kind: RuleKind) -> &'static Definition {
    &DEFINITIONS[kind as usize]
}

impl RuleKind {
    /// The kind's name in a problem file.
    pub fn name(self) -> &'static str {
        definition(self).message.code
    }

    pub fn subject(self) -> Subject {
        match definition(self).check {
            Check::Week(_) => Subject::People,
            Check::Schedule(check) => check.about,
            _ => Subject::Courses,
        }
    }

    pub fn value_use(self) -> ValueUse {
        definition(self).value
    }

    pub fn takes_slots(self) -> bool {
        matches!(definition(self).takes, Some(Takes::Slots | Takes::RoomsAndSlots))
    }

    pub fn takes_rooms(self) -> bool {
        matches!(definition(self).takes, Some(Takes::Rooms | Takes::RoomsAndSlots))
    }

    pub fn takes_targets(self) -> bool {
        definition(self).takes == Some(Takes::TargetCourses)
    }

    /// Whether it is one of the rules about pairs that watch a person.
    pub fn is_implied(self) -> bool {
        matches!(self, Self::Clash | Self::Overlap | Self::Walk)
    }
}

impl Serialize for RuleKind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_is_worded_in_both_languages_with_all_that_it_takes() {
        for &kind in RuleKind::ALL {
            let definition = definition(kind);
            for Wording { title, sentence, .. } in [&definition.en, &definition.ja] {
                assert!(!title.is_empty() && sentence.contains("{who}"), "{kind:?}");
                assert_eq!(sentence.contains("{n"), definition.value != ValueUse::Unused, "{kind:?}");
                assert_eq!(sentence.contains("{slots}"), kind.takes_slots(), "{kind:?}");
                assert_eq!(sentence.contains("{rooms}"), kind.takes_rooms(), "{kind:?}");
                assert_eq!(sentence.contains("{targets}"), kind.takes_targets(), "{kind:?}");
            }
        }
    }

    #[test]
    fn the_manual_has_a_row_for_every_kind_with_its_titles_and_what_it_takes() {
        for &kind in RuleKind::ALL {
            let Definition { en, ja, value, .. } = definition(kind);
            let head = format!("| `{}` | {} | {} |", kind.name(), en.title, ja.title);
            let row = include_str!("../../docs/rules.md").lines().find(|row| row.starts_with(&head));
            let row = row.unwrap_or_else(|| panic!("docs/rules.md needs a row that begins {head}"));
            let takes = [
                ("`value`", *value != ValueUse::Unused),
                ("`slots`", kind.takes_slots()),
                ("`rooms`", kind.takes_rooms()),
                ("`targetCourses`", kind.takes_targets()),
            ];
            takes.into_iter().for_each(|(key, is_taken)| assert_eq!(row.contains(key), is_taken, "{key} in {row}"));
        }
    }
}

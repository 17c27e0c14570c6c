//! The shapes a rule can have. The plain score and the search both read a rule through its shape.
//!
//! While meetings are unplaced, a count is the fewest violations that placing them could leave.
//! So a partial timetable that breaks a hard rule is a dead end, and lifting a meeting never raises a count.

use super::ScheduleCheck;
use crate::model::{Index, IndexedRule, Layout, MeetingTime, Spot, first_to_last};

/// How a rule is counted.
#[derive(Clone, Copy)]
pub(crate) enum Check {
    /// Looks at one person's week in one term.
    Week(WeekCheck),
    /// Looks at each meeting of the listed courses by itself.
    Meeting { count: fn(&Index, &IndexedRule, usize, Spot) -> u32, reads: Reads },
    /// Looks at each listed course by itself.
    Course { count: fn(&Layout, usize, u32) -> u32, reads: Reads },
    /// Looks at each pair of the listed courses' meetings that [`IndexedRule::compares`].
    Pair { offends: PairCheck },
    /// Looks at the meetings of one person, or of the listed courses, in order of time.
    Schedule(ScheduleCheck),
    /// Looks at the listed courses as a whole. `tie` gives, from the duration of a course, how many periods
    /// after it the next in the list starts; meetings tied like that move together.
    List { count: fn(&Layout, &IndexedRule) -> u32, tie: Option<fn(usize) -> usize> },
}

/// Whether two meetings break a rule, whichever is named first.
pub(crate) type PairCheck = fn(&Index, &IndexedRule, MeetingTime, MeetingTime) -> bool;

/// What of a spot a count depends on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reads {
    Times,
    Rooms,
    Both,
}

/// `mends` is the most violations that one more busy period can take away.
#[derive(Clone, Copy)]
pub(crate) enum WeekCheck {
    Daily { count: fn(PersonDay, u32) -> u32, mends: u32 },
    Weekly { count: fn(&PersonWeek, u32) -> u32, mends: u32 },
    // Looks only at how many days are busy.
    Days { count: fn(u32, u32) -> u32, mends: u32 },
}

impl WeekCheck {
    /// The fewest violations left once `pending` more periods are booked.
    pub fn count(self, week: &PersonWeek, value: u32, pending: impl FnOnce() -> u32) -> u32 {
        let (count, mends) = match self {
            Self::Daily { count, mends } => (week.days().map(|day| count(day, value)).sum(), mends),
            Self::Weekly { count, mends } => (count(week, value), mends),
            Self::Days { count, mends } => (count(week.busy_days(), value), mends),
        };
        if count == 0 || mends == 0 { count } else { count.saturating_sub(mends * pending()) }
    }
}

/// A person's periods on one day, a bit each.
#[derive(Clone, Copy)]
pub(crate) struct PersonDay {
    pub busy: u64,
    pub closed: u64,
    pub breaks: u64,
}

impl PersonDay {
    /// Free periods, not forbidden, between two busy ones.
    pub fn gaps(self) -> u32 {
        if self.busy == 0 {
            return 0;
        }
        (first_to_last(self.busy) & !self.busy & !self.closed).count_ones()
    }

    /// From the first busy period to the last.
    pub fn span(self) -> u32 {
        if self.busy == 0 { 0 } else { first_to_last(self.busy).count_ones() }
    }

    /// Periods, not forbidden, before the first busy one.
    pub fn lateness(self) -> u32 {
        if self.busy == 0 { 0 } else { ((self.busy - 1) & !self.busy & !self.closed).count_ones() }
    }
}

pub(crate) struct PersonWeek<'a> {
    pub busy: &'a [u64],
    pub closed: &'a [u64],
    breaks: u64,
    periods: u32,
}

impl<'a> PersonWeek<'a> {
    pub fn new(index: &Index, busy: &'a [u64], closed: &'a [u64]) -> Self {
        Self { busy, closed, breaks: index.breaks, periods: index.periods as u32 }
    }

    /// The periods by which the rest between the busy periods of one day and of the next falls short.
    pub fn lack_of_rest(&self, day: u64, next: u64, fewest: u32) -> u32 {
        let evening = self.periods.saturating_sub(u64::BITS - day.leading_zeros());
        if day == 0 || next == 0 { 0 } else { fewest.saturating_sub(evening + next.trailing_zeros()) }
    }

    pub fn day(&self, day: usize) -> PersonDay {
        PersonDay { busy: self.busy[day], closed: self.closed[day], breaks: self.breaks }
    }

    pub fn days(&self) -> impl Iterator<Item = PersonDay> {
        self.busy.iter().zip(self.closed).map(|(&busy, &closed)| PersonDay { busy, closed, breaks: self.breaks })
    }

    pub fn busy_days(&self) -> u32 {
        self.busy.iter().filter(|&&periods| periods != 0).count() as u32
    }
}

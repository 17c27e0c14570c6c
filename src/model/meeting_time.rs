//! A placed meeting as the rules compare it with others.

use super::{Index, Spot, Start, TermSet, bits};

/// When and where a placed meeting takes place. A class with patterns is one meeting, on several days.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct MeetingTime {
    pub terms: TermSet,
    pub periods: u64,
    pub course: usize,
    /// Its days, a bit each, counted from the last multiple of 32.
    pub days: u32,
    /// In minutes of the day. A meeting without patterns counts from the beginning of its first period.
    pub begin: u16,
    pub end: u16,
    /// One more than its room's position, or 0.
    room: u16,
    /// Its first day.
    pub day: u8,
}

impl MeetingTime {
    /// In no room.
    #[inline]
    pub fn new(index: &Index, course: usize, start: Start) -> Self {
        let stated = &index.courses[course];
        let duration = stated.length.at(start);
        let periods = start.span(duration);
        if let Some(choice) = stated.length.choice(start) {
            let (terms, days, day) = (choice.terms, choice.days, choice.start.day);
            return Self { terms, periods, course, days, begin: choice.begin, end: choice.end, room: 0, day };
        }
        let last = (start.period() + duration).min(index.periods) - 1;
        let end = stated.length.times(start).map_or(index.period_times[last].1, |(_, end)| end.minutes());
        let (begin, days) = (index.period_times[start.period()].0, 1 << (start.day % 32));
        Self { terms: stated.terms, periods, course, days, begin, end, room: 0, day: start.day }
    }

    #[inline]
    pub fn at(index: &Index, course: usize, spot: Spot) -> Self {
        Self::new(index, course, spot.start).in_room(spot.room().filter(|_| index.courses[course].takes_room()))
    }

    /// A stretch of time on some of the first 32 days that is no course's.
    pub(super) fn stretch(days: u32, (begin, end): (u16, u16), terms: TermSet) -> Self {
        Self { terms, days, begin, end, day: days.trailing_zeros() as u8, ..Self::default() }
    }

    #[inline]
    pub fn in_room(self, room: Option<usize>) -> Self {
        Self { room: room.map_or(0, |room| room as u16 + 1), ..self }
    }

    /// The same time and room, for another course.
    pub fn of_course(self, course: usize) -> Self {
        Self { course, ..self }
    }

    #[inline]
    pub fn room(self) -> Option<usize> {
        usize::from(self.room).checked_sub(1)
    }

    #[inline]
    pub fn building(self, index: &Index) -> Option<usize> {
        index.building(self.room()?)
    }

    /// On just one of its days.
    #[inline]
    pub fn on_day(self, day: usize) -> Self {
        Self { day: day as u8, days: 1 << (day % 32), ..self }
    }

    /// False while it waits for a room.
    pub fn has_its_room(self, index: &Index) -> bool {
        self.room > 0 || !index.courses[self.course].needs_room
    }

    #[inline]
    pub fn each_day(self) -> impl Iterator<Item = usize> + Clone {
        bits(self.days.into()).map(move |day| day + usize::from(self.day & !31))
    }

    #[inline]
    pub fn shares_day(self, other: Self) -> bool {
        (self.days & other.days != 0) & (self.day ^ other.day < 32)
    }

    #[inline]
    pub fn shares_term(self, other: Self) -> bool {
        self.terms & other.terms != 0
    }

    /// The minutes from the end of the earlier to the beginning of the later, whatever their days. Below 0 they overlap.
    #[inline]
    pub fn gap(self, other: Self) -> i32 {
        i32::from(self.begin.max(other.begin)) - i32::from(self.end.min(other.end))
    }

    /// Whatever their terms.
    #[inline]
    pub fn overlaps(self, other: Self) -> bool {
        self.shares_day(other) && self.gap(other) < 0
    }

    /// Whether nobody could be at both on a day that they share, because they overlap or the walk takes too long.
    #[inline]
    pub fn is_too_close(self, other: Self, index: &Index) -> bool {
        self.shares_day(other) && self.gap(other) < index.travel(self.room(), other.room()).into()
    }

    /// The periods between two meetings of one day, unless they overlap.
    pub fn distance(self, other: Self) -> Option<u32> {
        let both = self.periods | other.periods;
        (!self.overlaps(other)).then(|| (first_to_last(both) & !both).count_ones())
    }

    /// The days from each of its days to the nearest of the other's.
    pub fn days_from(self, other: Self) -> impl Iterator<Item = u32> {
        self.each_day().filter_map(move |day| other.each_day().map(|theirs| day.abs_diff(theirs) as u32).min())
    }
}

/// All from the first of these periods to the last. There must be one.
pub(crate) fn first_to_last(periods: u64) -> u64 {
    (u64::MAX >> periods.leading_zeros()) & (u64::MAX << periods.trailing_zeros())
}

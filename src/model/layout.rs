//! A timetable in numbers, as the rules read it.

use std::ops::Range;

use super::{Index, MeetingTime, Spot, TermSet, WeekMask, bits};
use crate::sort::Order;

/// When a meeting begins and ends.
type Minutes = (u16, u16);

/// Every meeting's spot, course by course.
#[derive(Clone, Copy)]
pub(crate) struct Layout<'a> {
    pub index: &'a Index,
    /// For each course, where its meetings are in `spots`.
    pub ranges: &'a [Range<usize>],
    pub spots: &'a [Spot],
}

/// Puts placed meetings in a layout's order, and gives its ranges and spots.
pub(crate) fn laid_out(index: &Index, meetings: impl Iterator<Item = (usize, Spot)>) -> (Vec<Range<usize>>, Vec<Spot>) {
    let mut placed: Vec<_> = meetings.filter(|(_, spot)| spot.is_placed()).collect();
    placed.order_by_key(|&(course, spot)| (index.courses[course].owner, course, spot));
    let mut counts = vec![0; index.courses.len()];
    placed.iter().for_each(|&(course, _)| counts[course] += 1);
    (index.ranges(|course| counts[course]), placed.into_iter().map(|(_, spot)| spot).collect())
}

impl<'a> Layout<'a> {
    pub fn spots_of(&self, course: usize) -> &'a [Spot] {
        &self.spots[self.ranges[course].clone()]
    }

    /// The spots of one of the problem's courses, with those of its parts.
    #[inline]
    pub fn whole(&self, owner: usize) -> &'a [Spot] {
        let last = self.index.courses[owner].parts.clone().next_back().unwrap_or(owner);
        &self.spots[self.ranges[owner].start..self.ranges[last].end]
    }

    /// The periods of each day in which any of these courses meets in a term.
    pub fn busy(&self, courses: &[usize], term: usize) -> WeekMask {
        let mut busy = vec![0; self.index.days];
        for &course in courses {
            let stated = &self.index.courses[course];
            for Spot { start, .. } in self.placed(course).filter(|spot| stated.terms_at(spot.start) >> term & 1 == 1) {
                stated.length.each_day(start).for_each(|on| busy[on.day()] |= stated.span(start));
            }
        }
        busy
    }

    pub fn placed(&self, course: usize) -> impl Iterator<Item = Spot> + Clone + use<'a> {
        self.spots_of(course).iter().copied().filter(|spot| spot.is_placed())
    }

    /// Adds up, for each term and each day on which these courses meet, a count of their meetings and periods then.
    pub fn sum_over_days(&self, courses: &[usize], count: &dyn Fn(u32, u64) -> u32) -> u32 {
        // A few days at a time, so that a usual week takes one pass and nothing is allocated.
        const DAYS: usize = 16;
        let mut sum = 0;
        for term in 0..self.index.terms {
            for first in (0..self.index.days).step_by(DAYS) {
                let mut days = [(0, 0); DAYS];
                for &course in courses.iter().filter(|&&course| self.index.courses[course].terms >> term & 1 == 1) {
                    let stated = &self.index.courses[course];
                    let starts = self.placed(course).flat_map(|spot| stated.length.each_day(spot.start));
                    for start in starts.filter(|&start| stated.terms_at(start) >> term & 1 == 1) {
                        if let Some((meetings, periods)) = days.get_mut(start.day().wrapping_sub(first)) {
                            *meetings += 1;
                            *periods |= stated.span(start);
                        }
                    }
                }
                sum += days.iter().filter(|day| day.0 > 0).map(|day| count(day.0, day.1)).sum::<u32>();
            }
        }
        sum
    }

    pub fn times(&self, course: usize) -> impl Iterator<Item = MeetingTime> + Clone + use<'a> {
        let index = self.index;
        self.placed(course).map(move |spot| MeetingTime::at(index, course, spot))
    }

    /// As `sum_over_days`, for a count of the minutes at which the day's meetings begin and end, in order.
    pub fn sum_over_minutes(&self, courses: &[usize], count: &impl Fn(&[Minutes]) -> u32) -> u32 {
        let mut times: Vec<_> = courses.iter().flat_map(|&course| self.times(course)).collect();
        times.sort_unstable_by_key(|time| (time.day / 32, time.begin, time.end));
        let (mut sum, mut minutes) = (0_u32, Vec::with_capacity(times.len()));
        for times in times.chunk_by(|a, b| a.day / 32 == b.day / 32) {
            for day in bits(times.iter().fold(0, |days, time| days | u64::from(time.days))) {
                let on_day = times.iter().filter(|time| time.days >> day & 1 == 1);
                let mut left: TermSet = on_day.clone().fold(0, |terms, time| terms | time.terms);
                while left != 0 {
                    // The terms that have the same meetings as the first one left are counted together.
                    let (first, mut alike) = (left & left.wrapping_neg(), left);
                    minutes.clear();
                    for time in on_day.clone() {
                        alike &= if time.terms & first == 0 { !time.terms } else { time.terms };
                        minutes.extend((time.terms & first != 0).then_some((time.begin, time.end)));
                    }
                    sum = sum.saturating_add(count(&minutes).saturating_mul(alike.count_ones()));
                    left &= !alike;
                }
            }
        }
        sum
    }

    /// How many of the course's meetings are yet to be placed.
    pub fn pending(&self, course: usize) -> usize {
        self.spots_of(course).iter().filter(|spot| !spot.is_placed()).count()
    }
}

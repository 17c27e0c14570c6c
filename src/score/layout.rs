//! A timetable in numbers, as the rules read it.

use std::ops::Range;

use crate::model::{Index, Spot};

/// Every meeting's spot, course by course.
#[derive(Clone, Copy)]
pub(crate) struct Layout<'a> {
    pub index: &'a Index,
    /// For each course, where its meetings are in `spots`.
    pub ranges: &'a [Range<usize>],
    pub spots: &'a [Spot],
}

impl<'a> Layout<'a> {
    pub fn spots_of(&self, course: usize) -> &'a [Spot] {
        &self.spots[self.ranges[course].clone()]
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
                    for Spot { start, .. } in self.placed(course) {
                        if let Some((meetings, periods)) = days.get_mut(start.day().wrapping_sub(first)) {
                            *meetings += 1;
                            *periods |= start.span(self.index.courses[course].duration);
                        }
                    }
                }
                sum += days.iter().filter(|day| day.0 > 0).map(|day| count(day.0, day.1)).sum::<u32>();
            }
        }
        sum
    }

    /// How many of the course's meetings are yet to be placed.
    pub fn pending(&self, course: usize) -> usize {
        self.spots_of(course).iter().filter(|spot| !spot.is_placed()).count()
    }
}

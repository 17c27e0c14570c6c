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

    /// How many of the course's meetings are yet to be placed.
    pub fn pending(&self, course: usize) -> usize {
        self.spots_of(course).iter().filter(|spot| !spot.is_placed()).count()
    }
}

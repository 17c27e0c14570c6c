//! A course and a rule as the [`Index`](super::Index) keeps them.

use std::ops::Range;

use super::week::SlotSet;
use super::{Length, MeetingTime, RuleKind, Spot, Start, TermSet};

#[derive(Debug)]
pub(crate) struct IndexedCourse {
    /// The position of the problem's course that it is, or is a part of.
    pub owner: usize,
    pub part: Option<u32>,
    /// The positions of its parts. Its own `meetings` are those in no part.
    pub parts: Range<usize>,
    pub teachers: Vec<usize>,
    pub groups: Vec<usize>,
    /// Everyone who attends: its teachers and its smallest groups.
    pub people: Vec<usize>,
    /// Those of them who may be at another course meanwhile.
    pub unbooked: Vec<usize>,
    pub in_turns: bool,
    pub elective: bool,
    /// The `mayOverlap` rules that list it.
    pub permits: Vec<usize>,
    /// With patterns, all that any of them has.
    pub terms: TermSet,
    pub students: u32,
    pub meetings: usize,
    pub length: Length,
    pub wishes: SlotSet,
    pub forbidden: SlotSet,
    pub needs_room: bool,
    /// The only rooms allowed, in order; empty allows all.
    pub rooms: Vec<usize>,
    pub features: Vec<String>,
    /// Rooms that it holds beside the one that it is given.
    pub also_rooms: Vec<usize>,
    /// The rooms of its soft `allowedRooms` rules, in order. It may take one even if it needs none.
    pub liked_rooms: Vec<usize>,
    /// A `roomCapacity` rule replaces its seat limit.
    pub may_overflow: bool,
    /// In the order of the rooms.
    pub room_costs: Vec<(usize, f64)>,
    pub last_rooms: Vec<usize>,
    pub pins: Vec<Spot>,
}

impl IndexedCourse {
    /// Whether a room that a timetable gives it is booked.
    pub fn takes_room(&self) -> bool {
        self.needs_room || !self.liked_rooms.is_empty()
    }

    /// Whether one of its people can be nowhere else while it meets.
    pub fn books(&self, person: usize) -> bool {
        !self.unbooked.contains(&person)
    }

    #[inline]
    pub fn has_patterns(&self) -> bool {
        self.length.choices().is_some()
    }

    #[inline]
    pub fn terms_at(&self, start: Start) -> TermSet {
        self.length.choice(start).map_or(self.terms, |choice| choice.terms)
    }

    /// Whether a meeting from this start covers any of these slots.
    pub fn covers(&self, start: Start, slots: &SlotSet) -> bool {
        self.length.each_day(start).any(|on| slots.on(on.day(), self.terms_at(start)) & self.span(start) != 0)
    }

    #[inline]
    pub fn duration_at(&self, start: Start) -> usize {
        self.length.at(start)
    }

    /// The periods that a meeting covers from this start.
    #[inline]
    pub fn span(&self, start: Start) -> u64 {
        self.length.span(start)
    }
}

#[derive(Debug)]
pub(crate) struct IndexedRule {
    pub kind: RuleKind,
    /// Teachers and smallest groups.
    pub people: Vec<usize>,
    /// The courses as the rule lists them.
    pub listed: Vec<usize>,
    /// Each of those with its parts. For `lastInDay`, the others of their groups follow.
    pub courses: Vec<usize>,
    pub terms: TermSet,
    pub slots: SlotSet,
    /// In order.
    pub rooms: Vec<usize>,
    /// Its target courses with their parts, in order.
    pub targets: Vec<usize>,
    /// For `grouped`, the periods of the block. For `lastInDay`, how many of the courses are listed.
    pub value: u32,
    pub gap: u32,
    pub averaged: Option<u32>,
    /// Whether it compares even meetings that share no term.
    pub across_terms: bool,
    pub weight: Option<f64>,
}

impl IndexedRule {
    pub(super) fn implied(kind: RuleKind, courses: Vec<usize>, value: u32, weight: Option<f64>) -> Self {
        let (people, listed, rooms, targets) = Default::default();
        Self {
            kind,
            people,
            listed,
            courses,
            terms: 0,
            slots: SlotSet::default(),
            rooms,
            targets,
            value,
            gap: 0,
            averaged: None,
            across_terms: false,
            weight,
        }
    }

    /// Whether a rule about pairs looks at these two.
    #[inline]
    pub fn compares(&self, a: MeetingTime, b: MeetingTime) -> bool {
        self.across_terms || a.shares_term(b)
    }

    /// The count for violations that were added up over so many terms.
    pub fn over_terms(&self, sum: u32, terms: usize) -> u32 {
        let parts = self.averaged.filter(|_| self.weight.is_some());
        parts.map_or(sum, |parts| (u64::from(parts) * u64::from(sum) / terms as u64).try_into().unwrap_or(u32::MAX))
    }
}

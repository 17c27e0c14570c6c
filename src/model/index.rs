//! A valid problem with every id replaced by a position, which is what scoring and search read.

use std::collections::HashMap;

use super::week::SlotSet;
use super::{Placement, Problem, RuleKind, Spot, Start, TermSet, Week};

/// Courses, rooms and rules keep their positions in the problem. People are the teachers, then the groups.
#[derive(Debug)]
pub(crate) struct Index {
    pub problem: Problem,
    pub days: usize,
    pub periods: usize,
    pub terms: usize,
    /// The periods after which no meeting may continue.
    pub breaks: u64,
    pub closed_to_all: SlotSet,
    pub people: Vec<Person>,
    /// For each group, the smallest groups it is made of.
    pub smallest_groups: Vec<Vec<usize>>,
    pub rooms_closed: Vec<SlotSet>,
    pub courses: Vec<IndexedCourse>,
    pub rules: Vec<IndexedRule>,
    pub course_ids: HashMap<String, usize>,
    pub room_ids: HashMap<String, usize>,
}

#[derive(Debug, Default)]
pub(crate) struct Person {
    /// Includes what is forbidden to the larger groups around a group.
    pub forbidden: SlotSet,
    pub avoid: SlotSet,
    pub wishes: SlotSet,
}

#[derive(Debug)]
pub(crate) struct IndexedCourse {
    pub teachers: Vec<usize>,
    pub groups: Vec<usize>,
    /// Everyone it books: its teachers and its smallest groups.
    pub people: Vec<usize>,
    pub terms: TermSet,
    pub students: u32,
    pub meetings: usize,
    pub duration: usize,
    pub wishes: SlotSet,
    pub forbidden: SlotSet,
    pub needs_room: bool,
    /// The only rooms allowed, in order; empty allows all.
    pub rooms: Vec<usize>,
    /// The rooms of its soft `allowedRooms` rules, in order. It may take one even if it needs none.
    pub liked_rooms: Vec<usize>,
    /// A `roomCapacity` rule replaces its seat limit.
    pub may_overflow: bool,
    pub pins: Vec<Spot>,
}

impl IndexedCourse {
    /// Whether a room that a timetable gives it is booked.
    pub fn takes_room(&self) -> bool {
        self.needs_room || !self.liked_rooms.is_empty()
    }
}

#[derive(Debug)]
pub(crate) struct IndexedRule {
    pub kind: RuleKind,
    /// Teachers and smallest groups.
    pub people: Vec<usize>,
    /// For `lastInDay`, the listed courses and then the others of their groups.
    pub courses: Vec<usize>,
    pub terms: TermSet,
    pub slots: SlotSet,
    /// In order.
    pub rooms: Vec<usize>,
    /// For `grouped`, the periods of the block. For `lastInDay`, how many of the courses are listed.
    pub value: u32,
    pub weight: Option<f64>,
}

impl Index {
    pub fn slots(&self) -> usize {
        self.days * self.periods
    }

    /// A start's position in the week, counted day by day.
    pub fn slot(&self, start: Start) -> usize {
        start.day() * self.periods + start.period()
    }

    pub fn meetings(&self) -> usize {
        self.courses.iter().map(|course| course.meetings).sum()
    }

    pub fn is_teacher(&self, person: usize) -> bool {
        person < self.problem.teachers.len()
    }

    /// The slots that a person cannot attend in any of these terms.
    pub fn closed_to(&self, person: usize, terms: TermSet) -> Week {
        let own = &self.people[person].forbidden;
        (0..self.days).map(|day| own.on(day, terms) | self.closed_to_all.on(day, terms)).collect()
    }

    /// The slots that a rule about a person's week passes over in a term.
    pub fn passed_over(&self, rule: &IndexedRule, person: usize, term: usize) -> Week {
        if rule.kind.takes_slots() {
            (0..self.days).map(|day| !rule.slots.on(day, 1 << term)).collect()
        } else {
            self.closed_to(person, 1 << term)
        }
    }

    /// The periods at which a meeting of this duration ends within the day and crosses no break.
    pub fn fitting_starts(&self, duration: usize) -> u64 {
        let day = Start::new(0, 0).span(self.periods);
        (1..duration).fold(day, |starts, later| starts & day >> later & !(self.breaks >> (later - 1)))
    }

    /// Where a course may start, whatever its rooms and the other courses do.
    pub fn starts(&self, course: usize) -> Week {
        let course = &self.courses[course];
        let people = course.people.iter().map(|&person| &self.people[person].forbidden);
        let sets = people.chain([&course.forbidden, &self.closed_to_all]);
        let fitting = self.fitting_starts(course.duration);
        let on = |day| {
            let closed = sets.clone().fold(0, |closed, set| closed | set.on(day, course.terms));
            (0..course.duration).fold(fitting, |starts, later| starts & !(closed >> later))
        };
        (0..self.days).map(on).collect()
    }

    /// The students of a course who find no seat in a room.
    pub fn overflow(&self, course: usize, room: usize) -> u32 {
        self.problem.rooms[room].capacity.map_or(0, |seats| self.courses[course].students.saturating_sub(seats))
    }

    pub fn room_suits(&self, course: usize, room: usize) -> bool {
        let IndexedCourse { rooms, may_overflow, .. } = &self.courses[course];
        let offered = &self.problem.rooms[room].features;
        (rooms.is_empty() || rooms.binary_search(&room).is_ok())
            && (*may_overflow || self.overflow(course, room) == 0)
            && self.problem.courses[course].features.iter().all(|feature| offered.contains(feature))
    }

    pub fn room_is_open(&self, course: usize, room: usize, start: Start) -> bool {
        let course = &self.courses[course];
        self.rooms_closed[room].on(start.day(), course.terms) & start.span(course.duration) == 0
    }

    /// The start of a placement, if the week has it.
    pub fn start_of(&self, placement: &Placement) -> Option<Start> {
        let (day, period) = (placement.day as usize, placement.period as usize);
        (day < self.days && period < self.periods).then(|| Start::new(day, period))
    }

    pub fn placement(&self, course: usize, spot: Spot) -> Placement {
        let room = spot.room().map(|room| self.problem.rooms[room].id.clone());
        Placement::new(&self.problem.courses[course].id, spot.start.day.into(), spot.start.period.into(), room)
    }

    pub fn person_id(&self, person: usize) -> &str {
        match person.checked_sub(self.problem.teachers.len()) {
            None => &self.problem.teachers[person].id,
            Some(group) => &self.problem.groups[group].id,
        }
    }

    pub fn person_name(&self, person: usize) -> &str {
        let about = match person.checked_sub(self.problem.teachers.len()) {
            None => &self.problem.teachers[person].about,
            Some(group) => &self.problem.groups[group].about,
        };
        about.name_or(self.person_id(person))
    }

    pub fn course_name(&self, course: usize) -> &str {
        let course = &self.problem.courses[course];
        course.about.name_or(&course.id)
    }

    pub fn room_name(&self, room: usize) -> &str {
        let room = &self.problem.rooms[room];
        room.about.name_or(&room.id)
    }

    pub fn slot_name(&self, start: Start) -> String {
        format!("{} {}", self.problem.days[start.day()], self.problem.periods[start.period()])
    }
}

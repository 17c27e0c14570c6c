//! A valid problem with every id replaced by a position, which is what scoring and search read.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::buildings::Buildings;
use super::resolve_pattern::Closures;
use super::week::SlotSet;
use super::{Course, Enrolments, IndexedCourse, IndexedRule, Length, MeetingTime, Problem, Start, TermSet, WeekMask};

/// Courses, rooms and rules keep their positions in the problem. After the courses come their parts, each as a course of
/// its own, and after the rules those that overlaps imply. People are the teachers, then the groups.
#[derive(Debug)]
pub(crate) struct Index {
    pub problem: Problem,
    pub days: usize,
    pub periods: usize,
    pub terms: usize,
    /// The minute at which each period begins, if classes go by the clock.
    pub clock: Vec<u16>,
    /// The minutes at which each period begins and ends, stated or assumed.
    pub period_times: Vec<(u16, u16)>,
    /// The periods after which no meeting may continue.
    pub breaks: u64,
    pub closed_to_all: SlotSet,
    pub people: Vec<Person>,
    /// For each group, the smallest groups it is made of.
    pub smallest_groups: Vec<Vec<usize>>,
    pub rooms_closed: Vec<SlotSet>,
    pub closures: Vec<Closures>,
    pub buildings: Buildings,
    /// For each virtual room, the rooms that each of its real ones may be, in order. Empty for the others.
    pub room_sets: Vec<Vec<Vec<usize>>>,
    /// Whether any course has patterns.
    pub has_patterns: bool,
    pub enrolments: Enrolments,
    pub courses: Vec<IndexedCourse>,
    pub rules: Vec<IndexedRule>,
    pub course_ids: HashMap<String, usize>,
    pub room_ids: HashMap<String, usize>,
    pub pattern_ids: HashMap<String, usize>,
}

#[derive(Debug, Default)]
pub(crate) struct Person {
    /// Includes what is forbidden to the larger groups around a group.
    pub forbidden: SlotSet,
    pub avoid: SlotSet,
    pub wishes: SlotSet,
}

impl Index {
    /// The problem's course that a position is, or is a part of.
    pub fn stated(&self, course: usize) -> &Course {
        &self.problem.courses[self.courses[course].owner]
    }

    /// One of the problem's courses, and then its parts.
    pub fn with_parts(&self, owner: usize) -> impl Iterator<Item = usize> + Clone + use<> {
        [owner].into_iter().chain(self.courses[owner].parts.clone())
    }

    /// The problem's courses that these are or are parts of, each once.
    pub fn owners(&self, courses: &[usize]) -> Vec<usize> {
        let mut seen = HashSet::new();
        courses.iter().map(|&course| self.courses[course].owner).filter(|&owner| seen.insert(owner)).collect()
    }

    /// Every course followed by its parts, which is the order that meetings are kept in.
    pub fn in_order(&self) -> impl Iterator<Item = usize> {
        (0..self.problem.courses.len()).flat_map(|owner| self.with_parts(owner))
    }

    /// Where each course's meetings lie in that order, given how many it has.
    pub fn ranges(&self, meetings: impl Fn(usize) -> usize) -> Vec<Range<usize>> {
        let (mut ranges, mut next) = (vec![0..0; self.courses.len()], 0);
        for course in self.in_order() {
            ranges[course] = next..next + meetings(course);
            next = ranges[course].end;
        }
        ranges
    }

    /// A rule's position in the problem, unless it is implied.
    pub fn stated_rule(&self, rule: usize) -> Option<usize> {
        (rule < self.problem.rules.len()).then_some(rule)
    }

    /// Whether several classes may be in it at once, so that it is never booked.
    pub fn is_shared(&self, room: usize) -> bool {
        self.problem.rooms[room].shared || self.is_virtual(room)
    }

    pub fn slots(&self) -> usize {
        self.days * self.periods
    }

    /// A start's position in the week, counted day by day.
    pub fn slot(&self, start: Start) -> usize {
        start.day() * self.periods + start.period()
    }

    /// A number for each start of a course: its slot, or its position among the choices of its patterns.
    #[inline]
    pub fn position(&self, start: Start) -> usize {
        usize::from(start.choice).checked_sub(1).unwrap_or_else(|| self.slot(start))
    }

    pub fn meetings(&self) -> usize {
        self.courses.iter().map(|course| course.meetings).sum()
    }

    pub fn is_teacher(&self, person: usize) -> bool {
        person < self.problem.teachers.len()
    }

    /// The slots that a person cannot attend in any of these terms.
    pub fn closed_to(&self, person: usize, terms: TermSet) -> WeekMask {
        let own = &self.people[person].forbidden;
        (0..self.days).map(|day| own.on(day, terms) | self.closed_to_all.on(day, terms)).collect()
    }

    /// The slots that a rule about a person's week passes over in a term.
    pub fn passed_over(&self, rule: &IndexedRule, person: usize, term: usize) -> WeekMask {
        if rule.kind.takes_slots() {
            (0..self.days).map(|day| !rule.slots.on(day, 1 << term)).collect()
        } else {
            self.closed_to(person, 1 << term)
        }
    }

    /// The periods from which a meeting of this length ends within the day and crosses no break.
    pub fn fitting_starts(&self, length: &Length) -> u64 {
        length.fitting_starts(self.periods, self.breaks)
    }

    /// Where a course may start, whatever room it is given and whatever the other courses do.
    pub fn starts(&self, course: usize) -> WeekMask {
        if self.courses[course].has_patterns() {
            let mut starts = vec![0; self.days];
            self.open_choices(course).for_each(|start| starts[start.day()] |= start.span(1));
            return starts;
        }
        let course = &self.courses[course];
        let people = course.people.iter().map(|&person| &self.people[person].forbidden);
        let held = course.also_rooms.iter().map(|&room| &self.rooms_closed[room]);
        let sets = people.chain(held).chain([&course.forbidden, &self.closed_to_all]);
        let fitting = self.fitting_starts(&course.length);
        let on = |day| {
            let closed = sets.clone().fold(0, |closed, set| closed | set.on(day, course.terms));
            fitting & !course.length.starts_covering(closed)
        };
        (0..self.days).map(on).collect()
    }

    /// The same for a course with patterns, one by one.
    pub fn open_choices(&self, course: usize) -> impl Iterator<Item = Start> {
        let stated = &self.courses[course];
        stated.length.choices().into_iter().flatten().map(|choice| choice.start).filter(move |&start| {
            let people = stated.people.iter().map(|&person| &self.people[person].forbidden);
            people.chain([&stated.forbidden, &self.closed_to_all]).all(|slots| !stated.covers(start, slots))
                && stated.also_rooms.iter().all(|&room| self.room_is_open(course, room, start))
        })
    }

    /// The students of a course who find no seat in a room.
    pub fn overflow(&self, course: usize, room: usize) -> u32 {
        self.problem.rooms[room].capacity.map_or(0, |seats| self.courses[course].students.saturating_sub(seats))
    }

    pub fn room_suits(&self, course: usize, room: usize) -> bool {
        let IndexedCourse { rooms, liked_rooms, also_rooms, features, may_overflow, .. } = &self.courses[course];
        let offered = &self.problem.rooms[room].features;
        let takes_any = rooms.is_empty() && (!self.is_shared(room) || liked_rooms.contains(&room));
        (takes_any || rooms.binary_search(&room).is_ok())
            && !also_rooms.contains(&room)
            && (*may_overflow || self.overflow(course, room) == 0)
            && features.iter().all(|feature| offered.contains(feature))
    }

    #[allow(dead_code, reason = "only the file formats ask")]
    pub fn may_take(&self, course: usize, room: usize) -> bool {
        let stated = &self.courses[course];
        (stated.needs_room || stated.liked_rooms.contains(&room)) && self.room_suits(course, room)
    }

    pub fn room_is_open_at(&self, room: usize, time: MeetingTime) -> bool {
        let Closures { slots, times } = &self.closures[room];
        let (slots, times) = if self.courses[time.course].has_patterns() {
            (slots, &times[..])
        } else {
            (&self.rooms_closed[room], &[][..])
        };
        time.each_day().all(|day| slots.on(day, time.terms) & time.periods == 0)
            && times.iter().all(|&closed| !(time.shares_term(closed) && time.overlaps(closed)))
    }

    pub fn room_is_open(&self, course: usize, room: usize, start: Start) -> bool {
        if start.choice == 0 {
            return !self.courses[course].covers(start, &self.rooms_closed[room]);
        }
        self.room_is_open_at(room, MeetingTime::new(self, course, start))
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

    pub fn course_name(&self, course: usize) -> String {
        self.stated(course).title()
    }

    pub fn room_name(&self, room: usize) -> &str {
        let room = &self.problem.rooms[room];
        room.about.name_or(&room.id)
    }

    pub fn slot_name(&self, start: Start) -> String {
        format!("{} {}", self.problem.days[start.day()], self.problem.periods[start.period()])
    }

    /// When a meeting is: "Mon 2", or "Mon/Wed 09:00–10:15" for a pattern by the clock.
    pub fn time_name(&self, course: usize, start: Start) -> String {
        let days: Vec<&str> =
            self.courses[course].length.each_day(start).map(|on| &*self.problem.days[on.day()]).collect();
        match self.clock_times(course, start) {
            Some((begin, end)) => format!("{} {begin}–{end}", days.join("/")),
            None => format!("{} {}", days.join("/"), self.problem.periods[start.period()]),
        }
    }
}

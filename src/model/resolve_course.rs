//! Checks the courses, and indexes each with its parts.

use super::messages::*;
use super::resolver::{Path, Resolver};
use super::week::SlotSet;
use super::{Course, IndexedCourse, Length, Part, Pin, Spot, Start, limits};
use crate::notice::Notice;
use crate::sort::{Order, distinct};

/// By the clock, a `duration` counts hours.
const MINUTES_A_PERIOD: u32 = 60;

impl Resolver<'_> {
    /// The problem's courses, and then all their parts.
    pub(super) fn courses(&mut self) -> Vec<IndexedCourse> {
        let problem = self.problem;
        let (mut courses, mut parts) = (Vec::new(), Vec::new());
        for (owner, course) in problem.courses.iter().enumerate() {
            let path = Path::of("courses", Some(owner));
            let mut rest = self.course(course, owner, path);
            rest.wishes = self.slot_set(&course.wishes, path, "wishes");
            rest.forbidden = self.slot_set(&course.forbidden, path, "forbidden");
            self.room_preferences(course, &mut rest, path);
            let first = parts.len();
            for (nth, part) in course.parts.iter().enumerate() {
                self.check_part(course, part, path.in_part(nth));
                let indexed = self.course(&course.only(Some(nth)), owner, path.in_part(nth));
                parts.push(IndexedCourse {
                    wishes: rest.wishes.clone(),
                    forbidden: rest.forbidden.clone(),
                    room_costs: rest.room_costs.clone(),
                    last_rooms: rest.last_rooms.clone(),
                    ..indexed
                });
            }
            rest.parts = problem.courses.len() + first..problem.courses.len() + parts.len();
            let in_parts = parts[first..].iter().map(|part| part.meetings).fold(0, usize::saturating_add);
            if in_parts > rest.meetings {
                let notice = Notice::new(TOO_MANY_IN_PARTS).with("id", &course.id).with("count", in_parts);
                self.error(notice.with("meetings", rest.meetings), path, "meetings");
                parts[first..].iter_mut().for_each(|part| part.meetings = 0);
            }
            rest.meetings = rest.meetings.saturating_sub(in_parts);
            self.pins(course, &mut rest, &mut parts[first..], path);
            courses.push(rest);
        }
        courses.append(&mut parts);
        courses
    }

    /// All but the slots and pins, which are stated for the whole course.
    fn course(&mut self, course: &Course, owner: usize, path: Path) -> IndexedCourse {
        let teachers = self.teachers.find_all(&course.teachers, self.found, path, "teachers");
        let groups = self.groups.find_all(&course.groups, self.found, path, "groups");
        let rooms = distinct(self.rooms.find_all(&course.rooms, self.found, path, "rooms"));
        let (mut terms, mut length) = (self.term_set(&course.terms, path), self.length(course, path));
        if !course.patterns.is_empty() {
            let choices = self.choices(course, &length, terms, path);
            terms = choices.iter().map(|choice| choice.terms).reduce(|all, terms| all | terms).unwrap_or(terms);
            length = Length::of_choices(choices);
        }
        let sizes = groups.iter().filter_map(|&group| self.problem.groups[group].size);
        let students = course.students.unwrap_or_else(|| sizes.fold(0, u32::saturating_add));
        let people = self.people(&teachers, &groups, terms);
        let is_unbooked = |&person: &usize| {
            !course.patterns.is_empty()
                || if person < self.problem.teachers.len() { course.in_turns } else { course.elective }
        };
        IndexedCourse {
            owner,
            part: path.part.map(|part| part as u32),
            parts: 0..0,
            students,
            unbooked: people.iter().copied().filter(is_unbooked).collect(),
            people,
            teachers,
            groups,
            in_turns: course.in_turns,
            elective: course.elective,
            permits: Vec::new(),
            terms,
            meetings: course.meetings() as usize,
            length,
            wishes: SlotSet::default(),
            forbidden: SlotSet::default(),
            needs_room: course.needs_room != Some(false) && !self.problem.rooms.is_empty(),
            rooms,
            features: course.features.clone(),
            also_rooms: self.rooms.find_all(&course.also_rooms, self.found, path, "alsoRooms"),
            liked_rooms: Vec::new(),
            may_overflow: false,
            room_costs: Vec::new(),
            last_rooms: Vec::new(),
            pins: Vec::new(),
        }
    }

    fn room_preferences(&mut self, course: &Course, indexed: &mut IndexedCourse, path: Path) {
        for id in course.pattern_costs.keys() {
            self.pattern_ids.find(id, self.found, || format!("{}.{id}", path.to("patternCosts")));
        }
        for (id, &cost) in &course.room_costs {
            let room = self.rooms.find(id, self.found, || format!("{}.{id}", path.to("roomCosts")));
            indexed.room_costs.extend(room.map(|room| (room, cost)));
        }
        indexed.room_costs.order_by_key(|&(room, _)| room);
        indexed.last_rooms = self.rooms.find_all(&course.last_rooms, self.found, path, "lastRooms");
    }

    fn pinned_start(&mut self, course: &Course, pin: &Pin, length: &Length, path: String) -> Option<Start> {
        let slot = self.start(pin.day, pin.period, || path.clone())?;
        let pattern =
            pin.pattern.as_ref().and_then(|id| self.pattern_ids.find(id, self.found, || path.clone() + ".pattern"));
        length.pinned(slot, pattern).or_else(|| {
            self.found.error(Notice::new(PIN_NOT_A_PATTERN).with("id", &course.id).at_path(path));
            None
        })
    }

    fn length(&mut self, course: &Course, path: Path) -> Length {
        let duration = self.within(course.duration(), limits::PERIODS as u32, path, "duration");
        if !self.problem.clock {
            for (key, is_given) in [("minutes", course.minutes.is_some()), ("starts", !course.starts.is_empty())] {
                if is_given {
                    self.error(Notice::new(NEEDS_CLOCK).with("id", &course.id).with("key", key), path, key);
                }
            }
        }
        if self.clock.is_empty() {
            return Length::of_periods(duration as usize);
        }
        let minutes = course.minutes.unwrap_or(duration * MINUTES_A_PERIOD);
        let key = (self.within(minutes, limits::MINUTES_A_DAY.into(), path, "minutes") as u16, course.starts.clone());
        if let Some(known) = self.lengths.get(&key) {
            return known.clone();
        }
        match Length::of_minutes(key.0, &self.clock, &key.1) {
            Ok(length) => self.lengths.entry(key).or_insert(length).clone(),
            Err(time) => {
                self.error(Notice::new(BAD_START).with("id", &course.id).with("time", time), path, "starts");
                Length::of_periods(1)
            }
        }
    }

    pub(super) fn within(&mut self, value: u32, most: u32, path: Path, key: &str) -> u32 {
        if !(1..=most).contains(&value) {
            self.error(Notice::new(OUT_OF_RANGE).with("value", value).with("min", 1).with("max", most), path, key);
        }
        value.clamp(1, most)
    }

    /// A course lists all the people of its parts, so that nobody need look further to know who is in it.
    fn check_part(&mut self, course: &Course, part: &Part, path: Path) {
        for (key, own, all) in
            [("teachers", &part.teachers, &course.teachers), ("groups", &part.groups, &course.groups)]
        {
            if let Some(stranger) = own.iter().find(|id| !all.contains(id)) {
                self.error(Notice::new(NOT_OF_COURSE).with("id", &course.id).with("name", stranger), path, key);
            }
        }
    }

    fn pins(&mut self, course: &Course, rest: &mut IndexedCourse, parts: &mut [IndexedCourse], path: Path) {
        for (nth, pin) in course.pins.iter().enumerate() {
            let (key, part) = (format!("pins[{nth}]"), pin.part.map(|part| part as usize));
            let Some(pinned) = part.map_or(Some(&mut *rest), |part| parts.get_mut(part)) else {
                self.error(
                    Notice::new(NO_SUCH_PART).with("id", &course.id).with("part", part.unwrap_or(0)),
                    path,
                    &key,
                );
                continue;
            };
            let room = pin.room.as_ref().and_then(|id| self.rooms.find(id, self.found, || path.to(&key) + ".room"));
            if room.is_some() && !pinned.needs_room {
                self.error(Notice::new(PIN_ROOM_UNNEEDED).with("id", &course.id), path, &key);
            }
            match self.pinned_start(course, pin, &pinned.length, path.to(&key)) {
                Some(start) if pinned.pins.iter().any(|other| other.start == start) => {
                    self.error(Notice::new(PINNED_TWICE).with("id", &course.id), path, &key);
                }
                start => pinned.pins.extend(start.map(|start| Spot::new(start, room))),
            }
        }
        for pinned in [&*rest].into_iter().chain(&*parts).filter(|_| !course.pins.is_empty()) {
            let pins = course.pins.iter().filter(|pin| pin.part == pinned.part).count();
            if pins > pinned.meetings {
                let notice = Notice::new(TOO_MANY_PINS).with("id", &course.id).with("pins", pins);
                self.error(notice.with("meetings", pinned.meetings), path, "pins");
            }
        }
    }
}

//! An instance as a problem: its weeks are terms, its classes are sections, and their times are patterns.

use std::collections::{BTreeMap, HashMap};

use super::messages::*;
use super::tags::{Tag, each_tag, root};
use super::{SLOT_MINUTES, distributions};
use crate::formats::lines::within;
use crate::formats::{Contents, Hints, Reader, Source, week};
use crate::model::calendar::Time;
use crate::model::messages::{DAYS, ROOM, TERMS, UNKNOWN_ID};
use crate::model::{Course, Pattern, Problem, Room, Student, Travel, bits, limits};
use crate::notice::{Errors, Lang, Notice};
use crate::sort::Order;

pub(crate) const READER: Reader = Reader::new(recognises, read);

const SLOTS_A_DAY: u32 = limits::MINUTES_A_DAY as u32 / SLOT_MINUTES;

/// Days, weeks, start and length.
type StatedTime = (u64, u64, u32, u32);

/// An instance while it is read.
struct Instance {
    problem: Problem,
    lang: Lang,
    /// For times, rooms and distribution constraints.
    weights: [f64; 3],
    patterns: HashMap<StatedTime, usize>,
    /// How many times start at each slot.
    starts: BTreeMap<u32, usize>,
    /// The current class's times, without their lengths.
    offered: Vec<(u64, u64, u32)>,
    /// The current course, configuration and subpart.
    within: [String; 3],
    walks: Vec<(usize, String, u32)>,
}

fn recognises(source: &Source) -> bool {
    let keys = ["nrDays", "slotsPerDay", "nrWeeks"];
    root(&source.text).is_some_and(|tag| tag.starts_with("problem") && keys.iter().any(|key| tag.contains(key)))
}

fn read(source: &Source, hints: &Hints, contents: &mut Contents) -> Result<(), Errors> {
    let mut instance = Instance {
        problem: Problem { clock: true, ..Problem::new(Vec::new(), Vec::new()) },
        lang: hints.lang,
        weights: [1.0; 3],
        patterns: HashMap::new(),
        starts: BTreeMap::new(),
        offered: Vec::new(),
        within: Default::default(),
        walks: Vec::new(),
    };
    each_tag(&source.text, |tag| instance.take(tag))?;
    contents.set_problem(instance.finish()?.validate()?);
    Ok(())
}

fn course_name(id: &str) -> String {
    format!("C{id}")
}

impl Instance {
    fn take(&mut self, tag: &Tag) -> Result<(), Notice> {
        match (tag.parent, tag.name) {
            ("", "problem") if self.problem.days.is_empty() => self.week(tag)?,
            ("problem", "optimization") => {
                let weight = |key| tag.number(key, limits::COUNT).map(f64::from);
                self.weights = [weight("time")?, weight("room")?, weight("distribution")?];
                self.problem.satisfaction.student_weight = weight("student")?;
            }
            ("problem", "rooms" | "courses" | "distributions" | "students") => {}
            ("rooms", "room") => {
                let capacity = Some(tag.number("capacity", limits::COUNT)?);
                self.problem.rooms.push(Room { id: tag.text("id")?, capacity, ..Room::default() });
            }
            ("room", "travel") if !self.problem.rooms.is_empty() => {
                self.walks.push((self.problem.rooms.len() - 1, tag.text("room")?, tag.number("value", limits::COUNT)?));
            }
            ("room", "unavailable") if !(tag.text("days")?.contains('1') && tag.text("weeks")?.contains('1')) => {}
            ("room", "unavailable") => {
                let id = self.pattern(self.time(tag)?);
                self.problem.rooms.last_mut().into_iter().for_each(|room| push_new(&mut room.closed, id.clone()));
            }
            ("courses", "course") => self.within[0] = course_name(&tag.text("id")?),
            ("course", "config") => self.within[1] = tag.text("id")?,
            ("config", "subpart") => self.within[2] = tag.text("id")?,
            ("subpart", "class") => self.class(tag)?,
            ("class", "room" | "time") => self.offer(tag)?,
            ("distributions", "distribution") => self.problem.rules.push(distributions::rule(tag, self.weights[2])?),
            ("distribution", "class") => {
                let id = tag.text("id")?;
                self.problem.rules.last_mut().into_iter().for_each(|rule| rule.courses.push(id.clone()));
            }
            ("students", "student") => {
                self.problem.students.push(Student { id: tag.text("id")?, ..Student::default() })
            }
            ("student", "course") => {
                let name = course_name(&tag.text("id")?);
                self.problem
                    .students
                    .last_mut()
                    .into_iter()
                    .for_each(|student| push_new(&mut student.courses, name.clone()));
            }
            (parent, name) => return Err(Notice::new(MISPLACED_TAG).with("tag", name).with("parent", parent)),
        }
        Ok(())
    }

    fn week(&mut self, tag: &Tag) -> Result<(), Notice> {
        let number = |key| tag.number(key, limits::COUNT);
        let (days, slots, weeks) = (number("nrDays")? as usize, number("slotsPerDay")?, number("nrWeeks")? as usize);
        within(limits::PATTERN_DAYS, DAYS, days)?;
        within(limits::TERMS, TERMS, weeks)?;
        if slots != SLOTS_A_DAY {
            return Err(Notice::new(OTHER_SLOTS).with("count", slots));
        }
        self.problem.about.name = tag.optional("name")?;
        self.problem.days = week::unnamed_week(days as u32, 0, self.lang).days;
        self.problem.terms = (1..=weeks).map(|week| format!("W{week}")).collect();
        Ok(())
    }

    fn class(&mut self, tag: &Tag) -> Result<(), Notice> {
        let [section_of, arrangement, component] = self.within.clone().map(Some);
        let mut course = Course {
            id: tag.text("id")?,
            limit: Some(tag.number("limit", limits::COUNT)?),
            parent: tag.optional("parent")?,
            needs_room: (tag.optional("room")?.as_deref() == Some("false")).then_some(false),
            section_of,
            arrangement,
            component,
            ..Course::default()
        };
        course.about.name = Some(format!("{} #{}", self.within[0], course.id));
        self.problem.courses.push(course);
        self.offered.clear();
        Ok(())
    }

    /// Adds a room or a time to the current class.
    fn offer(&mut self, tag: &Tag) -> Result<(), Notice> {
        let is_time = tag.name == "time";
        let id = if is_time {
            let time @ (days, weeks, start, _) = self.time(tag)?;
            // A solution does not state lengths, so of two times that differ in nothing else only the first can be meant.
            if self.offered.contains(&(days, weeks, start)) {
                return Ok(());
            }
            self.offered.push((days, weeks, start));
            within(limits::COURSE_CHOICES, crate::model::messages::CHOICES, self.offered.len())?;
            *self.starts.entry(start).or_default() += 1;
            self.pattern(time)
        } else {
            tag.text("id")?
        };
        let cost = self.weights[usize::from(!is_time)] * f64::from(tag.penalty()?);
        let Some(course) = self.problem.courses.last_mut() else { return Ok(()) };
        let (ids, costs) = if is_time {
            (&mut course.patterns, &mut course.pattern_costs)
        } else {
            (&mut course.rooms, &mut course.room_costs)
        };
        costs.extend((cost > 0.0).then(|| (id.clone(), cost)));
        ids.push(id);
        Ok(())
    }

    fn time(&self, tag: &Tag) -> Result<StatedTime, Notice> {
        let (days, weeks) = (tag.bits("days", self.problem.days.len())?, tag.bits("weeks", self.problem.terms.len())?);
        Ok((days, weeks, tag.number("start", SLOTS_A_DAY - 1)?, tag.number("length", SLOTS_A_DAY)?))
    }

    /// The id of the pattern for a time.
    fn pattern(&mut self, time @ (days, weeks, start, length): StatedTime) -> String {
        let Problem { patterns, terms, .. } = &mut self.problem;
        let position = *self.patterns.entry(time).or_insert_with(|| {
            let some_weeks = bits(weeks).filter(|_| (weeks.count_ones() as usize) < terms.len());
            patterns.push(Pattern {
                id: format!("P{}", patterns.len() + 1),
                days: bits(days).map(|day| day as u32).collect(),
                start: Some(Time::from_minutes((start * SLOT_MINUTES) as u16)),
                minutes: Some(length * SLOT_MINUTES),
                terms: some_weeks.map(|week| terms[week].clone()).collect(),
                ..Pattern::default()
            });
            patterns.len() - 1
        });
        patterns[position].id.clone()
    }

    fn finish(mut self) -> Result<Problem, Notice> {
        // The periods only give the week its rows, so the earliest start and the most used will do.
        let mut starts: Vec<_> = self.starts.iter().map(|(&start, &count)| (count, start)).collect();
        starts.get_mut(1..).into_iter().for_each(|later| later.order_by(|a, b| b.cmp(a)));
        let starts = crate::sort::distinct(
            starts
                .iter()
                .take(limits::PERIODS.min(limits::SLOTS / self.problem.days.len().max(1)))
                .map(|&(_, start)| start),
        );
        self.problem.periods =
            starts.iter().map(|start| Time::from_minutes((start * SLOT_MINUTES) as u16).to_string()).collect();
        let seats: HashMap<_, _> = self.problem.rooms.iter().map(|room| (&room.id, room.capacity)).collect();
        for course in &mut self.problem.courses {
            let lacks = [
                ("time", course.patterns.is_empty()),
                ("room", course.rooms.is_empty() && course.needs_room.is_none()),
            ];
            if let Some((tag, _)) = lacks.into_iter().find(|&(_, is_lacking)| is_lacking) {
                return Err(Notice::new(EMPTY_CLASS).with("id", &course.id).with("tag", tag));
            }
            // The competition lets a class take any room that it lists, even one below its limit.
            course.students = course.rooms.iter().filter_map(|room| *seats.get(room)?).chain(course.limit).min();
        }
        self.buildings()?;
        Ok(self.problem)
    }

    /// Rooms that are equally far from every other make one building.
    fn buildings(&mut self) -> Result<(), Notice> {
        let Problem { rooms, travel, .. } = &mut self.problem;
        let positions: HashMap<_, _> = rooms.iter().map(|room| room.id.clone()).zip(0_usize..).collect();
        let mut distances = vec![BTreeMap::new(); rooms.len()];
        for (from, id, slots) in self.walks.iter().filter(|walk| walk.2 > 0) {
            let unknown = || Notice::new(UNKNOWN_ID).with_phrase("what", Notice::new(ROOM)).with("name", id);
            let to = *positions.get(id).ok_or_else(unknown)?;
            distances[*from].insert(to, *slots);
            distances[to].insert(*from, *slots);
        }
        let mut firsts = HashMap::new();
        let first_of: Vec<usize> =
            distances.iter().zip(0..).map(|(row, room)| *firsts.entry(row).or_insert(room)).collect();
        let name = |room: usize| format!("B{}", first_of[room] + 1);
        for (room, row) in distances.iter().enumerate().filter(|_| firsts.len() > 1) {
            rooms[room].building = Some(name(room));
            let later = row.iter().filter(|&(&to, _)| first_of[room] == room && first_of[to] == to && to > room);
            let minutes = |slots: u32| slots.min(SLOTS_A_DAY) * SLOT_MINUTES;
            travel.extend(later.map(|(&to, &slots)| Travel {
                from: name(room),
                to: name(to),
                minutes: minutes(slots),
            }));
        }
        Ok(())
    }
}

fn push_new(ids: &mut Vec<String>, id: String) {
    if !ids.contains(&id) {
        ids.push(id);
    }
}

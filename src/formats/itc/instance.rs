//! An instance as an ordinary problem: each curriculum is a group, and each unavailable slot is its course's.

use std::collections::{BTreeSet, HashMap};

use super::rules::competition_rules;
use super::sections::{Outline, header_entry};
use crate::formats::lines::{Line, count, lines, read_each, up_to};
use crate::formats::messages::{EXTENDED_INSTANCE, REPEATED_ID};
use crate::formats::week::unnamed_week;
use crate::formats::{Contents, Hints, Reader, Source};
use crate::model::demands::short_enough;
use crate::model::messages::{COURSE, COURSES, DAYS, GROUPS, PERIODS, ROOMS, UNKNOWN_ID};
use crate::model::read::Findings;
use crate::model::{Course, Group, Problem, Room, Slot, Teacher, limits};
use crate::notice::{Errors, Notice};

pub(crate) const READER: Reader = Reader::new(recognises, read);

fn recognises(source: &Source) -> bool {
    lines(&source.text).take(12).filter_map(header_entry).count() >= 3
}

fn read(source: &Source, hints: &Hints, contents: &mut Contents) -> Result<(), Errors> {
    let outline = Outline::read(&source.text)?;
    outline.size("Courses", limits::ITEMS, COURSES)?;
    outline.size("Rooms", limits::ROOMS, ROOMS)?;
    outline.size("Curricula", limits::ITEMS, GROUPS)?;
    let days = outline.size("Days", limits::DAYS, DAYS)?;
    let periods = outline.size("Periods_per_day", limits::PERIODS, PERIODS)?;
    let extended = outline.value("Min_Max_Daily_Lectures").is_some();
    if extended {
        contents.warnings.push(Notice::new(EXTENDED_INSTANCE));
    }
    let mut problem = unnamed_week(days, periods, hints.lang);
    problem.about.name = outline.value("Name").map(|name| name.text.to_owned());
    let instance = Instance { problem, spare_words: extended.into(), ids: HashMap::new(), min_days: Vec::new() };
    contents.set_problem(instance.read(&outline)?.validate()?);
    Ok(())
}

#[derive(PartialEq, Eq, Hash)]
enum Id<'a> {
    Course(&'a str),
    Room(&'a str),
    Curriculum(&'a str),
}

struct Instance<'a> {
    problem: Problem,
    /// An extended instance has one more word for each course and room.
    spare_words: usize,
    /// Each id's line, and its position in its list.
    ids: HashMap<Id<'a>, (usize, usize)>,
    /// For each course, the days that its lectures should spread over.
    min_days: Vec<u32>,
}

impl<'a> Instance<'a> {
    fn read(mut self, outline: &Outline<'a>) -> Result<Problem, Errors> {
        // A course that could not be read would be reported again wherever it is named.
        let mut found = Findings::default();
        read_each(outline.rows("COURSES"), &mut found, |line| self.course(line));
        read_each(outline.rows("ROOMS"), &mut found, |line| self.room(line));
        found.finish(Some(()))?;
        let mut found = Findings::default();
        read_each(outline.rows("CURRICULA"), &mut found, |line| self.curriculum(line));
        read_each(outline.rows("UNAVAILABILITY_CONSTRAINTS"), &mut found, |line| self.unavailability(line));
        found.finish(Some(()))?;
        let mut problem = self.problem;
        let teachers: BTreeSet<_> = problem.courses.iter().flat_map(|course| &course.teachers).collect();
        problem.teachers = teachers.into_iter().map(|id| Teacher { id: id.clone(), ..Teacher::default() }).collect();
        problem.rules = competition_rules(&problem, &self.min_days);
        Ok(problem)
    }

    fn declare(&mut self, id: Id<'a>, line: Line, position: usize) -> Result<(), Notice> {
        let (Id::Course(name) | Id::Room(name) | Id::Curriculum(name)) = id;
        short_enough(name)?;
        match self.ids.insert(id, (line.number, position)) {
            Some((first, _)) => Err(Notice::new(REPEATED_ID).with("id", name).with("first", first)),
            None => Ok(()),
        }
    }

    fn named_course(&mut self, id: &'a str) -> Result<&mut Course, Notice> {
        let unknown = || Notice::new(UNKNOWN_ID).with_phrase("what", Notice::new(COURSE)).with("name", id);
        let &(_, position) = self.ids.get(&Id::Course(id)).ok_or_else(unknown)?;
        Ok(&mut self.problem.courses[position])
    }

    fn course(&mut self, line: Line<'a>) -> Result<(), Notice> {
        let [id, teacher, lectures, min_days, students] = line.words(self.spare_words)?;
        let (meetings, min_days, students) = (Some(count(lectures)?), count(min_days)?, Some(count(students)?));
        self.declare(Id::Course(id), line, self.problem.courses.len())?;
        let teachers = vec![teacher.to_owned()];
        self.problem.courses.push(Course { id: id.to_owned(), teachers, meetings, students, ..Course::default() });
        self.min_days.push(min_days);
        Ok(())
    }

    fn room(&mut self, line: Line<'a>) -> Result<(), Notice> {
        let [id, seats] = line.words(self.spare_words)?;
        self.declare(Id::Room(id), line, self.problem.rooms.len())?;
        self.problem.rooms.push(Room { id: id.to_owned(), capacity: Some(count(seats)?), ..Room::default() });
        Ok(())
    }

    fn curriculum(&mut self, line: Line<'a>) -> Result<(), Notice> {
        let size = line.text.split_whitespace().nth(1).map_or(Ok(0), count)?;
        let [id, _] = line.words(size as usize)?;
        self.declare(Id::Curriculum(id), line, self.problem.groups.len())?;
        self.problem.groups.push(Group { id: id.to_owned(), ..Group::default() });
        for course in line.text.split_whitespace().skip(2) {
            let groups = &mut self.named_course(course)?.groups;
            if groups.last().is_none_or(|last| last != id) {
                groups.push(id.to_owned());
            }
        }
        Ok(())
    }

    fn unavailability(&mut self, line: Line<'a>) -> Result<(), Notice> {
        let [course, day, period] = line.words(0)?;
        let index = |labels: &[String], word| up_to(labels.len().saturating_sub(1) as u32, word);
        let slot =
            Slot { day: index(&self.problem.days, day)?, period: index(&self.problem.periods, period)?, term: None };
        self.named_course(course)?.forbidden.push(slot);
        Ok(())
    }
}

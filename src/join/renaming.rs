//! Changes ids, and everything that refers to them.

use std::collections::{HashMap, HashSet};

use super::Work;
use crate::model::{About, Timetable};
use crate::wishes::rename_answered_courses;

/// Each old id with its new one. They are all changed at once, so two may swap.
#[derive(Default)]
pub(crate) struct Renaming {
    pub teachers: Ids,
    pub groups: Ids,
    pub rooms: Ids,
    pub courses: Ids,
}

#[derive(Default)]
pub(crate) struct Ids(pub HashMap<String, String>);

impl Ids {
    fn one(&self, id: &mut String) {
        if let Some(new) = self.0.get(id) {
            id.clone_from(new);
        }
    }

    fn all(&self, ids: &mut [String]) {
        ids.iter_mut().for_each(|id| self.one(id));
    }

    /// An item that was shown by its id is still called that.
    fn item(&self, id: &mut String, about: &mut About) {
        if self.0.get(id).is_some_and(|new| new != id) {
            about.name = Some(about.name_or(id).to_owned());
        }
        self.one(id);
    }
}

impl Renaming {
    pub fn apply(&self, Work { problem, timetable, .. }: &mut Work) {
        for teacher in &mut problem.teachers {
            self.teachers.item(&mut teacher.id, &mut teacher.about);
            if !self.courses.0.is_empty() {
                rename_answered_courses(teacher, |id| Some(self.courses.0.get(id).map_or(id, |new| new).to_owned()));
            }
        }
        for group in &mut problem.groups {
            self.groups.item(&mut group.id, &mut group.about);
            self.groups.all(&mut group.includes);
        }
        problem.rooms.iter_mut().for_each(|room| self.rooms.item(&mut room.id, &mut room.about));
        for course in &mut problem.courses {
            self.courses.item(&mut course.id, &mut course.about);
            self.teachers.all(&mut course.teachers);
            self.groups.all(&mut course.groups);
            self.rooms.all(&mut course.rooms);
            self.rooms.all(&mut course.also_rooms);
            course.pins.iter_mut().flat_map(|pin| &mut pin.room).for_each(|room| self.rooms.one(room));
            for part in &mut course.parts {
                self.teachers.all(&mut part.teachers);
                self.groups.all(&mut part.groups);
                self.rooms.all(&mut part.rooms);
                self.rooms.all(&mut part.also_rooms);
            }
        }
        for rule in &mut problem.rules {
            self.teachers.all(&mut rule.teachers);
            self.groups.all(&mut rule.groups);
            self.rooms.all(&mut rule.rooms);
            self.courses.all(&mut rule.courses);
        }
        timetable.iter_mut().for_each(|timetable| self.placements(timetable));
    }

    pub fn placements(&self, timetable: &mut Timetable) {
        for placed in &mut timetable.placements {
            self.courses.one(&mut placed.course);
            placed.room.iter_mut().for_each(|room| self.rooms.one(room));
            self.rooms.all(&mut placed.rooms);
        }
    }
}

/// New ids for the items of one list that arrive: its match's if one has any, else its own if that is free.
pub(super) fn new_ids<'a>(known: &[&'a String], arriving: &[&'a String], matches: &[Option<usize>]) -> Ids {
    let known_ids: HashSet<&String> = known.iter().copied().collect();
    let mut taken: HashSet<String> = known.iter().chain(arriving).map(|&id| id.clone()).collect();
    let new_id = |(&id, found): (&&String, &Option<usize>)| {
        let new = match found {
            Some(nth) => known[*nth].clone(),
            None if known_ids.contains(id) => free_id(id, &mut taken),
            None => id.clone(),
        };
        (id.clone(), new)
    };
    Ids(arriving.iter().zip(matches).map(new_id).collect())
}

/// `101`, or else `101 (2)`, as a list's repeated codes are numbered.
pub(crate) fn free_id(id: &str, taken: &mut HashSet<String>) -> String {
    let (mut new, mut copies) = (id.to_owned(), 1);
    while !taken.insert(new.clone()) {
        copies += 1;
        new = format!("{id} ({copies})");
    }
    new
}

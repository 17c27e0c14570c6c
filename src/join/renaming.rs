//! Changes ids, and everything that refers to them.

use std::collections::{BTreeMap, HashMap, HashSet};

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
    pub patterns: Ids,
    /// The names in `sectionOf`.
    pub sections: Ids,
    pub students: Ids,
}

#[derive(Default)]
pub(crate) struct Ids(pub HashMap<String, String>);

impl Ids {
    fn one(&self, id: &mut String) {
        if let Some(new) = self.0.get(id) {
            id.clone_from(new);
        }
    }

    pub(super) fn all(&self, ids: &mut [String]) {
        ids.iter_mut().for_each(|id| self.one(id));
    }

    fn keys(&self, costs: &mut BTreeMap<String, f64>) {
        let renamed = |(id, points): (String, f64)| (self.0.get(&id).cloned().unwrap_or(id), points);
        *costs = std::mem::take(costs).into_iter().map(renamed).collect();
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
        for room in &mut problem.rooms {
            self.rooms.item(&mut room.id, &mut room.about);
            self.patterns.all(&mut room.closed);
        }
        problem.patterns.iter_mut().for_each(|pattern| self.patterns.one(&mut pattern.id));
        let sections: HashSet<&String> =
            problem.courses.iter().filter_map(|course| course.section_of.as_ref()).collect();
        for student in &mut problem.students {
            self.students.one(&mut student.id);
            for name in &mut student.courses {
                if sections.contains(&*name) { &self.sections } else { &self.courses }.one(name);
            }
        }
        for course in &mut problem.courses {
            self.courses.item(&mut course.id, &mut course.about);
            self.teachers.all(&mut course.teachers);
            self.groups.all(&mut course.groups);
            self.rooms.all(&mut course.rooms);
            self.rooms.all(&mut course.also_rooms);
            course.pins.iter_mut().flat_map(|pin| &mut pin.room).for_each(|room| self.rooms.one(room));
            course.pins.iter_mut().flat_map(|pin| &mut pin.pattern).for_each(|pattern| self.patterns.one(pattern));
            self.patterns.all(&mut course.patterns);
            self.patterns.keys(&mut course.pattern_costs);
            self.rooms.keys(&mut course.room_costs);
            self.rooms.all(&mut course.last_rooms);
            self.sections.all(course.section_of.as_mut_slice());
            self.courses.all(course.parent.as_mut_slice());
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
            self.courses.all(&mut rule.target_courses);
        }
        timetable.iter_mut().for_each(|timetable| self.placements(timetable));
    }

    pub fn placements(&self, timetable: &mut Timetable) {
        for placed in &mut timetable.placements {
            self.courses.one(&mut placed.course);
            placed.room.iter_mut().for_each(|room| self.rooms.one(room));
            self.rooms.all(&mut placed.rooms);
            self.patterns.all(placed.pattern.as_mut_slice());
        }
        for list in &mut timetable.class_lists {
            self.courses.one(&mut list.course);
            self.students.all(&mut list.students);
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

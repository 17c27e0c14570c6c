//! All of a file but its constraints.

use std::collections::{BTreeMap, BTreeSet};

use super::Outgoing;
use super::activities::own_number;
use super::markup::{Markup, text, writable};
use crate::formats::fet::{BUILDING, LEVELS, UNLIMITED_SEATS, long_names};
use crate::model::{About, Course, Index, Room};

impl Outgoing<'_> {
    pub fn lists(&self) -> Markup {
        let problem = &self.index.problem;
        let label = |kind: &str, name: &String| {
            let stated = |tag| problem.about.extra.get(&long_names::label_key(kind, tag, name));
            long_names::TAGS.into_iter().fold(text("Name", name), |markup, tag| markup.texts(tag, stated(tag)))
        };
        let named = |tag, names: BTreeSet<String>| Markup::default().nested(tag, names.iter().map(|it| label(tag, it)));
        let labels =
            |count, tag, all: &[String]| text(count, all.len()).nested(tag, all.iter().map(|it| label(tag, it)));
        let building = |room: &Room| {
            room.building
                .as_ref()
                .or(room.about.extra.get(BUILDING))
                .map(|it| writable(it))
                .filter(|it| !it.trim().is_empty())
        };
        let teachers = problem.teachers.iter().zip(&self.people).map(|(it, name)| item(name, &it.id, &it.about));
        let rooms = problem.rooms.iter().zip(&self.rooms).enumerate().map(|(position, (room, name))| {
            (item(name, &room.id, &room.about))
                .text("Building", building(room).unwrap_or_default())
                .text("Capacity", room.capacity.unwrap_or(UNLIMITED_SEATS))
                .then(&self.sets_of(position))
        });
        let buildings = problem.rooms.iter().filter_map(building);
        text("Mode", "Official")
            .text("Institution_Name", problem.about.name.as_deref().unwrap_or_default())
            .text("Comments", problem.about.note.as_deref().unwrap_or_default())
            .nested("Days_List", [labels("Number_of_Days", "Day", &self.days)])
            .nested("Hours_List", [labels("Number_of_Hours", "Hour", &self.hours)])
            .nested("Subjects_List", [self.subjects_list()])
            .nested("Activity_Tags_List", [named("Activity_Tag", self.tags.iter().flatten().cloned().collect())])
            .nested("Teachers_List", [Markup::default().nested("Teacher", teachers)])
            .nested("Students_List", [self.students_list()])
            .nested("Activities_List", [self.activities_list()])
            .nested("Buildings_List", [named("Building", buildings.collect())])
            .nested("Rooms_List", [Markup::default().nested("Room", rooms)])
    }

    /// Courses of one name are one subject. It has a course's code if that is its only course.
    fn subjects_list(&self) -> Markup {
        let mut subjects = BTreeMap::<String, Vec<&Course>>::new();
        for (position, course) in self.index.problem.courses.iter().enumerate() {
            subjects.entry(self.subject(position)).or_default().push(course);
        }
        let subject = |(name, courses): (&String, &Vec<&Course>)| match courses[..] {
            [only] if own_number(only).is_none() => names(name, &only.id, &only.about),
            _ => names(name, name, &courses[0].about),
        };
        Markup::default().nested("Subject", subjects.iter().map(subject))
    }

    /// Groups that do not nest in three levels are flattened: each becomes a year, made of its smallest groups.
    fn students_list(&self) -> Markup {
        let stated = parts(self.index);
        let parts = if nests_in_levels(&stated) {
            stated
        } else {
            let smallest = self.index.smallest_groups.iter().zip(&stated);
            smallest.map(|(smallest, parts)| if parts.is_empty() { Vec::new() } else { smallest.clone() }).collect()
        };
        self.sets(&parts, &outermost(&parts), 0)
    }

    fn sets(&self, parts: &[Vec<usize>], sets: &[usize], level: usize) -> Markup {
        let problem = &self.index.problem;
        let set = |&set: &usize| {
            let (group, name) = (&problem.groups[set], &self.people[problem.teachers.len() + set]);
            let own = item(name, &group.id, &group.about).text("Number_of_Students", group.size.unwrap_or(0));
            own.then(&self.sets(parts, &parts[set], level + 1))
        };
        LEVELS.get(level).map(|tag| Markup::default().nested(tag, sets.iter().map(set))).unwrap_or_default()
    }
}

/// FET 6 passes over the long name and the code. An id that is not the name is a code.
fn names(name: &str, id: &str, about: &About) -> Markup {
    let is_from_fet = about.extra.contains_key(long_names::NAME);
    let own_code = (!is_from_fet && about.name.is_some() && id != name).then_some(id);
    text("Name", name)
        .texts("Long_Name", about.name.as_ref().filter(|_| is_from_fet))
        .texts("Code", about.extra.get(long_names::CODE).map(String::as_str).or(own_code))
}

fn item(name: &str, id: &str, about: &About) -> Markup {
    names(name, id, about).texts("Comments", &about.note)
}

/// For each group, those that it includes.
fn parts(index: &Index) -> Vec<Vec<usize>> {
    let groups = &index.problem.groups;
    let positions: std::collections::HashMap<_, _> = groups.iter().map(|group| &group.id).zip(0..).collect();
    groups.iter().map(|group| group.includes.iter().map(|id| positions[id]).collect()).collect()
}

fn outermost(parts: &[Vec<usize>]) -> Vec<usize> {
    let inner: BTreeSet<_> = parts.iter().flatten().collect();
    (0..parts.len()).filter(|set| !inner.contains(set)).collect()
}

/// Whether each group lies at one depth, and none deeper than FET's subgroups.
fn nests_in_levels(parts: &[Vec<usize>]) -> bool {
    let (mut level, mut seen) = (BTreeSet::from_iter(outermost(parts)), 0);
    for _ in LEVELS {
        seen += level.len();
        level = level.iter().flat_map(|&set| &parts[set]).copied().collect();
    }
    level.is_empty() && seen == parts.len()
}

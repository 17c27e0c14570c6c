//! All of a file but its constraints.

use std::collections::BTreeSet;

use super::Outgoing;
use super::markup::{Markup, text, writable};
use crate::formats::fet::{BUILDING, LEVELS, UNLIMITED_SEATS};
use crate::model::{About, Index};

impl Outgoing<'_> {
    pub fn lists(&self) -> Markup {
        let problem = &self.index.problem;
        let named =
            |tag, names: BTreeSet<String>| Markup::default().nested(tag, names.iter().map(|it| text("Name", it)));
        let labels =
            |count, tag, all: &[String]| text(count, all.len()).nested(tag, all.iter().map(|it| text("Name", it)));
        let building =
            |about: &About| about.extra.get(BUILDING).map(|it| writable(it)).filter(|it| !it.trim().is_empty());
        let teachers = problem.teachers.iter().zip(&self.people).map(|(teacher, name)| item(name, &teacher.about));
        let rooms = problem.rooms.iter().zip(&self.rooms).map(|(room, name)| {
            (item(name, &room.about))
                .text("Building", building(&room.about).unwrap_or_default())
                .text("Capacity", room.capacity.unwrap_or(UNLIMITED_SEATS))
        });
        let buildings = problem.rooms.iter().filter_map(|room| building(&room.about));
        let subjects = (0..problem.courses.len()).map(|course| self.subject(course));
        text("Mode", "Official")
            .text("Institution_Name", problem.about.name.as_deref().unwrap_or_default())
            .text("Comments", problem.about.note.as_deref().unwrap_or_default())
            .nested("Days_List", [labels("Number_of_Days", "Day", &self.days)])
            .nested("Hours_List", [labels("Number_of_Hours", "Hour", &self.hours)])
            .nested("Subjects_List", [named("Subject", subjects.collect())])
            .nested("Activity_Tags_List", [named("Activity_Tag", self.tags.iter().flatten().cloned().collect())])
            .nested("Teachers_List", [Markup::default().nested("Teacher", teachers)])
            .nested("Students_List", [self.students_list()])
            .nested("Activities_List", [self.activities_list()])
            .nested("Buildings_List", [named("Building", buildings.collect())])
            .nested("Rooms_List", [Markup::default().nested("Room", rooms)])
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
            let own = item(name, &group.about).text("Number_of_Students", group.size.unwrap_or(0));
            own.then(&self.sets(parts, &parts[set], level + 1))
        };
        LEVELS.get(level).map(|tag| Markup::default().nested(tag, sets.iter().map(set))).unwrap_or_default()
    }
}

fn item(name: &str, about: &About) -> Markup {
    text("Name", name).texts("Comments", &about.note)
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

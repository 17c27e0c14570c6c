//! Courses that may overlap although they share a person, which FET never allows.

use std::collections::BTreeSet;

use super::Outgoing;
use super::activities::Activity;
use super::markup::Markup;
use crate::model::{Index, Overlap};

/// For each person, their activities.
fn attended<'a>(index: &Index, activities: &'a [Vec<Activity>]) -> Vec<Vec<&'a Activity>> {
    let mut attended = vec![Vec::new(); index.people.len()];
    for activity in activities.iter().flatten() {
        index.courses[activity.course].people.iter().for_each(|&person| attended[person].push(activity));
    }
    attended
}

/// Takes a person out of an activity that does not book them, unless it is placed clear of their others.
pub(super) fn leave_out_people(index: &Index, activities: &mut [Vec<Activity>]) {
    let (attended, teachers) = (attended(index, activities), index.problem.teachers.len());
    let left_out = |activity: &Activity| {
        let course = &index.courses[activity.course];
        let meets =
            |other: &&Activity| other.id != activity.id && (!activity.spot.is_placed() || activity.overlaps(other));
        // A class with patterns books nobody either, and yet may overlap nothing.
        let may_overlap = course.in_turns || course.elective || !course.permits.is_empty();
        let mut people: Vec<usize> =
            course.unbooked.iter().copied().filter(|&it| may_overlap && attended[it].iter().any(meets)).collect();
        // A group goes as a whole.
        let parts = |group: &usize| index.smallest_groups[*group].iter().map(|part| teachers + part);
        while let Some(group) = course.groups.iter().find(|group| {
            parts(group).any(|part| people.contains(&part)) && !parts(group).all(|part| people.contains(&part))
        }) {
            people.extend(parts(group));
        }
        people
    };
    let all: Vec<Vec<usize>> = activities.iter().flatten().map(left_out).collect();
    activities.iter_mut().flatten().zip(all).for_each(|(activity, people)| activity.left_out = people);
}

impl Outgoing<'_> {
    /// What a person's bookings would have kept apart, had they not been left out.
    pub fn keep_apart(&mut self) {
        let (index, attended) = (self.index, attended(self.index, &self.activities));
        let mut pairs = BTreeSet::new();
        for activity in self.activities.iter().flatten() {
            for &person in &activity.left_out {
                let clashes = |other: &&&Activity| {
                    matches!(index.overlap(person, activity.course, other.course), Overlap::Booked | Overlap::Clash)
                };
                let others = attended[person].iter().filter(|other| other.id != activity.id).filter(clashes);
                pairs.extend(others.map(|other| [activity.id.min(other.id), activity.id.max(other.id)]));
            }
        }
        for pair in pairs {
            self.add_time(
                "ActivitiesNotOverlapping",
                None,
                &Markup::default().text("Number_of_Activities", 2).texts("Activity_Id", pair),
            );
        }
    }
}

//! Each meeting as an activity, with its number and its place.

use super::Outgoing;
use super::markup::{Markup, text, writable};
use crate::formats::fet::TAGS;
use crate::model::{Course, Index, RuleKind, Spot, TermSet, Timetable};

pub(super) struct Activity {
    pub id: u32,
    /// Where the timetable has it, or else its pin.
    pub spot: Spot,
    pub pin: Option<Spot>,
}

/// FET splits an activity into no more.
const MOST_PARTS: usize = 35;
/// Leaves room above for the activities that need a new number.
const LARGEST_OWN_NUMBER: u32 = 2_000_000_000;

/// A course keeps its id if that can be an activity's.
pub(super) fn own_number(course: &Course) -> Option<u32> {
    let number = course.id.parse().ok().filter(|number| (1..=LARGEST_OWN_NUMBER).contains(number));
    number.filter(|number: &u32| course.meetings() <= 1 && number.to_string() == course.id)
}

pub(super) fn tags(course: &Course) -> Vec<String> {
    let tags = course.about.extra.get(TAGS.0).into_iter().flat_map(|tags| tags.split(TAGS.1));
    let mut seen = std::collections::HashSet::new();
    tags.map(writable).filter(|tag| !tag.trim().is_empty() && seen.insert(tag.clone())).collect()
}

/// For each course, the number of its first activity.
fn numbers(index: &Index) -> Vec<u32> {
    let courses = &index.problem.courses;
    let mut next = courses.iter().filter_map(own_number).max().unwrap_or(0) + 1;
    let mut fresh = |count: u32| {
        next += count;
        next - count
    };
    courses.iter().map(|course| own_number(course).unwrap_or_else(|| fresh(course.meetings().max(1)))).collect()
}

pub(super) fn of_term(index: &Index, term: TermSet, timetable: Option<&Timetable>) -> Vec<Vec<Activity>> {
    let mut spots = vec![Vec::new(); index.courses.len()];
    for placement in timetable.iter().flat_map(|timetable| &timetable.placements) {
        if let (Some(&course), Some(start)) = (index.course_ids.get(&placement.course), index.start_of(placement)) {
            let room = placement.room.as_ref().and_then(|room| index.room_ids.get(room)).copied();
            spots[course].push(Spot::new(start, room.filter(|_| index.courses[course].takes_room())));
        }
    }
    let courses = index.courses.iter().zip(spots).zip(numbers(index));
    let activities = courses.map(|((course, mut spots), first)| {
        let unmet = course.pins.iter().filter(|pin| spots.iter().all(|spot| spot.start != pin.start));
        spots.extend(unmet.copied().collect::<Vec<_>>());
        spots.resize(if course.terms & term == 0 { 0 } else { course.meetings }, Spot::UNPLACED);
        spots.sort();
        let pin = |spot: Spot| course.pins.iter().find(|pin| pin.start == spot.start).copied();
        spots.into_iter().zip(first..).map(|(spot, id)| Activity { id, spot, pin: pin(spot) }).collect()
    });
    activities.collect()
}

impl Outgoing<'_> {
    pub fn subject(&self, course: usize) -> String {
        let name = writable(&self.index.course_name(course));
        if name.trim().is_empty() { (course + 1).to_string() } else { name }
    }

    /// For each course, whether it may have more students than seats, which FET never allows.
    pub fn overflowing(&self) -> Vec<bool> {
        let mut overflowing: Vec<bool> = self.index.courses.iter().map(|course| course.may_overflow).collect();
        let hard = self.index.rules.iter().filter(|rule| rule.kind == RuleKind::RoomCapacity && rule.weight.is_none());
        hard.flat_map(|rule| &rule.courses).for_each(|&course| overflowing[course] = false);
        overflowing
    }

    /// Activities that are alike and numbered in a row are written as the parts of one, as FET shows them.
    pub fn activities_list(&self) -> Markup {
        let (index, overflowing) = (self.index, self.overflowing());
        let mut all = Vec::new();
        for (course, first) in numbers(index).into_iter().enumerate() {
            let (indexed, stated) = (&index.courses[course], &index.problem.courses[course]);
            let groups = indexed.groups.iter().map(|group| &self.people[index.problem.teachers.len() + group]);
            let lesson = (Markup::default())
                .texts("Teacher", indexed.teachers.iter().map(|&teacher| &self.people[teacher]))
                .text("Subject", self.subject(course))
                .texts("Activity_Tag", &self.tags[course])
                .texts("Students", groups)
                .texts("Number_Of_Students", if overflowing[course] { Some(0) } else { stated.students });
            all.extend((first..first + stated.meetings().max(1)).map(|id| (id, course, lesson.clone())));
        }
        let mut list = Markup::default();
        let runs = all.chunk_by(|one, next| one.0 + 1 == next.0 && one.2.0 == next.2.0);
        for parts in runs.flat_map(|run| run.chunks(MOST_PARTS)) {
            let total: usize = parts.iter().map(|&(_, course, _)| index.courses[course].length.least()).sum();
            for (id, course, lesson) in parts {
                let own = text("Duration", index.courses[*course].length.least())
                    .text("Total_Duration", total)
                    .text("Id", id)
                    .text("Activity_Group_Id", if parts.len() > 1 { parts[0].0 } else { 0 })
                    .text("Active", !self.activities[*course].is_empty())
                    .texts("Comments", &index.problem.courses[*course].about.note);
                list.push("Activity", &lesson.clone().then(&own));
            }
        }
        list
    }
}

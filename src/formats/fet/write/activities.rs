//! Each meeting as an activity, with its number and its place.

use std::collections::BTreeSet;

use super::Outgoing;
use super::markup::{Markup, text, writable};
use crate::formats::fet::{TAGS, long_names};
use crate::model::{Course, Index, RuleKind, Spot, Start, TermSet, Timetable, bits};
use crate::sort::Order;

#[derive(Clone)]
pub(super) struct Activity {
    pub id: u32,
    /// A position in the index, where each part of a course has its own.
    pub course: usize,
    pub duration: usize,
    /// Those who attend, but are not written so that it can overlap their other activities.
    pub left_out: Vec<usize>,
    /// Where the timetable has it, or else its pin.
    pub spot: Spot,
    pub pin: Option<Spot>,
    /// For a class with patterns: the start, on this activity's day, of the time that it is written at.
    pub choice: Option<Start>,
}

impl Activity {
    pub fn overlaps(&self, other: &Self) -> bool {
        let periods = |activity: &Self| activity.spot.start.span(activity.duration);
        self.spot.is_placed()
            && other.spot.is_placed()
            && self.spot.start.day == other.spot.start.day
            && periods(self) & periods(other) != 0
    }
}

/// FET splits an activity into no more.
const MOST_PARTS: usize = 35;
/// Leaves room above for the activities that need a new number.
const LARGEST_OWN_NUMBER: u32 = 2_000_000_000;

/// A course keeps its id if that can be an activity's.
pub(super) fn own_number(course: &Course) -> Option<u32> {
    let number = course.id.parse().ok().filter(|number| (1..=LARGEST_OWN_NUMBER).contains(number));
    number
        .filter(|number: &u32| course.meetings() <= 1 && course.patterns.is_empty() && number.to_string() == course.id)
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
    let most = |course: &Course| if course.patterns.is_empty() { course.meetings().max(1) } else { index.days as u32 };
    courses.iter().map(|course| own_number(course).unwrap_or_else(|| fresh(most(course)))).collect()
}

/// By the clock, the periods that a meeting covers from most of its starts.
fn usual_duration(index: &Index, course: usize) -> usize {
    let length = &index.courses[course].length;
    let all: Vec<usize> = bits(index.fitting_starts(length)).map(|period| length.at(Start::new(0, period))).collect();
    all.iter().copied().max_by_key(|one| all.iter().filter(|other| *other == one).count()).unwrap_or(length.least())
}

pub(super) fn of_term(index: &Index, term: TermSet, timetable: Option<&Timetable>) -> Vec<Vec<Activity>> {
    let mut spots = vec![Vec::new(); index.courses.len()];
    for (course, spot) in timetable.iter().flat_map(|given| index.known_meetings(given)) {
        spots[course].push(Spot::new(spot.start, spot.room().filter(|_| index.courses[course].takes_room())));
    }
    let of_course = |(owner, first): (usize, u32)| {
        let mut all = Vec::new();
        for course in index.with_parts(owner).filter(|&course| index.courses[course].terms & term != 0) {
            let (indexed, mut spots) = (&index.courses[course], std::mem::take(&mut spots[course]));
            if indexed.has_patterns() {
                all.extend(super::patterns::activities(index, course, term, spots.first().copied()));
                continue;
            }
            let unmet = indexed.pins.iter().filter(|pin| spots.iter().all(|spot| spot.start != pin.start));
            spots.extend(unmet.copied().collect::<Vec<_>>());
            spots.resize(indexed.meetings, Spot::UNPLACED);
            all.extend(spots.into_iter().map(|spot| {
                let pin = indexed.pins.iter().find(|pin| pin.start == spot.start).copied();
                let duration =
                    if spot.is_placed() { indexed.duration_at(spot.start) } else { usual_duration(index, course) };
                Activity { id: 0, course, duration, left_out: Vec::new(), spot, pin, choice: None }
            }));
        }
        all.order_by_key(|activity| activity.spot);
        all.into_iter().zip(first..).map(|(activity, id)| Activity { id, ..activity }).collect()
    };
    numbers(index).into_iter().enumerate().map(of_course).collect()
}

impl Outgoing<'_> {
    pub fn subject(&self, course: usize) -> String {
        let stated = self.index.stated(course);
        let name = writable(&stated.about.extra.get(long_names::NAME).cloned().unwrap_or_else(|| stated.names()));
        if name.trim().is_empty() { (course + 1).to_string() } else { name }
    }

    /// For each course, whether it may have more students than seats, which FET never allows.
    pub fn overflowing(&self) -> Vec<bool> {
        let mut overflowing: Vec<bool> = self.index.courses.iter().map(|course| course.may_overflow).collect();
        let hard = self.index.rules.iter().filter(|rule| rule.kind == RuleKind::RoomCapacity && rule.weight.is_none());
        hard.flat_map(|rule| &rule.courses).for_each(|&course| overflowing[course] = false);
        overflowing
    }

    /// A course's meetings in other terms, or one for a course that has none.
    fn inactive(&self, owner: usize, first: u32) -> Vec<Activity> {
        let (index, active) = (self.index, self.activities[owner].len());
        let elsewhen = index.with_parts(owner).filter(|&course| index.courses[course].terms & self.term == 0);
        let courses = elsewhen.flat_map(|course| std::iter::repeat_n(course, index.courses[course].meetings));
        let activity = |(course, id): (usize, u32)| {
            let duration = index.courses[course].length.least();
            Activity { id, course, duration, left_out: Vec::new(), spot: Spot::UNPLACED, pin: None, choice: None }
        };
        courses
            .chain((index.stated(owner).meetings() == 0).then_some(owner))
            .zip(first + active as u32..)
            .map(activity)
            .collect()
    }

    /// Who attends and what it is.
    fn lesson(&self, activity: &Activity, is_overflowing: bool) -> Markup {
        let (index, course) = (self.index, &self.index.courses[activity.course]);
        let first_group = index.problem.teachers.len();
        let teachers = course.teachers.iter().filter(|teacher| !activity.left_out.contains(teacher));
        let is_written = |group: &&usize| {
            index.smallest_groups[**group].iter().all(|part| !activity.left_out.contains(&(first_group + part)))
        };
        let students =
            if activity.left_out.is_empty() { index.stated(activity.course).students } else { Some(course.students) };
        (Markup::default())
            .texts("Teacher", teachers.map(|&teacher| &self.people[teacher]))
            .text("Subject", self.subject(course.owner))
            .texts("Activity_Tag", &self.tags[course.owner])
            .texts("Students", course.groups.iter().filter(is_written).map(|group| &self.people[first_group + group]))
            .texts("Number_Of_Students", if is_overflowing { Some(0) } else { students })
    }

    /// Activities that are alike and numbered in a row are written as the parts of one, as FET shows them.
    pub fn activities_list(&self) -> Markup {
        let (index, overflowing) = (self.index, self.overflowing());
        let mut all = Vec::new();
        for (owner, first) in numbers(index).into_iter().enumerate() {
            let active = self.activities[owner].iter().cloned().map(|activity| (activity, true));
            let own = active.chain(self.inactive(owner, first).into_iter().map(|activity| (activity, false)));
            all.extend(own.map(|(it, is_active)| (self.lesson(&it, overflowing[it.course]), it, is_active)));
        }
        let mut list = Markup::default();
        let runs = all.chunk_by(|one, next| one.1.id + 1 == next.1.id && one.0.0 == next.0.0);
        for parts in runs.flat_map(|run| run.chunks(MOST_PARTS)) {
            let total: usize = parts.iter().map(|part| part.1.duration).sum();
            for (lesson, activity, is_active) in parts {
                let absent: BTreeSet<&str> =
                    activity.left_out.iter().map(|&person| self.people[person].as_str()).collect();
                let comments: Vec<&str> =
                    index.stated(activity.course).about.note.as_deref().into_iter().chain(absent).collect();
                let own = text("Duration", activity.duration)
                    .text("Total_Duration", total)
                    .text("Id", activity.id)
                    .text("Activity_Group_Id", if parts.len() > 1 { parts[0].1.id } else { 0 })
                    .text("Active", is_active)
                    .texts("Comments", (!comments.is_empty()).then(|| comments.join("\n")));
                list.push("Activity", &lesson.clone().then(&own));
            }
        }
        list
    }
}

//! What the form asks. It is built key by key, so that no wish, note or answer can slip into it.

use std::collections::{BTreeSet, HashMap};

use serde::Serialize;

use super::VERSION;
use super::patterns::{Patterns, choices, slots, terms};
use super::slots::Slots;
use super::tie::id_of;
use crate::formats::WriteOptions;
use crate::model::calendar::Time;
use crate::model::{About, Course, Problem};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Questions<'a> {
    form: u32,
    id: String,
    name: &'a str,
    days: &'a [String],
    periods: &'a [String],
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    clock: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    deadline: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reply_to: Option<&'a str>,
    terms: &'a [String],
    closed: Vec<usize>,
    teachers: Vec<AskedTeacher<'a>>,
    courses: Vec<AskedCourse<'a>>,
}

#[derive(Serialize)]
struct AskedTeacher<'a> {
    id: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
    courses: Vec<usize>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct AskedCourse<'a> {
    id: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    groups: Vec<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    terms: Vec<usize>,
    meetings: u32,
    duration: u32,
    /// Of each meeting, in minutes or periods, where `duration` does not say it all.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    lengths: Vec<u32>,
    /// For a class with patterns, each different week that it may have, as its meetings' lengths. The shortest is first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    choices: Vec<Vec<u32>>,
    /// The only slots in which a class with patterns may start, numbered as `closed` is.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    slots: Vec<usize>,
    /// The only periods in which it may start.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    starts: Vec<usize>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    in_turns: bool,
}

impl<'a> Questions<'a> {
    pub fn of(problem: &'a Problem, options: &'a WriteOptions) -> Self {
        let name = |about: &'a About, id: &'a str| Some(about.name_or(id)).filter(|name| *name != id);
        let groups: HashMap<_, _> =
            problem.groups.iter().map(|group| (&group.id, group.about.name_or(&group.id))).collect();
        let mut taught: HashMap<&String, Vec<usize>> = HashMap::new();
        let (mut courses, patterns) = (Vec::new(), Patterns::new(problem));
        for course in problem.courses.iter().filter(|course| course.meetings() > 0 && !course.teachers.is_empty()) {
            course.teachers.iter().for_each(|teacher| taught.entry(teacher).or_default().push(courses.len()));
            let offered = patterns.of(course);
            let choices = choices(problem, course, &offered);
            let terms = terms(course, &offered);
            courses.push(AskedCourse {
                id: &course.id,
                name: Some(course.title()).filter(|title| *title != course.id),
                groups: course.groups.iter().filter_map(|group| groups.get(group).copied()).collect(),
                terms: (0..problem.terms.len()).filter(|&term| terms.contains(&&problem.terms[term])).collect(),
                meetings: choices.first().map_or(course.meetings(), |lengths| lengths.len() as u32),
                duration: course.duration(),
                lengths: choices.first().cloned().unwrap_or_else(|| lengths(problem, course)),
                choices,
                slots: slots(problem, &offered),
                starts: starts(problem, course),
                in_turns: course.in_turns,
            });
        }
        let teachers = problem.teachers.iter().map(|teacher| AskedTeacher {
            id: &teacher.id,
            name: name(&teacher.about, &teacher.id),
            courses: taught.remove(&teacher.id).unwrap_or_default(),
        });
        let closed = Slots::of(problem, &problem.forbidden).listed(problem).into_iter();
        let number = |day: u32, period: u32| day as usize * problem.periods.len() + period as usize;
        Self {
            form: VERSION,
            id: id_of(problem),
            name: problem.about.name_or(""),
            days: &problem.days,
            periods: &problem.periods,
            clock: problem.clock,
            deadline: options.deadline.as_deref(),
            reply_to: options.reply_to.as_deref(),
            terms: &problem.terms,
            closed: closed.filter(|slot| slot.term.is_none()).map(|slot| number(slot.day, slot.period)).collect(),
            teachers: teachers.collect(),
            courses,
        }
    }
}

/// Each kind of meeting that a course has, as a course of its own.
fn parts(course: &Course) -> impl Iterator<Item = Course> {
    let parts = (0..course.parts.len()).map(Some).chain([None]);
    parts.map(|part| course.only(part)).filter(|part| part.meetings() > 0)
}

fn lengths(problem: &Problem, course: &Course) -> Vec<u32> {
    if !problem.clock && course.parts.is_empty() {
        return Vec::new();
    }
    let length =
        |part: &Course| if problem.clock { part.minutes.unwrap_or(60 * part.duration()) } else { part.duration() };
    parts(course).flat_map(|part| std::iter::repeat_n(length(&part), part.meetings() as usize)).collect()
}

fn starts(problem: &Problem, course: &Course) -> Vec<usize> {
    if !problem.clock || parts(course).any(|part| part.starts.is_empty()) {
        return Vec::new();
    }
    let period = |start| problem.periods.iter().rposition(|label| Time::parse(label) <= Some(start));
    let periods: BTreeSet<_> = parts(course).flat_map(|part| part.starts).filter_map(period).collect();
    periods.into_iter().collect()
}

//! What the form asks. It is built key by key, so that no wish, note or answer can slip into it.

use std::collections::HashMap;

use serde::Serialize;

use super::VERSION;
use super::slots::Slots;
use super::tie::id_of;
use crate::model::{About, Problem};

#[derive(Serialize)]
pub(super) struct Questions<'a> {
    form: u32,
    id: String,
    name: &'a str,
    days: &'a [String],
    periods: &'a [String],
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
struct AskedCourse<'a> {
    id: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    groups: Vec<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    terms: Vec<usize>,
    meetings: u32,
    duration: u32,
}

impl<'a> Questions<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        let name = |about: &'a About, id: &'a str| Some(about.name_or(id)).filter(|name| *name != id);
        let groups: HashMap<_, _> =
            problem.groups.iter().map(|group| (&group.id, group.about.name_or(&group.id))).collect();
        let mut taught: HashMap<&String, Vec<usize>> = HashMap::new();
        let mut courses = Vec::new();
        for course in problem.courses.iter().filter(|course| course.meetings() > 0 && !course.teachers.is_empty()) {
            course.teachers.iter().for_each(|teacher| taught.entry(teacher).or_default().push(courses.len()));
            courses.push(AskedCourse {
                id: &course.id,
                name: name(&course.about, &course.id),
                groups: course.groups.iter().filter_map(|group| groups.get(group).copied()).collect(),
                terms: (0..problem.terms.len()).filter(|&term| course.terms.contains(&problem.terms[term])).collect(),
                meetings: course.meetings(),
                duration: course.duration(),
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
            terms: &problem.terms,
            closed: closed.filter(|slot| slot.term.is_none()).map(|slot| number(slot.day, slot.period)).collect(),
            teachers: teachers.collect(),
            courses,
        }
    }
}

//! When and where each meeting takes place.

use serde::Serialize;

/// A list of meetings. It may be incomplete, and it may break rules.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Timetable {
    /// One for each meeting on each day.
    pub placements: Vec<Placement>,
    /// Who is in which section, where there is a choice. Students who are in none of these are seated in a fixed way.
    #[serde(rename = "classLists", skip_serializing_if = "Vec::is_empty")]
    pub class_lists: Vec<ClassList>,
}

/// The students of one section.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ClassList {
    /// The section's id among the courses.
    pub course: String,
    /// The students' ids.
    pub students: Vec<String>,
}

impl From<Vec<Placement>> for Timetable {
    fn from(placements: Vec<Placement>) -> Self {
        Self { placements, class_lists: Vec::new() }
    }
}

/// One weekly meeting of a course.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Placement {
    /// The course's id.
    pub course: String,
    /// The day, from 0.
    pub day: u32,
    /// The first period, from 0.
    pub period: u32,
    /// The room's id.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(type = "null | string"))]
    pub room: Option<String>,
    /// The position in the course's `parts`, if the meeting is of one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<u32>,
    /// The periods that it covers, where that is not its course's `duration`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub duration: Option<u32>,
    /// When it begins, as `09:00`, where classes go by the clock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<String>,
    /// When it ends, likewise.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub end: Option<String>,
    /// All its rooms, if its course holds more than the one that it is given.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub rooms: Vec<String>,
    /// The id of the pattern that its course has taken. The course then has a placement for each of its days.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pattern: Option<String>,
    /// That pattern's terms, if it has any.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub terms: Vec<String>,
}

impl Placement {
    /// A meeting of `course` that starts on `day` at `period`.
    pub fn new(course: impl Into<String>, day: u32, period: u32, room: Option<String>) -> Self {
        Self {
            course: course.into(),
            day,
            period,
            room,
            part: None,
            duration: None,
            start: None,
            end: None,
            rooms: Vec::new(),
            pattern: None,
            terms: Vec::new(),
        }
    }
}

//! The problem file's contents, with ids as users wrote them.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use super::calendar::Calendar;
use super::{Course, LeftOut, Pattern, Rule, Student, Travel};

/// A week, the people and rooms to book, the courses and the rules.
///
/// Read one with [`Problem::from_json`]; serialising it gives the problem file back.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Problem {
    /// The lowest version of the format that has all its keys.
    #[cfg_attr(test, ts(type = "1 | 2 | 3"))]
    pub(crate) version: u32,
    /// Ties wish answers and saved work to this problem.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) id: Option<String>,
    #[serde(flatten)]
    pub(crate) about: About,
    pub(crate) days: Vec<String>,
    pub(crate) periods: Vec<String>,
    /// Classes go by the clock, and each period's label is a time at which they start.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) clock: bool,
    /// Indices of the periods after which no meeting may continue.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) breaks_after: Vec<u32>,
    /// Slots closed to everyone.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) forbidden: Vec<Slot>,
    /// Period times, term dates, holidays and time zone, for publishing.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) calendar: Option<Calendar>,
    /// The smallest spans of the year. Two courses clash only if they share one. Default: one term.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) terms: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) teachers: Vec<Teacher>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) groups: Vec<Group>,
    /// With no rooms, none are assigned.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) rooms: Vec<Room>,
    /// The minutes between the rooms' buildings.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) travel: Vec<Travel>,
    /// Times that courses may choose among, and at which rooms may be closed.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) patterns: Vec<Pattern>,
    pub(crate) courses: Vec<Course>,
    /// They never enter a published file.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) students: Vec<Student>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) rules: Vec<Rule>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) satisfaction: Satisfaction,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) left_out: Vec<LeftOut>,
}

impl Problem {
    /// An empty problem on this week.
    pub(crate) fn new(days: Vec<String>, periods: Vec<String>) -> Self {
        Self {
            version: 1,
            id: None,
            about: About::default(),
            days,
            periods,
            clock: false,
            breaks_after: Vec::new(),
            forbidden: Vec::new(),
            calendar: None,
            terms: Vec::new(),
            teachers: Vec::new(),
            groups: Vec::new(),
            rooms: Vec::new(),
            travel: Vec::new(),
            patterns: Vec::new(),
            courses: Vec::new(),
            students: Vec::new(),
            rules: Vec::new(),
            satisfaction: Satisfaction::default(),
            left_out: Vec::new(),
        }
    }

    /// The oldest version of the format that can state it.
    pub(crate) fn version(&self) -> u32 {
        let needs_version_2 = self.clock
            || self.courses.iter().any(Course::needs_version_2)
            || self.teachers.iter().any(|teacher| teacher.last_answer.is_some())
            || self.rooms.iter().any(|room| room.shared || room.building.is_some())
            || !is_usual_overlap_weight(&self.satisfaction.overlap_weight);
        let Satisfaction { student_weight, walk_weight, last_room_weight, large_room_weight, .. } = self.satisfaction;
        let needs_version_3 = !(self.travel.is_empty() && self.patterns.is_empty() && self.students.is_empty())
            || self.courses.iter().any(Course::needs_version_3)
            || self.rooms.iter().any(|room| !room.made_of.is_empty())
            || !(is_usual_student_weight(&student_weight) && is_usual_walk_weight(&walk_weight))
            || !(is_usual_last_room_weight(&last_room_weight) && is_default(&large_room_weight));
        let version = if needs_version_3 { 3 } else { 1 + u32::from(needs_version_2) };
        self.rules.iter().map(Rule::version).fold(version, u32::max)
    }
}

/// What any item may carry for people to read.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Described"))]
pub(crate) struct About {
    #[serde(skip_serializing_if = "is_default")]
    pub name: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub note: Option<String>,
    /// Text under any keys, such as credits, carried through to exports.
    #[serde(skip_serializing_if = "is_default")]
    #[cfg_attr(test, ts(type = "Record<string, string>"))]
    pub extra: BTreeMap<String, String>,
}

impl About {
    /// The name to show, which is the id when there is none.
    pub fn name_or<'a>(&'a self, id: &'a str) -> &'a str {
        self.name.as_deref().filter(|name| !name.is_empty()).unwrap_or(id)
    }
}

/// A day and a period, both counted from 0. With a term, it applies only to courses that run in that term.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(
    test,
    derive(ts_rs::TS),
    ts(type = "[day: number, period: number] | [day: number, period: number, term: string]")
)]
pub(crate) struct Slot {
    pub day: u32,
    pub period: u32,
    pub term: Option<String>,
}

impl Serialize for Slot {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.term {
            Some(term) => (self.day, self.period, term).serialize(serializer),
            None => (self.day, self.period).serialize(serializer),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Teacher {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    #[serde(skip_serializing_if = "is_default")]
    pub forbidden: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub avoid: Vec<Slot>,
    /// They count for those of the teacher's courses that have no wishes of their own.
    #[serde(skip_serializing_if = "is_default")]
    pub wishes: Vec<Slot>,
    /// This teacher's share in the score. Default 1.
    #[serde(skip_serializing_if = "is_default")]
    pub weight: Option<f64>,
    /// The record of their latest answer, as private as their wishes. Keep it whole: the next merge builds on it.
    #[serde(skip_serializing_if = "is_default")]
    #[cfg_attr(test, ts(type = "Answered"))]
    pub answer: Option<serde_json::Value>,
    /// An answer that no longer counts as one, such as last year's. With `inForce`, its marks stand in. Version 2.
    #[serde(rename = "lastAnswer", skip_serializing_if = "is_default")]
    #[cfg_attr(test, ts(type = "Answered & { inForce?: boolean }"))]
    pub last_answer: Option<serde_json::Value>,
}

impl Teacher {
    pub fn weight(&self) -> f64 {
        self.weight.unwrap_or(1.0)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Group {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    #[serde(skip_serializing_if = "is_default")]
    pub size: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub forbidden: Vec<Slot>,
    /// Smaller groups, all booked by a course for this one.
    #[serde(skip_serializing_if = "is_default")]
    pub includes: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Room {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    /// Default unlimited; 0 seats nobody.
    #[serde(skip_serializing_if = "is_default")]
    pub capacity: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub features: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub forbidden: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub building: Option<String>,
    /// Any number of classes may meet here at once. Only courses that list the room get it.
    #[serde(skip_serializing_if = "is_default")]
    pub shared: bool,
    /// Makes it a virtual room: a class in it holds a different real room for each of these features.
    #[serde(rename = "madeOf", skip_serializing_if = "is_default")]
    pub made_of: Vec<String>,
    /// The ids of patterns during which it is closed.
    #[serde(skip_serializing_if = "is_default")]
    pub closed: Vec<String>,
}

/// What missing a wish costs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Satisfaction {
    /// Points lost for each day away. Default 20.
    pub day_weight: f64,
    /// Points lost for each period away, or each hour by the clock. Default 10.
    pub period_weight: f64,
    /// Points lost for covering an avoided slot. Default 50.
    pub avoid_weight: f64,
    /// From 0 to 1: how much more it costs to disappoint someone already disappointed. Default 0.5.
    pub fairness: f64,
    /// The penalty for an overlap of two electives, or with a course taught in turns.
    #[serde(skip_serializing_if = "is_usual_overlap_weight")]
    pub overlap_weight: f64,
    /// The penalty for each student who cannot be at both of two classes. Default 2.
    #[serde(skip_serializing_if = "is_usual_student_weight")]
    pub student_weight: f64,
    /// The penalty when a teacher or group has too little time to walk between two classes. Default 50.
    #[serde(skip_serializing_if = "is_usual_walk_weight")]
    pub walk_weight: f64,
    /// The penalty for a meeting outside its course's `lastRooms`. Default 10.
    #[serde(skip_serializing_if = "is_usual_last_room_weight")]
    pub last_room_weight: f64,
    /// The penalty for a room with more than twice the seats needed, and again for each further doubling. Default 0.
    #[serde(skip_serializing_if = "is_default")]
    pub large_room_weight: f64,
}

impl Default for Satisfaction {
    fn default() -> Self {
        Self {
            day_weight: 20.0,
            period_weight: 10.0,
            avoid_weight: 50.0,
            fairness: 0.5,
            overlap_weight: 50.0,
            student_weight: 2.0,
            walk_weight: 50.0,
            last_room_weight: 10.0,
            large_room_weight: 0.0,
        }
    }
}

fn is_usual_overlap_weight(weight: &f64) -> bool {
    *weight == Satisfaction::default().overlap_weight
}

fn is_usual_student_weight(weight: &f64) -> bool {
    *weight == Satisfaction::default().student_weight
}

fn is_usual_walk_weight(weight: &f64) -> bool {
    *weight == Satisfaction::default().walk_weight
}

fn is_usual_last_room_weight(weight: &f64) -> bool {
    *weight == Satisfaction::default().last_room_weight
}

pub(super) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

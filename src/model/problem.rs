//! The problem file's contents, with ids as users wrote them.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};

use super::calendar::Calendar;
use super::{LeftOut, Rule, limits};

/// A week, the people and rooms to book, the courses and the rules.
///
/// Read one with [`Problem::from_json`]; serialising it gives the problem file back.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Problem {
    pub(crate) version: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) id: Option<String>,
    #[serde(flatten)]
    pub(crate) about: About,
    pub(crate) days: Vec<String>,
    pub(crate) periods: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) breaks_after: Vec<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) forbidden: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) calendar: Option<Calendar>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) terms: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) teachers: Vec<Teacher>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) groups: Vec<Group>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) rooms: Vec<Room>,
    pub(crate) courses: Vec<Course>,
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
            version: limits::VERSION,
            id: None,
            about: About::default(),
            days,
            periods,
            breaks_after: Vec::new(),
            forbidden: Vec::new(),
            calendar: None,
            terms: Vec::new(),
            teachers: Vec::new(),
            groups: Vec::new(),
            rooms: Vec::new(),
            courses: Vec::new(),
            rules: Vec::new(),
            satisfaction: Satisfaction::default(),
            left_out: Vec::new(),
        }
    }
}

/// What any item may carry for people to read.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct About {
    #[serde(skip_serializing_if = "is_default")]
    pub name: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub note: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub extra: BTreeMap<String, String>,
}

impl About {
    /// The name to show, which is the id when there is none.
    pub fn name_or<'a>(&'a self, id: &'a str) -> &'a str {
        self.name.as_deref().filter(|name| !name.is_empty()).unwrap_or(id)
    }
}

/// A period of a day, in one term or in all.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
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
pub(crate) struct Teacher {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    #[serde(skip_serializing_if = "is_default")]
    pub forbidden: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub avoid: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub wishes: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub weight: Option<f64>,
    /// The record of their latest answer, which only the wish formats look into. It is as private as their wishes.
    #[serde(skip_serializing_if = "is_default")]
    pub answer: Option<serde_json::Value>,
}

impl Teacher {
    pub fn weight(&self) -> f64 {
        self.weight.unwrap_or(1.0)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Group {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    #[serde(skip_serializing_if = "is_default")]
    pub size: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub forbidden: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub includes: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Room {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    #[serde(skip_serializing_if = "is_default")]
    pub capacity: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub features: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub forbidden: Vec<Slot>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Course {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    #[serde(skip_serializing_if = "is_default")]
    pub teachers: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub groups: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub students: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub meetings: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub duration: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub terms: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub wishes: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub forbidden: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub features: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub rooms: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub needs_room: Option<bool>,
    #[serde(skip_serializing_if = "is_default")]
    pub pins: Vec<Pin>,
}

impl Course {
    pub fn meetings(&self) -> u32 {
        self.meetings.unwrap_or(1)
    }

    pub fn duration(&self) -> u32 {
        self.duration.unwrap_or(1)
    }
}

/// One meeting fixed in time, and perhaps in a room.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Pin {
    pub day: u32,
    pub period: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub room: Option<String>,
}

/// What missing a wish costs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Satisfaction {
    pub day_weight: f64,
    pub period_weight: f64,
    pub avoid_weight: f64,
    pub fairness: f64,
}

impl Default for Satisfaction {
    fn default() -> Self {
        Self { day_weight: 20.0, period_weight: 10.0, avoid_weight: 50.0, fairness: 0.5 }
    }
}

pub(super) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

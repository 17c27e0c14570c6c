//! A rule as users state it. What each kind counts is in `rules`.

use serde::Serialize;

use super::RuleKind;
use super::problem::{About, Slot, is_default};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Rule {
    pub kind: RuleKind,
    #[serde(skip_serializing_if = "is_default")]
    pub id: Option<String>,
    #[serde(flatten)]
    pub about: About,
    #[serde(skip_serializing_if = "is_default")]
    pub teachers: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub groups: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub courses: Vec<String>,
    /// The terms in which a rule about teachers or groups holds. Default: all.
    #[serde(skip_serializing_if = "is_default")]
    pub terms: Vec<String>,
    /// For the kinds that take slots.
    #[serde(skip_serializing_if = "is_default")]
    pub slots: Vec<Slot>,
    /// For the kinds that take rooms.
    #[serde(skip_serializing_if = "is_default")]
    pub rooms: Vec<String>,
    /// For the kinds that take courses beside those whom they are about.
    #[serde(rename = "targetCourses", skip_serializing_if = "is_default")]
    pub target_courses: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub value: Option<u32>,
    /// For the kinds that count breaks: the most minutes between two classes that are still no break.
    #[serde(skip_serializing_if = "is_default")]
    pub gap: Option<u32>,
    /// For the kinds that allow it: the terms' violations are averaged, multiplied by this, and rounded down.
    #[serde(skip_serializing_if = "is_default")]
    pub averaged: Option<u32>,
    /// The penalty for each violation. A rule without a weight is hard.
    #[serde(skip_serializing_if = "is_default")]
    pub weight: Option<f64>,
}

impl Rule {
    /// The oldest version of the format that can state it.
    pub fn version(&self) -> u32 {
        if self.gap.or(self.averaged).is_some() { 3 } else { crate::rules::definition(self.kind).since }
    }

    /// A hard rule that is about nobody yet.
    pub fn new(kind: RuleKind) -> Self {
        Self {
            kind,
            id: None,
            about: About::default(),
            teachers: Vec::new(),
            groups: Vec::new(),
            courses: Vec::new(),
            terms: Vec::new(),
            slots: Vec::new(),
            rooms: Vec::new(),
            target_courses: Vec::new(),
            value: None,
            gap: None,
            averaged: None,
            weight: None,
        }
    }
}

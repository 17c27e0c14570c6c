//! A time that a class may take, as users state it and as each course's list of choices has it.

use serde::Serialize;

use super::calendar::Time;
use super::problem::{About, is_default};
use super::{Start, TermSet};

/// Some days, a start, a length and some terms. Without days or a start any will do, and the rest is the course's.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Pattern {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    /// Positions from 0. The class meets on each of them.
    #[serde(skip_serializing_if = "is_default")]
    pub days: Vec<u32>,
    /// The first period, from 0.
    #[serde(skip_serializing_if = "is_default")]
    pub period: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub duration: Option<u32>,
    /// In place of `period`, where classes go by the clock.
    #[serde(skip_serializing_if = "is_default")]
    pub start: Option<Time>,
    /// In place of `duration`, likewise.
    #[serde(skip_serializing_if = "is_default")]
    pub minutes: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    pub terms: Vec<String>,
}

/// One of a course's patterns, with all that it leaves open filled in.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TimeChoice {
    /// On its first day.
    pub start: Start,
    /// A position in the problem's `patterns`.
    pub pattern: usize,
    pub days: u32,
    pub terms: TermSet,
    /// In periods.
    pub duration: u8,
    /// In minutes of the day.
    pub begin: u16,
    pub end: u16,
    pub cost: f64,
}

impl TimeChoice {
    /// Whether it starts in this slot on one of its days.
    pub fn starts_at(&self, slot: Start) -> bool {
        self.start.period == slot.period && self.days >> (slot.day % 32) & 1 == 1
    }
}

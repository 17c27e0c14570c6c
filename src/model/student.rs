//! Students, and the minutes that they and their teachers need between buildings, as users state them.

use serde::Serialize;

use super::problem::{About, is_default};

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Student {
    pub id: String,
    #[serde(flatten)]
    pub about: About,
    /// What they want to take: each a `sectionOf`, or else a course's id.
    #[serde(skip_serializing_if = "is_default")]
    pub courses: Vec<String>,
}

/// The walk between two buildings, which takes as long either way.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Travel {
    pub from: String,
    pub to: String,
    pub minutes: u32,
}

//! What a problem file keeps of a teacher's latest answer.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::stamp::Stamp;
use crate::model::Teacher;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Record {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<String>,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub remark: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub checksum: Option<u32>,
    /// Their wishes for the courses that they share with others, by course id.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub shared: BTreeMap<String, Share>,
}

/// A day's label, a period's and perhaps a term's: unlike positions, they outlast an edit of the week.
pub(super) type NamedSlot = Vec<String>;

#[derive(Serialize, Deserialize)]
pub(super) struct Share {
    pub wishes: Vec<NamedSlot>,
    /// The course's wishes before any of its teachers gave theirs.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub before: Vec<NamedSlot>,
}

impl Record {
    pub fn of(teacher: &Teacher) -> Self {
        teacher.answer.as_ref().and_then(|value| Self::deserialize(value).ok()).unwrap_or_default()
    }

    pub fn stamp(&self) -> Option<Stamp> {
        Stamp::from_iso(self.time.as_ref()?)
    }

    pub fn store(&self, teacher: &mut Teacher) {
        teacher.answer = serde_json::to_value(self).ok();
    }
}

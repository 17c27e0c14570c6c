//! What a problem file keeps of a teacher's latest answer.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::labels::{NamedSlot, named};
use super::marks::{Kind, Marks, Recorded};
use super::slots::Slots;
use super::stamp::Stamp;
use crate::model::{Course, Problem, Teacher};

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Record {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<String>,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub remark: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub checksum: Option<u32>,
    /// Which of the teacher's marks are their own, by the list's key. The first release did not record it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub marks: Option<BTreeMap<String, Recorded>>,
    /// Their × for single courses, by course id.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub courses: BTreeMap<String, Recorded>,
    /// Their share in each course's wishes, by course id.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub shared: BTreeMap<String, Share>,
    /// Of a `lastAnswer`: whether its marks stand in until the teacher answers.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub in_force: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Share {
    pub wishes: Vec<NamedSlot>,
    /// The course's wishes before any of its teachers gave theirs.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub before: Vec<NamedSlot>,
}

impl Record {
    /// The record of the answer whose marks are in force, if any is.
    pub fn standing(teacher: &Teacher) -> Option<Self> {
        match &teacher.answer {
            Some(answer) => Some(Self::deserialize(answer).unwrap_or_default()),
            None => Self::last(teacher).filter(|last| last.in_force),
        }
    }

    pub fn last(teacher: &Teacher) -> Option<Self> {
        teacher.last_answer.as_ref().map(|last| Self::deserialize(last).unwrap_or_default())
    }

    /// The record for a new answer to build on. In one of the first release, every mark counts as the teacher's.
    pub fn of(problem: &Problem, teacher: &Teacher) -> Self {
        let Some(mut record) = Self::standing(teacher) else {
            return Self { marks: Some(BTreeMap::new()), ..Self::default() };
        };
        if record.marks.is_none() {
            record.marks = Some(BTreeMap::new());
            for kind in Kind::ALL {
                let own = Slots::of(problem, kind.list(teacher));
                record.set_marks(problem, kind, &Marks { own, office: Slots::default() });
            }
            let is_theirs = |course: &&Course| course.teachers == [teacher.id.as_str()] && !course.wishes.is_empty();
            for course in problem.courses.iter().filter(is_theirs) {
                let share = Share { wishes: named(problem, &course.wishes), before: Vec::new() };
                record.shared.entry(course.id.clone()).or_insert(share);
            }
        }
        record
    }

    pub fn marks(&self, problem: &Problem, kind: Kind, teacher: &Teacher) -> Marks {
        Marks::of(problem, kind.list(teacher), self.marks.as_ref().and_then(|marks| marks.get(kind.key())))
    }

    pub fn set_marks(&mut self, problem: &Problem, kind: Kind, marks: &Marks) {
        marks.record(problem, self.marks.get_or_insert_default(), kind.key());
    }

    pub fn stamp(&self) -> Option<Stamp> {
        Stamp::from_iso(self.time.as_ref()?)
    }

    /// As their answer, or as the last one if it only stands in.
    pub fn store(&self, teacher: &mut Teacher) {
        let value = serde_json::to_value(self).ok();
        (teacher.answer, teacher.last_answer) = if self.in_force { (None, value) } else { (value, None) };
    }
}

//! One course as the sheets give it.

use super::meetings::ListedMeeting;
use crate::import::table::{Field, Record};
use crate::import::words::names::fold;
use crate::model::Course;

/// Of the courses that share a name, only so many are weighed against a row that equals none.
pub(super) const MOST_NAMESAKES: usize = 200;

/// One course as the sheets give it.
#[derive(Default)]
pub(super) struct Listing<'t> {
    pub id: Option<String>,
    pub name: String,
    pub teachers: Vec<String>,
    pub groups: Vec<String>,
    pub terms: Vec<String>,
    pub records: Vec<Record<'t>>,
    /// In the order of the week.
    pub meetings: Vec<ListedMeeting>,
    /// The other codes and names of a joint class.
    pub joint: Vec<Listing<'t>>,
    /// It looks like one class with another, and is not.
    pub is_kept_apart: bool,
}

/// What tells a course from its namesakes.
pub(super) type Signature = (String, [Vec<String>; 3]);

pub(super) fn signature(name: &str, lists: [&Vec<String>; 3]) -> Signature {
    (
        fold(name),
        lists.map(|list| list.iter().cloned().collect::<std::collections::BTreeSet<_>>().into_iter().collect()),
    )
}

impl Listing<'_> {
    pub fn title(&self) -> String {
        self.id.as_ref().filter(|id| **id != self.name).map_or(self.name.clone(), |id| format!("{id} {}", self.name))
    }

    pub fn signature(&self) -> Signature {
        signature(&self.name, [&self.teachers, &self.groups, &self.terms])
    }

    /// In how many of teachers, groups and terms it agrees with a course. A missing column agrees.
    pub fn agreement(&self, course: &Course) -> usize {
        let table = self.records[0].table;
        let shares = |field, own: &Vec<String>, other: &Vec<String>| {
            own == other || own.iter().any(|id| other.contains(id)) || own.is_empty() && !table.has(field)
        };
        let lists = [
            (Field::Teachers, &self.teachers, &course.teachers),
            (Field::Groups, &self.groups, &course.groups),
            (Field::Terms, &self.terms, &course.terms),
        ];
        lists.into_iter().filter(|&(field, own, other)| shares(field, own, other)).count()
    }
}

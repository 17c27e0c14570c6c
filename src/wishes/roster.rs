//! Finds the teacher who answered.

use super::messages::{NAMESAKES, STRANGER, STRANGER_NEAR};
use crate::import::words::names::Names;
use crate::model::Problem;
use crate::notice::Notice;

/// Each row that bears a shared name gets its own copy of the list.
const MOST_LISTED: usize = 20;

pub(super) struct Roster<'a> {
    problem: &'a Problem,
    names: Names,
}

impl<'a> Roster<'a> {
    pub fn of(problem: &'a Problem) -> Self {
        let mut names = Names::default();
        for (position, teacher) in problem.teachers.iter().enumerate() {
            names.add(&teacher.id, position);
            names.add_with_near_misses(teacher.about.name_or(&teacher.id), position);
        }
        Self { problem, names }
    }

    /// Everyone with this name or id.
    pub fn all(&self, name: &str) -> &[usize] {
        self.names.find(name)
    }

    pub fn name(&self, position: usize) -> &'a str {
        let teacher = &self.problem.teachers[position];
        teacher.about.name_or(&teacher.id)
    }

    pub fn find(&self, name: &str) -> Result<usize, Notice> {
        let notice = match (self.all(name), self.names.near(name)) {
            (&[position], _) => return Ok(position),
            ([], Some(near)) => Notice::new(STRANGER_NEAR).with("near", self.name(near)),
            ([], None) => Notice::new(STRANGER),
            (several, _) => {
                let ids = several.iter().take(MOST_LISTED).map(|&nth| &self.problem.teachers[nth].id);
                Notice::new(NAMESAKES).with_list("ids", ids)
            }
        };
        Err(notice.with("teacher", name))
    }
}

//! Which problem a form, and so each of its answers, belongs to.

use crate::model::Problem;

/// Begins an id that was made up for a problem that has none.
const MADE_UP: &str = "auto-";

pub(super) enum Tie {
    Same,
    /// Neither has an id of its own, and they bear one name but differ in content: an edit, or a namesake.
    Unsure,
    Other,
}

/// The problem's own id, or else one made of its name and of what the form asks about.
pub(crate) fn id_of(problem: &Problem) -> String {
    problem.id.clone().unwrap_or_else(|| made_up_id(problem))
}

fn made_up_id(problem: &Problem) -> String {
    let name = crc32fast::hash(problem.about.name_or("").as_bytes());
    let mut ids: Vec<_> = problem.courses.iter().map(|course| (&course.id, &course.teachers)).collect();
    ids.sort();
    let content = serde_json::json!([problem.days, problem.periods, problem.terms, ids]);
    format!("{MADE_UP}{name:08x}-{:08x}", crc32fast::hash(content.to_string().as_bytes()))
}

/// The ids that a problem answers to.
pub(super) struct Ids(Vec<String>);

impl Ids {
    pub fn of(problem: &Problem) -> Self {
        let own = problem.id.iter().cloned();
        let has_no_real_id = problem.id.as_ref().is_none_or(|id| id.starts_with(MADE_UP));
        Self(own.chain(has_no_real_id.then(|| made_up_id(problem))).collect())
    }

    pub fn tie(&self, answered: &str) -> Tie {
        let name_part = |id: &'_ str| Some(id.strip_prefix(MADE_UP)?.split_once('-')?.0.to_owned());
        if self.0.iter().any(|id| id == answered) {
            Tie::Same
        } else if self.0.iter().any(|id| name_part(id).is_some() && name_part(id) == name_part(answered)) {
            Tie::Unsure
        } else {
            Tie::Other
        }
    }
}
